package org.biocj.utils.format.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Paths that stand for what this process has open, such as {@code /dev/stdout} and {@code /dev/fd/3}. The file behind one
 * is shared with whoever opened it, so it is neither replaced nor written from its start.
 */
public final class DescriptorPaths {
    /** Standard output, also on a system that has no such path. */
    public static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private static final Path FOLDER = Path.of("/dev/fd");
    private static final OutputStream OUT = new Standard(FileDescriptor.out);
    private static final OutputStream ERR = new Standard(FileDescriptor.err);

    private DescriptorPaths() {}

    /** Whether this very path, without following it as a link, names a descriptor. */
    public static boolean isDescriptor(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        try {
            return path.equals(STANDARD_OUTPUT)
                    || (folder != null && folder.toRealPath().equals(FOLDER.toRealPath()));
        } catch (IOException noSuchFolder) {
            return false;
        }
    }

    /** Whether the path is one of the names of standard output. */
    public static boolean isStandardOutput(Path path) {
        return path.equals(STANDARD_OUTPUT) || (path.endsWith("1") && isDescriptor(path));
    }

    /** A stream that writes after what a descriptor holds. Closing it leaves the descriptor open. */
    public static OutputStream open(Path descriptor) throws IOException {
        // Opening the path anew would not move the position at which the shell goes on writing.
        if (isStandardOutput(descriptor)) {
            System.out.flush();
            return OUT;
        }
        return descriptor.endsWith("2") ? ERR : Files.newOutputStream(descriptor, StandardOpenOption.APPEND);
    }

    private static final class Standard extends FileOutputStream {
        Standard(FileDescriptor descriptor) {
            super(descriptor);
        }

        @Override
        public void close() {
            // The process may have more to say.
        }
    }
}
