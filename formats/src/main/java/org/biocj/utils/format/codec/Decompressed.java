package org.biocj.utils.format.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.biocj.utils.Problem;
import org.biocj.utils.parallel.Pipeline;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;

/**
 * The uncompressed bytes of an input whose compression is recognised by content. Faults in the data are
 * {@link BadInputException}s; failures of the input itself pass through.
 */
public final class Decompressed extends BulkInput {
    private static final int MAGIC_LENGTH = GzipOutput.MARKED_START.length();
    private static final int MAX_DEFLATE_RATIO = 1032;
    private static final long READ_AHEAD_FROM = 1 << 20;

    private final Source source;
    private final boolean ownsInput;
    private final long size;
    private final LongConsumer consumed;
    private final Codec compression;
    private final InputStream data;

    /**
     * Opens data that marks its own end, as R's does. Like R, this ignores bytes after a gzip member that start no other.
     * Closing leaves the input open.
     *
     * @param size the input's bytes, or -1 if that is unknown
     * @param consumed is told at each read how many of them are consumed
     */
    public Decompressed(InputStream in, long size, LongConsumer consumed) throws IOException {
        this(in, size, consumed, false);
    }

    private Decompressed(InputStream in, long size, LongConsumer consumed, boolean isWholeFile) throws IOException {
        ownsInput = isWholeFile;
        this.consumed = consumed;
        this.size = size;
        source = new Source(in);
        PushbackInputStream whole = new PushbackInputStream(source, MAGIC_LENGTH);
        byte[] magic = whole.readNBytes(MAGIC_LENGTH);
        whole.unread(magic);
        String start = new String(magic, StandardCharsets.ISO_8859_1);
        compression = Codecs.detect(start);
        InputStream codec;
        try {
            codec = Codecs.decompress(whole, start, size, !isWholeFile);
        } catch (IOException | RuntimeException e) {
            throw explain(e);
        }
        boolean hasOwnThreads = Codecs.hasPieces(start, size);
        // An input of unknown size may block for ever, and a thread that waited on it could not be ended.
        data = compression != Codec.NONE && size >= READ_AHEAD_FROM && !hasOwnThreads
                ? ReadAhead.start(codec, size)
                : codec;
    }

    /** Opens a file, as {@link #open(InputStream)} does. */
    public static Decompressed open(Path file) throws IOException {
        return open(Files.newInputStream(file));
    }

    /**
     * Opens any data. Stray bytes after the compressed data, and bgzip data without its end marker, are damage. Closing
     * closes the input, as does a failure here.
     */
    public static Decompressed open(InputStream in) throws IOException {
        return open(in, -1);
    }

    /**
     * As {@link #open(InputStream)}, with the means that suit the amount: threads and large buffers only for much.
     *
     * @param size the input's bytes, -1 if that is unknown, or 0 for a look at its start
     */
    public static Decompressed open(InputStream in, long size) throws IOException {
        try {
            return new Decompressed(in, size, done -> {}, true);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** The compression that was found. */
    public Codec codec() {
        return compression;
    }

    /** The most uncompressed bytes that are believable for an input of this size; 0 if the size is unknown. */
    public long believableSize() {
        return Math.max(0, size) * (compression == Codec.NONE ? 1 : MAX_DEFLATE_RATIO);
    }

    @Override
    int readSome(byte[] target, int offset, int count) throws IOException {
        Pipeline.checkInterruption();
        consumed.accept(source.position.get());
        try {
            return data.read(target, offset, count);
        } catch (IOException | RuntimeException e) {
            throw explain(e);
        }
    }

    /** Seeks in an uncompressed file of known size, and otherwise does nothing. */
    @Override
    public long skip(long count) throws IOException {
        return compression == Codec.NONE && size > 0 ? data.skip(count) : 0;
    }

    @Override
    public void close() throws IOException {
        try {
            data.close();
        } finally {
            if (ownsInput) {
                source.in.close();
            }
        }
    }

    private IOException explain(Exception e) {
        if (source.failure instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (source.failure instanceof IOException failure) {
            return failure;
        } else if (e instanceof BadInputException
                || e instanceof InterruptedIOException
                || e instanceof NativeLibraryException) {
            return (IOException) e;
        } else if (e instanceof MemoryLimitException) {
            return BadInputException.overLimit("xz", e);
        }
        return new BadInputException(damage(e), e);
    }

    private Problem damage(Exception e) {
        String name = compression.name().toLowerCase(Locale.ROOT);
        // bzip2 has no exception for an early end, but asks for bytes only when it needs them.
        if (e instanceof EOFException || (compression == Codec.BZIP2 && source.isAtEnd)) {
            return Problem.of(Problem.Kind.DAMAGE, "the file is truncated: its " + name + " data ends early");
        }
        return Problem.of(
                Problem.Kind.DAMAGE,
                "the " + name + " data is corrupt: " + Problem.of(e).cause().toLowerCase(Locale.ROOT));
    }

    /** Remembers a failure of the input, which a codec would pass on as if it were its own. */
    private static final class Source extends BulkInput {
        private final InputStream in;
        private final AtomicLong position = new AtomicLong();
        private volatile @Nullable Exception failure;
        private volatile boolean isAtEnd;

        Source(InputStream in) {
            this.in = in;
        }

        @Override
        public long skip(long count) throws IOException {
            long skipped = in.skip(count);
            position.addAndGet(skipped);
            return skipped;
        }

        @Override
        int readSome(byte[] target, int offset, int count) throws IOException {
            try {
                int read = in.read(target, offset, count);
                position.addAndGet(Math.max(0, read));
                isAtEnd = read < 0;
                return read;
            } catch (IOException | RuntimeException e) {
                failure = e;
                throw e;
            }
        }
    }
}
