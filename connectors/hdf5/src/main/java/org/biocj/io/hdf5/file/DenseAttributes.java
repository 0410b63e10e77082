package org.biocj.io.hdf5.file;

import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Stores attributes outside their node's header, which has no room for one of 64 KiB. Each is a "huge" object of a fractal heap
 * that has no blocks. One B-tree finds the objects by number, and another the attributes by name.
 */
final class DenseAttributes {
    private static final int HUGE_OBJECTS = 1;
    private static final int ATTRIBUTE_NAMES = 8;
    private static final int HUGE_ID = 0x10;
    private static final int LEAF_OVERHEAD = 10;

    private DenseAttributes() {}

    /** Writes the attributes' messages, and gives the Attribute Info message that leads to them. */
    static StructureBuilder write(AddressSpace space, Map<String, byte[]> messages) throws IOException {
        List<Map.Entry<String, byte[]>> sorted = messages.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> Integer.toUnsignedLong(hash(entry.getKey()))))
                .toList();
        StructureBuilder objects = new StructureBuilder();
        StructureBuilder names = new StructureBuilder();
        long total = 0;
        long number = 0;
        for (Map.Entry<String, byte[]> attribute : sorted) {
            byte[] message = attribute.getValue();
            objects.u64(space.append(message), message.length, ++number);
            names.u64(HUGE_ID | number << Byte.SIZE).u8(0).u32(0).u32(hash(attribute.getKey()));
            total += message.length;
        }
        long heap = space.append(heap(tree(space, HUGE_OBJECTS, objects, sorted.size()), number, total));
        return new StructureBuilder().u8(0, 0).u64(heap, tree(space, ATTRIBUTE_NAMES, names, sorted.size()));
    }

    private static int hash(String name) {
        return ChecksumUtils.checksum(Values.utf8(name));
    }

    /** The sizes of IDs, objects and blocks are those that the library chooses for attributes. */
    private static byte[] heap(long objects, long count, long total) {
        return new StructureBuilder()
                .text("FRHP")
                .u8(0)
                .u16(Long.BYTES)
                .u16(0)
                .u8(2)
                .u32(4096)
                .u64(count, objects, 0, StructureBuilder.NOWHERE, 0, 0, 0, 0, total, count, 0, 0)
                .u16(4)
                .u64(1024, 65536)
                .u16(40)
                .u16(1)
                .u64(StructureBuilder.NOWHERE)
                .u16(0)
                .checksum()
                .toArray();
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
