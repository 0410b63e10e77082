package org.biocj.utils.format.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Reads every member of gzip data. The JDK's own stream loses members when its input has nothing available, and
 * hides a damaged header.
 */
final class GzipInput extends BulkInput {
    private static final int HEADER_CHECKSUM = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;
    private static final int RESERVED = 0xE0;

    /** The first four bytes of the extra field of a block that bgzip wrote: "BC", and a length of 2. */
    private static final int BGZF = 0x0002_4342;

    /** Neither a block of bgzip nor its content is larger. */
    private static final int BGZF_BLOCK = 1 << 16;

    private final InputStream in;
    private final boolean isLenient;
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private @Nullable FastInflater chunks;
    private boolean triesChunks;
    private boolean isMarked;
    private int memberLength;
    private boolean inMember;
    private boolean isBgzf;
    private boolean ended;

    /** Room for libdeflate to inflate a block of bgzip in. */
    private Optional<ByteBuffer> scratch = Optional.empty();

    /** What is left of a member that was inflated at once. */
    private @Nullable ByteBuffer whole;

    /** Long data is worth loading libdeflate for, and so is data with the marks of {@link GzipOutput}. A lenient stream ends at any bytes that start no member. */
    GzipInput(InputStream in, boolean isLong, boolean isMarked, boolean isLenient) {
        this.isMarked = isMarked;
        this.isLenient = isLenient;
        triesChunks = isLong;
        this.in = in;
    }

    @Override
    int readSome(byte[] target, int offset, int count) throws IOException {
        while (inMember || startMember()) {
            int inflated = inflate(target, offset, count);
            if (inflated > 0) {
                checksum.update(target, offset, inflated);
                memberLength += inflated;
                return inflated;
            } else if (whole != null || inflater.finished()) {
                endMember();
            } else if (!fill()) {
                throw new EOFException();
            }
        }
        return -1;
    }

    @Override
    public void close() {
        if (chunks != null) {
            chunks.close();
        }
        inflater.end();
    }

    private int inflate(byte[] target, int offset, int count) throws IOException {
        if (whole != null) {
            int step = Math.min(count, whole.remaining());
            whole.get(target, offset, step);
            return step;
        } else if (chunks != null) {
            int read = chunks.read(target, offset, count);
            if (read > 0) {
                return read;
            }
            chunks.close();
            inflater.setDictionary(chunks.history());
            buffer = chunks.rest();
            chunks = null;
        }
        try {
            inflater.setInput(buffer);
            return inflater.inflate(target, offset, count);
        } catch (DataFormatException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private boolean startMember() throws IOException {
        ended = ended || !findMember();
        if (ended) {
            return false;
        }
        int method = number(1);
        int flags = number(1);
        if (method != Deflater.DEFLATED || (flags & RESERVED) != 0) {
            throw new IOException("unknown method or flags in the header");
        }
        discard(6); // time, compression hint and system
        int extra = (flags & EXTRA) == 0 ? 0 : number(2);
        isBgzf = extra >= Integer.BYTES && number(Integer.BYTES) == BGZF;
        boolean isPlainBgzf = isBgzf && extra == Integer.BYTES + Short.BYTES && flags == EXTRA;
        // A block states its size less one, and has 26 bytes around its deflated data.
        int deflated = isPlainBgzf ? number(Short.BYTES) - 25 : 0;
        discard(isPlainBgzf ? 0 : extra >= Integer.BYTES ? extra - Integer.BYTES : extra);
        int texts = Integer.bitCount(flags & (NAME | COMMENT));
        while (texts > 0) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        discard((flags & HEADER_CHECKSUM) == 0 ? 0 : 2);
        inflater.reset();
        checksum.reset();
        memberLength = 0;
        if (triesChunks && isPlainBgzf) {
            scratch = Libdeflate.allocate(2 * BGZF_BLOCK);
        }
        whole = deflated > 0 && scratch.isPresent() ? inflateWhole(deflated, scratch.get()) : null;
        // A file of several members has short ones.
        chunks = isMarked
                ? new PieceInflater(buffer, in)
                : triesChunks && !isBgzf ? ChunkedInflater.start(buffer, in).orElse(null) : null;
        isMarked = false;
        triesChunks = false;
        inMember = true;
        return true;
    }

    /** Null at anything unexpected, which zlib then reports. */
    @SuppressWarnings("ByteBufferBackingArray") // The buffer is our own, so its array starts at 0.
    private @Nullable ByteBuffer inflateWhole(int size, ByteBuffer room) throws IOException {
        if (buffer.remaining() < size) {
            int kept = buffer.compact().position();
            buffer.position(0).limit(kept + in.readNBytes(buffer.array(), kept, size - kept));
        }
        if (buffer.remaining() < size) {
            return null;
        }
        ByteBuffer content = room.slice(BGZF_BLOCK, BGZF_BLOCK);
        int length = Libdeflate.inflate(room.slice(0, size).put(0, buffer, buffer.position(), size), content);
        if (length < 0) {
            return null;
        }
        buffer.position(buffer.position() + size);
        return content.position(0).limit(length);
    }

    /** Reads the two bytes that start a member, or else checks that the data may end here. */
    private boolean findMember() throws IOException {
        int next = fill() ? number(1) : 0;
        if (next == 0x1F && number(1) == 0x8B) {
            return true;
        } else if (isLenient) {
            return false;
        }
        // Tapes and some transfers pad a file with zeros, which gzip accepts too.
        while (next == 0 && fill()) {
            next = number(1);
        }
        if (next != 0) {
            throw new BadInputException("the gzip data is damaged: other bytes follow its end");
        } else if (isBgzf && memberLength != 0) {
            throw new BadInputException("the file is truncated: it lacks the empty block that ends bgzip data");
        }
        return false;
    }

    private void endMember() throws IOException {
        if (number(4) != (int) checksum.getValue() || number(4) != memberLength) {
            throw new IOException("the checksum or length does not match");
        }
        inMember = false;
    }

    private void discard(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            number(1);
        }
    }

    private int number(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            if (!fill()) {
                throw new EOFException();
            }
            value |= (buffer.get() & 0xFF) << (8 * i);
        }
        return value;
    }

    @SuppressWarnings("ByteBufferBackingArray") // The buffer is our own, so its array starts at 0.
    private boolean fill() throws IOException {
        if (!buffer.hasRemaining()) {
            buffer.position(0).limit(Math.max(0, in.read(buffer.array())));
        }
        return buffer.hasRemaining();
    }
}
