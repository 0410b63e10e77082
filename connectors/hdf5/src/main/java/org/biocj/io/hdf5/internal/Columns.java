package org.biocj.io.hdf5.internal;

import io.jhdf.Utils;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.ChunkSource;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredText;
import org.biocj.io.anndata.store.StoredValues;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.NumberList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;

/** Reads datasets and attributes into memory. */
final class Columns {
    private Columns() {}

    static Column read(Source source, Dataset dataset) {
        if (holdsRecords(dataset)) {
            throw Nodes.unsupported(dataset, "does not hold plain numbers");
        }
        return vector(source, dataset).values();
    }

    /** The elements of a dataset of any rank, with the last dimension running fastest. */
    static Column all(StoredArray array, Dataset dataset) {
        DataType type = dataset.getDataType();
        ChunkSource chunks = array.chunks();
        return decode(dataset, type, StoredValues.bytes(array, chunks, type.getSize()));
    }

    static Column read(Attribute attribute) {
        if (attribute.isEmpty() || attribute.getDimensions().length > 1) {
            throw Problem.of(Problem.Kind.UNSUPPORTED, "it is no scalar or vector")
                    .exception();
        }
        byte[] bytes = new byte[Nodes.size(attribute.getNode(), attribute.getSizeInBytes())];
        attribute.getBuffer().get(0, bytes);
        return decode(attribute.getNode(), attribute.getDataType(), ByteBuffer.wrap(bytes));
    }

    static boolean holdsRecords(Node node) {
        return node instanceof Dataset dataset && Types.isRecord(dataset.getDataType());
    }

    /** A vector of records, with a column for each field. A field of several numbers is a matrix. */
    static BiocFrame records(Source source, Dataset dataset) {
        return (BiocFrame) vector(source, dataset).values();
    }

    private static BiocFrame records(Node dataset, CompoundDataType type, ByteBuffer bytes) {
        int length = bytes.remaining() / type.getSize();
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(length);
        for (CompoundDataType.CompoundDataMember field : type.getMembers()) {
            int[] shape = field.getDimensionSize();
            if (shape != null && Arrays.stream(shape).anyMatch(size -> size > 1)) {
                throw Nodes.unsupported(dataset, "has arrays in its field " + field.getName());
            }
            int size = field.getDataType().getSize();
            byte[] values = new byte[Nodes.size(dataset, (long) length * size)];
            for (int i = 0; i < length; i++) {
                bytes.get(i * type.getSize() + field.getOffset(), values, i * size, size);
            }
            frame.column(field.getName(), field(dataset, field.getDataType(), ByteBuffer.wrap(values)));
        }
        return frame.build();
    }

    private static Column field(Node dataset, DataType type, ByteBuffer bytes) {
        if (!(type instanceof ArrayDataType array)) {
            return decode(dataset, type, bytes);
        }
        int[] shape = array.getArrayTypeDimensions();
        int length = bytes.remaining() / type.getSize();
        if (shape.length != 1
                || !(decode(dataset, array.getBaseType(), bytes) instanceof AtomicList<?, ?> cells)
                || !(cells instanceof NumberList)) {
            throw Nodes.unsupported(dataset, "has a field that is an array, but no vector of real numbers");
        }
        return DenseMatrix.copyOf(DenseMatrix.of(shape[0], length, cells).transpose());
    }

    private static Column decode(Node node, DataType type, ByteBuffer bytes) {
        ElementType element = Types.of(node, type);
        return switch (element.kind()) {
            case TEXT -> strings(node, type, bytes.order(ByteOrder.LITTLE_ENDIAN));
            case RECORD -> records(node, (CompoundDataType) type, bytes);
            default -> StoredValues.decode(element, bytes.order(Types.order(type)), Types.marksMissing(node));
        };
    }

    static long[] wholes(Source source, Dataset dataset) {
        return StoredValues.wholes(vector(source, dataset));
    }

    /** Any list as text, with missing values kept. */
    static StringList text(Column column) {
        return StoredText.labels(column, false);
    }

    /** Writers put UTF-8 into strings that they declare as ASCII, so jHDF's decoding is not used. */
    private static StringList strings(Node node, DataType type, ByteBuffer bytes) {
        int size = type.getSize();
        int length = bytes.remaining() / size;
        if (type instanceof VariableLength) {
            return heapStrings(node, bytes, length);
        }
        Utf8Builder strings = new Utf8Builder(length);
        byte[] element = new byte[size];
        for (int i = 0; i < length; i++) {
            bytes.get(i * size, element);
            int used = 0;
            while (used < size && element[used] != 0) {
                used++;
            }
            add(node, element, 0, used, strings);
        }
        return StringList.adopt(strings.build());
    }

    /** Each string is given by its length, the address of a heap, and its number there, which is 0 if it is empty. */
    private static StringList heapStrings(Node node, ByteBuffer bytes, int length) {
        HdfBackingStorage storage = node.getHdfFile().getHdfBackingStorage();
        Map<Long, HeapCollection> heaps = new HashMap<>();
        Utf8Builder strings = new Utf8Builder(length);
        HeapCollection heap = null;
        long heapAddress = 0;
        for (int i = 0; i < length; i++) {
            bytes.position(bytes.position() + Integer.BYTES);
            long address = Utils.readBytesAsUnsignedLong(bytes, storage.getSizeOfOffsets());
            int number = bytes.getInt();
            if (number == 0) {
                strings.add("");
                continue;
            }
            if (heap == null || address != heapAddress) {
                heap = heaps.computeIfAbsent(address, at -> new HeapCollection(storage, at));
                heapAddress = address;
            }
            add(node, heap.bytes, heap.start(number), heap.end(number), strings);
        }
        return StringList.adopt(strings.build());
    }

    private static void add(Node node, byte[] bytes, int from, int to, Utf8Builder strings) {
        if (!Utf8Strings.isValid(bytes, from, to)) {
            throw Nodes.refusal(node, "holds text that is not UTF-8");
        }
        strings.add(bytes, from, to);
    }

    private static StoredArray vector(Source source, Dataset dataset) {
        int rank = dataset.getDimensionsAsLong().length;
        if (rank > 1) {
            throw Nodes.unsupported(dataset, "has " + rank + " dimensions, but a vector is expected");
        }
        return new Hdf5Array(source, dataset);
    }
}
