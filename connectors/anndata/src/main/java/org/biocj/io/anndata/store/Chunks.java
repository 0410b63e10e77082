package org.biocj.io.anndata.store;

import java.nio.ByteBuffer;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;

/** The numbers of a vector or a matrix, as a grid of chunks behind a bounded cache. A vector is one row. */
final class Chunks {
    private static final long CACHE_BYTES = Math.min(32 << 20, MemoryBudget.BUFFER.bytes());
    private static final int MOST_CACHED = 4096;

    final long height;
    final long width;
    final int chunkHeight;
    final int chunkWidth;
    final NumberLayout element;
    final ChunkSource source;
    private final int rank;
    private final int cellBytes;
    private final int chunkBytes;
    private final ChunkCache<Place> cache;

    /** The first cell of a chunk. */
    private record Place(long row, long column) {}

    Chunks(StoredArray array, int rank) {
        long[] sizes = array.shape();
        if (sizes.length != rank) {
            String expected = rank == 1 ? "a vector is expected" : "a matrix has 2";
            throw array.failure(Problem.Kind.UNSUPPORTED, "has " + sizes.length + " dimensions, but " + expected);
        }
        this.rank = rank;
        cellBytes = NumberLayout.realType(array).bytes();
        source = SpilledChunks.ifHuge(array.chunks(), sizes, cellBytes);
        element = new NumberLayout(array.type(), source.marksMissing());
        height = rank == 2 ? sizes[0] : 1;
        width = sizes[rank - 1];
        int[] shape = source.chunkShape();
        chunkHeight = rank == 2 ? shape[0] : 1;
        chunkWidth = shape[rank - 1];
        chunkBytes = StoredValues.size(array, (long) chunkHeight * chunkWidth * cellBytes);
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

    /** The chunk that holds this cell, row after row. The bytes are shared, and must not be changed. */
    ByteBuffer around(long row, long column) {
        Place place = new Place(row - row % chunkHeight, column - column % chunkWidth);
        return ByteBuffer.wrap(cache.get(place, this::load)).order(source.order());
    }

    private byte[] load(Place place) {
        return rank == 1 ? read(source, chunkBytes, place.column) : read(source, chunkBytes, place.row, place.column);
    }

    /** A chunk that is known to have all its bytes. */
    static byte[] read(ChunkSource source, long chunkBytes, long... corner) {
        byte[] bytes = source.read(corner);
        if (bytes.length < chunkBytes) {
            throw source.damage("a chunk has " + bytes.length + " bytes, but " + chunkBytes + " are expected");
        }
        return bytes;
    }
}
