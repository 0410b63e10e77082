package org.biocj.utils.format.select;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.biocj.experiments.FeatureSymbols;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GenomicRanges;
import org.biocj.sequences.GAlignments;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.select.Request.Step;
import org.jspecify.annotations.Nullable;

/** Applies a {@link Request} to one object, in the same way for every format. */
public final class Selector {
    private static final Pattern VALUES = Pattern.compile("(.*/)?(assays|reducedDims)/[^/]+");

    private final Request request;
    private final ForeignObjects foreign;
    private final Conversions conversions;
    private final Verdict verdict;

    /** A selector that tells these notices what its conversions leave behind. */
    public Selector(Request request, ForeignObjects foreign, Notices notices) {
        this.request = request;
        this.foreign = foreign;
        this.conversions = new Conversions(foreign, request.tableSettings(), notices);
        this.verdict = new Verdict(request.rowConditions());
    }

    /**
     * What the request asks of an object, as this class. It is null only if the type is {@code Object.class}.
     *
     * @param load fetches values that are still in the file; it gets the object once its rows and columns are chosen
     * @throws IllegalArgumentException if the object lacks the part, a row or a column, or does not convert
     */
    public @Nullable Object select(@Nullable Object object, Class<?> type, UnaryOperator<@Nullable Object> load) {
        Object selected = selectFromBatch(object, type, load);
        finishBatches();
        return selected;
    }

    /**
     * Ends a series of batches.
     *
     * @throws IllegalArgumentException if no row of any met the conditions, or one of those has a misspelt label
     */
    public void finishBatches() {
        verdict.require();
    }

    /** As {@link #select}, for some of an object's rows, of which none need meet the conditions. */
    public @Nullable Object selectFromBatch(
            @Nullable Object object, Class<?> type, UnaryOperator<@Nullable Object> load) {
        Object part = Parts.follow(withPart(object), request.part(), foreign);
        boolean filtered =
                request.steps().contains(Step.REGIONS) || request.steps().contains(Step.CONDITIONS);
        // Regions and conditions choose among the scored ranges that coverage stands for.
        boolean asRanges = filtered && (type == Coverage.class || part instanceof Coverage);
        Class<?> working = asRanges
                ? GRanges.class
                : filtered && type == Object.class && part != null && foreign.isForeign(part)
                        ? classToFilter(part)
                        : request.classToRead(type);
        if (request.classToRead(Object.class) != Object.class
                && part instanceof BiocFrame
                && !request.part().isEmpty()) {
            throw new IllegalArgumentException("an assay or a condition on columns needs an experiment, but the part "
                    + request.part() + " is a frame");
        }
        // These conversions keep rows and columns as they are, so they can wait until few are left.
        boolean late =
                foreign.views().contains(working) || (part instanceof Matrix && Matrix.class.isAssignableFrom(working));
        Object value = late
                ? part
                : VALUES.matcher(request.part()).matches()
                        ? conversions.convertValues(part, working)
                        : conversions.convert(part, working);
        if (value instanceof BiocFrame || value instanceof GenomicRanges || value instanceof GAlignments) {
            // Regions and conditions may go by columns that are not wanted.
            value = subset(value, request.rows().orElse(null), null);
            value = subset(
                    Filters.byConditions(Filters.byRegions(value, request), request, verdict),
                    null,
                    request.columns().orElse(null));
        } else {
            value = subset(value, request.rows().orElse(null), request.columns().orElse(null));
            value = Filters.byConditions(
                    load.apply(withAssayFirst(Filters.byRegions(value, request))), request, verdict);
        }
        value = request.loading() == Request.Loading.IN_MEMORY ? Matrices.inMemory(value) : value;
        return conversions.convertValues(assayFor(value, type), type);
    }

    /** A foreign object is filtered as the experiment, or else the frame, that it opens as. */
    private Class<?> classToFilter(Object part) {
        if (conversions.exists(part, SummarizedExperiment.class)) {
            return SummarizedExperiment.class;
        }
        Class<?> asked = request.classToRead(Object.class);
        return asked == Object.class && conversions.exists(part, BiocFrame.class) ? BiocFrame.class : asked;
    }

    /** A table of counts, or a matrix, has the parts of the experiment that it opens as. */
    private @Nullable Object withPart(@Nullable Object object) {
        boolean converts = request.asksPartOfCounts()
                && (object instanceof Matrix
                        || (object instanceof BiocFrame frame
                                && !frame.columnNames().contains(request.part())
                                && !frame.columnNames().contains(request.part().split("/", -1)[0])));
        return converts ? conversions.convert(object, SummarizedExperiment.class) : object;
    }

    private @Nullable Object subset(@Nullable Object value, @Nullable Subscript rows, @Nullable Subscript columns) {
        if (rows == null && columns == null) {
            return value;
        }
        Subscript chosenRows = rows == null ? Subscript.all() : rows;
        Subscript chosenColumns = columns == null ? Subscript.all() : columns;
        if (value instanceof SummarizedExperiment experiment) {
            return experiment.subset(chosenRows.orElse(FeatureSymbols.lookUp(experiment.rowData())), chosenColumns);
        } else if (value instanceof TwoWay twoWay) {
            return twoWay.subset(chosenRows, chosenColumns);
        } else if (value instanceof MultiAssayExperiment study && rows == null) {
            return study.subsetSamples(chosenColumns);
        } else if (value instanceof GenomicRanges ranges && columns != null) {
            return Bioc.subset(
                    ranges.withElementMetadata(ranges.elementMetadata().subsetColumns(columns)), chosenRows);
        } else if (value instanceof GAlignments reads && columns != null) {
            return Bioc.subset(reads.withElementMetadata(reads.elementMetadata().subsetColumns(columns)), chosenRows);
        } else if (value instanceof Column column && columns == null) {
            return Bioc.subset(column, chosenRows);
        }
        return Optional.ofNullable(value)
                .flatMap(object -> foreign.subset(object, chosenRows, chosenColumns))
                .orElseThrow(() -> conversions.refusal(
                        conversions.name(value)
                                + (value instanceof Column ? " has no columns" : " has no rows to choose from"),
                        value));
    }

    private @Nullable Object withAssayFirst(@Nullable Object value) {
        if (request.assay().isEmpty() || !(value instanceof SummarizedExperiment experiment)) {
            return value;
        }
        NamedList assays = experiment.assaysAsGiven();
        Positions first = Subscript.names(request.assay().get()).resolve("the assays", assays.length(), assays.names());
        return first.get(0) == 0
                ? experiment
                : experiment.withAssays(Bioc.combine(assays.take(first), assays.take(first.complement())));
    }

    /** A caller who wants a matrix or a frame, and names an assay, means that assay. */
    private @Nullable Object assayFor(@Nullable Object value, Class<?> type) {
        return value instanceof SummarizedExperiment experiment
                        && request.assay().isPresent()
                        && (type == BiocFrame.class || Matrix.class.isAssignableFrom(type))
                ? experiment.assay(request.assay().get(), TwoWay.class)
                : value;
    }
}
