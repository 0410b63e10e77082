package org.biocj.utils;

import java.util.Arrays;
import java.util.List;
import org.biocj.utils.internal.OrderStatistics;
import org.biocj.utils.spi.Derived;

/**
 * Runs of numbers, of which a statistic wants all or some windows. A long window takes its totals from a tree over blocks
 * of runs. Differences of running sums would be as fast, but carry rounding errors and infinities from far away.
 */
final class RunWindows {
    private static final int BLOCK = 32;
    private static final int WORTH_THE_TREE = 4 * BLOCK;

    /** What a statistic needs to know of the rows. All but the totals pass over missing values and NaN. */
    static final class Rows {
        final RunTotals totals = new RunTotals();
        private final List<Window> windows;

        Rows(List<Window> windows) {
            this.windows = windows;
            for (Window window : windows) {
                window.addTo(totals);
            }
        }

        double variance() {
            double mean = totals.mean();
            RunTotals squares = new RunTotals();
            forEachRun((value, length) -> squares.add((value - mean) * (value - mean), length));
            return totals.count < 2
                    ? DoubleList.MISSING
                    : squares.hasNaN ? Double.NaN : squares.sum() / (totals.count - 1);
        }

        double quantile(double probability) {
            if (totals.count == 0) {
                return DoubleList.MISSING;
            }
            DoubleList.Builder values = DoubleList.builder();
            IntegerList.Builder lengths = IntegerList.builder();
            forEachRun((value, length) -> {
                values.add(value);
                lengths.add(length);
            });
            return quantile(values.build(), lengths.build(), (totals.count - 1) * probability);
        }

        private static double quantile(DoubleList values, IntegerList lengths, double place) {
            Positions order = Bioc.order(values);
            long below = (long) place;
            int at = 0;
            long end = lengths.get(order.get(0));
            while (end <= below) {
                end += lengths.get(order.get(++at));
            }
            int above = below + 1 < end ? at : Math.min(at + 1, order.length() - 1);
            return OrderStatistics.between(values.get(order.get(at)), values.get(order.get(above)), place - below);
        }

        private void forEachRun(RunConsumer action) {
            for (Window window : windows) {
                window.forEachRun(action);
            }
        }
    }

    private interface RunConsumer {
        void accept(double value, int length);
    }

    /** The rows from one up to another, and the runs that they lie in. */
    final class Window {
        private final int from;
        private final int to;
        private final int firstRun;
        private final int endRun;

        private Window(int from, int to) {
            this.from = from;
            this.to = to;
            firstRun = from == to ? 0 : runs.runOf(from);
            endRun = from == to ? 0 : runs.runFrom(firstRun, to - 1) + 1;
        }

        private int lengthOf(int run) {
            return Math.min(to, runs.runEnd(run)) - Math.max(from, runs.runStart(run));
        }

        private void addTo(RunTotals totals) {
            if (endRun - firstRun < WORTH_THE_TREE) {
                addRuns(firstRun, endRun, totals);
                return;
            }
            // The runs at both ends may be cut, so they lie in no whole block.
            int firstBlock = firstRun / BLOCK + 1;
            int endBlock = (endRun - 1) / BLOCK;
            addRuns(firstRun, firstBlock * BLOCK, totals);
            RunTotals[] nodes = tree.get(RunWindows.this::buildTree);
            int leaves = nodes.length / 2;
            for (int left = leaves + firstBlock, right = leaves + endBlock; left < right; left /= 2, right /= 2) {
                if (left % 2 == 1) {
                    totals.add(nodes[left++]);
                }
                if (right % 2 == 1) {
                    totals.add(nodes[--right]);
                }
            }
            addRuns(endBlock * BLOCK, endRun, totals);
        }

        private void addRuns(int first, int end, RunTotals totals) {
            for (int run = first; run < end; run++) {
                totals.add(values.values[values.offset + run], lengthOf(run));
            }
        }

        private void forEachRun(RunConsumer action) {
            for (int run = firstRun; run < endRun; run++) {
                double value = values.values[values.offset + run];
                if (!Double.isNaN(value)) {
                    action.accept(value, lengthOf(run));
                }
            }
        }
    }

    private final Rle<? extends NumberList> runs;
    private final DoubleList values;
    private final Derived<RunTotals[]> tree = new Derived<>();

    RunWindows(Rle<? extends NumberList> runs) {
        this.runs = runs;
        values = Arithmetic.doubles(runs.runValues());
    }

    Window window(int from, int to) {
        return new Window(from, to);
    }

    Window whole() {
        return new Window(0, runs.length());
    }

    /** Node i sums up nodes 2i and 2i + 1. The second half are the blocks. */
    private RunTotals[] buildTree() {
        int leaves = values.length / BLOCK;
        RunTotals[] nodes = new RunTotals[2 * leaves];
        Arrays.setAll(nodes, node -> new RunTotals());
        Window all = whole();
        for (int block = 0; block < leaves; block++) {
            all.addRuns(block * BLOCK, (block + 1) * BLOCK, nodes[leaves + block]);
        }
        for (int node = leaves - 1; node > 0; node--) {
            nodes[node].add(nodes[2 * node]);
            nodes[node].add(nodes[2 * node + 1]);
        }
        return nodes;
    }
}
