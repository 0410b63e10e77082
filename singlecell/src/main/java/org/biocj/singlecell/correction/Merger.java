package org.biocj.singlecell.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.Progress;

/**
 * Moves batches onto a reference, one after another. Next is always the batch with the most mutual pairs.
 *
 * @param neighbors how many neighbours every search finds
 * @param deviations how many median absolute deviations beyond the usual distance a cell still counts for an anchor's centre
 * @param mean averages both cells and corrections
 */
public record Merger(int neighbors, double deviations, TrimmedMean mean) {
    /** The batch with the largest sum of squares about its mean: large and varied, so that it has partners for most cells. */
    public static int broadest(double[][] rows, int[][] batches) {
        double[] squares = Arrays.stream(batches)
                .mapToDouble(cells -> {
                    double[][] own =
                            Arrays.stream(cells).mapToObj(cell -> rows[cell]).toArray(double[][]::new);
                    double[] centre = new TrimmedMean(0, 0).of(own);
                    return Arrays.stream(own)
                            .mapToDouble(row -> MovingCells.squaredDistance(row, centre))
                            .sum();
                })
                .toArray();
        return IntStream.range(0, squares.length)
                .reduce(0, (best, next) -> squares[next] > squares[best] ? next : best);
    }

    /** Corrects the rows in place. Each batch lists its cells. */
    public void merge(double[][] rows, int[][] batches, int reference, boolean exact, long seed, Progress progress) {
        int[] done = {0};
        MovingCells space = new MovingCells(
                rows,
                neighbors,
                exact,
                seed,
                (task, part, whole) -> progress.update("merging batches", done[0], batches.length - 1L));
        List<Batch> waiting = new ArrayList<>();
        IntStream.range(0, batches.length)
                .filter(batch -> batch != reference)
                .forEach(batch -> waiting.add(new Batch(space, batches[batch])));
        int[] merged = batches[reference];
        for (int[] newest = merged; !waiting.isEmpty(); ) {
            MovingCells.Index index = space.index(newest);
            waiting.forEach(batch -> batch.meet(index));
            List<Long> pairs = waiting.stream().map(Batch::pairCount).toList();
            Batch next = waiting.remove(pairs.indexOf(Collections.max(pairs)));
            move(space, next, merged);
            newest = next.cells();
            merged = IntStream.concat(Arrays.stream(merged), Arrays.stream(newest))
                    .toArray();
            progress.update("merging batches", ++done[0], batches.length - 1L);
        }
    }

    /** Each cell moves by the mean step, from centre to centre, of the pairs of its nearest anchors. */
    private void move(MovingCells space, Batch batch, int[] merged) {
        int[] cells = batch.cells();
        int[][] partners = batch.partners();
        int[] paired = IntStream.range(0, cells.length)
                .filter(i -> partners[i].length > 0)
                .toArray();
        Anchors fixed =
                new Anchors(space, merged, Batch.distinct(partners).stream().toArray(), deviations, mean);
        Anchors moving = new Anchors(
                space, cells, Arrays.stream(paired).map(i -> cells[i]).toArray(), deviations, mean);
        double[][][] steps = new double[space.cellCount()][][];
        for (int i : paired) {
            steps[cells[i]] = Arrays.stream(partners[i])
                    .mapToObj(partner -> plus(fixed.centre(partner).clone(), -1, moving.centre(cells[i])))
                    .toArray(double[][]::new);
        }
        space.inRounds(cells.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                double[][] near = Arrays.stream(moving.nearest(i))
                        .mapToObj(anchor -> steps[anchor])
                        .flatMap(Arrays::stream)
                        .toArray(double[][]::new);
                plus(space.row(cells[i]), 1, mean.of(near));
            }
        });
    }

    private static double[] plus(double[] target, double factor, double[] source) {
        for (int d = 0; d < target.length; d++) {
            target[d] += factor * source[d];
        }
        return target;
    }
}
