package org.biocj.io.hts;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;

/** The bytes of a file by position, for one thread. */
class FileBytes implements Closeable {
    private final FileChannel channel;

    FileBytes(Path file) throws IOException {
        channel = FileChannel.open(file);
    }

    /** The number of bytes. */
    long size() throws IOException {
        return channel.size();
    }

    /** Fills the start of an array. */
    void read(long position, byte[] target, int count) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(target, 0, count);
        while (rest.hasRemaining()) {
            if (channel.read(rest, position + rest.position()) < 0) {
                throw damage("the file is truncated: it ends at byte " + channel.size());
            }
        }
    }

    /** The file as it is stored. */
    final FileChannel channel() {
        return channel;
    }

    static BadFileException damage(String cause) {
        return new BadFileException(Problem.of(Problem.Kind.DAMAGE, cause));
    }

    /** The error for an index, such as ".fai", that was made for another file. */
    static BadFileException misfit(String index, String evidence) {
        return new BadFileException(
                Problem.of(Problem.Kind.DAMAGE, "its " + index + " index does not fit the file: " + evidence)
                        .withRemedy("if the file is whole, delete the index or make it again with samtools faidx"));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
