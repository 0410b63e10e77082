package org.biocj.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** An assay of numbers, and how its values are shown: counts on a log scale of equal depth, all else as stored. */
record Assay(String name, Matrix matrix, boolean holdsCounts, boolean hasCells) {
    private static final List<String> LOG_NAMES = List.of("logcounts", "lognorm", "vst", "rlog", "exprs", "X");
    private static final int MOST_PROBED_LINES = 1000;
    private static final int ENOUGH_ENTRIES = 20_000;

    static List<String> names(SummarizedExperiment experiment) {
        NamedList assays = experiment.assays();
        return IntStream.range(0, assays.length())
                .filter(i -> Frames.holdsNumbers(assays.getOrNull(i)))
                .mapToObj(i -> Prose.name(assays.names(), i))
                .toList();
    }

    /** The assay that colours genes: the wanted one, or one of log values, or the counts, or the first. */
    static Optional<Assay> forGenes(ExperimentSearch.Found found, @Nullable String wanted) {
        List<String> names = names(found.experiment());
        return Stream.of(Stream.ofNullable(wanted), LOG_NAMES.stream(), Stream.of("counts"), names.stream())
                .flatMap(Function.identity())
                .filter(names::contains)
                .findFirst()
                .map(name -> named(found, name));
    }

    /** This assay if it holds counts, or else one that is called so. */
    Optional<Assay> counts(ExperimentSearch.Found found) {
        return holdsCounts
                ? Optional.of(this)
                : Optional.of("counts")
                        .filter(names(found.experiment())::contains)
                        .map(counts -> named(found, counts))
                        .filter(Assay::holdsCounts);
    }

    private static Assay named(ExperimentSearch.Found found, String name) {
        Names all = found.experiment().assays().names();
        int position = IntStream.iterate(0, i -> i + 1)
                .filter(i -> Prose.name(all, i).equals(name))
                .findFirst()
                .orElseThrow();
        Matrix matrix = Frames.asMatrix(found.experiment().assay(position, TwoWay.class));
        return new Assay(name, matrix, startsWithCounts(matrix, name.equals("counts")), found.hasCells());
    }

    /** Estimated counts have fractions, so only their name tells. */
    private static boolean startsWithCounts(Matrix matrix, boolean mayHaveFractions) {
        Axis axis = matrix.fastAxis();
        SparseReader reader = matrix.sparseReader(axis);
        int[] indices = new int[axis.lineLength(matrix)];
        double[] values = new double[indices.length];
        int lines = Math.min(axis.lineCount(matrix), MOST_PROBED_LINES);
        for (int line = 0, seen = 0; line < lines && seen < ENOUGH_ENTRIES; line++) {
            int count = reader.read(line, indices, values);
            seen += count;
            if (Arrays.stream(values, 0, count)
                    .filter(Double::isFinite)
                    .anyMatch(value -> value < 0 || (!mayHaveFractions && value != Math.rint(value)))) {
                return false;
            }
        }
        return matrix.valueType() != ValueType.BOOLEAN;
    }

    /** A value as it is shown, given its column's total. */
    double shown(double value, double total) {
        return holdsCounts && value != 0 ? Math.log1p(value * depth() / total) / Math.log(2) : value;
    }

    private int depth() {
        return hasCells ? 10_000 : 1_000_000;
    }

    String scale() {
        return holdsCounts
                ? "log2(1 + counts per " + Prose.number(depth()) + ") of the assay " + name
                : "the assay " + name + ", as stored";
    }
}
