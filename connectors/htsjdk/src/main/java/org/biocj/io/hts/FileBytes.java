package org.biocj.io.hts;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
        readStored(position, ByteBuffer.wrap(target, 0, count));
    }

    /** Fills a buffer with the bytes as they are in the file, and gives it for reading numbers by their position. */
    final ByteBuffer readStored(long position, ByteBuffer target) throws IOException {
        while (target.hasRemaining()) {
            if (channel.read(target, position + target.position()) < 0) {
                throw damage("the file is truncated: it ends at byte " + channel.size());
            }
        }
        return target.order(ByteOrder.LITTLE_ENDIAN);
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
