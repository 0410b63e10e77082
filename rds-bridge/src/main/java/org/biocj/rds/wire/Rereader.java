package org.biocj.rds.wire;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RLogical;
import org.biocj.rds.literal.RSkipped;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Progress;
import org.biocj.utils.format.codec.Decompressed;
import org.jspecify.annotations.Nullable;

/** Fetches values that the parser passed over. Asked in the file's order, it needs one more pass over the file in all. */
public final class Rereader implements Closeable {
    private final Path file;
    private final Progress progress;
    private final List<Object> version;
    private final Deque<Closeable> open = new ArrayDeque<>();
    private @Nullable BinaryReader values;
    private boolean closed;

    /** Notes the state of a file that is about to be parsed. */
    public Rereader(Path file, Progress progress) throws IOException {
        this.file = file;
        this.progress = progress;
        this.version = version();
    }

    private List<Object> version() throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return List.of(attributes.size(), attributes.lastModifiedTime(), String.valueOf(attributes.fileKey()));
    }

    /** A stretch of a vector of logicals, integers or doubles. */
    public RVector read(RSkipped vector, int from, int count) throws IOException {
        Objects.checkFromIndexSize(from, count, vector.length());
        boolean doubles = vector.typeName().equals("double");
        try {
            BinaryReader reader = at(vector.offset() + (long) from * (doubles ? Double.BYTES : Integer.BYTES));
            if (doubles) {
                double[] read = new double[count];
                reader.readDoubles(read, 0, count);
                return RDouble.of(DoubleList.adopt(read));
            }
            int[] read = new int[count];
            reader.readInts(read, 0, count);
            return vector.typeName().equals("logical")
                    ? RLogical.of(IntegerList.adopt(read))
                    : RInteger.of(IntegerList.adopt(read));
        } catch (IOException e) {
            throw Faults.located(e, vector.offset(), "");
        }
    }

    private BinaryReader at(long offset) throws IOException {
        if (closed) {
            throw new IllegalStateException("the assay's values were not read, as the options asked");
        }
        BinaryReader reader = values;
        if (reader == null || reader.bytes.offset() > offset) {
            release();
            InputStream in = Files.newInputStream(file);
            open.push(in);
            if (!version().equals(version)) {
                throw new IOException("the file changed while it was being read");
            }
            Decompressed data = new Decompressed(
                    in, Files.size(file), done -> progress.update("reading values", done, (Long) version.get(0)));
            open.push(data);
            reader = new BinaryReader(new ByteInput(data, 0, Long.MAX_VALUE), ByteOrder.BIG_ENDIAN);
            values = reader;
        }
        reader.bytes.skip(offset - reader.bytes.offset());
        return reader;
    }

    private void release() throws IOException {
        values = null;
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }

    @Override
    public void close() throws IOException {
        closed = true;
        release();
    }
}
