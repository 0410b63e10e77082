package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.SortKey;

/**
 * Each gene's best rank in any comparison of a group with another. Effect sizes come gene by gene but are ranked pair by
 * pair, and their number grows with the square of the groups, so they wait in a temporary file if memory is short.
 */
final class MinimumRanks {
    private final int geneCount;
    private final int groupCount;
    private final Packer packer = new Packer(Room.SPARE_MEMORY);
    private final List<Band> bands = new ArrayList<>();

    private record Band(int firstGene, int geneCount, long place) {}

    MinimumRanks(int geneCount, int groupCount) {
        this.geneCount = geneCount;
        this.groupCount = groupCount;
    }

    /** Keeps the effect sizes of neighbouring genes: table by table, and in each the genes for one other group after another. */
    synchronized void add(int from, int to, double[] effects, int count) {
        bands.add(new Band(from, to - from, packer.length()));
        packer.add(effects, 0, count);
    }

    /** All effect sizes, after the last were added. */
    synchronized NumberStore finish() {
        return packer.finish();
    }

    /** The ranks in one table, from 1, with ties at their lowest. A gene without a defined effect size has none. */
    IntegerList of(NumberStore effects, int table) {
        double[][] byOther = new double[groupCount][geneCount];
        for (Band band : bands) {
            double[] piece = new double[groupCount * band.geneCount];
            effects.copyTo(band.place + (long) table * piece.length, piece, 0, piece.length);
            for (int other = 0; other < groupCount; other++) {
                System.arraycopy(piece, other * band.geneCount, byOther[other], band.firstGene, band.geneCount);
            }
        }
        BestRanks best = new BestRanks(geneCount, Comparisons.neutral(table % Comparisons.EFFECT_COUNT));
        for (double[] sizes : byOther) {
            best.add(sizes);
        }
        return best.finish();
    }
}
