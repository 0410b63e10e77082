package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.IntegerList;

/**
 * Each gene's best rank in any comparison of a group with another. Effect sizes come gene by gene but are ranked pair by
 * pair, and their number grows with the square of the groups, so they wait in a temporary file if memory is short.
 * Without blocks, the differences of means and of shares need not wait, since they follow from each group's own.
 */
final class MinimumRanks {
    private final int geneCount;
    private final int groupCount;
    private final List<double[][]> ofGroups;
    private final int keptEffects;
    private final Packer packer = new Packer(Room.SPARE_MEMORY);
    private final List<Band> bands = new ArrayList<>();

    private record Band(int firstGene, int geneCount, long place) {}

    /** The means and the shares that are detected, by group and gene, will be filled in before the ranks are asked for. */
    MinimumRanks(double[][] means, double[][] detected, boolean hasBlocks) {
        geneCount = means[0].length;
        groupCount = means.length;
        ofGroups = List.of(means, detected);
        keptEffects = Comparisons.EFFECT_COUNT - (hasBlocks ? 0 : ofGroups.size());
    }

    /** Keeps the effect sizes of neighbouring genes: table by table, and in each the genes for one other group after another. */
    synchronized void add(int from, int to, double[] effects) {
        bands.add(new Band(from, to - from, packer.length()));
        int table = groupCount * (to - from);
        for (int group = 0; group < groupCount; group++) {
            packer.add(effects, group * Comparisons.EFFECT_COUNT * table, keptEffects * table);
        }
    }

    /** All effect sizes, after the last were added. */
    synchronized NumberStore finish() {
        return packer.finish();
    }

    /** The ranks in one table, from 1, with ties at their lowest. A gene without a defined effect size has none. */
    IntegerList of(NumberStore effects, int table) {
        int group = table / Comparisons.EFFECT_COUNT;
        int effect = table % Comparisons.EFFECT_COUNT;
        IntFunction<double[]> against = effect < keptEffects
                ? read(effects, group * keptEffects + effect)
                : differences(ofGroups.get(effect - keptEffects), group);
        BestRanks best = new BestRanks(geneCount, Comparisons.neutral(effect));
        for (int other = 0; other < groupCount; other++) {
            if (other != group) {
                best.add(against.apply(other));
            }
        }
        return best.finish();
    }

    private IntFunction<double[]> read(NumberStore effects, int keptTable) {
        double[][] byOther = new double[groupCount][geneCount];
        for (Band band : bands) {
            double[] piece = new double[groupCount * band.geneCount];
            effects.copyTo(band.place + (long) keptTable * piece.length, piece, 0, piece.length);
            for (int other = 0; other < groupCount; other++) {
                System.arraycopy(piece, other * band.geneCount, byOther[other], band.firstGene, band.geneCount);
            }
        }
        return other -> byOther[other];
    }

    private IntFunction<double[]> differences(double[][] values, int group) {
        double[] sizes = new double[geneCount];
        return other -> {
            Arrays.setAll(sizes, gene -> values[group][gene] - values[other][gene]);
            return sizes;
        };
    }
}
