package org.biocj.experiments;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.Hits;
import org.biocj.ranges.Overlap;
import org.biocj.ranges.SequenceStyle;
import org.biocj.ranges.Subject;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * An experiment whose columns are cells: Bioconductor's SingleCellExperiment. To the assays and tables of a
 * {@link SummarizedExperiment} it adds reduced dimensions such as a PCA, alternative experiments such as antibody
 * counts, and pairs such as a neighbour graph. All of them follow every subset and combine.
 *
 * <pre>{@code
 * SingleCellExperiment cells = Rds.read(Path.of("cells.rds"), SingleCellExperiment.class);
 * Factor type = cells.columnData().factor("cell_type");
 * SingleCellExperiment t = cells.subsetColumns(Subscript.mask(type.isEqualTo("T cell")));
 * DoubleList cd3 = t.assay("logcounts").row("CD3E");
 * DoubleList firstComponent = t.reducedDimension("PCA").column(0);
 * boolean aligned = cd3.names().equals(firstComponent.names()); // true
 * }</pre>
 *
 * <p>Unless it is given row ranges, each row has an empty list of them, as in Bioconductor.
 */
public final class SingleCellExperiment extends RangedSummarizedExperiment {
    private static final String SIZE_FACTOR = "sizeFactor";

    private final SingleCellParts cells;
    private final PartCache<NamedList> namedAlternatives = new PartCache<>();
    private final PartCache<BiocFrame> namedDimensions = new PartCache<>();

    private SingleCellExperiment(ExperimentCore core, GenomicRanges bareRanges, SingleCellParts cells) {
        super(core, bareRanges);
        this.cells = cells;
    }

    /**
     * An experiment with one assay, usually a {@link Matrix} with a row for each gene and a column for each cell, whose
     * row and column names it adopts.
     */
    public static SingleCellExperiment of(String assayName, TwoWay assay) {
        return from(SummarizedExperiment.of(assayName, assay));
    }

    /** An experiment without assays, with a row for each row of the first frame and a cell for each of the second. */
    public static SingleCellExperiment of(BiocFrame rowData, BiocFrame columnData) {
        return from(SummarizedExperiment.of(rowData, columnData));
    }

    /** Any experiment as a single-cell one, with all its parts. */
    public static SingleCellExperiment from(SummarizedExperiment experiment) {
        if (experiment instanceof SingleCellExperiment same) {
            return same;
        }
        return new SingleCellExperiment(
                ClassChange.of(experiment, SingleCellExperiment.class),
                RangedSummarizedExperiment.from(experiment).bareRanges,
                SingleCellParts.none(experiment.rowCount(), experiment.columnCount()));
    }

    /** All reduced dimensions, as the columns of a frame with a row for each cell. Their rows are named like the cells. */
    public BiocFrame reducedDimensions() {
        return namedDimensions.get(0, unused -> NamedParts.withRowsNamed(cells.reducedDimensions(), columnNames()));
    }

    /** All reduced dimensions with the row names that they came with, as {@link #assaysAsGiven} gives the assays. */
    public BiocFrame reducedDimensionsAsGiven() {
        return cells.reducedDimensions();
    }

    /**
     * The reduced dimension of this name, such as "PCA": a matrix with a row for each cell, named like the cells, and a
     * column for each component. scanpy's spelling, such as "X_pca", finds it too.
     *
     * @throws IllegalArgumentException if there is none, or it is not a matrix
     */
    public Matrix reducedDimension(String name) {
        Names known = cells.reducedDimensions().columnNames();
        String inR = name.startsWith("X_") ? name.substring(2).toUpperCase(Locale.ROOT) : name;
        String found = !known.contains(name) && known.contains(inR) ? inR : name;
        return NamedParts.get("reducedDimension", cells.reducedDimensions(), found, Matrix.class)
                .withRowNames(columnNames());
    }

    /**
     * This experiment with a reduced dimension added, or in place of the one of this name.
     *
     * @throws IllegalArgumentException unless it has a row for each cell, named like the cells or not at all
     */
    public SingleCellExperiment withReducedDimension(String name, Matrix values) {
        Sizes.require(
                "withReducedDimension",
                "reduced dimension " + Text.quote(name),
                values.rowCount(),
                "row",
                columnCount());
        NamedParts.requireSameNames(
                "withReducedDimension",
                "reduced dimension " + Text.quote(name),
                "cell",
                values.rowNames(),
                columnNames());
        return withReducedDimensions(cells.reducedDimensions().withColumn(name, values));
    }

    /** This experiment with these reduced dimensions in place of all it has. */
    public SingleCellExperiment withReducedDimensions(BiocFrame all) {
        Sizes.require("withReducedDimensions", "the frame of reduced dimensions", all.rowCount(), "row", columnCount());
        return with(cells.withReducedDimensions(all));
    }

    /** All alternative experiments, whose columns are named like the cells. They measure other features on those. */
    public NamedList alternativeExperiments() {
        return namedAlternatives.get(
                0, unused -> NamedParts.map(cells.alternatives(), (i, other) -> other.withColumnNames(columnNames())));
    }

    /** All alternative experiments with the column names that they came with, as {@link #assaysAsGiven} gives the assays. */
    public NamedList alternativeExperimentsAsGiven() {
        return cells.alternatives();
    }

    /**
     * The alternative experiment of this name, whose columns are named like the cells: R's {@code altExp}.
     *
     * @throws IllegalArgumentException if there is none
     */
    public SummarizedExperiment alternativeExperiment(String name) {
        int position = cells.alternatives().names().positionOf("alternativeExperiment", name);
        return alternativeExperiments().get(position, SummarizedExperiment.class);
    }

    /**
     * This experiment with an alternative experiment added, or in place of the one of this name.
     *
     * @throws IllegalArgumentException unless it has a column for each cell, named like the cells or not at all
     */
    public SingleCellExperiment withAlternativeExperiment(String name, SummarizedExperiment experiment) {
        SingleCellExperiment changed =
                withAlternativeExperiments(cells.alternatives().with(name, experiment));
        NamedParts.requireSameNames(
                "withAlternativeExperiment",
                "alternative experiment " + Text.quote(name),
                "cell",
                experiment.columnNames(),
                columnNames());
        return changed;
    }

    /** This experiment with these alternative experiments in place of all it has. */
    public SingleCellExperiment withAlternativeExperiments(NamedList all) {
        for (int i = 0; i < all.length(); i++) {
            Sizes.require(
                    "SingleCellExperiment",
                    NamedParts.label("alternative experiment", all.names(), i),
                    all.get(i, SummarizedExperiment.class).columnCount(),
                    "column",
                    columnCount());
        }
        return with(cells.withAlternatives(all));
    }

    /**
     * Keeps the rows of one type as the main experiment, which gets that name, and makes an alternative experiment of
     * each other type.
     *
     * @param featureTypes the type of each row, such as "Gene Expression" or "Antibody Capture"
     * @param mainName the type whose rows stay
     * @throws IllegalArgumentException if a row's type is missing, {@code mainName} is not among the types, or an
     *     alternative experiment has a type's name already
     */
    public SingleCellExperiment splitAlternativeExperiments(Column featureTypes, String mainName) {
        return AlternativeExperiments.split(this, featureTypes, mainName);
    }

    /**
     * Makes an alternative experiment the main one, and keeps the present main one as an alternative under
     * {@code savedName}. The column data stays with the main experiment.
     *
     * @throws IllegalArgumentException if there is none called {@code name}, it has alternative experiments of its own,
     *     or {@code savedName} is taken
     */
    public SingleCellExperiment swapAlternativeExperiment(String name, String savedName) {
        return AlternativeExperiments.swap(this, name, savedName);
    }

    /**
     * The pairs of rows of this name, such as correlated genes, as positions counted from 0.
     *
     * @throws IllegalArgumentException if there are none of this name
     */
    public Hits rowPair(String name) {
        return NamedParts.get("rowPair", rowPairs(), name, Pairs.class).hits();
    }

    /** This experiment with a set of pairs of rows added or replaced. */
    public SingleCellExperiment withRowPair(String name, Hits hits) {
        Sizes.require("withRowPair", "the source of the hits", hits.from().sourceLength(), "node", rowCount());
        return withRowPairs(rowPairs().withColumn(name, Pairs.of(hits)));
    }

    /**
     * The pairs of cells of this name, such as a neighbour graph, as positions counted from 0.
     *
     * @throws IllegalArgumentException if there are none of this name
     */
    public Hits columnPair(String name) {
        return NamedParts.get("columnPair", columnPairs(), name, Pairs.class).hits();
    }

    /** This experiment with a set of pairs of cells added or replaced. */
    public SingleCellExperiment withColumnPair(String name, Hits hits) {
        Sizes.require("withColumnPair", "the source of the hits", hits.from().sourceLength(), "node", columnCount());
        return withColumnPairs(columnPairs().withColumn(name, Pairs.of(hits)));
    }

    /** All sets of {@link Pairs} of rows, as the columns of a frame with a row for each row. */
    public BiocFrame rowPairs() {
        return cells.rowPairs();
    }

    /** This experiment with these sets of {@link Pairs} of rows in place of all it has. */
    public SingleCellExperiment withRowPairs(BiocFrame all) {
        return with(cells.withRowPairs(Pairs.requireAll("withRowPairs", all, rowCount())));
    }

    /** All sets of {@link Pairs} of cells, such as neighbour graphs, as the columns of a frame with a row for each cell. */
    public BiocFrame columnPairs() {
        return cells.columnPairs();
    }

    /** This experiment with these sets of {@link Pairs} of cells in place of all it has. */
    public SingleCellExperiment withColumnPairs(BiocFrame all) {
        return with(cells.withColumnPairs(Pairs.requireAll("withColumnPairs", all, columnCount())));
    }

    /** Each cell's size factor, from the column "sizeFactor" of the column data; empty if there is no such column. */
    public Optional<DoubleList> sizeFactors() {
        return columnData().columnNames().contains(SIZE_FACTOR)
                ? Optional.of(columnData().doubles(SIZE_FACTOR))
                : Optional.empty();
    }

    /** This experiment with these size factors, one for each cell. */
    public SingleCellExperiment withSizeFactors(DoubleList factors) {
        Sizes.require("withSizeFactors", "the list of size factors", factors.length(), "value", columnCount());
        return withColumnData(columnData().withColumn(SIZE_FACTOR, factors));
    }

    /** What the main experiment is called beside the alternative ones. */
    public Optional<String> mainExperimentName() {
        return Optional.ofNullable(cells.mainName());
    }

    /** This experiment with another name for its main part, or with none. */
    public SingleCellExperiment withMainExperimentName(@Nullable String name) {
        return with(cells.withMainName(name));
    }

    /** What R packages keep out of users' sight, such as spatial coordinates. */
    public Internals internals() {
        return cells.internals();
    }

    /** This experiment with other internal data. */
    public SingleCellExperiment withInternals(Internals internals) {
        Sizes.require(
                "withInternals", "the internal row data", internals.rowData().rowCount(), "row", rowCount());
        Sizes.require(
                "withInternals",
                "the internal column data",
                internals.columnData().rowCount(),
                "row",
                columnCount());
        return with(cells.withInternals(internals));
    }

    /**
     * Bioconductor's {@code int_elementMetadata}, {@code int_colData} and {@code int_metadata}, less the parts that have
     * accessors of their own.
     *
     * @param rowData a row for each row of the experiment
     * @param columnData a row for each cell
     * @param metadata anything else
     */
    public record Internals(BiocFrame rowData, BiocFrame columnData, NamedList metadata) {}

    private SingleCellExperiment with(SingleCellParts changed) {
        return new SingleCellExperiment(core, bareRanges, changed);
    }

    @Override
    SingleCellExperiment with(ExperimentCore changed) {
        return new SingleCellExperiment(changed, bareRanges, cells);
    }

    @Override
    public SingleCellExperiment withRowRanges(GenomicRanges ranges) {
        RangedSummarizedExperiment ranged = super.withRowRanges(ranges);
        return new SingleCellExperiment(ranged.core, ranged.bareRanges, cells);
    }

    @Override
    public SingleCellExperiment take(Positions rows) {
        return new SingleCellExperiment(core.takeRows(rows), bareRanges.take(rows), cells.takeRows(rows));
    }

    @Override
    public SingleCellExperiment takeColumns(Positions columns) {
        return new SingleCellExperiment(core.takeColumns(columns), bareRanges, cells.takeColumns(columns));
    }

    @Override
    public SingleCellExperiment concatenate(Inputs<?> inputs) {
        return bind(new ExperimentBinding<>(inputs, SingleCellExperiment.class, Axis.ROWS));
    }

    @Override
    public SingleCellExperiment concatenateColumns(Inputs<?> inputs) {
        Inputs<?> prepared = extras().get(Extras.Follower.class)
                .<Inputs<?>>map(follower -> follower.beforeCombine(Extras.Along.COLUMNS, inputs))
                .orElse(inputs);
        return bind(new ExperimentBinding<>(prepared, SingleCellExperiment.class, Axis.COLUMNS));
    }

    private static SingleCellExperiment bind(ExperimentBinding<SingleCellExperiment> binding) {
        return new SingleCellExperiment(
                binding.core(), binding.ranges(input -> input.bareRanges), SingleCellParts.bind(binding));
    }

    @Override
    public SingleCellExperiment renameSequences(Map<String, String> newNames) {
        return (SingleCellExperiment) super.renameSequences(newNames);
    }

    @Override
    public SingleCellExperiment withSequenceStyle(SequenceStyle style) {
        return (SingleCellExperiment) super.withSequenceStyle(style);
    }

    @Override
    public SingleCellExperiment keepSequences(StringList sequences) {
        return (SingleCellExperiment) super.keepSequences(sequences);
    }

    @Override
    public SingleCellExperiment dropSequences(StringList sequences) {
        return (SingleCellExperiment) super.dropSequences(sequences);
    }

    @Override
    SingleCellExperiment withBareRanges(GenomicRanges changed) {
        return new SingleCellExperiment(core, changed, cells);
    }

    @Override
    public SingleCellExperiment subsetByOverlaps(Subject ranges) {
        return subsetByOverlaps(ranges, Overlap.any());
    }

    @Override
    public SingleCellExperiment subsetByOverlaps(Subject ranges, Overlap overlap) {
        return (SingleCellExperiment) super.subsetByOverlaps(ranges, overlap);
    }

    @Override
    List<Object> contents() {
        return List.of(
                super.contents(),
                cells.withReducedDimensions(reducedDimensions()).withAlternatives(alternativeExperiments()));
    }

    @Override
    public String toString() {
        return String.join(
                "\n",
                super.toString(),
                NamedParts.summary("reducedDimNames", cells.reducedDimensions().columnNames()),
                "mainExpName: " + mainExperimentName().orElse("NULL"),
                NamedParts.summary("altExpNames", cells.alternatives().names()));
    }

    @Override
    public SingleCellExperiment withAssay(String name, TwoWay assay) {
        return (SingleCellExperiment) super.withAssay(name, assay);
    }

    @Override
    public SingleCellExperiment withoutAssay(String name) {
        return (SingleCellExperiment) super.withoutAssay(name);
    }

    @Override
    public SingleCellExperiment withAssays(NamedList assays) {
        return (SingleCellExperiment) super.withAssays(assays);
    }

    @Override
    public SingleCellExperiment withRowData(BiocFrame data) {
        return (SingleCellExperiment) super.withRowData(data);
    }

    @Override
    public SingleCellExperiment withColumnData(BiocFrame data) {
        return (SingleCellExperiment) super.withColumnData(data);
    }

    @Override
    public SingleCellExperiment annotateRows(BiocFrame table, Merge keys) {
        return (SingleCellExperiment) super.annotateRows(table, keys);
    }

    @Override
    public SingleCellExperiment annotateColumns(BiocFrame table, Merge keys) {
        return (SingleCellExperiment) super.annotateColumns(table, keys);
    }

    @Override
    public SingleCellExperiment withMetadata(NamedList metadata) {
        return (SingleCellExperiment) super.withMetadata(metadata);
    }

    @Override
    public SingleCellExperiment withRowNames(Names names) {
        return (SingleCellExperiment) super.withRowNames(names);
    }

    @Override
    public SingleCellExperiment withColumnNames(Names names) {
        return (SingleCellExperiment) super.withColumnNames(names);
    }

    @Override
    public SingleCellExperiment withExtras(Extras extras) {
        return (SingleCellExperiment) super.withExtras(extras);
    }

    @Override
    public SingleCellExperiment subsetRows(Subscript rows) {
        return (SingleCellExperiment) super.subsetRows(rows);
    }

    @Override
    public SingleCellExperiment subsetColumns(Subscript columns) {
        return (SingleCellExperiment) super.subsetColumns(columns);
    }

    @Override
    public SingleCellExperiment subset(Subscript rows, Subscript columns) {
        return (SingleCellExperiment) super.subset(rows, columns);
    }
}
