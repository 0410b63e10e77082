package org.biocj.singlecell;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;

/** Scores genes as markers of groups of cells, by comparing each group with every other, as scran does. */
public final class Markers {
    private Markers() {}

    /** An effect size for one gene, of the first group against the second. */
    private interface Effect {
        double of(GeneSummary gene, int group, int other);
    }

    /**
     * For each group, a frame with a row for each gene: its "mean" and the share of cells where it is "detected", then four
     * nested frames of effect sizes. They are "cohen" (Cohen's d), "auc" (the chance that a cell of the group exceeds one of
     * the other), "logFoldChange" (the difference of the means) and "deltaDetected". Each has the "mean", "min", "median" and
     * "max" over the other groups, leaving out comparisons that are undefined, as Cohen's d is for two single cells.
     */
    public static Map<String, BiocFrame> score(Matrix logValues, Column grouping) {
        Factor groups = Cells.groups("score", grouping, logValues.columnCount());
        int[] sizes = Bioc.table(groups).stream().toArray();
        if (sizes.length < 2) {
            throw new IllegalArgumentException("score: markers need two or more groups, but there are " + sizes.length);
        }
        int[] groupOf = groups.codes().stream().toArray();
        List<String> effectNames = List.of("cohen", "auc", "logFoldChange", "deltaDetected");
        List<Effect> effects = List.of(
                GeneSummary::cohen,
                GeneSummary::auc,
                (gene, a, b) -> gene.mean(a) - gene.mean(b),
                (gene, a, b) -> gene.detected(a) - gene.detected(b));
        double[][][] results = new double[sizes.length][2 + 4 * effects.size()][logValues.rowCount()];
        // One copy by gene lets each thread read its genes without an index of its own.
        Lines.forEach(SparseMatrix.copyOf(logValues.transpose()), Axis.COLUMNS, (row, cells, values, count) -> {
            if (Arrays.stream(values, 0, count).anyMatch(value -> !Double.isFinite(value))) {
                throw new IllegalArgumentException("score: feature " + Cells.label(logValues.rowNames(), row)
                        + " has values that are missing or not finite");
            }
            GeneSummary gene = new GeneSummary(sizes, groupOf, cells, values, count);
            for (int group = 0; group < sizes.length; group++) {
                results[group][0][row] = gene.mean(group);
                results[group][1][row] = gene.detected(group);
                for (int e = 0; e < effects.size(); e++) {
                    double[] summary = summarize(effects.get(e), gene, group, sizes.length);
                    for (int i = 0; i < summary.length; i++) {
                        results[group][2 + 4 * e + i][row] = summary[i];
                    }
                }
            }
        });
        Map<String, BiocFrame> frames = new LinkedHashMap<>();
        for (int group = 0; group < sizes.length; group++) {
            Iterator<DoubleList> columns =
                    Stream.of(results[group]).map(DoubleList::adopt).iterator();
            BiocFrame.Builder frame = BiocFrame.builder()
                    .rowNames(logValues.rowNames())
                    .column("mean", columns.next())
                    .column("detected", columns.next());
            effectNames.forEach(name -> frame.column(
                    name,
                    BiocFrame.builder()
                            .column("mean", columns.next())
                            .column("min", columns.next())
                            .column("median", columns.next())
                            .column("max", columns.next())
                            .build()));
            frames.put(groups.levels().cell(group), frame.build());
        }
        return Collections.unmodifiableMap(frames);
    }

    private static double[] summarize(Effect effect, GeneSummary gene, int group, int groupCount) {
        double[] all = IntStream.range(0, groupCount)
                .filter(other -> other != group)
                .mapToDouble(other -> effect.of(gene, group, other))
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        if (all.length == 0) {
            return DoubleStream.generate(() -> DoubleList.MISSING).limit(4).toArray();
        }
        return new double[] {
            Arrays.stream(all).reduce(0, Double::sum) / all.length,
            all[0],
            (all[(all.length - 1) / 2] + all[all.length / 2]) / 2,
            all[all.length - 1]
        };
    }
}
