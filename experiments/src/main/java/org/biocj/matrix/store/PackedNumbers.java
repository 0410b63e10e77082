package org.biocj.matrix.store;

import java.util.Objects;

/** Numbers in blocks, each of the narrowest form that holds all of its own. Small counts take a byte, and most row numbers two. */
public final class PackedNumbers implements NumberStore {
    static final int BLOCK = 1 << 12;

    private final Shelf shelf;
    private final long[] addresses;
    private final Width[] widths;
    private final long length;

    /** Work on the part of a stretch that lies in one block, after so many numbers of the stretch are done. */
    interface Piece {
        void take(Width width, byte[] bytes, int at, int done, int count);
    }

    PackedNumbers(Shelf shelf, long[] addresses, Width[] widths, long length) {
        this.shelf = shelf;
        this.addresses = addresses;
        this.widths = widths;
        this.length = length;
    }

    @Override
    public long length() {
        return length;
    }

    void forEachPiece(long from, int count, Piece piece) {
        Objects.checkFromIndexSize(from, count, length);
        for (int done = 0; done < count; ) {
            int block = (int) ((from + done) / BLOCK);
            int skipped = (int) ((from + done) % BLOCK);
            int step = Math.min(count - done, BLOCK - skipped);
            Width width = widths[block];
            byte[] bytes = shelf.holder(addresses[block], skipped * width.bytes, step * width.bytes);
            piece.take(width, bytes, Shelf.placeOf(addresses[block], skipped * width.bytes), done, step);
            done += step;
        }
    }

    @Override
    public void copyTo(long from, double[] target, int offset, int count) {
        forEachPiece(from, count, (width, bytes, at, done, step) -> width.get(bytes, at, target, offset + done, step));
    }

    @Override
    public void copyTo(long from, int[] target, int offset, int count) {
        forEachPiece(from, count, (width, bytes, at, done, step) -> width.get(bytes, at, target, offset + done, step));
    }

    @Override
    public double get(long position) {
        int block = (int) (position / BLOCK);
        Width width = widths[block];
        int skipped = (int) (position % BLOCK) * width.bytes;
        return width.get(
                shelf.holder(addresses[block], skipped, width.bytes), Shelf.placeOf(addresses[block], skipped));
    }

    @Override
    public boolean isInMemory() {
        return shelf.isInMemory();
    }

    /** Frees a temporary file at once. The numbers must not be read again. */
    public void discard() {
        shelf.discard();
    }
}
