package org.biocj.singlecell;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.store.NumberStore;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.parallel.Parallel;

/** Scores genes as markers of groups of cells, by comparing each group with every other, as scran does. */
public final class Markers {
    private static final List<String> SUMMARIES = EffectSummaries.NAMES;
    private static final int EFFECT_COUNT = Comparisons.EFFECT_COUNT;
    private static final int EFFECTS_IN_BAND = 1 << 19;

    private final MarkerOptions options;
    private final int groupCount;
    private final Blocks blocks;
    private final int[][] sizes;
    private final int[] groupOf;
    private final MinimumRanks ranks;
    private final double[][] means;
    private final double[][] detected;
    /** By table, summary and gene. A table is one effect size of one group. */
    private final double[][][] summaries;

    /**
     * For each group, a frame with a row for each gene: its "mean" and the share of cells where it is "detected", then four
     * nested frames of effect sizes. They are "cohen" (Cohen's d), "auc" (the chance that a cell of the group exceeds one of
     * the other), "logFoldChange" (the difference of the means) and "deltaDetected". Each has the "mean", "min", "median" and
     * "max" over the other groups, leaving out comparisons that are undefined, as Cohen's d is for two single cells.
     */
    public static Map<String, BiocFrame> score(Matrix logValues, Column grouping) {
        return score(logValues, grouping, MarkerOptions.defaults());
    }

    /** As {@link #score(Matrix, Column)}, with blocks, a threshold or minimum ranks. */
    public static Map<String, BiocFrame> score(Matrix logValues, Column grouping, MarkerOptions options) {
        Factor groups = CellChecks.groups("score", grouping, logValues.columnCount());
        int groupCount = groups.levels().length();
        if (groupCount < 2) {
            throw new IllegalArgumentException("score: markers need two or more groups, but there are " + groupCount);
        }
        Markers markers = new Markers(logValues, groups, options);
        markers.compareAll(MatrixLines.byColumn(logValues));
        List<BiocFrame> tables = markers.tables();
        Map<String, BiocFrame> frames = new LinkedHashMap<>();
        for (int group = 0; group < groupCount; group++) {
            frames.put(groups.levels().cell(group), markers.frame(group, logValues.rowNames(), tables));
        }
        return Collections.unmodifiableMap(frames);
    }

    private Markers(Matrix logValues, Factor groups, MarkerOptions options) {
        this.options = options;
        int geneCount = logValues.rowCount();
        groupOf = groups.codes().stream().toArray();
        groupCount = groups.levels().length();
        blocks = new Blocks("score", options.block, groupOf.length);
        sizes = new int[blocks.count()][groupCount];
        for (int cell = 0; cell < groupOf.length; cell++) {
            sizes[blocks.of(cell)][groupOf[cell]]++;
        }
        means = new double[groupCount][geneCount];
        detected = new double[groupCount][geneCount];
        ranks = new MinimumRanks(means, detected, blocks.count() > 1);
        summaries = new double[groupCount * EFFECT_COUNT][SUMMARIES.size()][geneCount];
    }

    private void compareAll(Matrix logValues) {
        int geneCount = logValues.rowCount();
        int shares = RankedValues.sharesOf(logValues);
        for (long share = 0; share < shares; share++) {
            int from = (int) (geneCount * share / shares);
            Positions genes = Positions.range(geneCount, from, (int) (geneCount * (share + 1) / shares));
            RankedValues values = new RankedValues(logValues.lazy().take(genes), blocks, groupOf);
            try {
                compare(values, from, geneCount);
            } finally {
                values.discard();
            }
        }
    }

    private void compare(RankedValues values, int firstGene, int geneCount) {
        List<Integer> edges = values.bandEdges(EFFECTS_IN_BAND / summaries.length / groupCount);
        Queue<Scorer> idle = new ConcurrentLinkedQueue<>();
        Thread caller = Thread.currentThread();
        Parallel.forEach(edges.size() - 1, band -> {
            MatrixLines.stopIfInterrupted();
            Scorer scorer = Objects.requireNonNullElseGet(idle.poll(), () -> new Scorer(values, firstGene));
            scorer.score(firstGene + edges.get(band), firstGene + edges.get(band + 1));
            idle.add(scorer);
            if (Thread.currentThread().equals(caller)) {
                options.progress.update("scoring markers", firstGene + edges.get(band + 1), geneCount);
            }
        });
    }

    /** One thread's buffers. */
    private final class Scorer {
        private final RankedValues.Reader reader;
        private final int firstGene;
        private final Comparisons comparisons = new Comparisons(blocks, sizes, options.threshold);
        private final EffectSummaries summary = new EffectSummaries(groupCount);
        private double[] effects = new double[0];

        Scorer(RankedValues values, int firstGene) {
            this.reader = values.new Reader();
            this.firstGene = firstGene;
        }

        void score(int from, int to) {
            int count = summaries.length * groupCount * (to - from);
            effects = effects.length < count ? new double[count] : effects;
            reader.load(from - firstGene, to - firstGene);
            for (int gene = from; gene < to; gene++) {
                reader.visit(gene - firstGene, comparisons);
                for (int group = 0; group < groupCount; group++) {
                    means[group][gene] = comparisons.mean(group);
                    detected[group][gene] = comparisons.detected(group);
                }
                comparisons.copyEffects(effects, gene - from, to - from);
            }
            for (int table = 0; table < summaries.length; table++) {
                summary.write(effects, table * groupCount * (to - from), to - from, summaries[table], from);
            }
            if (options.ranks) {
                ranks.add(from, to, effects);
            }
        }
    }

    private List<BiocFrame> tables() {
        NumberStore effects = ranks.finish();
        try {
            return Parallel.map(summaries.length, table -> {
                MatrixLines.stopIfInterrupted();
                BiocFrame.Builder frame = BiocFrame.builder();
                for (int i = 0; i < SUMMARIES.size(); i++) {
                    frame.column(SUMMARIES.get(i), DoubleList.adopt(summaries[table][i]));
                }
                return (options.ranks ? frame.column("minRank", ranks.of(effects, table)) : frame).build();
            });
        } finally {
            effects.discard();
        }
    }

    private BiocFrame frame(int group, Names genes, List<BiocFrame> tables) {
        BiocFrame.Builder frame = BiocFrame.builder()
                .rowNames(genes)
                .column("mean", DoubleList.adopt(means[group]))
                .column("detected", DoubleList.adopt(detected[group]));
        for (int effect = 0; effect < EFFECT_COUNT; effect++) {
            frame.column(Comparisons.EFFECTS.get(effect), tables.get(group * EFFECT_COUNT + effect));
        }
        return frame.build();
    }
}
