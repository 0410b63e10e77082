package org.biocj.utils.format.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.biocj.utils.Problem;

/**
 * The files that hold the values of R files, which a write must not replace. Such a file does not say who needs it, so it
 * is known by its place in an HDF5-backed folder, or else because this process has read a file that names it.
 */
public final class BackingFiles {
    private static final String VALUES = "assays.h5";
    private static final String OBJECT = "se.rds";

    /** A file as it was when another, in the folder {@code home}, named it. */
    private record Claim(FileStamp stamp, Path home) {}

    private static final Map<Path, Set<Claim>> CLAIMS = new ConcurrentHashMap<>();

    private BackingFiles() {}

    /** The file of values that lies beside an R file, as {@code saveHDF5SummarizedExperiment} names the two. */
    public static Optional<Path> beside(Path object) throws IOException {
        if (!Files.isRegularFile(object) || DescriptorPaths.isDescriptor(object)) {
            return Optional.empty();
        }
        Path file = object.toRealPath();
        String name = String.valueOf(file.getFileName());
        String prefix = name.endsWith(OBJECT) ? name.substring(0, name.length() - OBJECT.length()) : "";
        return Stream.of(prefix + VALUES, VALUES)
                .map(file::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Notes that a file in the folder {@code home} keeps values in this one. That lapses when this one changes. */
    public static void claim(Path file, Path home) throws IOException {
        CLAIMS.computeIfAbsent(file.toRealPath(), unseen -> ConcurrentHashMap.newKeySet())
                .add(new Claim(FileStamp.of(file.toRealPath()), home.toRealPath()));
    }

    /** Throws if another file's values would go with this one. */
    static void requireUnused(Path target) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        Path file = target.toRealPath();
        String name = String.valueOf(file.getFileName());
        if (name.endsWith(VALUES)) {
            // R may put one prefix before both names.
            Path object = file.resolveSibling(name.substring(0, name.length() - VALUES.length()) + OBJECT);
            if (Files.exists(object)) {
                throw refusal(file, object.toString());
            }
        }
        requireUnclaimed(file, home -> true);
    }

    /** Throws if the values of a file outside this folder would go with it. */
    static void requireUnusedFromOutside(Path folder) throws IOException {
        for (Path file : CLAIMS.keySet()) {
            if (file.startsWith(folder)) {
                requireUnclaimed(file, home -> !home.startsWith(folder));
            }
        }
    }

    private static void requireUnclaimed(Path file, Predicate<Path> staysBehind) throws IOException {
        for (Claim claim : CLAIMS.getOrDefault(file, Set.of())) {
            if (staysBehind.test(claim.home) && claim.stamp.isCurrent()) {
                throw refusal(file, "an R file in " + claim.home);
            }
        }
    }

    private static BadFileException refusal(Path file, String owner) {
        return new BadFileException(Problem.of(
                        Problem.Kind.LOSS,
                        file.getFileName() + " holds the values of " + owner + ", so it is not replaced")
                .withRemedy("write to another path"));
    }
}
