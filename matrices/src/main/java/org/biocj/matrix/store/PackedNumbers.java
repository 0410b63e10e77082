package org.biocj.matrix.store;

import java.util.Objects;

/** Numbers in blocks, each of the narrowest form that holds all of its own. Small counts take a byte, and most row numbers two. */
final class PackedNumbers implements NumberStore {
    static final int BLOCK = 1 << 12;

    private final BlockStorage storage;
    private final long[] addresses;
    private final PackedForm[] widths;
    private final long length;

    /** Work on the part of a stretch that lies in one block, after so many numbers of the stretch are done. */
    interface Piece {
        void take(PackedForm width, byte[] bytes, int at, int done, int count);
    }

    PackedNumbers(BlockStorage storage, long[] addresses, PackedForm[] widths, long length) {
        this.storage = storage;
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
            PackedForm width = widths[block];
            byte[] bytes = storage.holder(addresses[block], skipped * width.bytes, step * width.bytes);
            piece.take(width, bytes, BlockStorage.placeOf(addresses[block], skipped * width.bytes), done, step);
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
        PackedForm width = widths[block];
        int skipped = (int) (position % BLOCK) * width.bytes;
        return width.get(
                storage.holder(addresses[block], skipped, width.bytes),
                BlockStorage.placeOf(addresses[block], skipped));
    }

    @Override
    public boolean isInMemory() {
        return storage.isInMemory();
    }

    @Override
    public void discard() {
        storage.discard();
    }
}
