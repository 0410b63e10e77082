package org.biocj.io.hdf5.file;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.biocj.utils.format.codec.ZlibCompressor;

/** The shuffle, deflate and Fletcher32 filters, which every HDF5 library has. Level 0 has only the checksum. */
final class Filters {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER32 = 3;
    private static final int OPTIONAL = 1;

    private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;
    private static final long EVEN_SHORTS = 0x0000_FFFF_0000_FFFFL;
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int level;
    private final ZlibCompressor compressor;

    Filters(int level) {
        this.level = level;
        compressor = new ZlibCompressor(Math.max(1, level), Hdf5Output.CHUNK_BYTES);
    }

    /** The Filter Pipeline message. HDF5 allows text of any length only optional filters, which it tests all the same. */
    StructureBuilder describe(Datatype type) {
        StructureBuilder pipeline = new StructureBuilder().u8(2, level == 0 ? 1 : 3);
        if (level > 0) {
            pipeline.u16(SHUFFLE).u16(OPTIONAL).u16(1).u32(type.size());
            pipeline.u16(DEFLATE).u16(OPTIONAL).u16(1).u32(level);
        }
        return pipeline.u16(FLETCHER32).u16(OPTIONAL).u16(0);
    }

    /** Any thread may call this. */
    byte[] apply(Datatype type, byte[] chunk) {
        byte[] packed =
                level == 0 ? chunk : compressor.compress(type.size() == 1 ? chunk : shuffle(chunk, type.size()));
        byte[] stored = Arrays.copyOf(packed, packed.length + Integer.BYTES);
        INTS.set(stored, packed.length, Fletcher32.of(packed, packed.length));
        return stored;
    }

    /** The first bytes of all elements, then the second bytes, and so on. */
    private static byte[] shuffle(byte[] chunk, int size) {
        byte[] planes = new byte[chunk.length];
        int count = chunk.length / size;
        int inBulk = size % Integer.BYTES == 0 ? count - count % Long.BYTES : 0;
        for (int plane = 0; plane < size && inBulk > 0; plane += Integer.BYTES) {
            fillFourPlanes(chunk, size, plane, planes, inBulk);
        }
        for (int plane = 0; plane < size; plane++) {
            for (int i = inBulk; i < count; i++) {
                planes[plane * count + i] = chunk[i * size + plane];
            }
        }
        return planes;
    }

    /** Takes eight elements at a time, as two squares of four by four bytes that are transposed side by side. */
    private static void fillFourPlanes(byte[] chunk, int size, int firstPlane, byte[] planes, int elements) {
        int count = chunk.length / size;
        for (int i = 0; i < elements; i += Long.BYTES) {
            int from = i * size + firstPlane;
            long first = pair(chunk, from, size);
            long second = pair(chunk, from + size, size);
            long third = pair(chunk, from + 2 * size, size);
            long fourth = pair(chunk, from + 3 * size, size);
            if ((first | second | third | fourth) == 0) {
                continue;
            }
            long evenLow = (first & EVEN_BYTES) | (second & EVEN_BYTES) << 8;
            long oddLow = (first >>> 8 & EVEN_BYTES) | (second & ~EVEN_BYTES);
            long evenHigh = (third & EVEN_BYTES) | (fourth & EVEN_BYTES) << 8;
            long oddHigh = (third >>> 8 & EVEN_BYTES) | (fourth & ~EVEN_BYTES);
            int to = firstPlane * count + i;
            LONGS.set(planes, to, (evenLow & EVEN_SHORTS) | (evenHigh & EVEN_SHORTS) << 16);
            LONGS.set(planes, to + count, (oddLow & EVEN_SHORTS) | (oddHigh & EVEN_SHORTS) << 16);
            LONGS.set(planes, to + 2 * count, (evenLow >>> 16 & EVEN_SHORTS) | (evenHigh & ~EVEN_SHORTS));
            LONGS.set(planes, to + 3 * count, (oddLow >>> 16 & EVEN_SHORTS) | (oddHigh & ~EVEN_SHORTS));
        }
    }

    /** Four bytes of an element, and above them those of the fourth element after it. */
    private static long pair(byte[] chunk, int at, int size) {
        return Integer.toUnsignedLong((int) INTS.get(chunk, at)) | (long) (int) INTS.get(chunk, at + 4 * size) << 32;
    }
}
