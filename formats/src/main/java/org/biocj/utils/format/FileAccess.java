package org.biocj.utils.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.utils.internal.Text;

/**
 * Which files a path inside another file may lead to. Files come from strangers, so only those in the naming file's own
 * folder may be opened, and those in folders that the caller allows.
 *
 * @param home the folder of the file that was read; empty for a stream
 * @param allowed further folders, with all below them
 */
public record FileAccess(Optional<Path> home, List<Path> allowed) {
    /** Copies the list. */
    public FileAccess {
        allowed = List.copyOf(allowed);
    }

    /**
     * The file that a stored path means. Call this only when its contents are needed. Stored paths are often another
     * machine's, so a file of the same name in the home folder stands in for one that may not be opened or is not there.
     *
     * @throws IOException if there is no such file, or it may not be opened; links are followed before that is judged
     */
    public Path resolve(String stored) throws IOException {
        List<Path> candidates = new ArrayList<>();
        try {
            candidates.add(home.map(folder -> folder.resolve(stored))
                    .orElse(Path.of(stored))
                    .toAbsolutePath()
                    .normalize());
            home.ifPresent(folder -> candidates.add(folder.resolve(stored.replaceFirst("(?s).*[/\\\\]", ""))
                    .toAbsolutePath()
                    .normalize()));
        } catch (InvalidPathException e) {
            throw new IOException(Text.quote(stored) + " is not a path", e);
        }
        for (Path candidate : candidates) {
            // Nothing is asked of the file system about a path that is not allowed even as it is spelled.
            if (isAllowed(candidate) && Files.isRegularFile(candidate) && isAllowed(candidate.toRealPath())) {
                return candidate;
            }
        }
        throw new IOException(
                "the file " + Text.fit(stored, 300) + " is not beside the file that names it, nor in an allowed folder;"
                        + " put it there, or allow its folder (biocj: --allow)");
    }

    private boolean isAllowed(Path file) throws IOException {
        for (Path folder : Stream.concat(home.stream(), allowed.stream())
                .filter(Files::isDirectory)
                .toList()) {
            boolean deep = allowed.contains(folder);
            for (Path spelling : List.of(folder.toAbsolutePath().normalize(), folder.toRealPath())) {
                if (deep ? file.startsWith(spelling) : spelling.equals(file.getParent())) {
                    return true;
                }
            }
        }
        return false;
    }
}
