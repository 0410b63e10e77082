package org.biocj.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.io.anndata.store.ChunkSource;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.parallel.Pipeline;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Builder;

/** Reads the chunks of an array, for any number of threads. No file stays open. */
final class ChunkFiles implements ChunkSource {
    /** So many files are stamped at the start, so that a change of single chunks is noticed too. */
    private static final int MOST_STAMPS = 4096;

    final ChunkLayout layout;
    final ZarrArray array;
    private final ZarrNode.Entry entry;
    private final int count;
    private final byte[] fill;
    private final Map<Path, FileStamp> stamps = new HashMap<>();

    ChunkFiles(ZarrArray array, ChunkLayout layout) throws IOException {
        this.array = array;
        this.layout = layout;
        entry = array.entry;
        count = (int) Cells.count(layout.chunk());
        fill = FillValue.bytes(layout.type(), entry.metadata().get("fill_value"));
        try (Stream<Path> files = Files.find(entry.folder(), Integer.MAX_VALUE, (path, is) -> is.isRegularFile())) {
            for (Path file : files.limit(MOST_STAMPS).toList()) {
                stamps.put(file, FileStamp.of(file));
            }
        }
    }

    @Override
    public int[] chunkShape() {
        return Arrays.stream(layout.chunk()).mapToInt(Math::toIntExact).toArray();
    }

    @Override
    public ByteOrder order() {
        return layout.type().order();
    }

    @Override
    public byte[] read(long... corner) {
        try {
            byte[] stored = cells(corner);
            long[] shape = layout.chunk();
            if (Arrays.equals(layout.strides(), Cells.strides(shape))) {
                return stored;
            }
            byte[] plain = new byte[stored.length];
            int size = layout.type().size();
            Cells.pair(
                    shape,
                    layout.strides(),
                    shape,
                    new long[shape.length],
                    (from, to) -> System.arraycopy(stored, from * size, plain, to * size, size));
            return plain;
        } catch (ProblemException e) {
            throw entry.store().fatal(e);
        }
    }

    @Override
    public RuntimeException damage(String text) {
        return entry.store().fatal(Faults.damage(array.path() + " " + text));
    }

    /** A chunk of elements of a fixed size, in the stored order. */
    private byte[] cells(long[] corner) {
        int size = count * layout.type().size();
        return Faults.at(array.path(), () -> decoded(corner, size).orElseGet(() -> filled(size)));
    }

    private byte[] filled(int size) {
        byte[] bytes = Arrays.copyOf(fill, size);
        for (long done = fill.length; done < size; done *= 2) {
            System.arraycopy(bytes, 0, bytes, (int) done, (int) Math.min(done, size - done));
        }
        return bytes;
    }

    /** Adds a chunk of strings of any length: their number, and then each one's length and bytes. */
    void addTexts(long[] corner, Utf8Builder texts) throws IOException {
        Faults.affordable("a chunk", (double) count * Integer.BYTES);
        byte[] bytes = decoded(corner, -1).orElse(null);
        if (bytes == null) {
            for (int i = 0; i < count; i++) {
                layout.type().addString(fill, 0, fill.length, texts);
            }
            return;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean isSound = in.remaining() >= Integer.BYTES && in.getInt() == count;
        for (int i = 0; i < count && isSound; i++) {
            int length = in.remaining() < Integer.BYTES ? -1 : in.getInt();
            isSound = length >= 0 && length <= in.remaining();
            if (isSound) {
                layout.type().addString(bytes, in.position(), length, texts);
                in.position(in.position() + length);
            }
        }
        if (!isSound || in.hasRemaining()) {
            throw Faults.damage("a chunk does not hold " + Text.count(count, "string"));
        }
    }

    /** The size is negative if it is unknown. A chunk of fill values is empty. */
    private Optional<byte[]> decoded(long[] corner, int size) throws IOException {
        Pipeline.checkInterruption();
        long[] position = Cells.each(corner.length, d -> corner[d] / layout.file()[d]);
        String key = layout.keys().of(position);
        Path file = entry.folder().resolve(key);
        try {
            if (!entry.store().has(file)) {
                new Absence(this, position).check();
                return Optional.empty();
            }
            return Faults.at(array.path() + "/" + key, () -> {
                Optional<byte[]> stored = stored(file, corner);
                return stored.isEmpty() ? stored : Optional.of(ByteCodec.undo(layout.codecs(), stored.get(), size));
            });
        } finally {
            // Afterwards, and in place of any other error, which the change would explain.
            requireCurrent(file);
        }
    }

    private Optional<byte[]> stored(Path file, long[] corner) throws IOException {
        ShardIndex index = layout.index();
        if (index != null) {
            return index.read(file, Cells.each(corner.length, d -> corner[d] % layout.file()[d] / layout.chunk()[d]));
        }
        Faults.affordable("a chunk", (double) Files.size(file));
        return Optional.of(Files.readAllBytes(file));
    }

    private void requireCurrent(Path file) throws BadFileException {
        entry.stamp().requireCurrent();
        FileStamp stamp = stamps.get(file);
        if (stamp != null) {
            stamp.requireCurrent();
        }
    }
}
