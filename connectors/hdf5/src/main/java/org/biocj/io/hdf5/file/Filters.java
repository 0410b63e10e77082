package org.biocj.io.hdf5.file;

import org.biocj.rds.codec.ZlibCompressor;

/** The shuffle and deflate filters, which every HDF5 library has. */
final class Filters {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int OPTIONAL = 1;

    private final int level;
    private final ZlibCompressor compressor;

    Filters(int level) {
        this.level = level;
        compressor = new ZlibCompressor(level, Hdf5Output.CHUNK_BYTES);
    }

    /** The Filter Pipeline message. Each filter has one parameter. */
    Bytes describe(Datatype type) {
        Bytes pipeline = new Bytes().u8(2, 2);
        pipeline.u16(SHUFFLE).u16(OPTIONAL).u16(1).u32(type.size());
        return pipeline.u16(DEFLATE).u16(OPTIONAL).u16(1).u32(level);
    }

    /** Any thread may call this. */
    byte[] apply(Datatype type, byte[] chunk) {
        return compressor.compress(type.size() == 1 ? chunk : shuffle(chunk, type.size()));
    }

    /** The first bytes of all elements, then the second bytes, and so on. */
    private static byte[] shuffle(byte[] chunk, int size) {
        byte[] planes = new byte[chunk.length];
        int count = chunk.length / size;
        for (int plane = 0; plane < size; plane++) {
            int start = plane * count;
            for (int i = 0; i < count; i++) {
                planes[start + i] = chunk[i * size + plane];
            }
        }
        return planes;
    }
}
