package org.biocj.utils.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.codec.Codecs;
import org.biocj.utils.format.files.Destination;

/** Writes a file all at once or not at all, so that a failure leaves any earlier file whole. */
public final class AtomicFile {
    /** What a file is to hold. */
    @FunctionalInterface
    public interface Content {
        /** Writes every byte to a stream, which is unbuffered and may be closed or left open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Writes a temporary file beside the target, syncs it and renames it. A symbolic link is followed. An earlier
     * file's permissions are kept, and its owner and group where the system allows; its other hard links keep the old
     * content. A pipe or a device cannot be replaced, so it is written directly. An open descriptor, such as
     * {@code /dev/stdout}, is appended to.
     */
    public static void write(Path target, Content content) throws IOException {
        Destination destination = new Destination(target);
        if (!destination.isReplaceable()) {
            try (OutputStream out = destination.openDirectly()) {
                content.writeTo(out);
            }
            return;
        }
        destination.replace(draft -> {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.WRITE)) {
                content.writeTo(out);
            }
        });
    }

    /** As {@link #write}, but compressed if the name ends in .gz, .bz2, .xz or .zst. */
    public static void writeCompressed(Path target, Content content) throws IOException {
        write(target, out -> Codecs.write(out, Codec.ofName(target.toString()), content::writeTo));
    }
}
