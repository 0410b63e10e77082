package org.biocj.io.hdf5.file;

import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Stores attributes outside their node's header, which has no room for one of 64 KiB. They lie in a fractal heap: the small
 * ones in its only block, and the others as "huge" objects that a B-tree finds by number. Another finds them all by name.
 */
final class DenseAttributes {
    private static final int HUGE_OBJECTS = 1;
    private static final int ATTRIBUTE_NAMES = 8;
    private static final int HUGE_ID = 0x10;
    private static final int LEAF_OVERHEAD = 10;
    private static final int BLOCKS_HAVE_CHECKSUMS = 2;

    // The library chooses these sizes for attributes.
    private static final int MOST_SMALL_BYTES = 4096;
    private static final int OFFSET_BITS = 40;
    private static final int LEAST_BLOCK = 1024;
    private static final int LARGEST_BLOCK = 1 << 16;

    /** A block starts with a signature, a version, the heap's address, its own offset, and this. */
    private static final int CHECKSUM_AT = 13 + OFFSET_BITS / Byte.SIZE;

    private static final int BLOCK_HEADER = CHECKSUM_AT + Integer.BYTES;

    private final AddressSpace space;
    private final StructureBuilder small = new StructureBuilder();
    private final StructureBuilder huge = new StructureBuilder();
    private int smallCount;
    private int hugeCount;
    private long hugeBytes;

    private DenseAttributes(AddressSpace space) {
        this.space = space;
    }

    /** Writes the attributes' messages, of which one is huge, and gives the Attribute Info message that leads to them. */
    static StructureBuilder write(AddressSpace space, Map<String, byte[]> messages) throws IOException {
        List<Map.Entry<String, byte[]>> sorted = messages.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> Integer.toUnsignedLong(hash(entry.getKey()))))
                .toList();
        DenseAttributes heap = new DenseAttributes(space);
        StructureBuilder names = new StructureBuilder();
        for (Map.Entry<String, byte[]> attribute : sorted) {
            names.u64(heap.add(attribute.getValue())).u8(0).u32(0).u32(hash(attribute.getKey()));
        }
        return new StructureBuilder().u8(0, 0).u64(heap.finish(), tree(space, ATTRIBUTE_NAMES, names, sorted.size()));
    }

    private static int hash(String name) {
        return ChecksumUtils.checksum(Values.utf8(name));
    }

    /** Gives the object's ID: its kind, and then its number, or its offset and length. */
    private long add(byte[] object) throws IOException {
        if (object.length > MOST_SMALL_BYTES) {
            huge.u64(space.append(object), object.length, ++hugeCount);
            hugeBytes += object.length;
            return HUGE_ID | (long) hugeCount << Byte.SIZE;
        }
        long offset = (long) BLOCK_HEADER + small.size();
        small.raw(object);
        smallCount++;
        return (offset | (long) object.length << OFFSET_BITS) << Byte.SIZE;
    }

    /** Writes the heap, and gives its address. */
    private long finish() throws IOException {
        int blockBytes = Math.max(LEAST_BLOCK, 2 * Integer.highestOneBit(BLOCK_HEADER + small.size()));
        long blockAddress = space.reserve(blockBytes);
        long address = space.append(new StructureBuilder()
                .text("FRHP")
                .u8(0)
                .u16(Long.BYTES)
                .u16(0)
                .u8(BLOCKS_HAVE_CHECKSUMS)
                .u32(MOST_SMALL_BYTES)
                .u64(hugeCount, tree(space, HUGE_OBJECTS, huge, hugeCount), 0, StructureBuilder.NOWHERE)
                .u64(blockBytes, blockBytes, 0, smallCount, hugeBytes, hugeCount, 0, 0)
                .u16(4)
                .u64(blockBytes, Math.max(blockBytes, LARGEST_BLOCK))
                .u16(OFFSET_BITS)
                .u16(1)
                .u64(blockAddress)
                .u16(0)
                .checksum()
                .toArray());
        byte[] block = Arrays.copyOf(
                new StructureBuilder().text("FHDB").u8(0).u64(address).toArray(), blockBytes);
        ByteBuffer.wrap(block)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(BLOCK_HEADER, small.toArray())
                .putInt(CHECKSUM_AT, ChecksumUtils.checksum(block));
        space.fill(blockAddress, block);
        return address;
    }

    /** A B-tree of version 2 whose root is its only leaf. */
    private static long tree(AddressSpace space, int type, StructureBuilder records, int count) throws IOException {
        int nodeBytes = Math.max(512, LEAF_OVERHEAD + records.size());
        StructureBuilder leaf = new StructureBuilder()
                .text("BTLF")
                .u8(0, type)
                .raw(records.toArray())
                .checksum();
        long root = space.append(Arrays.copyOf(leaf.toArray(), nodeBytes));
        return space.append(new StructureBuilder()
                .text("BTHD")
                .u8(0, type)
                .u32(nodeBytes)
                .u16(records.size() / count)
                .u16(0)
                .u8(100, 40)
                .u64(root)
                .u16(count)
                .u64(count)
                .checksum()
                .toArray());
    }
}
