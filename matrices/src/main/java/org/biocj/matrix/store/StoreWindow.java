package org.biocj.matrix.store;

/** A stretch of another store. */
record StoreWindow(NumberStore whole, long start, long length) implements NumberStore {
    @Override
    public void copyTo(long from, double[] target, int offset, int count) {
        whole.copyTo(start + from, target, offset, count);
    }

    @Override
    public void copyTo(long from, int[] target, int offset, int count) {
        whole.copyTo(start + from, target, offset, count);
    }

    @Override
    public double get(long position) {
        return whole.get(start + position);
    }

    @Override
    public NumberStore window(long from, long count) {
        return whole.window(start + from, count);
    }

    @Override
    public boolean isInMemory() {
        return whole.isInMemory();
    }
}
