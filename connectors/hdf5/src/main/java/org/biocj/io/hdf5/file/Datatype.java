package org.biocj.io.hdf5.file;

import java.util.List;
import org.biocj.io.anndata.store.ElementType;

/** The type of a dataset's or an attribute's elements, as its Datatype message states it. */
public final class Datatype {
    private static final int VERSION_1 = 0x10;
    private static final int VERSION_3 = 0x30;
    private static final int FIXED_POINT = 0;
    private static final int FLOATING_POINT = 1;
    private static final int STRING = 3;
    private static final int COMPOUND = 6;
    private static final int ENUMERATED = 8;
    private static final int VARIABLE_LENGTH = 9;
    private static final int ARRAY = 10;
    private static final int SIGNED = 0x08;
    private static final int IMPLIED_LEADING_BIT = 0x20;
    private static final int FIXED_UTF_8 = 0x10;
    private static final int VARIABLE_UTF_8_STRING = 0x101;

    /** Bytes from 0 to 255. */
    private static final Datatype UINT8 = integer(1, 0);

    /** Bytes with a sign. */
    private static final Datatype INT8 = integer(1, SIGNED);

    /** Java's int. */
    public static final Datatype INT32 = integer(4, SIGNED);

    /** Java's long. */
    public static final Datatype INT64 = integer(8, SIGNED);

    /** Java's float. */
    public static final Datatype FLOAT32 = floating(4, 8);

    /** Java's double. */
    public static final Datatype FLOAT64 = floating(8, 11);

    /** The enumeration that h5py takes for booleans. */
    public static final Datatype BOOLEAN = new Datatype(
            VERSION_1 | ENUMERATED,
            2,
            1,
            new StructureBuilder()
                    .raw(INT8.message)
                    .paddedName("FALSE")
                    .paddedName("TRUE")
                    .u8(0, 1));

    /** Strings of any length, of which an element holds the length and the place in the global heap. */
    static final Datatype TEXT = new Datatype(
            VERSION_1 | VARIABLE_LENGTH, VARIABLE_UTF_8_STRING, 16, new StructureBuilder().raw(UINT8.message));

    final byte[] message;
    private final int size;

    private Datatype(int versionAndClass, int flags, int size, StructureBuilder properties) {
        this.size = size;
        message = new StructureBuilder()
                .u32(versionAndClass | flags << 8)
                .u32(size)
                .raw(properties.toArray())
                .toArray();
    }

    /** Whole numbers of this many bytes. */
    private static Datatype integer(int size, boolean signed) {
        return integer(size, signed ? SIGNED : 0);
    }

    /** The type for numbers, complex numbers or booleans, as h5py chooses it. */
    public static Datatype of(ElementType type) {
        return switch (type.kind()) {
            case BOOL -> BOOLEAN;
            case INT, UINT -> integer(type.bytes(), type.kind() == ElementType.Kind.INT);
            case FLOAT ->
                type.bytes() == Short.BYTES ? floating(2, 5) : type.bytes() == Float.BYTES ? FLOAT32 : FLOAT64;
            case COMPLEX -> {
                Datatype part = of(ElementType.of(ElementType.Kind.FLOAT, type.bytes() / 2));
                yield compound(List.of("r", "i"), List.of(part, part));
            }
            case TEXT, RECORD -> throw new IllegalArgumentException(type + " is no type of number");
        };
    }

    private static Datatype integer(int size, int flags) {
        return new Datatype(
                VERSION_1 | FIXED_POINT,
                flags,
                size,
                new StructureBuilder().u16(0).u16(8 * size));
    }

    private static Datatype floating(int size, int exponentBits) {
        int signBit = 8 * size - 1;
        int mantissaBits = signBit - exponentBits;
        int bias = (1 << (exponentBits - 1)) - 1;
        return new Datatype(
                VERSION_1 | FLOATING_POINT,
                IMPLIED_LEADING_BIT | signBit << 8,
                size,
                new StructureBuilder()
                        .u16(0)
                        .u16(8 * size)
                        .u8(mantissaBits, exponentBits, 0, mantissaBits)
                        .u32(bias));
    }

    /** Strings that a zero ends within this many bytes. */
    static Datatype fixedText(int size, boolean isAscii) {
        return new Datatype(VERSION_1 | STRING, isAscii ? 0 : FIXED_UTF_8, size, new StructureBuilder());
    }

    /** Records of these fields, in their order and without gaps. */
    static Datatype compound(List<String> names, List<Datatype> types) {
        int total = types.stream().mapToInt(Datatype::size).reduce(0, Math::addExact);
        StructureBuilder members = new StructureBuilder();
        int offset = 0;
        for (int i = 0; i < names.size(); i++) {
            members.text(names.get(i)).u8(0);
            // An offset has as many bytes as the total needs.
            for (int shift = 0; shift < Integer.SIZE && total >> shift > 0; shift += Byte.SIZE) {
                members.u8(offset >> shift);
            }
            members.raw(types.get(i).message);
            offset += types.get(i).size;
        }
        return new Datatype(VERSION_3 | COMPOUND, names.size(), total, members);
    }

    /** So many of these elements, as one field of a record. */
    Datatype times(int count) {
        return new Datatype(
                VERSION_3 | ARRAY,
                0,
                size * count,
                new StructureBuilder().u8(1).u32(count).raw(message));
    }

    /** The bytes of one element. */
    public int size() {
        return size;
    }
}
