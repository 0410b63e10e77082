package org.biocj.io.wobbegong;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.biocj.utils.AtomicList;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** A file of raw DEFLATE streams, one after the other, each holding an array. */
final class Segments {
    private static final int MAX_BYTES = MemoryBudget.KEPT.count(1, Sizes.MAX_LENGTH);

    private final Source source;
    private final String path;
    private final ByteOrder order;
    private final long[] offsets;

    Segments(Summary summary, String file, int[] sizes) throws IOException {
        source = summary.source();
        path = summary.folder() + file;
        order = summary.byteOrder();
        offsets = new long[sizes.length + 1];
        for (int i = 0; i < sizes.length; i++) {
            offsets[i + 1] = offsets[i] + sizes[i];
        }
    }

    int count() {
        return offsets.length - 1;
    }

    long size(int from, int to) {
        return offsets[to] - offsets[from];
    }

    IOException invalid(String problem) {
        return failure(Problem.Kind.DAMAGE, problem);
    }

    private IOException failure(Problem.Kind kind, String problem) {
        return new BadFileException(Problem.of(kind, problem).at(source.locate(path)));
    }

    private IOException tooLarge(String what) {
        return failure(
                Problem.Kind.LIMIT,
                what + " is too large to read: the limit is a quarter of Java's memory, and at most 2 GB");
    }

    /** Some neighbouring segments, in one request. */
    Block fetch(int from, int to) throws IOException {
        long size = size(from, to);
        if (size > MAX_BYTES) {
            throw tooLarge("a range of " + size + " bytes");
        }
        byte[] bytes;
        try {
            bytes = source.read(path, offsets[from], (int) size);
        } catch (IOException e) {
            throw Summary.failure(source.locate(path), e);
        }
        if (bytes.length != size) {
            throw invalid("got " + bytes.length + " of the " + size + " bytes at offset " + offsets[from]);
        }
        return new Block(from, to, bytes);
    }

    /** Segments in memory, still compressed. The label of one names it in messages. */
    final class Block {
        final int from;
        final int to;
        private final byte[] bytes;

        private Block(int from, int to, byte[] bytes) {
            this.from = from;
            this.to = to;
            this.bytes = bytes;
        }

        ByteBuffer exactly(int segment, String label, Encoding type, int count) throws IOException {
            ByteBuffer values = atMost(segment, label, type, count);
            int found = type == Encoding.STRING ? terminators(values) : values.limit() / type.width;
            if (found != count) {
                throw invalid(label + " holds " + Text.count(found, "value") + " instead of " + count);
            }
            return values;
        }

        /** Stops as soon as there are too many values, so memory follows neither a false summary nor a false stream. */
        ByteBuffer atMost(int segment, String label, Encoding type, int count) throws IOException {
            ByteArrayOutputStream inflated = new ByteArrayOutputStream();
            Inflater inflater = new Inflater(true);
            var compressed =
                    new ByteArrayInputStream(bytes, (int) size(from, segment), (int) size(segment, segment + 1));
            try (InputStream in = new InflaterInputStream(compressed, inflater, 8192)) {
                byte[] chunk = new byte[8192];
                long units = 0;
                for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                    units += type == Encoding.STRING ? terminators(ByteBuffer.wrap(chunk, 0, length)) : length;
                    if (units > (long) count * type.width) {
                        throw invalid(label + " holds more than " + Text.count(count, "value"));
                    }
                    if (length > MAX_BYTES - inflated.size()) {
                        throw tooLarge(label);
                    }
                    inflated.write(chunk, 0, length);
                }
            } catch (ZipException | EOFException e) {
                throw invalid(label + " is not a raw DEFLATE stream: " + e.getMessage());
            } finally {
                inflater.end();
            }
            byte[] values = inflated.toByteArray();
            if (values.length % type.width != 0
                    || (type == Encoding.STRING && values.length > 0 && values[values.length - 1] != 0)) {
                throw invalid(label + " ends in the middle of a value");
            }
            return ByteBuffer.wrap(values).order(order);
        }
    }

    private static int terminators(ByteBuffer bytes) {
        int count = 0;
        for (int i = 0; i < bytes.limit(); i++) {
            count += bytes.get(i) == 0 ? 1 : 0;
        }
        return count;
    }

    /** One array, in one request. */
    AtomicList<?, ?> read(int segment, String label, Encoding type, int count) throws IOException {
        return type.decode(fetch(segment, segment + 1).exactly(segment, label, type, count));
    }
}
