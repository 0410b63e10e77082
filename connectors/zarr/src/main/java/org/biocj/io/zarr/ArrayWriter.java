package org.biocj.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.io.anndata.store.ChunkOutput;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.NodeOutput;

/**
 * An array that is being written. Each chunk is appended to its shard, and the shards' indexes follow at the end, when the
 * array's shape is known. A shard is then no larger than the array needs.
 */
final class ArrayWriter extends NodeWriter implements ChunkOutput {
    /** A shard's chunks along each of the first two dimensions. That of a vector has as many in all. */
    private static final int SIDE = 16;

    private static final ChunkLayout.Keys KEYS = new ChunkLayout.Keys(true, "/");
    private static final Map<String, Object> BYTES = Json.configured("bytes", "endian", "little");

    private final ChunkWriter chunks;
    private final ElementType type;
    private final Object dataType;
    private final long[] chunk;
    private final boolean isSharded;
    private final long[] most;

    /** By each file's name: the position and then the length of each chunk in it. */
    private final Map<String, IntStream.Builder> files = new HashMap<>();

    private long[] shape = {};

    ArrayWriter(Path folder, String path, ChunkWriter chunks, ElementType type, Object dataType, long[] chunk) {
        super(folder, path);
        this.chunks = chunks;
        this.type = type;
        this.dataType = dataType;
        this.chunk = chunk;
        // As in anndata: zarr-python cannot shard scalars or records.
        isSharded = chunk.length > 0 && type.kind() != ElementType.Kind.RECORD;
        most = Cells.each(chunk.length, d -> !isSharded || d > 1 ? 1 : chunk.length == 1 ? SIDE * SIDE : SIDE);
        attributes.put(ZarrNode.COMPLETE, true);
    }

    @Override
    public void add(byte[] bytes, long... corner) throws IOException {
        String key = keyOf(corner);
        int position = (int) Cells.position(Cells.each(chunk.length, d -> corner[d] / chunk[d] % most[d]), most);
        IntStream.Builder entries = entries(key);
        chunks.add(bytes, stored -> {
            append(key, stored);
            entries.add(position).add(stored.length);
        });
    }

    /** The index says that the chunk holds the fill value. Its shard is written even so, lest it seem lost. */
    @Override
    public void addZeros(long... corner) throws IOException {
        entries(keyOf(corner));
    }

    private String keyOf(long[] corner) {
        return KEYS.of(Cells.each(chunk.length, d -> corner[d] / chunk[d] / most[d]));
    }

    private IntStream.Builder entries(String key) throws IOException {
        if (!files.containsKey(key)) {
            Files.createDirectories(Objects.requireNonNull(folder.resolve(key).getParent()));
        }
        return files.computeIfAbsent(key, unseen -> IntStream.builder());
    }

    private void append(String key, byte[] bytes) throws IOException {
        try (FileChannel out =
                FileChannel.open(folder.resolve(key), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                out.write(rest);
            }
        }
    }

    @Override
    public NodeOutput finish(long... whole) throws IOException {
        shape = whole.clone();
        chunks.then(() -> {
            for (Map.Entry<String, IntStream.Builder> file : files.entrySet()) {
                if (isSharded) {
                    append(file.getKey(), index(file.getValue().build().toArray()));
                }
            }
            files.clear();
        });
        return this;
    }

    /** The chunks of a shard along each dimension. */
    private long[] sides() {
        long[] grid = Cells.grid(shape, chunk);
        return Cells.each(chunk.length, d -> Math.max(1, Math.min(most[d], grid[d])));
    }

    private byte[] index(int[] entries) {
        long[] sides = sides();
        long[] strides = Cells.strides(most);
        byte[] bytes = new byte[ShardIndex.ENTRY * (int) Cells.count(sides)];
        Arrays.fill(bytes, (byte) ShardIndex.EMPTY);
        ByteBuffer table = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long offset = 0;
        for (int i = 0; i < entries.length; i += 2) {
            int position = entries[i];
            long[] cell = Cells.each(chunk.length, d -> position / strides[d] % most[d]);
            table.position((int) Cells.position(cell, sides) * ShardIndex.ENTRY);
            table.putLong(offset).putLong(entries[i + 1]);
            offset += entries[i + 1];
        }
        return ChunkWriter.withChecksum(bytes);
    }

    @Override
    Map<String, Object> metadata() {
        List<Object> codecs =
                List.of(type.equals(ElementType.TEXT) ? Json.configured("vlen-utf8") : BYTES, chunks.codec());
        if (isSharded) {
            Map<String, Object> settings = Json.object("chunk_shape", chunk, "codecs", codecs);
            settings.put("index_codecs", List.of(BYTES, ChunkWriter.CHECKSUM));
            settings.put("index_location", "end");
            codecs = List.of(Json.object("name", "sharding_indexed", "configuration", settings));
        }
        long[] sides = sides();
        long[] file = Cells.each(chunk.length, d -> chunk[d] * sides[d]);
        Map<String, Object> metadata = Json.object("zarr_format", 3, "node_type", "array", "shape", shape);
        metadata.put("data_type", dataType);
        metadata.put("chunk_grid", Json.configured("regular", "chunk_shape", file));
        metadata.put("chunk_key_encoding", Json.configured("default", "separator", KEYS.separator()));
        metadata.put("fill_value", zero(DataType.version3(new Json("data_type", dataType), ByteOrder.LITTLE_ENDIAN)));
        metadata.put("codecs", codecs);
        metadata.put("attributes", attributes);
        return metadata;
    }

    private static Object zero(DataType type) {
        return switch (type.element().kind()) {
            case BOOL -> false;
            case INT, UINT -> 0;
            case FLOAT -> 0.0;
            case COMPLEX -> List.of(0.0, 0.0);
            case TEXT -> "";
            case RECORD -> {
                Map<String, Object> fields = new LinkedHashMap<>();
                type.fields().forEach((name, field) -> fields.put(name, zero(field)));
                yield fields;
            }
        };
    }
}
