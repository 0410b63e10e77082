package org.biocj.io.anndata.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.spi.ScratchFile;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the chunks of a vector or matrix into small ones, when the heap could not hold several. Each is decoded once, into a
 * temporary file.
 */
final class SpilledChunks implements ChunkSource {
    private static final int PIECE_CELLS = 1 << 15;

    /** Only one huge chunk is in the heap at a time, whatever array it is of. */
    private static final Object DECODING = new Object();

    private final ChunkSource huge;
    private final int rank;
    private final long height;
    private final long width;
    private final int hugeHeight;
    private final int hugeWidth;
    private final int pieceHeight;
    private final int pieceWidth;
    private final int cellBytes;
    private final Map<List<Long>, Long> addresses = new HashMap<>();
    private @Nullable ScratchFile scratch;

    SpilledChunks(ChunkSource huge, long[] shape, int cellBytes) {
        this.huge = huge;
        this.cellBytes = cellBytes;
        rank = shape.length;
        height = rank == 2 ? shape[0] : 1;
        width = shape[rank - 1];
        hugeHeight = rank == 2 ? huge.chunkShape()[0] : 1;
        hugeWidth = huge.chunkShape()[rank - 1];
        pieceWidth = Math.min(hugeWidth, PIECE_CELLS);
        pieceHeight = Math.min(hugeHeight, PIECE_CELLS / pieceWidth);
    }

    static ChunkSource ifHuge(ChunkSource chunks, long[] shape, int cellBytes) {
        double bytes =
                Arrays.stream(chunks.chunkShape()).asDoubleStream().reduce(cellBytes, (one, other) -> one * other);
        return bytes > MemoryBudget.BUFFER.bytes() ? new SpilledChunks(chunks, shape, cellBytes) : chunks;
    }

    @Override
    public synchronized byte[] read(long... corner) {
        long top = rank == 2 ? corner[0] : 0;
        long left = corner[rank - 1];
        long right = Math.min(width, left + pieceWidth);
        byte[] piece = new byte[pieceHeight * pieceWidth * cellBytes];
        try {
            ScratchFile file = scratch == null ? new ScratchFile() : scratch;
            scratch = file;
            for (long row = top; row < Math.min(height, top + pieceHeight); ) {
                // Whole rows lie side by side in both.
                long rows =
                        pieceWidth < hugeWidth ? 1 : Math.min(top + pieceHeight - row, hugeHeight - row % hugeHeight);
                for (long column = left; column < right; column += hugeWidth - column % hugeWidth) {
                    long cells = (rows - 1) * pieceWidth + Math.min(right - column, hugeWidth - column % hugeWidth);
                    long first = row % hugeHeight * hugeWidth + column % hugeWidth;
                    long address = address(file, row - row % hugeHeight, column - column % hugeWidth);
                    int at = (int) ((row - top) * pieceWidth + column - left);
                    file.read(address + first * cellBytes, piece, at * cellBytes, (int) cells * cellBytes);
                }
                row += rows;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        return piece;
    }

    private long address(ScratchFile file, long top, long left) throws IOException {
        Long address = addresses.get(List.of(top, left));
        if (address == null) {
            address = file.size();
            long byteCount = (long) hugeHeight * hugeWidth * cellBytes;
            synchronized (DECODING) {
                byte[] chunk = Chunks.read(huge, byteCount, rank == 2 ? new long[] {top, left} : new long[] {left});
                for (long at = 0; at < byteCount; at += MatrixOutput.CHUNK_BYTES) {
                    file.append(chunk, (int) at, (int) Math.min(MatrixOutput.CHUNK_BYTES, byteCount - at));
                }
            }
            addresses.put(List.of(top, left), address);
        }
        return address;
    }

    @Override
    public int[] chunkShape() {
        return rank == 2 ? new int[] {pieceHeight, pieceWidth} : new int[] {pieceWidth};
    }

    @Override
    public ByteOrder order() {
        return huge.order();
    }

    @Override
    public boolean marksMissing() {
        return huge.marksMissing();
    }

    @Override
    public RuntimeException damage(String text) {
        return huge.damage(text);
    }
}
