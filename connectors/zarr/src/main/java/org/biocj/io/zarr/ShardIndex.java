package org.biocj.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.utils.format.files.FileStamp;
import org.jspecify.annotations.Nullable;

/** The table in a shard that gives each chunk's offset and length. */
final class ShardIndex {
    /** The bytes of one chunk's entry. */
    static final int ENTRY = 2 * Long.BYTES;

    /** The offset and the length of a chunk that holds only the fill value. */
    static final long EMPTY = -1;

    private record Table(FileStamp shard, LongBuffer entries) {}

    private final long[] grid;
    private final boolean isAtStart;
    private final ByteOrder order;
    private final List<ByteCodec> codecs;
    private final int size;
    private volatile @Nullable Table latest;

    private ShardIndex(long[] grid, boolean isAtStart, ByteOrder order, List<ByteCodec> codecs) {
        this.grid = grid;
        this.isAtStart = isAtStart;
        this.order = order;
        this.codecs = codecs;
        size = Faults.affordable("a shard's index", Cells.count(grid) * ENTRY + codecs.size() * Integer.BYTES);
    }

    static ShardIndex of(Json sharding, long[] shard, long[] chunk) {
        List<Json> steps = sharding.setting("index_codecs").items();
        if (steps.isEmpty() || IntStream.range(0, shard.length).anyMatch(d -> shard[d] % chunk[d] != 0)) {
            throw sharding.wrong();
        }
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).label().choice(i == 0 ? "bytes" : "crc32c");
        }
        return new ShardIndex(
                Cells.grid(shard, chunk),
                sharding.setting("index_location").choice("end", "start").equals("start"),
                ChunkLayout.byteOrder(steps.get(0)),
                ByteCodec.all(steps.subList(1, steps.size())));
    }

    /** The stored bytes of the chunk at a position in a shard, or none if it holds only the fill value. */
    Optional<byte[]> read(Path shard, long[] position) throws IOException {
        FileStamp stamp = FileStamp.of(shard);
        try (FileChannel in = FileChannel.open(shard)) {
            Table table = latest;
            if (table == null || !table.shard.equals(stamp)) {
                byte[] bytes = ByteCodec.undo(codecs, read(in, isAtStart ? 0 : in.size() - size, size), -1);
                table = new Table(stamp, ByteBuffer.wrap(bytes).order(order).asLongBuffer());
                latest = table;
            }
            int entry = 2 * (int) Cells.position(position, grid);
            long offset = table.entries.get(entry);
            long length = table.entries.get(entry + 1);
            return offset == EMPTY && length == EMPTY ? Optional.empty() : Optional.of(read(in, offset, length));
        }
    }

    private static byte[] read(FileChannel in, long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > in.size() - offset) {
            throw Faults.damage("the shard is cut short");
        }
        byte[] bytes = new byte[Faults.affordable("a chunk", (double) length)];
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            if (in.read(rest, offset + rest.position()) < 0) {
                throw Faults.damage("the shard is cut short");
            }
        }
        return bytes;
    }
}
