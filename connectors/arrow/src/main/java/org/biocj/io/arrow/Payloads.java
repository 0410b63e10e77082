package org.biocj.io.arrow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.biocj.io.arrow.internal.ArrowFormat;
import org.biocj.utils.format.Format;

/** Where an exchange keeps its tables, and whether what a manifest names is really one of them. */
record Payloads(Path folder) {
    /** Linux shows POSIX shared memory as files here. */
    static final Path SHARED = Path.of("/dev/shm");

    private static final Pattern PYTHON_NAME = Pattern.compile("psm_[0-9a-f]{8}");

    Path files() {
        return folder.resolve("payloads");
    }

    /** The name depends on the folder, so that no other exchange's manifest can claim the segment. */
    String sharedName(String id) throws IOException {
        return "biocj_" + UUID.nameUUIDFromBytes((folder.toRealPath() + "/" + id).getBytes(StandardCharsets.UTF_8));
    }

    /** The regular file that an event names, if it lies where this exchange's payloads do. */
    Optional<Path> locate(Event event) throws IOException {
        try {
            Optional<Path> path = switch (event.transport()) {
                case Event.FILE -> file(Path.of(event.locator()));
                case Event.SHARED_MEMORY -> segment(event);
                default -> Optional.empty();
            };
            return path.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS));
        } catch (InvalidPathException | NoSuchFileException absent) {
            return Optional.empty();
        }
    }

    private Optional<Path> file(Path locator) throws IOException {
        Path parent = locator.getParent();
        if (parent == null || (!locator.isAbsolute() && !locator.equals(locator.normalize()))) {
            return Optional.empty();
        }
        // A relative locator starts at its sender's working directory, which is unknown.
        Path home = folder.toRealPath().resolve("payloads");
        boolean inside = locator.isAbsolute() ? parent.toRealPath().equals(home) : parent.endsWith("payloads");
        return inside && !Files.isSymbolicLink(home)
                ? Optional.of(home.resolve(locator.getFileName()))
                : Optional.empty();
    }

    private Optional<Path> segment(Event event) throws IOException {
        String name = event.locator().replaceFirst("^/", "");
        return PYTHON_NAME.matcher(name).matches() || name.equals(sharedName(event.id()))
                ? Optional.of(SHARED.resolve(name))
                : Optional.empty();
    }

    /** Whether a located file is the very payload that the event describes, and so may be deleted. */
    boolean isPayloadOf(Event event, Path file) throws IOException {
        if (Files.size(file) != event.bytes()) {
            return false;
        }
        if (event.transport().equals(Event.FILE)) {
            return String.valueOf(file.getFileName()).equals(event.id() + ".arrow")
                    && new ArrowFormat.IpcFile().recognize(file) == Format.Match.CERTAIN;
        }
        // Every Python program names its segments alike, so the name alone proves nothing.
        return Files.getOwner(file).equals(Files.getOwner(new Manifest(folder).file()))
                && new ArrowFormat.IpcStream().recognize(file) == Format.Match.CERTAIN;
    }
}
