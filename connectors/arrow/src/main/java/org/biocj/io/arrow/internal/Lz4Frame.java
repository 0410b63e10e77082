package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.StreamingXXHash32;
import net.jpountz.xxhash.XXHashFactory;

/**
 * Unpacks one LZ4 frame. Most writers let a block refer to the 64 KiB before it, which lz4-java cannot follow. So those bytes
 * are put before the block's first literals, which makes it stand alone.
 */
final class Lz4Frame extends InputStream {
    private static final int MAGIC = 0x184D2204;
    private static final int VERSION_AND_DICTIONARY = 0xC3;
    private static final int VERSION_1 = 0x40;
    private static final int INDEPENDENT = 0x20;
    private static final int BLOCK_CHECKSUMS = 0x10;
    private static final int CONTENT_SIZE = 0x08;
    private static final int CONTENT_CHECKSUM = 0x04;
    private static final int HISTORY = 1 << 16;
    private static final XXHashFactory HASHES = XXHashFactory.fastestJavaInstance();

    private final InputStream in;
    private final int flags;
    private final int largestBlock;
    private final StreamingXXHash32 content = HASHES.newStreamingHash32(0);
    private byte[] block = {};
    private byte[] plain = {};
    private int position;
    private int end;
    private boolean hasEnded;

    Lz4Frame(InputStream in) throws IOException {
        this.in = in;
        require(nextInt() == MAGIC);
        byte[] head = new byte[2 + Long.BYTES];
        require(in.readNBytes(head, 0, 2) == 2);
        flags = head[0];
        largestBlock = 1 << (8 + 2 * ((head[1] >> 4) & 7));
        int length = 2 + in.readNBytes(head, 2, has(CONTENT_SIZE) ? Long.BYTES : 0);
        require((flags & VERSION_AND_DICTIONARY) == VERSION_1 && in.read() == ((hash(head, 0, length) >> 8) & 0xFF));
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? plain[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
        if (length > 0 && !hasMore()) {
            return -1;
        }
        int count = Math.min(length, end - position);
        System.arraycopy(plain, position, target, from, count);
        position += count;
        return count;
    }

    private boolean hasMore() throws IOException {
        while (position == end && !hasEnded) {
            int header = nextInt();
            hasEnded = header == 0;
            if (hasEnded) {
                require(!has(CONTENT_CHECKSUM) || nextInt() == content.getValue());
            } else {
                readBlock(header & Integer.MAX_VALUE, header < 0);
            }
        }
        return position < end;
    }

    private void readBlock(int size, boolean isPlain) throws IOException {
        require(size <= largestBlock);
        int history = has(INDEPENDENT) ? 0 : Math.min(end, HISTORY);
        // The gap takes the history, and the longer count of literals.
        int gap = history + history / 255 + 2;
        block = block.length < gap + size ? new byte[gap + size + size / 4] : block;
        require(in.readNBytes(block, gap, size) == size);
        require(!has(BLOCK_CHECKSUMS) || nextInt() == hash(block, gap, size));
        byte[] earlier = plain;
        int room = history + (int) Math.min(largestBlock, 255L * size);
        plain = plain.length < room ? new byte[room] : plain;
        if (isPlain) {
            System.arraycopy(earlier, end - history, plain, 0, history);
            System.arraycopy(block, gap, plain, history, size);
            end = history + size;
        } else {
            int start = prepend(earlier, history, gap);
            end = LZ4Factory.fastestInstance()
                    .safeDecompressor()
                    .decompress(block, start, gap + size - start, plain, 0, room);
        }
        position = history;
        if (has(CONTENT_CHECKSUM)) {
            content.update(plain, position, end - position);
        }
    }

    /** Adds the history to the literals of the block that starts here, and gives its new start. */
    private int prepend(byte[] earlier, int history, int start) {
        int at = start;
        int token = block[at++] & 0xFF;
        int literals = token >> 4;
        for (int more = literals == 15 ? 255 : 0; more == 255; literals += more) {
            more = block[at++] & 0xFF;
        }
        at -= history;
        System.arraycopy(earlier, end - history, block, at, history);
        literals += history;
        if (literals >= 15) {
            block[--at] = (byte) ((literals - 15) % 255);
            int full = (literals - 15) / 255;
            Arrays.fill(block, at - full, at, (byte) 255);
            at -= full;
        }
        block[--at] = (byte) (Math.min(literals, 15) << 4 | (token & 15));
        return at;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private int nextInt() throws IOException {
        byte[] bytes = in.readNBytes(Integer.BYTES);
        require(bytes.length == Integer.BYTES);
        return Framing.wrap(bytes).getInt();
    }

    private static int hash(byte[] bytes, int from, int length) {
        return HASHES.hash32().hash(bytes, from, length, 0);
    }

    private static void require(boolean isSound) throws IOException {
        if (!isSound) {
            throw new IOException("an LZ4 frame is broken");
        }
    }
}
