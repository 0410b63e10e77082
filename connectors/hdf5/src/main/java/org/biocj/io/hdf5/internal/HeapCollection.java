package org.biocj.io.hdf5.internal;

import io.jhdf.Utils;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** One collection of a file's global heap, which holds strings of any length. jHDF would make objects for each of them. */
final class HeapCollection {
    /** "GCOL", and version 1. */
    private static final long SIGNATURE = 0x01_4C4F4347L;

    private static final int HEADER_BYTES = 16;

    final byte[] bytes;

    /** Where each object starts and ends, by its number. One that is absent starts at 0. */
    private int[] bounds = new int[512];

    HeapCollection(HdfBackingStorage storage, long address) {
        int width = storage.getSizeOfLengths();
        ByteBuffer head = storage.readBufferFromAddress(address, HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        require((head.getLong() & 0xFF_FFFF_FFFFL) == SIGNATURE);
        long size = Utils.readBytesAsUnsignedLong(head, width);
        require(size <= Math.min(storage.size() - address, Integer.MAX_VALUE - HEADER_BYTES));
        bytes = new byte[(int) size];
        storage.readBufferFromAddress(address, bytes.length).get(bytes);
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        // Object 0 is the free space at the end.
        for (int at = HEADER_BYTES; bytes.length - at >= HEADER_BYTES && in.getChar(at) != 0; ) {
            int slot = 2 * in.getChar(at);
            long length = Utils.readBytesAsUnsignedLong(in.position(at + Long.BYTES), width);
            at += HEADER_BYTES;
            require(length <= bytes.length - at);
            bounds = slot < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * slot);
            bounds[slot] = at;
            bounds[slot + 1] = at + (int) length;
            at += ((int) length + 7) / 8 * 8;
        }
    }

    int start(int number) {
        require(number > 0 && number < bounds.length / 2 && bounds[2 * number] > 0);
        return bounds[2 * number];
    }

    int end(int number) {
        return bounds[2 * number + 1];
    }

    private static void require(boolean isSound) {
        if (!isSound) {
            throw new HdfException("a heap of strings is broken");
        }
    }
}
