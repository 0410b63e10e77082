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
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biocj.utils.MemoryBudget;

/**
 * The bytes of a dataset of up to two dimensions, as a grid of chunks behind a bounded cache. A vector is one row, and a
 * dataset without chunks is cut into some. jHDF's own slices ignore fill values and filter masks, so they are not used.
 */
final class Chunks {
    static final long UNWRITTEN = -1;
    private static final long CACHE_BYTES = Math.min(32 << 20, MemoryBudget.BUFFER.bytes());
    private static final int MOST_CACHED = 4096;
    private static final int CUT_CELLS = 1 << 15;
    private static final int ALLOCATED_EARLY = 1;

    final long height;
    final long width;
    final int chunkHeight;
    final int chunkWidth;
    private final Source source;
    private final String name;
    private final int cellBytes;
    private final int chunkBytes;
    private final byte[] fill;
    private final Loader loader;
    private final ChunkCache<Place> cache;

    /** The first cell of a chunk. */
    private record Place(long row, long column) {}

    private interface Loader {
        byte[] load(Place place) throws IOException;
    }

    Chunks(Source source, Dataset dataset) {
        long[] sizes = dataset.getDimensionsAsLong();
        if (sizes.length > 2) {
            throw Nodes.unsupported(dataset, "has " + sizes.length + " dimensions, but at most 2 are read");
        }
        this.source = source;
        name = dataset.getPath();
        height = sizes.length == 2 ? sizes[0] : 1;
        width = sizes.length == 0 ? 1 : sizes[sizes.length - 1];
        cellBytes = dataset.getDataType().getSize();
        fill = fill((DatasetBase) dataset);
        long base = dataset.getHdfFile().getUserBlockSize();
        if (dataset instanceof ChunkedDatasetBase chunked) {
            int[] shape = chunked.getChunkDimensions();
            chunkHeight = shape.length == 2 ? shape[0] : 1;
            chunkWidth = shape[shape.length - 1];
            loader = chunked(chunked, base);
        } else if (dataset instanceof ContiguousDataset contiguous) {
            chunkWidth = (int) Math.max(1, Math.min(width, CUT_CELLS));
            chunkHeight = (int) Math.max(1, Math.min(height, CUT_CELLS / chunkWidth));
            loader = contiguous(contiguous.getDataAddress(), base);
        } else {
            chunkHeight = Math.max(1, Nodes.size(dataset, height));
            chunkWidth = Math.max(1, Nodes.size(dataset, width));
            byte[] all = copy(((DatasetBase) dataset).getDataBuffer());
            loader = place -> all;
        }
        if (chunkHeight < 1 || chunkWidth < 1) {
            throw Nodes.damage(dataset, "has chunks without cells");
        }
        chunkBytes = Nodes.size(dataset, Math.multiplyExact((long) chunkHeight * chunkWidth, cellBytes));
        // Lines of a matrix are read across a whole stripe of chunks, and two threads may be in neighbouring stripes.
        double wanted = chunkHeight == 1 ? 0 : 2 * (favorsRows() ? stripeBytes() : otherStripeBytes());
        double budget = Math.max((double) CACHE_BYTES, Math.min(wanted, (double) MemoryBudget.KEPT.bytes()));
        cache = new ChunkCache<>((int) Math.max(2, Math.min(MOST_CACHED, budget / chunkBytes + 1)));
    }

    private double stripeBytes() {
        return (double) chunkHeight * (width + chunkWidth) * cellBytes;
    }

    private double otherStripeBytes() {
        return (double) chunkWidth * (height + chunkHeight) * cellBytes;
    }

    private boolean holdsStripe() {
        return stripeBytes() <= MemoryBudget.WORKSPACE.bytes();
    }

    /** Whether reading row after row decodes fewer chunks again than reading column after column, or none. */
    boolean favorsRows() {
        return holdsStripe() || stripeBytes() <= otherStripeBytes();
    }

    /** Whether the whole dataset is more than is cached. */
    boolean isLarge() {
        return (double) height * width * cellBytes > CACHE_BYTES;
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
        Map<Place, Chunk> written = new HashMap<>();
        for (Chunk chunk : height == 0 || width == 0 ? List.<Chunk>of() : ChunkIndex.of(dataset)) {
            long[] at = chunk.getChunkOffset();
            written.put(new Place(at.length == 2 ? at[0] : 0, at[at.length - 1]), chunk);
        }
        List<FilterInfo> filters = dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(message -> message.getFilters().stream())
                .toList();
        // The index has no checksum, but where all chunks were written at the start, its damage shows.
        boolean isComplete = dataset.getHeader().getMessagesOfType(FillValueMessage.class).stream()
                .anyMatch(message -> message.getSpaceAllocationTime() == ALLOCATED_EARLY);
        boolean shuffles = !filters.isEmpty() && filters.get(0).getId() == Filters.SHUFFLE;
        return place -> {
            Chunk chunk = written.get(place);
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

    private Loader contiguous(long address, long base) {
        return place -> {
            if (address == UNWRITTEN) {
                return unwritten();
            }
            long first = place.row * width + place.column;
            int length = (int) Math.min(chunkBytes, (height * width - first) * cellBytes);
            return Arrays.copyOf(source.bytes(base + address + first * cellBytes, length), chunkBytes);
        };
    }

    private byte[] unwritten() {
        byte[] bytes = new byte[chunkBytes];
        for (int i = 0; fill.length == cellBytes && i < chunkBytes; i += cellBytes) {
            System.arraycopy(fill, 0, bytes, i, cellBytes);
        }
        return bytes;
    }

    /** The chunk that holds this cell, row after row. The bytes are shared, and must not be changed. */
    ByteBuffer around(long row, long column) {
        Place place = new Place(row - row % chunkHeight, column - column % chunkWidth);
        return ByteBuffer.wrap(cache.get(place, this::load));
    }

    private byte[] load(Place place) {
        try {
            byte[] bytes = loader.load(place);
            if (bytes.length < chunkBytes) {
                throw new IOException("a chunk has " + bytes.length + " bytes, but " + chunkBytes + " are expected");
            }
            return bytes;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw source.lazyFailure(name, e);
        }
    }

    /** The whole of a vector, which has this many bytes. */
    ByteBuffer vector(int byteCount) {
        ByteBuffer all = ByteBuffer.allocate(byteCount);
        for (long at = 0; at < width; at += chunkWidth) {
            all.put(around(0, at).limit(Math.min(chunkBytes, all.remaining())));
        }
        return all.flip();
    }
}
