package org.biocj.utils.format.codec;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.Adler32;

/** Inflates whole zlib streams by libdeflate, for any number of threads. */
public final class ZlibInflater {
    /** For a shorter result, loading the native library would cost more than it saves. */
    private static final int LEAST = 1 << 14;

    private static final int ROOM = 1 << 22;

    /** HDF5Array's chunks have a million doubles. */
    private static final int LARGE_ROOM = 1 << 24;

    private static final int HEADER = 2;
    private static final int PRESET_DICTIONARY = 0x20;
    private static final ScratchBuffers BUFFERS = new ScratchBuffers(ROOM);
    private static final ScratchBuffers LARGE_BUFFERS = new ScratchBuffers(LARGE_ROOM);

    private ZlibInflater() {}

    /** The content; empty if it is not a sound stream of at most this size, or is better left to the JDK. */
    public static Optional<byte[]> inflate(byte[] stream, int mostBytes) {
        int size = stream.length - HEADER - Integer.BYTES;
        if (size < 1 || (stream[1] & PRESET_DICTIONARY) != 0) {
            return Optional.empty();
        }
        return inflateRaw(stream, HEADER, size, mostBytes).filter(content -> {
            Adler32 checksum = new Adler32();
            checksum.update(content);
            return ByteBuffer.wrap(stream).getInt(HEADER + size) == (int) checksum.getValue();
        });
    }

    /** As {@link #inflate}, for so many bytes of deflate data without a header or a checksum, as in a block of bgzip. */
    public static Optional<byte[]> inflateRaw(byte[] data, int from, int size, int mostBytes) {
        if (mostBytes < LEAST || size > LARGE_ROOM - mostBytes) {
            return Optional.empty();
        }
        ScratchBuffers buffers = size > ROOM - mostBytes ? LARGE_BUFFERS : BUFFERS;
        return buffers.borrow().flatMap(scratch -> {
            try {
                ByteBuffer output = scratch.slice(size, mostBytes);
                int length = Libdeflate.inflate(scratch.put(data, from, size).flip(), output);
                byte[] content = new byte[Math.max(0, length)];
                output.get(0, content);
                return length >= 0 ? Optional.of(content) : Optional.empty();
            } finally {
                buffers.giveBack(scratch);
            }
        });
    }
}
