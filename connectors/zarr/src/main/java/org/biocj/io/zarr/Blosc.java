package org.biocj.io.zarr;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import org.biocj.utils.format.codec.ByteShuffle;

/** Blosc's container: blocks whose bytes or bits are shuffled, each compressed whole or in one part for each byte of a number. */
final class Blosc {
    private static final int HEADER = 16;
    private static final int NEWEST_VERSION = 2;

    private static final int SHUFFLED = 1;
    private static final int PLAIN = 2;
    private static final int BITS_SHUFFLED = 4;
    private static final int UNSPLIT = 16;

    private static final int WIDEST_SPLIT = 16;
    private static final int LEAST_SPLIT = 128;

    /** BloscLZ's longest short distance, which announces a long one. */
    private static final int FAR = 8191;

    private Blosc() {}

    /** The expected size is negative if it is unknown. */
    static byte[] decompress(byte[] bytes, int expected) throws IOException {
        int flags = bytes[2] & 0xFF;
        int width = bytes[3] & 0xFF;
        int blockSize = ByteCodec.littleInt(bytes, 8);
        ByteCodec.require(ByteCodec.littleInt(bytes, 12) == bytes.length && width > 0 && blockSize > 0);
        if (bytes[0] > NEWEST_VERSION) {
            throw Faults.unsupported("Blosc 2");
        }
        byte[] plain = ByteCodec.room(ByteCodec.littleInt(bytes, 4), expected);
        if ((flags & PLAIN) != 0) {
            System.arraycopy(bytes, HEADER, plain, 0, plain.length);
            return plain;
        }
        boolean splits = (flags & UNSPLIT) == 0 && width <= WIDEST_SPLIT && blockSize / width >= LEAST_SPLIT;
        byte[] block = new byte[0];
        for (int number = 0, done = 0; done < plain.length; number++, done += block.length) {
            int size = Math.min(blockSize, plain.length - done);
            block = block.length == size ? block : new byte[size];
            int start = ByteCodec.littleInt(bytes, HEADER + number * Integer.BYTES);
            readBlock(bytes, start, flags >> 5, splits && size == blockSize ? width : 1, block);
            if ((flags & SHUFFLED) != 0 && width > 1) {
                ByteShuffle.undo(block, width, plain, done);
            } else if ((flags & BITS_SHUFFLED) != 0 && size / width % Byte.SIZE == 0) {
                unshuffleBits(block, width, plain, done);
            } else {
                System.arraycopy(block, 0, plain, done, size);
            }
        }
        return plain;
    }

    private static void readBlock(byte[] bytes, int start, int codec, int parts, byte[] block) throws IOException {
        ByteCodec.require(block.length % parts == 0);
        int size = block.length / parts;
        for (int offset = 0, at = start; offset < block.length; offset += size) {
            int length = ByteCodec.littleInt(bytes, at);
            at += Integer.BYTES;
            Objects.checkFromIndexSize(at, length, bytes.length);
            if (length == size) {
                System.arraycopy(bytes, at, block, offset, size);
            } else {
                ByteCodec.require(expand(codec, bytes, at, length, block, offset, size) == size);
            }
            at += length;
        }
    }

    private static long expand(int codec, byte[] bytes, int start, int length, byte[] block, int offset, int size)
            throws IOException {
        return switch (codec) {
            case 0 -> bloscLz(bytes, start, start + length, block, offset) - offset;
            case 1 -> ByteCodec.lz4(bytes, start, length, block, offset, size);
            case 3 -> {
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes, start, length))) {
                    yield in.readNBytes(block, offset, size) + (in.read() < 0 ? 0 : 1);
                }
            }
            case 4 -> Zstd.decompressByteArray(block, offset, size, bytes, start, length);
            default -> throw Faults.unsupported("Blosc with " + (codec == 2 ? "snappy" : "the codec " + codec));
        };
    }

    /** Runs of literal bytes, and copies of earlier output. Gives the end of the output. */
    private static int bloscLz(byte[] bytes, int start, int end, byte[] block, int offset) {
        int out = offset;
        for (int in = start; in < end; ) {
            int control = bytes[in] & (in == start ? 0x1F : 0xFF);
            in++;
            if (control < 0x20) {
                System.arraycopy(bytes, in, block, out, control + 1);
                in += control + 1;
                out += control + 1;
                continue;
            }
            long length = (control >> 5) + 2L;
            for (int more = control >> 5 == 7 ? 0xFF : 0; more == 0xFF; length += more) {
                more = bytes[in++] & 0xFF;
            }
            int distance = (control & 0x1F) << 8 | (bytes[in++] & 0xFF);
            if (distance == FAR) {
                distance += (bytes[in] & 0xFF) << 8 | (bytes[in + 1] & 0xFF);
                in += 2;
            }
            for (; length > 0; length--, out++) {
                block[out] = block[out - distance - 1];
            }
        }
        return out;
    }

    /** The lowest bits of all numbers come first, then the next, and so on. Bytes beyond the last number stay. */
    private static void unshuffleBits(byte[] block, int width, byte[] plain, int offset) {
        int row = block.length / width / Byte.SIZE;
        int whole = row * Byte.SIZE * width;
        for (int plane = 0; plane < width * Byte.SIZE; plane++) {
            int first = offset + plane / Byte.SIZE;
            byte bit = (byte) (1 << (plane % Byte.SIZE));
            for (int i = 0; i < row; i++) {
                for (int set = block[plane * row + i] & 0xFF; set != 0; set &= set - 1) {
                    plain[first + (i * Byte.SIZE + Integer.numberOfTrailingZeros(set)) * width] |= bit;
                }
            }
        }
        System.arraycopy(block, whole, plain, offset + whole, block.length - whole);
    }
}
