package org.biocj.io.hdf5.file;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.biocj.utils.Problem;

/** A group or a dataset. Its object header waits in memory until the file is finished; a dataset's values do not. */
public final class Node {
    private static final int DATASPACE = 0x01;
    private static final int LINK_INFO = 0x02;
    private static final int DATATYPE = 0x03;
    private static final int FILL_VALUE = 0x05;
    private static final int LINK = 0x06;
    private static final int LAYOUT = 0x08;
    private static final int GROUP_INFO = 0x0A;
    private static final int FILTER_PIPELINE = 0x0B;
    private static final int ATTRIBUTE = 0x0C;
    private static final int ATTRIBUTE_INFO = 0x15;

    private static final int MOST_MESSAGE_BYTES = 0xFFFF;
    private static final int UTF_8 = 1;
    private static final int NULL_SPACE = 2;
    private static final int COMPACT = 0;
    private static final int CONTIGUOUS = 1;
    private static final int CHUNKED = 2;
    private static final int ALLOCATE_EARLY = 1;
    private static final int ALLOCATE_LATE = 2;

    private static final int FILL_IF_SET = 0x08;
    private static final int LINK_HAS_CHARSET_AND_SHORT_LENGTH = 0x11;
    private static final int HEADER_HAS_INT_LENGTH = 2;

    private final StructureBuilder messages = new StructureBuilder();
    private final Map<String, byte[]> attributes = new LinkedHashMap<>();
    private final Map<String, Node> children = new LinkedHashMap<>();

    private Node() {}

    /** An empty group. */
    public static Node group() {
        return new Node().add(LINK_INFO, storedInHeader()).add(GROUP_INFO, new StructureBuilder().u8(0, 0));
    }

    /** A dataset without a shape or a value. */
    public static Node nothing() {
        return unstored(Datatype.FLOAT32, new StructureBuilder().u8(2, 0, 0, NULL_SPACE));
    }

    static Node empty(Values values) {
        return unstored(values.type, dataspace(values.shape));
    }

    private static Node unstored(Datatype type, StructureBuilder space) {
        return dataset(type, space, ALLOCATE_LATE)
                .add(LAYOUT, new StructureBuilder().u8(3, CONTIGUOUS).u64(StructureBuilder.NOWHERE, 0));
    }

    /** A dataset whose values lie in its header. */
    static Node compact(Values values) {
        return dataset(values.type, dataspace(values.shape), ALLOCATE_EARLY)
                .add(
                        LAYOUT,
                        new StructureBuilder()
                                .u8(3, COMPACT)
                                .u16(values.bytes.length)
                                .raw(values.bytes));
    }

    /** The index has no checksum. Early allocation says that every chunk is there, so a reader can tell if one is lost. */
    static Node chunked(Datatype type, long[] shape, int[] chunkShape, long tree) {
        StructureBuilder layout =
                new StructureBuilder().u8(3, CHUNKED, shape.length + 1).u64(tree);
        for (int size : chunkShape) {
            layout.u32(size);
        }
        return dataset(type, dataspace(shape), ALLOCATE_EARLY).add(LAYOUT, layout.u32(type.size()));
    }

    private static Node dataset(Datatype type, StructureBuilder space, int allocation) {
        return new Node()
                .add(DATASPACE, space)
                .add(DATATYPE, new StructureBuilder().raw(type.message))
                .add(FILL_VALUE, new StructureBuilder().u8(3, allocation | FILL_IF_SET));
    }

    /** Says of links or attributes that no heap and no index holds them. */
    private static StructureBuilder storedInHeader() {
        return new StructureBuilder().u8(0, 0).u64(StructureBuilder.NOWHERE, StructureBuilder.NOWHERE);
    }

    private static StructureBuilder dataspace(long[] shape) {
        return new StructureBuilder()
                .u8(2, shape.length, 0, shape.length == 0 ? 0 : 1)
                .u64(shape);
    }

    Node filters(StructureBuilder pipeline) {
        return add(FILTER_PIPELINE, pipeline);
    }

    /** Sets an attribute. */
    public Node attribute(String name, Values values) {
        StructureBuilder label = new StructureBuilder().text(name).u8(0);
        StructureBuilder space = dataspace(values.shape);
        attributes.put(
                name,
                new StructureBuilder()
                        .u8(3, 0)
                        .u16(label.size())
                        .u16(values.type.message.length)
                        .u16(space.size())
                        .u8(UTF_8)
                        .raw(label.toArray())
                        .raw(values.type.message)
                        .raw(space.toArray())
                        .raw(values.bytes)
                        .toArray());
        return this;
    }

    /** Adds a child to a group, under a name that is new and has no slash. */
    public Node put(String name, Node child) {
        if (name.isEmpty() || name.contains("/") || children.putIfAbsent(name, child) != null) {
            throw new IllegalArgumentException("\"" + name + "\" cannot name another member of an HDF5 group");
        }
        return this;
    }

    /** Takes a child out of a group. */
    public void remove(String name) {
        children.remove(name);
    }

    private Node add(int type, StructureBuilder message) {
        if (message.size() > MOST_MESSAGE_BYTES) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            "a name, or the description of a record's fields, takes " + message.size()
                                    + " bytes, but HDF5 holds " + MOST_MESSAGE_BYTES)
                    .exception();
        }
        messages.u8(type).u16(message.size()).u8(0).raw(message.toArray());
        return this;
    }

    /** Writes the children and then the header, once, and gives its address. */
    long writeTo(AddressSpace space) throws IOException {
        if (attributes.values().stream().anyMatch(message -> message.length > MOST_MESSAGE_BYTES)) {
            add(ATTRIBUTE_INFO, DenseAttributes.write(space, attributes));
        } else {
            // Without this, the library counts no attributes.
            add(ATTRIBUTE_INFO, storedInHeader());
            attributes.values().forEach(message -> add(ATTRIBUTE, new StructureBuilder().raw(message)));
        }
        for (Map.Entry<String, Node> child : children.entrySet()) {
            byte[] name = Values.utf8(child.getKey());
            add(
                    LINK,
                    new StructureBuilder()
                            .u8(1, LINK_HAS_CHARSET_AND_SHORT_LENGTH, UTF_8)
                            .u16(name.length)
                            .raw(name)
                            .u64(child.getValue().writeTo(space)));
        }
        return space.append(new StructureBuilder()
                .text("OHDR")
                .u8(2, HEADER_HAS_INT_LENGTH)
                .u32(messages.size())
                .raw(messages.toArray())
                .checksum()
                .toArray());
    }
}
