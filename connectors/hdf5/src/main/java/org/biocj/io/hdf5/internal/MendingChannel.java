package org.biocj.io.hdf5.internal;

import io.jhdf.checksum.ChecksumUtils;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * A file as jHDF gets to see it. HDF5 leaves a meaningless size in the header of a dataset whose single, filtered chunk is
 * unwritten. jHDF rejects that size, and the dataset's whole group with it, so here it reads as zero. It also
 * rejects version 4 of the types that HDF5 1.12 lays out as in version 3, so here they read as that.
 */
final class MendingChannel implements SeekableByteChannel {
    private static final byte[] HEADER = "OHDR\2".getBytes(StandardCharsets.US_ASCII);
    private static final int LONGEST_PREFIX = 34;
    private static final int CHECKSUM = 4;
    private static final int DATATYPE = 3;
    private static final int LAYOUT = 8;
    private static final int ATTRIBUTE = 12;
    private static final int SHARED = 2;

    private static final int CONTINUATION = 16;

    private final FileBytes content;
    private final long size;
    private final long base;
    private final Set<Long> seen = new HashSet<>();
    private final NavigableMap<Long, byte[]> mended = new TreeMap<>();
    private long position;

    /** The addresses within the file count from {@code base}. */
    MendingChannel(FileBytes content, long size, long base) {
        this.content = content;
        this.size = size;
        this.base = base;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        int count = target.remaining();
        if (position < 0 || position > size - count) {
            // After a short read, jHDF would fill its buffer with the same bytes again and again.
            throw new EOFException("a part lies beyond the end of the file");
        }
        byte[] bytes = content.read(position, count);
        if (count >= HEADER.length && Arrays.equals(bytes, 0, HEADER.length, HEADER, 0, HEADER.length)) {
            mendHeader(position);
        }
        Map.Entry<Long, byte[]> block = mended.floorEntry(position);
        if (block != null && position + count <= block.getKey() + block.getValue().length) {
            target.put(block.getValue(), (int) (position - block.getKey()), count);
        } else {
            target.put(bytes);
        }
        position += count;
        return count;
    }

    /** The flags of an object header of version 2 tell which fields precede its messages. */
    private void mendHeader(long start) throws IOException {
        if (start > size - LONGEST_PREFIX) {
            return;
        }
        byte[] prefix = content.read(start, LONGEST_PREFIX);
        int flags = prefix[HEADER.length];
        int lengthAt = HEADER.length + 1 + ((flags & 0x20) == 0 ? 0 : 16) + ((flags & 0x10) == 0 ? 0 : 4);
        int first = lengthAt + (1 << (flags & 3));
        mendBlock(start, first + number(prefix, lengthAt, first) + CHECKSUM, first, (flags & 4) == 0 ? 4 : 6);
    }

    /** A block that is damaged stays as it is, for jHDF to report. */
    private void mendBlock(long start, long length, int first, int messagePrefix) throws IOException {
        if (start < 0 || length < first + CHECKSUM || length > Math.min(size - start, 1 << 30) || !seen.add(start)) {
            return;
        }
        byte[] block = content.read(start, (int) length);
        int end = block.length - CHECKSUM;
        ByteBuffer view = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        if (view.getInt(end) != ChecksumUtils.checksum(Arrays.copyOf(block, end))) {
            return;
        }
        for (int at = first; at + messagePrefix <= end; at += messagePrefix + view.getChar(at + 1)) {
            int from = at + messagePrefix;
            int to = Math.min(end, from + view.getChar(at + 1));
            if (block[at] == CONTINUATION) {
                int middle = (from + to) / 2;
                mendBlock(base + number(block, from, middle), number(block, middle, to), 4, messagePrefix);
            } else if ((block[at + 3] & SHARED) == 0 && mendMessage(block[at], block, from, to)) {
                view.putInt(end, ChecksumUtils.checksum(Arrays.copyOf(block, end)));
                mended.put(start, block);
            }
        }
    }

    private static boolean mendMessage(int kind, byte[] block, int from, int to) {
        return switch (kind) {
            case LAYOUT -> mendLayout(block, from, to);
            case DATATYPE -> LaterTypes.mend(block, from, to);
            // In version 3, the type follows nine bytes and the name.
            case ATTRIBUTE ->
                to - from > 9
                        && block[from] == 3
                        && LaterTypes.mend(block, from + 9 + (int) number(block, from + 2, from + 4), to);
            default -> false;
        };
    }

    /** The layout is of version 4, chunked and flagged as one filtered chunk; its size, mask and address end it. */
    private static boolean mendLayout(byte[] block, int from, int to) {
        if (to - from < 5 || block[from] != 4 || block[from + 1] != 2 || (block[from + 2] & 2) == 0) {
            return false;
        }
        int sizeAt = from + 6 + Byte.toUnsignedInt(block[from + 3]) * Byte.toUnsignedInt(block[from + 4]);
        int width = (to - sizeAt - 4) / 2;
        if (width < 1 || number(block, to - width, to) != -1L >>> (Long.SIZE - Byte.SIZE * width)) {
            return false;
        }
        Arrays.fill(block, sizeAt, sizeAt + width, (byte) 0);
        return true;
    }

    private static long number(byte[] bytes, int from, int to) {
        long number = 0;
        for (int i = to - 1; i >= from; i--) {
            number = number << Byte.SIZE | Byte.toUnsignedLong(bytes[i]);
        }
        return number;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long next) {
        position = next;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {
        // The content is closed by whoever opened it.
    }
}
