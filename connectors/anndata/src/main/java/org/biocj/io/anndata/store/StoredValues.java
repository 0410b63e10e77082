package org.biocj.io.anndata.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.Problem;

/** Turns the bytes of numbers into lists and back, for every store. */
public final class StoredValues {
    static final int MOST_BYTES = Integer.MAX_VALUE - 8;

    private StoredValues() {}

    /** The {@link StoredArray#values} of an array of numbers, booleans or complex numbers, from its chunks. */
    public static Column read(StoredArray array) {
        ChunkSource chunks = array.chunks();
        return decode(array.type(), bytes(array, chunks, array.type().bytes()), chunks.marksMissing());
    }

    /** All elements of an array of real numbers or booleans, without their fractions. */
    public static long[] wholes(StoredArray array) {
        ElementType type = NumberLayout.realType(array);
        return new NumberLayout(type, false).wholes(bytes(array, array.chunks(), type.bytes()));
    }

    /** The list of the numbers that remain in a buffer, which has their order of bytes. */
    public static Column decode(ElementType type, ByteBuffer bytes) {
        return decode(type, bytes, false);
    }

    /** As {@link #decode(ElementType, ByteBuffer)}, for a store that {@link ChunkSource#marksMissing} or not. */
    public static Column decode(ElementType type, ByteBuffer bytes, boolean marksMissing) {
        ByteBuffer rest = bytes.slice().order(bytes.order());
        if (type.kind() != ElementType.Kind.COMPLEX) {
            return new NumberLayout(type, marksMissing).list(rest);
        }
        ElementType part = ElementType.of(ElementType.Kind.FLOAT, type.bytes() / 2);
        double[] pairs = new double[rest.remaining() / part.bytes()];
        new NumberLayout(part, false).get(rest, 0, pairs, 0, pairs.length);
        return ComplexList.adopt(pairs);
    }

    /**
     * The little-endian bytes of a list of numbers, or of a matrix row after row. A missing value becomes a NaN, or zero.
     *
     * @throws IllegalArgumentException unless the type {@link ElementType#holds holds} the values
     */
    public static byte[] encode(ElementType type, Column values) {
        return NumberEncoder.encode(type, values)
                .orElseThrow(() -> new IllegalArgumentException("the type " + type + " does not hold the values"));
    }

    /** Joins the chunks of an array whose elements have this many bytes, with the last dimension running fastest. */
    public static ByteBuffer bytes(StoredArray array, ChunkSource chunks, int elementBytes) {
        long[] shape = array.shape();
        double total = Arrays.stream(shape).asDoubleStream().reduce(elementBytes, (one, other) -> one * other);
        byte[] all = new byte[size(array, (long) total)];
        int[] chunkShape = chunks.chunkShape();
        long chunkBytes = Arrays.stream(chunkShape).asLongStream().reduce(elementBytes, Math::multiplyExact);
        long[] corner = new long[shape.length];
        for (boolean more = all.length > 0; more; more = advance(corner, chunkShape, shape)) {
            byte[] chunk = Chunks.read(chunks, chunkBytes, corner.clone());
            new Paste(chunk, chunkShape, corner, all, shape, elementBytes).from(0, 0, 0);
        }
        return ByteBuffer.wrap(all).order(chunks.order());
    }

    /** Moves to the next chunk's corner, if there is one. */
    private static boolean advance(long[] corner, int[] chunkShape, long[] shape) {
        for (int axis = corner.length - 1; axis >= 0; axis--) {
            corner[axis] += chunkShape[axis];
            if (corner[axis] < shape[axis]) {
                return true;
            }
            corner[axis] = 0;
        }
        return false;
    }

    /** Copies a chunk to its place in the whole. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Paste(byte[] chunk, int[] chunkShape, long[] corner, byte[] all, long[] shape, int size) {
        /** The positions count the slices that the dimensions before this axis pick. */
        void from(int axis, int inChunk, int inAll) {
            if (axis == shape.length) {
                System.arraycopy(chunk, 0, all, 0, size);
                return;
            }
            int count = (int) Math.min(chunkShape[axis], shape[axis] - corner[axis]);
            int source = inChunk * chunkShape[axis];
            int target = (int) (inAll * shape[axis] + corner[axis]);
            if (axis == shape.length - 1) {
                System.arraycopy(chunk, source * size, all, target * size, count * size);
                return;
            }
            for (int i = 0; i < count; i++) {
                from(axis + 1, source + i, target + i);
            }
        }
    }

    static int size(StoredNode node, long size) {
        // A file of a few bytes can claim any size. Its values need room twice: as bytes, and decoded.
        long most = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 2);
        if (size < 0 || size > most) {
            throw node.failure(
                    Problem.Kind.LIMIT,
                    "has a size of " + size + ", but the limit is " + most
                            + ": half of Java's memory, and at most 2 GB");
        }
        return (int) size;
    }
}
