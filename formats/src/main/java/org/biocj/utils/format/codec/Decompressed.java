package org.biocj.utils.format.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.biocj.utils.parallel.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * The uncompressed bytes of an input whose compression is recognised by content. Faults in the data are
 * {@link BadInputException}s; failures of the input itself pass through. Closing leaves the input open.
 */
public final class Decompressed extends BulkInput {
    private static final int MAGIC_LENGTH = 6;
    private static final int MAX_DEFLATE_RATIO = 1032;
    private static final long READ_AHEAD_FROM = 1 << 20;

    private final Source source;
    private final long size;
    private final LongConsumer consumed;
    private final Codec compression;
    private final InputStream data;

    /** Opens an input of this many bytes, or -1 if that is unknown. Each read tells how many of them are consumed. */
    public Decompressed(InputStream in, long size, LongConsumer consumed) throws IOException {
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
            codec = Codecs.decompress(whole, start, size);
        } catch (IOException | RuntimeException e) {
            throw explain(e);
        }
        // An input of unknown size may block for ever, and a thread that waited on it could not be ended.
        data = compression != Codec.NONE && size >= READ_AHEAD_FROM ? ReadAhead.start(codec, size) : codec;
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
        return compression == Codec.NONE && size >= 0 ? data.skip(count) : 0;
    }

    @Override
    public void close() throws IOException {
        data.close();
    }

    private IOException explain(Exception e) {
        if (source.failure instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (source.failure instanceof IOException failure) {
            return failure;
        } else if (e instanceof InterruptedIOException || e instanceof NativeLibraryException) {
            return (IOException) e;
        }
        String name = compression.name().toLowerCase(Locale.ROOT);
        String detail = Objects.requireNonNullElse(e.getMessage(), "").toLowerCase(Locale.ROOT);
        if (e instanceof EOFException || detail.contains("truncated") || detail.contains("end of stream")) {
            return new BadInputException("the file is truncated: its " + name + " data ends early", e);
        }
        return new BadInputException("the " + name + " data is corrupt: " + detail, e);
    }

    /** Remembers a failure of the input, which a codec would pass on as if it were its own. */
    private static final class Source extends BulkInput {
        private final InputStream in;
        private final AtomicLong position = new AtomicLong();
        private volatile @Nullable Exception failure;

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
                return read;
            } catch (IOException | RuntimeException e) {
                failure = e;
                throw e;
            }
        }
    }
}
