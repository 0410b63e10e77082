package org.biocj.singlecell.labels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.biocj.singlecell.labels.Profile.Ranks;

/**
 * The samples of some labels, ranked on some genes, to score cells against. The samples' ranks add up to zero, so a cell's
 * zeros, which share one rank, drop out of Spearman's correlation: the work grows with its detected genes alone.
 */
final class Panel {
    /** Samples whose ranks stay in the cache while a batch of cells passes. */
    private static final int TILE = 256;

    /** SingleR works with distances between ranks of length 1/2, which gives this for a sample without any order. */
    private static final double WITH_CONSTANT_SAMPLE = 0.5;

    private final int[] slotOf;
    private final int slotCount;
    private final int[] sizes;
    private final double[] norms;
    /** By tile, slot and sample. */
    private final double[][][] tiles;

    Panel(List<List<Profile>> labels, BitSet genes, int geneCount) {
        slotOf = new int[geneCount];
        Arrays.fill(slotOf, -1);
        int slots = 0;
        for (int gene = genes.nextSetBit(0); gene >= 0; gene = genes.nextSetBit(gene + 1)) {
            slotOf[gene] = slots++;
        }
        slotCount = slots;
        sizes = labels.stream().mapToInt(List::size).toArray();
        List<Profile> samples = labels.stream().flatMap(List::stream).toList();
        norms = new double[samples.size()];
        tiles = new double[(norms.length + TILE - 1) / TILE][][];
        Arrays.setAll(tiles, tile -> rank(samples, tile * TILE));
    }

    private double[][] rank(List<Profile> samples, int first) {
        double[] ofZero = new double[Math.min(TILE, norms.length - first)];
        Ranks[] ranks = new Ranks[ofZero.length];
        for (int s = 0; s < ranks.length; s++) {
            ranks[s] = samples.get(first + s).rank(slotOf, slotCount);
            ofZero[s] = ranks[s].ofZero;
            norms[first + s] = ranks[s].norm;
        }
        double[][] tile = new double[slotCount][];
        Arrays.setAll(tile, slot -> ofZero.clone());
        for (int s = 0; s < ranks.length; s++) {
            for (int i = 0; i < ranks[s].count; i++) {
                tile[ranks[s].slots[i]][s] += ranks[s].excess[i];
            }
        }
        return tile;
    }

    long bytes() {
        return (long) Double.BYTES * slotCount * (norms.length + 3L * tiles.length)
                + (long) Integer.BYTES * slotOf.length;
    }

    /** For each cell and label, a quantile of the correlations with its samples; NaN if the cell's values are all equal. */
    double[][] score(List<Profile> cells, double quantile) {
        Ranks[] ranks = cells.stream().map(cell -> cell.rank(slotOf, slotCount)).toArray(Ranks[]::new);
        double[][] correlations = new double[ranks.length][norms.length];
        for (int tile = 0; tile < tiles.length; tile++) {
            int first = tile * TILE;
            double[] products = new double[Math.min(TILE, norms.length - first)];
            for (int cell = 0; cell < ranks.length; cell++) {
                multiply(ranks[cell], tiles[tile], products);
                for (int s = 0; s < products.length; s++) {
                    double norm = norms[first + s];
                    correlations[cell][first + s] =
                            norm == 0 ? WITH_CONSTANT_SAMPLE : products[s] / (norm * ranks[cell].norm);
                }
            }
        }
        double[][] scores = new double[ranks.length][sizes.length];
        for (int cell = 0; cell < ranks.length; cell++) {
            int from = 0;
            for (int label = 0; label < sizes.length; label++) {
                scores[cell][label] =
                        ranks[cell].norm == 0 ? Double.NaN : quantile(correlations[cell], from, sizes[label], quantile);
                from += sizes[label];
            }
        }
        return scores;
    }

    /** Two genes in a pass halve the traffic to the sums, and leave a loop that the compiler still vectorises. */
    private static void multiply(Ranks cell, double[][] tile, double[] sums) {
        Arrays.fill(sums, 0);
        for (int i = 0; i < cell.count; i += 2) {
            int next = Math.min(i + 1, cell.count - 1);
            double[] one = tile[cell.slots[i]];
            double[] other = tile[cell.slots[next]];
            double a = cell.excess[i];
            double b = next == i ? 0 : cell.excess[next];
            for (int s = 0; s < sums.length; s++) {
                sums[s] += a * one[s] + b * other[s];
            }
        }
    }

    /** R's default quantile of a stretch, which is left sorted. */
    static double quantile(double[] values, int from, int count, double probability) {
        Arrays.sort(values, from, from + count);
        double place = probability * (count - 1);
        double below = values[from + (int) place];
        return below + (place - (int) place) * (values[from + (int) Math.ceil(place)] - below);
    }
}
