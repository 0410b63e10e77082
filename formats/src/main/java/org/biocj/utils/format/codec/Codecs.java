package org.biocj.utils.format.codec;

import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.parallel.Pipeline;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZInputStream;

/** The streams of each compression. Each library is named only in a class of its own, so it is loaded on first use. */
public final class Codecs {
    private static final long LONG_GZIP = 1 << 22;
    private static final long SHORT_GZIP = 1 << 18;

    /** An empty stream has the mark of the end in place of the first block's. */
    private static final Pattern BZIP2 = Pattern.compile("(?s)BZh([1-9]([1\\x17].*)?)?");

    /** What is to be compressed. */
    public interface Content {
        /** Writes every byte to a stream, which may be closed or left open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private Codecs() {}

    /**
     * Compresses content into a stream, at the codec's usual level. Content that fails gets no trailer, so a reader at the end
     * of a pipe cannot take it for whole.
     */
    public static void write(OutputStream out, Codec codec, Content content) throws IOException {
        Valve valve = new Valve(out);
        writeWhole(compress(valve, codec, codec.usualLevel(), Parallel.threads()), () -> valve.isOpen = false, content);
    }

    /** Writes the content and closes the stream. After a failure, its way out is shut first. */
    static void writeWhole(OutputStream compressed, Runnable shut, Content content) throws IOException {
        try (compressed) {
            boolean isWhole = false;
            try {
                content.writeTo(new KeptOpen(compressed) {
                    @Override
                    public void flush() {
                        // A flush would end a block, and make the bytes depend on who asks for one.
                    }
                });
                isWhole = true;
            } finally {
                if (!isWhole) {
                    shut.run();
                }
            }
        }
    }

    /** Compresses into a stream. Closing the result finishes the data and flushes that stream, but leaves it open. */
    public static OutputStream compress(OutputStream out, Codec codec, int level, int threads) throws IOException {
        OutputStream kept = new KeptOpen(out);
        return switch (codec) {
            case NONE -> kept;
            case GZIP -> new GzipOutput(kept, level, threads);
            case BZIP2 -> Bzip2.output(kept, level);
            case XZ -> Xz.output(kept, level, threads);
            case ZSTD -> Zstd.output(kept, level, threads);
        };
    }

    /** Passes bytes on, tells how many have passed, and stops on a thread that was interrupted. */
    public static OutputStream watch(OutputStream out, LongConsumer written) {
        return new KeptOpen(out) {
            private long total;

            @Override
            public void write(byte[] bytes, int offset, int count) throws IOException {
                Pipeline.checkInterruption();
                super.write(bytes, offset, count);
                total += count;
                written.accept(total);
            }
        };
    }

    /** The compression of data that starts with these bytes, given as Latin-1. */
    static Codec detect(String start) {
        if (start.startsWith("\037\213") || start.equals("\037")) {
            return Codec.GZIP;
        } else if (BZIP2.matcher(start).matches()) {
            return Codec.BZIP2;
        } else if (start.startsWith("\3757zXZ") || isLzma(start)) {
            return Codec.XZ;
        }
        // Parallel zstd starts with a frame that is to be skipped.
        return start.startsWith("(\265/\375") || start.startsWith("P*M\030") ? Codec.ZSTD : Codec.NONE;
    }

    static InputStream decompress(InputStream in, String start, long size, boolean isLenient) throws IOException {
        return switch (detect(start)) {
            case NONE -> in;
            case GZIP -> new GzipInput(in, size >= LONG_GZIP, hasPieces(start, size), isLenient);
            case BZIP2 -> Bzip2.input(new BufferedInputStream(in));
            case XZ -> Xz.input(new BufferedInputStream(in), isLzma(start));
            case ZSTD -> Zstd.input(in);
        };
    }

    /** Whether this is gzip of our own, and may be long enough for threads. */
    static boolean hasPieces(String start, long size) {
        return start.equals(GzipOutput.MARKED_START) && (size < 0 || size >= SHORT_GZIP);
    }

    private static boolean isLzma(String start) {
        return start.startsWith("]\0\0");
    }

    private static final class Bzip2 {
        static InputStream input(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }

        static OutputStream output(OutputStream out, int level) throws IOException {
            return new BZip2CompressorOutputStream(new BufferedOutputStream(out), level);
        }
    }

    private static final class Xz {
        /** The header chooses the dictionary's size. R's strongest setting needs 65 MiB. */
        private static final int MEMORY_LIMIT_KIB = 260 * 1024;

        static InputStream input(InputStream in, boolean lzma) throws IOException {
            return lzma ? new LZMAInputStream(in, MEMORY_LIMIT_KIB) : new XZInputStream(in, MEMORY_LIMIT_KIB);
        }

        static OutputStream output(OutputStream out, int level, int threads) {
            return new XzOutput(out, level, threads);
        }
    }

    private static final class Zstd {
        static InputStream input(InputStream in) throws IOException {
            try {
                return new ZstdInput(in);
            } catch (LinkageError e) {
                throw new NativeLibraryException("zstd", e);
            }
        }

        static OutputStream output(OutputStream out, int level, int threads) throws IOException {
            try {
                // With one worker or more, the bytes do not depend on their number.
                return new ZstdOutputStreamNoFinalizer(out, level)
                        .setChecksum(true)
                        .setWorkers(threads);
            } catch (LinkageError e) {
                throw new NativeLibraryException("zstd", e);
            }
        }
    }

    private static class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            out.write(bytes, offset, count);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }

    /** Passes bytes on until it is shut. */
    private static final class Valve extends KeptOpen {
        private boolean isOpen = true;

        Valve(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            if (isOpen) {
                super.write(bytes, offset, count);
            }
        }
    }
}
