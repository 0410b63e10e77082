package org.biocj.io.hdf5.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FileAccess;
import org.biocj.utils.format.files.BackingFiles;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The file that a seed names. It is noted when the R object is read, and opened when values are first asked for. */
final class SeedFile {
    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\~]|[A-Za-z]:");

    private final String stored;
    private final FileAccess access;
    private final Map<Path, FileStamp> stamps = new HashMap<>();
    private @Nullable Path found;

    SeedFile(String stored, FileAccess access) {
        this.stored = stored;
        this.access = access;
        try {
            for (Path candidate : access.candidates(stored)) {
                stamps.put(candidate, FileStamp.of(candidate));
                if (access.home().isPresent()) {
                    BackingFiles.claim(candidate, access.home().get());
                }
            }
        } catch (IOException toldWhenValuesAreAskedFor) {
            stamps.clear();
        }
    }

    Optional<Path> home() {
        return access.home();
    }

    private synchronized Path find() throws IOException {
        if (found == null) {
            // A file that was there and has gone is one that changed, and not one that was never at hand.
            boolean isGone = !stamps.isEmpty() && access.candidates(stored).isEmpty();
            found = isGone ? stamps.keySet().iterator().next() : access.resolve(stored);
        }
        return found;
    }

    Optional<Problem> obstacle() {
        try {
            find();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(Problem.of(e));
        }
    }

    private Path unchanged() throws IOException {
        Path file = find();
        FileStamp stamp = stamps.get(file);
        if (stamp != null) {
            stamp.requireCurrent();
        }
        return file;
    }

    Source open() throws IOException {
        Source source = Source.of(unchanged());
        unchanged();
        return source.asInR();
    }

    private boolean isAbsolute() {
        return ABSOLUTE.matcher(stored).lookingAt();
    }

    /** Whether R finds this very file by the stored path from a new file, and no namesake lies beside that. */
    boolean isReachedFrom(FileAccess target) throws IOException {
        Path file = unchanged();
        try {
            Optional<Path> named =
                    isAbsolute() ? Optional.of(Path.of(stored)) : target.home().map(home -> home.resolve(stored));
            if (named.isEmpty() || !Files.exists(named.get()) || !Files.isSameFile(named.get(), file)) {
                return false;
            }
        } catch (InvalidPathException ofAnotherSystem) {
            return false;
        }
        Optional<Path> namesake = namesakeBeside(target);
        return namesake.isEmpty() || Files.isSameFile(namesake.get(), file);
    }

    /**
     * Whether the stored path is another machine's, and nothing beside the new file would pass for it. R makes the same of such
     * a path from any folder, so the object can go back as it was.
     */
    boolean isOfAnotherMachine(FileAccess target) throws IOException {
        Path file = unchanged();
        boolean standsIn = !new File(stored).exists()
                && home().filter(folder -> folder.equals(file.getParent())).isPresent();
        return isAbsolute()
                && standsIn
                && namesakeBeside(target)
                        .filter(other -> !Origin.isSame(other, file))
                        .isEmpty();
    }

    /** Tells that the file which stood in for the stored path is not beside the new one. */
    void warnIfLeftBehind(NodeWriter out) throws IOException {
        if (namesakeBeside(out.files()).isEmpty()) {
            out.warn("the values stay in "
                    + Text.quote(String.valueOf(unchanged().getFileName()))
                    + ", which is not beside the new file; copy it there");
        }
    }

    private Optional<Path> namesakeBeside(FileAccess target) throws IOException {
        return new FileAccess(target.home(), List.of())
                .candidates(stored).stream().findFirst();
    }

    /** Judges the writing of the bare path, for a file that cannot be had. */
    void requireHarmless(NodeWriter out) throws IOException {
        Optional<Path> target = out.files().home();
        if (target.isEmpty()
                || (home().isPresent() && Files.exists(target.get()) && Files.isSameFile(home().get(), target.get()))) {
            return;
        }
        if (namesakeBeside(out.files()).isPresent()) {
            throw Problem.doubt("the values in " + Text.quote(stored)
                            + " cannot be had, and a file of that name beside the new file would pass for them")
                    .withRemedy(
                            "write to another folder, or read them with %s",
                            Setting.option("withAllowedFolder", "FOLDER"))
                    .exception();
        }
        if (!isAbsolute()) {
            out.warn("the values stay in " + Text.quote(stored) + ", which is not beside the new file; copy it there");
        }
    }
}
