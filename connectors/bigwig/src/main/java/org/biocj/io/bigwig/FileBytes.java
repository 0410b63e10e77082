package org.biocj.io.bigwig;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;

/** An open bigWig file, whose stretches any thread may read. Each claimed offset and size is checked before it is used. */
final class FileBytes {
    private final FileChannel channel;
    private final ByteOrder order;
    private final long size;

    FileBytes(FileChannel channel, ByteOrder order) throws IOException {
        this.channel = channel;
        this.order = order;
        size = channel.size();
    }

    long size() {
        return size;
    }

    ByteBuffer read(long offset, long count, String what) throws IOException {
        if (offset < 0 || count < 0 || count > size - offset) {
            throw damage(offset, what + " of " + Text.count(count, "byte") + " does not lie within the file's " + size);
        } else if (count > Math.min(MemoryBudget.WORKSPACE.bytes(), Integer.MAX_VALUE / 2)) {
            throw new BadFileException(MemoryBudget.exceededBy(what));
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) count).order(order);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, offset + bytes.position()) < 0) {
                throw damage(offset, "it became shorter while it was read");
            }
        }
        return bytes.flip();
    }

    /** A header, positioned after its signature. */
    ByteBuffer readSigned(long offset, int count, int signature, String what) throws IOException {
        ByteBuffer header = read(offset, count, what);
        if (header.getInt() != signature) {
            throw damage(offset, what + " lacks its signature");
        }
        return header;
    }

    static BadFileException damage(long offset, String cause) {
        return new BadFileException(Problem.of(Problem.Kind.DAMAGE, "the bigWig file is cut short or damaged: " + cause)
                .at("byte " + Long.toUnsignedString(offset)));
    }
}
