package org.biocj.io.zarr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;

/** The files of a store that is being read. No link leads out of it, unless into a folder that the caller allowed. */
final class Folder {
    static final String METADATA = "zarr.json";
    static final String CHUNK_NAME = "c|(c\\.)?\\d+(\\.\\d+)*";
    private static final List<String> NODE_FILES = List.of(METADATA, ".zgroup", ".zarray");

    final Path root;
    private final String name;
    private final List<Path> allowed = new ArrayList<>();
    private final boolean allowsMissing;
    private final FileStamp stamp;

    Folder(Path source, FormatOptions options) throws IOException {
        name = source.toString();
        root = source.toRealPath();
        allowed.add(root);
        for (Path other : options.allowedFolders()) {
            allowed.add(Files.exists(other) ? other.toRealPath() : other);
        }
        allowsMissing = options.setting("missing").equals(Optional.of("allow"));
        stamp = FileStamp.of(metadataIn(root).orElseThrow(() -> new NoSuchFileException(name)));
    }

    /** Whether a folder is a group or an array. */
    static boolean isNode(Path folder) {
        return metadataIn(folder).isPresent();
    }

    static Optional<Path> metadataIn(Path folder) {
        return NODE_FILES.stream()
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst();
    }

    /** A member's folder. Its name is UTF-8 in any locale, which only a URI can say. */
    static Path member(Path folder, String name) {
        if (name.chars().allMatch(letter -> letter < 0x80)) {
            return folder.resolve(name);
        }
        String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(StandardCharsets.UTF_8));
        return folder.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
    }

    /** The reverse of {@link #member}. */
    static String nameOf(Path member) {
        String[] steps = member.toUri().getPath().split("/", 0);
        return steps[steps.length - 1];
    }

    /** Where a path leads, which must be within bounds. */
    Path follow(Path entry) throws IOException {
        if (!Files.exists(entry)) {
            throw Faults.damage(root.relativize(entry) + " is a link that leads nowhere");
        }
        Path real = entry.toRealPath();
        if (allowed.stream().noneMatch(real::startsWith)) {
            throw fatal(Problem.of(Problem.Kind.UNSUPPORTED, root.relativize(entry) + " is a link out of the store")
                    .withRemedy("if you trust it, use %s", Setting.option("withAllowedFolder", "FOLDER"))
                    .exception());
        }
        return real;
    }

    /** Whether a file is there. One that cannot be looked at, or is no plain file of the store, is an error. */
    boolean has(Path file) throws IOException {
        try {
            Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException absent) {
            Path above = file.getParent();
            while (above != null && !Files.exists(above, LinkOption.NOFOLLOW_LINKS)) {
                above = above.getParent();
            }
            follow(Objects.requireNonNull(above));
            return false;
        }
        if (!Files.isRegularFile(follow(file))) {
            throw Faults.damage(root.relativize(file) + " is no plain file");
        }
        return true;
    }

    /** Stops at a file that should be there, unless the caller said that it went on purpose. */
    void doubtAbsence(String what, String evidence, String otherReading) {
        if (!allowsMissing) {
            throw Problem.doubt(what + " is missing, though " + evidence)
                    .withRemedy(
                            "get a whole copy of the store; or, if " + otherReading + ", use %s",
                            Setting.reading("missing", "allow"))
                    .exception();
        }
    }

    void requireCurrent() throws BadFileException {
        stamp.requireCurrent();
    }

    /** An error that leaving out one member does not mend. It names the store, since it may come after the read has returned. */
    UncheckedIOException fatal(ProblemException e) {
        return new UncheckedIOException(new BadFileException(e.problem().in(name), e));
    }
}
