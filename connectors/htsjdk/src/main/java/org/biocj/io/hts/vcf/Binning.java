package org.biocj.io.hts.vcf;

/**
 * The bins of a .tbi or .csi index. Bin 0 spans a whole sequence, and each level below has eight times as many. Positions count
 * from 0 here, and ends are excluded.
 *
 * @param shift the bins of the lowest level span two to this power
 * @param depth the number of levels below bin 0
 */
record Binning(int shift, int depth) {
    static final Binning TBI = new Binning(14, 5);

    /** Spans every position that an int holds. */
    static final Binning CSI = new Binning(14, 6);

    static int firstOfLevel(int level) {
        return (int) (((1L << (3 * level)) - 1) / 7);
    }

    /** The bins of a level span two to this power. */
    int shiftOfLevel(int level) {
        return shift + 3 * (depth - level);
    }

    long span() {
        return 1L << shiftOfLevel(0);
    }

    /** Not a real bin: it holds a sequence's extent in the file, and its number of records. */
    int summaryBin() {
        return firstOfLevel(depth + 1) + 1;
    }

    /** The smallest bin that holds a stretch. */
    int binOf(long from, long to) {
        int level = depth;
        while (level > 0 && from >> shiftOfLevel(level) != (to - 1) >> shiftOfLevel(level)) {
            level--;
        }
        return firstOfLevel(level) + (int) (from >> shiftOfLevel(level));
    }

    int levelOf(int bin) {
        int level = depth;
        while (bin < firstOfLevel(level)) {
            level--;
        }
        return level;
    }

    long startOf(int bin) {
        int level = levelOf(bin);
        return (long) (bin - firstOfLevel(level)) << shiftOfLevel(level);
    }
}
