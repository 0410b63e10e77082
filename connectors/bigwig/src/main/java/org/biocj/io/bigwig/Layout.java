package org.biocj.io.bigwig;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.Stream;

/** The signatures and sizes of the format, from the supplement of Kent et al. (2010), "BigWig and BigBed". */
final class Layout {
    static final int SIGNATURE = 0x888FFC26;
    static final int SEQUENCE_TREE_SIGNATURE = 0x78CA8C91;
    static final int INDEX_SIGNATURE = 0x2468ACE0;

    /** From this version on, a file ends with its signature. */
    static final int VERSION = 4;

    static final int HEADER = 64;
    static final int ZOOM_HEADER = 24;
    static final int TOTAL_SUMMARY = 40;
    static final int SEQUENCE_TREE_HEADER = 32;
    static final int INDEX_HEADER = 48;
    static final int NODE_HEADER = 4;
    static final int SECTION_HEADER = 24;
    static final int ZOOM_RECORD = 32;

    /** The key of the index: the sequence and position of a start, and those of an end. */
    static final int BOUNDS = 16;

    /** The value of the sequences' tree: an ID and a length. */
    static final int ID_AND_LENGTH = 8;

    /** The value of the index: a block's offset and size. */
    static final int OFFSET_AND_SIZE = 16;

    static final int BED_GRAPH = 1;
    static final int VARIABLE_STEP = 2;
    static final int FIXED_STEP = 3;
    static final int BED_GRAPH_ITEM = 12;

    /** A section counts its items in 16 bits. */
    static final int LARGEST_SECTION = SECTION_HEADER + 0xFFFF * BED_GRAPH_ITEM;

    private Layout() {}

    /** The byte order of a file that starts like this; empty if it is no bigWig. */
    static Optional<ByteOrder> byteOrder(byte[] start) {
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .filter(order -> start.length >= Integer.BYTES
                        && ByteBuffer.wrap(start).order(order).getInt() == SIGNATURE)
                .findFirst();
    }

    /** A buffer in the byte order that is written. */
    static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A place in the genome as one number, which sorts as the index does. */
    static long place(int sequenceId, long position) {
        return ((long) sequenceId << Integer.SIZE) + position;
    }

    static int sequenceId(long place) {
        return (int) (place >> Integer.SIZE);
    }

    static long unsigned(ByteBuffer bytes) {
        return Integer.toUnsignedLong(bytes.getInt());
    }
}
