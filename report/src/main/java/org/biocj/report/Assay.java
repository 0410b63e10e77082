package org.biocj.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** An assay of numbers, and how its values are shown: counts on a log scale of equal depth, all else as stored. */
record Assay(String name, Matrix matrix, boolean holdsCounts, boolean hasCells) {
    private static final List<String> LOG_NAMES = List.of("logcounts", "lognorm", "vst", "rlog", "exprs", "X");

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

    /** This assay if it holds counts, or else the one that does. */
    Optional<Assay> counts(ExperimentSearch.Found found) {
        return holdsCounts
                ? Optional.of(this)
                : CountsAssay.find(found.experiment())
                        .filter(counts -> !counts.isInRaw())
                        .map(counts -> named(
                                found, Prose.name(found.experiment().assays().names(), counts.position())));
    }

    private static Assay named(ExperimentSearch.Found found, String name) {
        Names all = found.experiment().assays().names();
        int position = IntStream.iterate(0, i -> i + 1)
                .filter(i -> Prose.name(all, i).equals(name))
                .findFirst()
                .orElseThrow();
        Matrix matrix = Frames.asMatrix(found.experiment().assay(position, TwoWay.class));
        // Values that are not at hand fail here, where the page can still do without them.
        if (matrix.rowCount() > 0 && matrix.columnCount() > 0) {
            matrix.reader(matrix.fastAxis())
                    .read(0, new double[matrix.fastAxis().lineLength(matrix)]);
        }
        return new Assay(name, matrix, CountsAssay.holdsCounts(found.experiment(), position), found.hasCells());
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
