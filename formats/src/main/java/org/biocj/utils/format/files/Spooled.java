package org.biocj.utils.format.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A private temporary file that stands in for a stream, for a format that needs to seek or to look twice. */
public final class Spooled implements Closeable {
    private final DraftFile draft = new DraftFile(Path.of(System.getProperty("java.io.tmpdir"), "stream"));

    /** An empty file, which goes on closing, or when the process ends. */
    public Spooled() throws IOException {
        if (draft.path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(
                    draft.path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(draft.path);
        }
    }

    /** Where it is. */
    public Path path() {
        return draft.path;
    }

    @Override
    public void close() throws IOException {
        draft.close();
    }
}
