package org.biocj.io.zarr;

import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * How an array of either version is cut into files and chunks, and how those are encoded.
 *
 * @param file the cells in a file along each dimension; those of a chunk, unless the files are shards
 * @param strides how far apart neighbours are in a decoded chunk, which may be transposed
 * @param codecs in the order in which they were applied
 * @param index of each shard, if there are shards
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record ChunkLayout(
        DataType type,
        long[] file,
        long[] chunk,
        long[] strides,
        List<ByteCodec> codecs,
        Keys keys,
        @Nullable ShardIndex index) {
    /** NumPy's own limit. */
    private static final int MOST_DIMENSIONS = 64;

    private static final Set<String> TEXT_CODECS = Set.of("vlen-utf8", "vlen-bytes");

    /** The names of an array's files, such as {@code c/0/3} or {@code 0.3}. */
    record Keys(boolean hasPrefix, String separator) {
        String of(long[] position) {
            StringJoiner key = new StringJoiner(separator).setEmptyValue("0");
            if (hasPrefix) {
                key.add("c");
            }
            for (long step : position) {
                key.add(Long.toString(step));
            }
            return key.toString();
        }
    }

    static ChunkLayout of(ZarrNode.Entry array) {
        int rank = array.metadata().get("shape").sizes().length;
        if (rank > MOST_DIMENSIONS) {
            throw Faults.unsupported("an array of " + rank + " dimensions");
        }
        ChunkLayout layout = array.isVersion3() ? version3(array, rank) : version2(array, rank);
        Faults.affordable("a chunk", Cells.count(layout.chunk) * Math.max(layout.type.size(), 1));
        return layout;
    }

    private static ChunkLayout version2(ZarrNode.Entry array, int rank) {
        Json metadata = array.metadata();
        DataType type = DataType.of(array, ByteOrder.LITTLE_ENDIAN);
        long[] chunk = shape(metadata.get("chunks"), rank);
        List<Json> steps = new ArrayList<>();
        if (metadata.get("filters").value() != null) {
            steps.addAll(metadata.get("filters").items());
        }
        if (metadata.get("compressor").value() != null) {
            steps.add(metadata.get("compressor"));
        }
        if (type.form() == DataType.Form.VARIABLE) {
            Json first =
                    steps.isEmpty() ? metadata.get("filters") : steps.remove(0).get("id");
            requireSerializer(first.text(), type);
        }
        boolean isFortran = metadata.get("order").choice("C", "F").equals("F");
        return new ChunkLayout(
                type,
                chunk,
                chunk,
                strides(chunk, Cells.each(rank, d -> isFortran ? rank - 1 - d : d)),
                steps.stream()
                        .map(step -> ByteCodec.named(step.get("id").text(), step))
                        .toList(),
                new Keys(false, metadata.get("dimension_separator").choice(".", "/")),
                null);
    }

    private static ChunkLayout version3(ZarrNode.Entry array, int rank) {
        Json metadata = array.metadata();
        Json transformers = metadata.get("storage_transformers");
        if (transformers.value() != null && !transformers.items().isEmpty()) {
            throw Faults.unsupported("the storage transformer "
                    + Text.quote(name(transformers.items().get(0))));
        }
        metadata.get("chunk_grid").label().choice("regular");
        long[] file = shape(metadata.get("chunk_grid").setting("chunk_shape"), rank);
        long[] chunk = file;
        ShardIndex index = null;
        Deque<Json> steps = new ArrayDeque<>(metadata.get("codecs").items());
        if (steps.size() == 1 && name(steps.element()).equals("sharding_indexed")) {
            Json sharding = steps.remove();
            chunk = shape(sharding.setting("chunk_shape"), rank);
            index = ShardIndex.of(sharding, file, chunk);
            steps.addAll(sharding.setting("codecs").items());
        }
        long[] order = Cells.each(rank, d -> d);
        while (!steps.isEmpty() && name(steps.element()).equals("transpose")) {
            order = transposed(order, steps.remove().setting("order"));
        }
        if (steps.isEmpty()) {
            throw metadata.get("codecs").wrong();
        }
        Json serializer = steps.remove();
        DataType type = DataType.of(array, byteOrder(serializer));
        requireSerializer(name(serializer), type);
        Json encoding = metadata.get("chunk_key_encoding");
        Keys keys = encoding.label().choice("default", "v2").equals("default")
                ? new Keys(true, encoding.setting("separator").choice("/", "."))
                : new Keys(false, encoding.setting("separator").choice(".", "/"));
        return new ChunkLayout(type, file, chunk, strides(chunk, order), ByteCodec.all(steps), keys, index);
    }

    private static String name(Json codec) {
        return codec.label().text();
    }

    static ByteOrder byteOrder(Json serializer) {
        return serializer.setting("endian").choice("little", "big").equals("big")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
    }

    private static void requireSerializer(String name, DataType type) {
        if (type.form() == DataType.Form.VARIABLE ? !TEXT_CODECS.contains(name) : !name.equals("bytes")) {
            throw Faults.unsupported(
                    name.equals("sharding_indexed") ? "a shard within another codec" : "the codec " + Text.quote(name));
        }
    }

    /** Some writers give an empty array chunks of size 0. */
    private static long[] shape(Json sizes, int rank) {
        if (sizes.sizes().length != rank) {
            throw sizes.wrong();
        }
        return Arrays.stream(sizes.sizes()).map(size -> Math.max(1, size)).toArray();
    }

    private static long[] transposed(long[] order, Json permutation) {
        long[] next = permutation.sizes();
        if (!Arrays.equals(Arrays.stream(next).sorted().toArray(), Cells.each(order.length, d -> d))) {
            throw permutation.wrong();
        }
        return Cells.each(order.length, d -> order[(int) next[d]]);
    }

    /** The order lists the dimensions as they are stored, from the slowest to the fastest. */
    private static long[] strides(long[] chunk, long[] order) {
        long[] stored = Cells.strides(Cells.each(chunk.length, d -> chunk[(int) order[d]]));
        long[] strides = new long[chunk.length];
        for (int d = 0; d < chunk.length; d++) {
            strides[(int) order[d]] = stored[d];
        }
        return strides;
    }
}
