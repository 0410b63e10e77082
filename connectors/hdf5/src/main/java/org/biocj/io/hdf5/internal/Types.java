package org.biocj.io.hdf5.internal;

import io.jhdf.api.Node;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.nio.ByteOrder;
import java.util.List;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.ElementType.Kind;

/** Tells what HDF5's types mean to h5py and to rhdf5. */
final class Types {
    private Types() {}

    /** The type is the node's, or that of one of its attributes or fields. */
    static ElementType of(Node node, DataType type) {
        int size = type.getSize();
        if (isText(type)) {
            return ElementType.TEXT;
        } else if (isBoolean(type)) {
            return ElementType.of(Kind.BOOL, size);
        } else if (type instanceof FloatingPoint && List.of(2, 4, 8).contains(size)) {
            return ElementType.of(Kind.FLOAT, size);
        } else if (type instanceof FixedPoint whole && List.of(1, 2, 4, 8).contains(size)) {
            boolean isLogical = Nodes.word(node, "storage.mode").equals("logical");
            return ElementType.of(isLogical ? Kind.BOOL : whole.isSigned() ? Kind.INT : Kind.UINT, size);
        } else if (type instanceof CompoundDataType compound) {
            return isComplex(compound)
                    ? ElementType.of(Kind.COMPLEX, size)
                    : ElementType.records(compound.getMembers().stream()
                            .map(CompoundDataMember::getDataType)
                            .map(field -> of(node, field instanceof ArrayDataType array ? array.getBaseType() : field))
                            .toList());
        }
        throw Nodes.unsupported(node, "does not hold plain numbers");
    }

    static boolean isText(DataType type) {
        return type instanceof StringData || (type instanceof VariableLength && type.getJavaType() == String.class);
    }

    static boolean isBoolean(DataType type) {
        return type instanceof EnumDataType choice
                && "FALSE".equals(choice.getEnumMapping().get(0))
                && "TRUE".equals(choice.getEnumMapping().get(1));
    }

    static boolean isRecord(DataType type) {
        return type instanceof CompoundDataType compound && !isComplex(compound);
    }

    private static boolean isComplex(CompoundDataType type) {
        List<CompoundDataMember> parts = type.getMembers();
        int half = type.getSize() / 2;
        return parts.stream().map(CompoundDataMember::getName).toList().equals(List.of("r", "i"))
                && (half == Float.BYTES || half == Double.BYTES)
                && parts.get(0).getOffset() == 0
                && parts.stream()
                        .map(CompoundDataMember::getDataType)
                        .allMatch(part -> part instanceof FloatingPoint
                                && part.getSize() == half
                                && order(part).equals(order(type)));
    }

    static ByteOrder order(DataType type) {
        if (type instanceof FloatingPoint real) {
            return real.getByteOrder();
        } else if (type instanceof FixedPoint whole) {
            return whole.getByteOrder();
        } else if (type instanceof EnumDataType choice) {
            return order(choice.getBaseType());
        }
        return type instanceof CompoundDataType compound
                        && !compound.getMembers().isEmpty()
                ? order(compound.getMembers().get(0).getDataType())
                : ByteOrder.LITTLE_ENDIAN;
    }

    /** Whether rhdf5 says that the least integer stands for a missing one. */
    static boolean marksMissing(Node node) {
        return node.getAttribute("rhdf5-NA.OK") != null;
    }
}
