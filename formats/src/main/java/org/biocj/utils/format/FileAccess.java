package org.biocj.utils.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;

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
     * machine's, so a file of the same name in the home folder stands in for one that is not there, or is a copy of it.
     *
     * @throws IOException if there is no such file, or it may not be opened; links are followed before that is judged
     */
    public Path resolve(String stored) throws IOException {
        Optional<Path> found = candidates(stored).stream().findFirst();
        if (found.isEmpty()) {
            throw refusal(
                    Problem.Kind.INVALID, stored, "is not beside the file that names it, nor in an allowed folder");
        }
        // To ask for a path on a network share would already call its server.
        Path named = named(stored);
        boolean isShare = stored.matches("(?s)[/\\\\]{2}.*");
        if (!isShare && Files.isRegularFile(named) && !isCopy(found.get(), named)) {
            throw refusal(
                    Problem.Kind.DOUBT,
                    stored,
                    "is in no allowed folder, and is not the file of that name beside the one that names it");
        }
        return found.get();
    }

    /**
     * The files that a stored path could mean and that may be opened, the likelier first. None is opened here.
     *
     * @throws IOException if the text is no path
     */
    public List<Path> candidates(String stored) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path file :
                List.of(named(stored), named(home.isEmpty() ? stored : stored.replaceFirst("(?s).*[/\\\\]", "")))) {
            // Nothing is asked of the file system about a path that is not allowed even as it is spelled.
            if (!found.contains(file) && isAllowed(file) && Files.isRegularFile(file) && isAllowed(file.toRealPath())) {
                found.add(file);
            }
        }
        return found;
    }

    private Path named(String stored) throws IOException {
        try {
            // A step upwards starts from where the folder really is.
            return (home.isPresent() && stored.contains("..")
                            ? home.get().toRealPath().resolve(stored)
                            : home.orElse(Path.of("")).resolve(stored))
                    .toAbsolutePath()
                    .normalize();
        } catch (InvalidPathException e) {
            throw new IOException(Text.quote(stored) + " is not a path", e);
        }
    }

    private static boolean isCopy(Path one, Path other) throws IOException {
        return Files.size(one) == Files.size(other) && Files.mismatch(one, other) < 0;
    }

    private static BadFileException refusal(Problem.Kind kind, String stored, String problem) {
        return new BadFileException(Problem.of(kind, "the file " + Text.fit(stored, 300) + " " + problem)
                .withRemedy(
                        "put it there, or allow its folder with %s", Setting.option("withAllowedFolder", "FOLDER")));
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
