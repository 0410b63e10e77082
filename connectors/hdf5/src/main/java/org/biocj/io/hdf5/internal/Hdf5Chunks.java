package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biocj.io.anndata.store.ChunkSource;

/**
 * The chunks of a dataset. One without chunks is cut into some. jHDF's own slices ignore fill values and filter masks, so they
 * are not used.
 */
final class Hdf5Chunks implements ChunkSource {
    static final long UNWRITTEN = -1;
    private static final int CUT_CELLS = 1 << 15;
    private static final int ALLOCATED_EARLY = 1;

    private final Source source;
    private final String name;
    private final ByteOrder order;
    private final boolean marksMissing;
    private final long[] shape;
    private final int[] chunkShape;
    private final int cellBytes;
    private final int chunkBytes;
    private final byte[] fill;
    private final Loader loader;

    private interface Loader {
        byte[] load(long[] corner) throws IOException;
    }

    Hdf5Chunks(Source source, Dataset dataset) {
        this.source = source;
        name = dataset.getPath();
        order = Types.order(dataset.getDataType());
        marksMissing = source.marksMissing() || Types.marksMissing(dataset);
        shape = dataset.getDimensionsAsLong();
        cellBytes = dataset.getDataType().getSize();
        fill = fill((DatasetBase) dataset);
        long base = dataset.getHdfFile().getUserBlockSize();
        if (dataset instanceof ChunkedDatasetBase chunked) {
            chunkShape = chunked.getChunkDimensions();
            loader = chunked(chunked, base);
        } else if (dataset instanceof ContiguousDataset contiguous) {
            chunkShape = cut(shape, CUT_CELLS);
            loader = contiguous(contiguous.getDataAddress(), base);
        } else {
            chunkShape = cut(shape, Integer.MAX_VALUE);
            byte[] all = copy(((DatasetBase) dataset).getDataBuffer());
            loader = corner -> all;
        }
        if (chunkShape.length != shape.length || Arrays.stream(chunkShape).anyMatch(size -> size < 1)) {
            throw Nodes.damage(dataset, "has chunks without cells");
        }
        chunkBytes =
                Nodes.size(dataset, Arrays.stream(chunkShape).asLongStream().reduce(cellBytes, Math::multiplyExact));
    }

    /** The shape of the largest pieces of at most so many cells, each of which lies in one stretch of the file. */
    private static int[] cut(long[] shape, int mostCells) {
        int[] piece = new int[shape.length];
        for (int axis = shape.length - 1, room = mostCells; axis >= 0; room /= piece[axis--]) {
            piece[axis] = (int) Math.max(1, Math.min(shape[axis], room));
        }
        return piece;
    }

    private static byte[] fill(DatasetBase dataset) {
        return dataset.getHeader().getMessagesOfType(FillValueMessage.class).stream()
                .filter(FillValueMessage::isFillValueDefined)
                .map(message -> copy(message.getFillValue()))
                .findFirst()
                .orElse(new byte[0]);
    }

    private static byte[] copy(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }

    private Loader chunked(ChunkedDatasetBase dataset, long base) {
        Map<List<Long>, Chunk> written = new HashMap<>();
        boolean isEmpty = Arrays.stream(shape).anyMatch(size -> size == 0);
        for (Chunk chunk : isEmpty ? List.<Chunk>of() : ChunkIndex.of(dataset)) {
            written.put(key(chunk.getChunkOffset()), chunk);
        }
        List<FilterInfo> filters = dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(message -> message.getFilters().stream())
                .toList();
        // The index has no checksum, but where all chunks were written at the start, its damage shows.
        boolean isComplete = dataset.getHeader().getMessagesOfType(FillValueMessage.class).stream()
                .anyMatch(message -> message.getSpaceAllocationTime() == ALLOCATED_EARLY);
        boolean shuffles = !filters.isEmpty() && filters.get(0).getId() == Filters.SHUFFLE;
        return corner -> {
            Chunk chunk = written.get(key(corner));
            BitSet skipped = Objects.requireNonNullElseGet(chunk == null ? null : chunk.getFilterMask(), BitSet::new);
            if (isComplete && (chunk == null || (shuffles && skipped.get(0)))) {
                throw new IOException("the index of its chunks is damaged");
            }
            if (chunk == null) {
                return unwritten();
            }
            byte[] bytes = source.bytes(base + chunk.getAddress(), chunk.getSize());
            for (int i = filters.size() - 1; i >= 0; i--) {
                bytes = skipped.get(i) ? bytes : Filters.decode(filters.get(i), bytes, chunkBytes);
            }
            return bytes;
        };
    }

    private static List<Long> key(long[] corner) {
        return Arrays.stream(corner).boxed().toList();
    }

    private Loader contiguous(long address, long base) {
        return corner -> {
            if (address == UNWRITTEN) {
                return unwritten();
            }
            long first = 0;
            long cells = 1;
            for (int axis = 0; axis < shape.length; axis++) {
                first = first * shape[axis] + corner[axis];
                cells *= Math.min(chunkShape[axis], shape[axis] - corner[axis]);
            }
            byte[] bytes = source.bytes(base + address + first * cellBytes, (int) cells * cellBytes);
            return bytes.length == chunkBytes ? bytes : Arrays.copyOf(bytes, chunkBytes);
        };
    }

    private byte[] unwritten() {
        byte[] bytes = new byte[chunkBytes];
        for (int i = 0; fill.length == cellBytes && i < chunkBytes; i += cellBytes) {
            System.arraycopy(fill, 0, bytes, i, cellBytes);
        }
        return bytes;
    }

    @Override
    public byte[] read(long... corner) {
        try {
            return loader.load(corner);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw source.lazyFailure(name, e);
        }
    }

    @Override
    public int[] chunkShape() {
        return chunkShape.clone();
    }

    @Override
    public ByteOrder order() {
        return order;
    }

    @Override
    public boolean marksMissing() {
        return marksMissing;
    }

    @Override
    public RuntimeException damage(String text) {
        return source.lazyFailure(name, new IOException(text));
    }
}
