package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.parallel.Pipeline;
import org.biocj.utils.spi.Sizes;

/**
 * Parses records on all threads. The text is cut where it looks as it does between the first two records, so a record may
 * span lines, and an array may be one line. The cuts are proved right by every block parsing to its end.
 */
final class RecordBlocks {
    /** A block and its characters stay in the processor's cache. */
    static final int BLOCK_BYTES = 1 << 18;

    private static final int LARGEST_BLOCK = 1 << 22;

    /** Blocks grow with records longer than this, so that a collector still gets hundreds of values. */
    private static final int LONG_RECORD = 1 << 10;

    /** The bytes that wait for a thread, and its characters, take so many times the size of a block. */
    private static final int BLOCKS_OF_A_THREAD = 8;

    /** Each block has a collector for each key, which a wider table would not repay. */
    private static final int MOST_KEYS = 1 << 11;

    /** What a thread keeps from block to block. */
    private static final class Worker {
        private final Key root;
        private CharBuffer text = CharBuffer.allocate(0);

        Worker(Set<String> textKeys) {
            root = Key.root(textKeys, MOST_KEYS);
        }
    }

    private record Parsed(ColumnCollector records, int count) {}

    /** The bytes from the closing brace of a record into the next one, whose opening brace is at {@code opening}. */
    private static final class Separator {
        private final byte[] bytes;
        private final int opening;
        private final boolean inArray;
        private final int recordLength;

        Separator(byte[] bytes, int opening, boolean inArray, int recordLength) {
            this.recordLength = recordLength;
            this.bytes = bytes;
            this.opening = opening;
            this.inArray = inArray;
        }

        static Separator first(byte[] head, int length) throws IOException {
            // In Latin-1, the parser's positions are those of bytes.
            String text = new String(head, 0, length, StandardCharsets.ISO_8859_1);
            try (JsonParser in = RecordsReader.JSON.createParser(text.toCharArray())) {
                boolean inArray = in.nextToken() == JsonToken.START_ARRAY;
                Columns.requireFit((inArray ? in.nextToken() : in.currentToken()) == JsonToken.START_OBJECT);
                int closing = (int) in.skipChildren().currentTokenLocation().getCharOffset();
                Columns.requireFit(in.nextToken() == JsonToken.START_OBJECT);
                int opening = text.indexOf('{', closing);
                // Within a line, only the first key tells records from the objects inside them.
                boolean breaksLine = text.lastIndexOf('\n', opening) > closing;
                int end = Math.max(opening, breaksLine ? 0 : text.indexOf(':', opening)) + 1;
                return new Separator(Arrays.copyOfRange(head, closing, end), opening - closing, inArray, closing);
            } catch (JsonProcessingException e) {
                throw new Columns.Misfit();
            }
        }

        int lastIn(byte[] block, int length) {
            int at = length - bytes.length;
            while (at >= 0
                    && !(block[at] == '}' && Arrays.equals(block, at, at + bytes.length, bytes, 0, bytes.length))) {
                at--;
            }
            return at;
        }
    }

    private final Set<String> textKeys;
    private final Map<Thread, Worker> workers = new ConcurrentHashMap<>();
    private final Deque<byte[]> busyBuffers = new ArrayDeque<>();
    private final Deque<byte[]> spareBuffers = new ArrayDeque<>();
    private final List<Columns.Part> parts = new ArrayList<>();
    private int rowCount;

    private RecordBlocks(Set<String> textKeys) {
        this.textKeys = textKeys;
    }

    /** Nothing if the text is short, cannot be cut, or has a fault. Reading it in one piece then gives the frame or the error. */
    static Optional<BiocFrame> read(TextFile file, int blockBytes, FormatOptions options) throws IOException {
        RecordBlocks blocks = new RecordBlocks(RecordsReader.textKeys(options));
        try {
            return file.readBytes(in -> blocks.parseAll(in, blockBytes))
                    ? Optional.of(Columns.unite(blocks.parts, blocks.rowCount, options))
                    : Optional.empty();
        } catch (Columns.Misfit e) {
            return Optional.empty();
        }
    }

    private boolean parseAll(InputStream in, int blockBytes) throws IOException {
        byte[] buffer = new byte[blockBytes];
        int filled = in.readNBytes(buffer, 0, buffer.length);
        if (filled < buffer.length) {
            return false;
        }
        Separator separator = Separator.first(buffer, filled);
        int size = Math.min(LARGEST_BLOCK, blockBytes * (1 + separator.recordLength / LONG_RECORD));
        int threads = MemoryBudget.KEPT.count((long) BLOCKS_OF_A_THREAD * size, Parallel.threads());
        try (Pipeline<Parsed> pipeline = new Pipeline<>("biocj-json", threads)) {
            while (filled == buffer.length) {
                int cut = separator.lastIn(buffer, filled);
                if (cut < 0) {
                    Columns.requireFit(filled < LARGEST_BLOCK);
                    buffer = Arrays.copyOf(buffer, 2 * filled);
                } else {
                    // Each block of an array is made an array itself.
                    int rest = cut + separator.opening - 1;
                    byte[] next = spareBuffer(Math.max(size, buffer.length));
                    filled -= rest;
                    System.arraycopy(buffer, rest, next, 0, filled);
                    next[0] = (byte) (separator.inArray ? '[' : ' ');
                    buffer[cut + 1] = (byte) (separator.inArray ? ']' : ' ');
                    submit(pipeline, buffer, cut + 2);
                    buffer = next;
                }
                filled += in.readNBytes(buffer, filled, buffer.length - filled);
            }
            submit(pipeline, buffer, filled);
            while (!pipeline.isEmpty()) {
                keep(pipeline.take());
            }
        } catch (CharacterCodingException e) {
            // A block that is still being parsed may have an earlier fault.
            return false;
        }
        return true;
    }

    private byte[] spareBuffer(int length) {
        byte[] spare = spareBuffers.poll();
        return spare != null && spare.length >= length ? spare : new byte[length];
    }

    private void submit(Pipeline<Parsed> pipeline, byte[] block, int length) throws IOException {
        busyBuffers.add(block);
        pipeline.add(() -> parse(block, length));
        while (pipeline.isFull()) {
            keep(pipeline.take());
        }
    }

    private void keep(Parsed block) {
        parts.add(new Columns.Part(block.records, rowCount));
        rowCount = Sizes.checked("reading JSON", (long) rowCount + block.count);
        spareBuffers.push(busyBuffers.remove());
    }

    private Parsed parse(byte[] block, int length) {
        Worker worker = workers.computeIfAbsent(Thread.currentThread(), thread -> new Worker(textKeys));
        CharBuffer text = worker.text.capacity() < length ? CharBuffer.allocate(block.length) : worker.text.clear();
        worker.text = text;
        CoderResult decoding =
                StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(block, 0, length), text, true);
        Columns.requireFit(!decoding.isError());
        try (JsonParser in = RecordsReader.JSON.createParser(text.array(), 0, text.position())) {
            ColumnCollector records = new ColumnCollector(worker.root);
            in.nextToken();
            return new Parsed(records, RecordsReader.records(in, records));
        } catch (IOException | ProblemException e) {
            throw new Columns.Misfit();
        }
    }
}
