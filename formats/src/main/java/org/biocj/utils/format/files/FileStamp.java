package org.biocj.utils.format.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.biocj.utils.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What a file was like at one moment, so that a reader can tell later whether it was changed or replaced.
 *
 * @param key the file system's own name for the file, such as its inode, where it has one
 */
public record FileStamp(
        Path file, long size, FileTime modified, @Nullable Object key) {
    /** The file as it is now. Links are followed. */
    public static FileStamp of(Path file) throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        return new FileStamp(file, now.size(), now.lastModifiedTime(), now.fileKey());
    }

    /** Whether the path still leads to the same, unchanged file. */
    public boolean isCurrent() {
        try {
            return equals(of(file));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Throws unless the stamp {@link #isCurrent is current}. */
    public void requireCurrent() throws BadFileException {
        if (!isCurrent()) {
            throw new BadFileException(Problem.of(Problem.Kind.DAMAGE, "the file has changed since it was opened")
                    .in(file.toString()));
        }
    }
}
