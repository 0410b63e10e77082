package org.biocj.utils.format.codec;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The native libdeflate, which is optional. It gets direct buffers only: while it held an array, the garbage collector
 * could not run, and another thread's large allocation could fail.
 */
final class Libdeflate {
    private static final boolean LOADS = loads();

    /** The JDK moves a file's bytes through direct buffers of its own, as large as one read or write. */
    private static final int HEADROOM = 1 << 22;

    private Libdeflate() {}

    private static boolean loads() {
        try {
            Calls.deflate(ByteBuffer.allocateDirect(1), ByteBuffer.allocateDirect(64), 1);
            return true;
        } catch (LinkageError | RuntimeException | OutOfMemoryError unusable) {
            return false;
        }
    }

    /** A buffer for the library; empty if it does not load, or the JVM's limit on direct memory leaves no room. */
    static Optional<ByteBuffer> allocate(int size) {
        if (!LOADS) {
            return Optional.empty();
        }
        try {
            ByteBuffer headroom = ByteBuffer.allocateDirect(HEADROOM);
            try {
                return Optional.of(ByteBuffer.allocateDirect(size));
            } finally {
                Reference.reachabilityFence(headroom);
            }
        } catch (OutOfMemoryError overTheLimit) {
            return Optional.empty();
        }
    }

    /** Compresses all that remains of one buffer into the other, and gives the size. */
    static int deflate(ByteBuffer in, ByteBuffer out, int level) {
        return Calls.deflate(in, out, level);
    }

    /** The size of the output; -1 unless the input is exactly one stream, and its output fits. */
    static int inflate(ByteBuffer in, ByteBuffer out) {
        return Calls.inflate(in, out);
    }

    /** The only class that names the library, so that the outer one links without it. */
    private static final class Calls {
        static int deflate(ByteBuffer in, ByteBuffer out, int level) {
            try (LibdeflateCompressor compressor = new LibdeflateCompressor(level)) {
                return compressor.deflateCompress(in, out);
            }
        }

        static int inflate(ByteBuffer in, ByteBuffer out) {
            int size = in.remaining();
            try (LibdeflateDecompressor decompressor = new LibdeflateDecompressor()) {
                var result = decompressor.deflateDecompressEx(in, out);
                return result.inputBytesConsumed() == size ? result.outputBytesProduced() : -1;
            } catch (LibdeflateException e) {
                return -1;
            }
        }
    }
}
