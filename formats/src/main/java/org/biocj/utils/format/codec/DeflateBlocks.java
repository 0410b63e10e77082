package org.biocj.utils.format.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Finds and marks the edges of blocks in a deflate stream (RFC 1951), without inflating it. libdeflate takes and makes only
 * whole streams, so long data is cut and joined there.
 */
final class DeflateBlocks {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int[] CODE_LENGTH_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
    private static final int END_OF_BLOCK = 256;
    private static final int LITERAL_CODES = 288;

    /** A table's entry is a symbol, shifted by this, and the number of bits that its code and its extra bits take. */
    private static final int SYMBOL_SHIFT = 6;

    private static final int BIT_COUNT = (1 << SYMBOL_SHIFT) - 1;

    /** A word's 57 good bits hold the first 13 of a header that starts at any of so many places. */
    private static final int PLACES_AT_ONCE = 44;

    /** For four code lengths of three bits each: how many 128ths of all codes they take. */
    private static final int[] SHARES = shares();

    private final byte[] bytes;
    private int position;

    private DeflateBlocks(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * The place, in bits, of the first header of a dynamic block that starts between two bytes, or -1. A header is known by
     * its three complete Huffman codes, which chance all but never spells. The array must go on for a kilobyte after them.
     */
    static int findHeader(byte[] bytes, int from, int to) {
        DeflateBlocks probe = new DeflateBlocks(bytes);
        int at = findFirstCode(bytes, 8 * from, to);
        while (at >= 0 && !probe.hasCompleteCodes(at)) {
            at = findFirstCode(bytes, at + 1, to);
        }
        return at;
    }

    /** The first bit from this one on, and before a byte, where a header's counts and its first code are sound; or -1. */
    private static int findFirstCode(byte[] bytes, int fromBit, int to) {
        for (int start = fromBit; start < 8 * to; start += PLACES_AT_ONCE) {
            long word = bitsAt(bytes, start);
            // Every place of a word is tested at once for "not final, dynamic" and for two counts below 30.
            long fours = word & (word >>> 1) & (word >>> 2) & (word >>> 3);
            long places = ~word & (~word >>> 1) & (word >>> 2) & (~fours >>> 4) & (~fours >>> 9);
            for (places &= (1L << PLACES_AT_ONCE) - 1; places != 0; places &= places - 1) {
                int at = start + Long.numberOfTrailingZeros(places);
                if (hasCompleteFirstCode(bytes, at)) {
                    return at < 8 * to ? at : -1;
                }
            }
        }
        return -1;
    }

    private static boolean hasCompleteFirstCode(byte[] bytes, int header) {
        int count = 4 + (int) (bitsAt(bytes, header + 13) & 15);
        long lengths = bitsAt(bytes, header + 17) & ((1L << (3 * count)) - 1);
        int used = 0;
        for (int shift = 0; shift < 60; shift += 12) {
            used += SHARES[(int) (lengths >>> shift) & 0xFFF];
        }
        return used == 128;
    }

    private static long bitsAt(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at >> 3) >>> (at & 7);
    }

    private boolean hasCompleteCodes(int header) {
        position = header + 3;
        int[] lengths = readLengths();
        return lengths.length > 0
                && lengths[END_OF_BLOCK] > 0
                && isComplete(lengths, 0, LITERAL_CODES)
                && isComplete(lengths, LITERAL_CODES, lengths.length);
    }

    private static int[] shares() {
        int[] shares = new int[1 << 12];
        for (int lengths = 1; lengths < shares.length; lengths++) {
            shares[lengths] = shares[lengths >> 3] + ((128 >> (lengths & 7)) & 127);
        }
        return shares;
    }

    private static boolean isComplete(int[] lengths, int from, int to) {
        int used = 0;
        for (int symbol = from; symbol < to; symbol++) {
            used += lengths[symbol] > 0 ? 1 << (15 - lengths[symbol]) : 0;
        }
        return used == 1 << 15;
    }

    /** Empty blocks that end this many bits into the last byte. Each has 95 bits, one short of whole bytes. */
    static byte[] filler(int bits) {
        int blocks = (8 - bits) % 8;
        DeflateBlocks out = new DeflateBlocks(new byte[95 * blocks / 8 + 1]);
        for (int i = 0; i < blocks; i++) {
            // Dynamic; 257 literal codes, 2 distance codes, and 19 lengths, which give the symbols 1 and 18 a bit each.
            out.write(0b100, 3).write(0, 5).write(1, 5).write(15, 4);
            for (int symbol : CODE_LENGTH_ORDER) {
                out.write(symbol == 1 || symbol == 18 ? 1 : 0, 3);
            }
            // A bit for literal 0, 138 and 117 zeros, and a bit for the end and each distance; then the end itself.
            out.write(0, 1)
                    .write(1, 1)
                    .write(138 - 11, 7)
                    .write(1, 1)
                    .write(117 - 11, 7)
                    .write(0, 3)
                    .write(1, 1);
        }
        return out.bytes;
    }

    private DeflateBlocks write(int value, int count) {
        for (int i = 0; i < count; i++, position++) {
            bytes[position >> 3] |= (byte) ((value >> i & 1) << (position & 7));
        }
        return this;
    }

    /**
     * A valid, finished stream as one that another can follow, as zlib's sync flush leaves it: the last block's "final" bit
     * is cleared and an empty stored block is added. Neither place is recorded anywhere, so the codes are walked.
     */
    static byte[] leaveOpen(byte[] stream) {
        // The slack lets whole words be read at the very end, and then holds the stored block.
        DeflateBlocks walk = new DeflateBlocks(Arrays.copyOf(stream, stream.length + 2 * Long.BYTES));
        int header;
        do {
            header = walk.position;
        } while (!walk.skipBlock());
        walk.bytes[header >> 3] &= (byte) ~(1 << (header & 7));
        walk.bytes[walk.position >> 3] &= (byte) ((1 << (walk.position & 7)) - 1);
        // Three zero bits, padding, a length of zero and its complement.
        int end = (walk.position + 3 + 7) / 8 + 4;
        walk.bytes[end - 2] = -1;
        walk.bytes[end - 1] = -1;
        return Arrays.copyOf(walk.bytes, end);
    }

    /** Whether the block was the final one. */
    private boolean skipBlock() {
        boolean last = read(1) == 1;
        int type = read(2);
        if (type == 0) {
            position = (position + 7) & ~7;
            int length = read(16);
            position += 16 + 8 * length;
        } else {
            int[] lengths = type == 1 ? fixedLengths() : readLengths();
            skipSymbols(
                    table(
                            Arrays.copyOf(lengths, LITERAL_CODES),
                            symbol -> symbol < 265 || symbol >= 285 ? 0 : (symbol - 261) / 4),
                    table(
                            Arrays.copyOfRange(lengths, LITERAL_CODES, lengths.length),
                            symbol -> Math.max(0, symbol / 2 - 1)));
        }
        return last;
    }

    private void skipSymbols(short[] literals, short[] distances) {
        int at = position;
        while (true) {
            // A word has 57 good bits, and a length with its distance takes at most 48.
            long bits = bitsAt(bytes, at);
            int entry = literals[(int) bits & (literals.length - 1)];
            at += entry & BIT_COUNT;
            if (entry >> SYMBOL_SHIFT > END_OF_BLOCK) {
                at += distances[(int) (bits >>> (entry & BIT_COUNT)) & (distances.length - 1)] & BIT_COUNT;
            } else if (entry >> SYMBOL_SHIFT == END_OF_BLOCK) {
                position = at;
                return;
            }
        }
    }

    private static int[] fixedLengths() {
        int[] lengths = new int[LITERAL_CODES + 32];
        Arrays.setAll(lengths, i -> i >= LITERAL_CODES ? 5 : i < 144 || i >= 280 ? 8 : i < 256 ? 9 : 7);
        return lengths;
    }

    /** The code lengths of a dynamic block: those of literals and lengths, then those of distances. None if they overrun. */
    private int[] readLengths() {
        int literalCount = read(5) + 257;
        int[] packed = new int[literalCount + read(5) + 1];
        int[] ofLengths = new int[CODE_LENGTH_ORDER.length];
        for (int i = 0, count = read(4) + 4; i < count; i++) {
            ofLengths[CODE_LENGTH_ORDER[i]] = read(3);
        }
        short[] codes = table(ofLengths, symbol -> 0);
        for (int filled = 0; filled < packed.length; ) {
            int entry = codes[peek() & (codes.length - 1)];
            position += entry & BIT_COUNT;
            int symbol = entry >> SYMBOL_SHIFT;
            int repeats = symbol < 16 ? 1 : symbol == 16 ? 3 + read(2) : symbol == 17 ? 3 + read(3) : 11 + read(7);
            if (filled + repeats > packed.length || (symbol == 16 && filled == 0)) {
                return new int[0];
            }
            Arrays.fill(packed, filled, filled + repeats, symbol < 16 ? symbol : symbol == 16 ? packed[filled - 1] : 0);
            filled += repeats;
        }
        int[] lengths = new int[LITERAL_CODES + packed.length - literalCount];
        System.arraycopy(packed, 0, lengths, 0, literalCount);
        System.arraycopy(packed, literalCount, lengths, LITERAL_CODES, packed.length - literalCount);
        return lengths;
    }

    /** The entry for every pattern of next bits, under the canonical code of these lengths. */
    private static short[] table(int[] lengths, IntUnaryOperator extraBits) {
        int longest = 0;
        for (int length : lengths) {
            longest = Math.max(longest, length);
        }
        short[] table = new short[1 << longest];
        for (int length = 1, code = 0; length <= longest; length++, code <<= 1) {
            // Doubling repeats the shorter codes under each value of the new bit.
            System.arraycopy(table, 0, table, 1 << (length - 1), 1 << (length - 1));
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    table[Integer.reverse(code++) >>> (Integer.SIZE - length)] =
                            (short) (symbol << SYMBOL_SHIFT | (length + extraBits.applyAsInt(symbol)));
                }
            }
        }
        return table;
    }

    private int peek() {
        return (int) ((long) WORDS.get(bytes, position >> 3) >>> (position & 7));
    }

    private int read(int count) {
        int value = peek() & ((1 << count) - 1);
        position += count;
        return value;
    }
}
