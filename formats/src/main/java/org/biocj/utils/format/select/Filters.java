package org.biocj.utils.format.select;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.experiments.Variants;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Margin;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.sequences.GAlignments;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;

/** Keeps the rows and columns that a request chooses by their values: by regions, and by conditions. */
final class Filters {
    private Filters() {}

    static @Nullable Object byRegions(@Nullable Object value, Request request) {
        if (request.regions().isEmpty()) {
            return value;
        }
        BooleanList overlapping =
                placesOf(value).overlapsAny(request.regions().get().unstranded());
        return ((Column) Objects.requireNonNull(value)).take(Bioc.which(overlapping));
    }

    private static GenomicRanges placesOf(@Nullable Object value) {
        if (value instanceof GenomicRanges ranges) {
            return ranges;
        } else if (value instanceof Variants variants) {
            return variants.spans();
        } else if (value instanceof GAlignments reads) {
            return reads.granges();
        } else if (value instanceof RangedSummarizedExperiment ranged
                && !(ranged.rowRanges() instanceof GRangesList list
                        && list.unlist().length() == 0)) {
            return ranged.rowRanges();
        }
        BiocFrame frame = value instanceof SummarizedExperiment experiment
                ? experiment.rowData()
                : value instanceof BiocFrame given ? given : BiocFrame.empty(0);
        List<Column> ranges =
                frame.columns().stream().filter(GenomicRanges.class::isInstance).toList();
        try {
            return ranges.size() == 1 ? (GenomicRanges) ranges.get(0) : GRanges.fromFrame(frame);
        } catch (IllegalArgumentException e) {
            throw Problem.of(e)
                    .at("regions need rows with ranges, or with a sequence, a start and an end")
                    .exception();
        }
    }

    static @Nullable Object byConditions(@Nullable Object value, Request request, Verdict rows) {
        List<Condition> onRows = request.rowConditions();
        if (!request.steps().contains(Request.Step.CONDITIONS)) {
            return value;
        } else if (value instanceof SummarizedExperiment experiment) {
            List<Condition> onColumns = request.columnConditions();
            Supplier<Matrix> counts = () -> request.assay()
                    .map(experiment::assay)
                    .orElseGet(() -> CountsAssay.of(experiment).values());
            return experiment.subset(
                    rows.select(
                            withTotals(
                                    onRows,
                                    experiment instanceof Variants variants ? fieldsOf(variants) : experiment.rowData(),
                                    () -> rowsOf(experiment, counts.get()).byRow()),
                            "row"),
                    selectColumns(
                            onColumns,
                            withTotals(
                                    onColumns,
                                    experiment.columnData(),
                                    () -> counts.get().byColumn())));
        } else if (value instanceof BiocFrame frame) {
            return frame.take(rows.select(frame, "row"));
        } else if (value instanceof GAlignments reads) {
            return reads.take(rows.select(Conversions.frameOfParts(reads), "alignment"));
        } else if (value instanceof GenomicRanges ranges) {
            return ranges.take(
                    rows.select(ranges instanceof GRanges flat ? flat.toFrame() : ranges.elementMetadata(), "range"));
        }
        throw new IllegalArgumentException("conditions need an experiment, a frame or ranges, and this object is none");
    }

    /** A variant's place and fields. One of INFO goes by its bare name too, unless that is taken. */
    private static BiocFrame fieldsOf(Variants variants) {
        BiocFrame fields = Conversions.sites(variants);
        return Bioc.combineColumns(fields, variants.info());
    }

    /** Counts in raw may have more genes than the experiment. */
    private static Matrix rowsOf(SummarizedExperiment experiment, Matrix counts) {
        return counts.rowNames().equals(experiment.rowNames())
                ? counts
                : counts.lazy()
                        .subsetRows(
                                Subscript.names(experiment.rowNames().values().asList()));
    }

    /** The data with the totals of the counts that the conditions ask for, unless it has columns of those names. */
    private static BiocFrame withTotals(List<Condition> conditions, BiocFrame data, Supplier<Margin> counts) {
        BiocFrame withSum = lacks(data, "sum", conditions)
                ? data.withColumn("sum", counts.get().sums())
                : data;
        return lacks(data, "detected", conditions)
                ? withSum.withColumn("detected", counts.get().nonZeroCounts())
                : withSum;
    }

    private static boolean lacks(BiocFrame data, String name, List<Condition> conditions) {
        return !data.columnNames().contains(name)
                && conditions.stream()
                        .anyMatch(condition -> condition.columnIn(data).equals(name));
    }

    private static Positions selectColumns(List<Condition> conditions, BiocFrame data) {
        Verdict verdict = new Verdict(conditions);
        Positions kept = verdict.select(data, "column");
        verdict.require();
        return kept;
    }
}
