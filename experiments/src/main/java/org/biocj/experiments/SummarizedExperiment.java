package org.biocj.experiments;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GenomicRanges;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * Matrices of measurements, called <em>assays</em>, with a table about their rows (features, such as genes) and one
 * about their columns (samples): Bioconductor's SummarizedExperiment.
 *
 * <pre>{@code
 * Matrix counts = DenseMatrix.fromRows(new int[][] {{0, 2, 7}, {5, 0, 1}}).withRowNames(Names.of("MYC", "TP53"));
 * SummarizedExperiment all = SummarizedExperiment.of("counts", counts)
 *         .withColumnData(BiocFrame.builder().column("treated", BooleanList.of(true, false, true)).build());
 * SummarizedExperiment treated = all.subsetColumns(Subscript.mask(all.columnData().booleans("treated")));
 * DoubleList myc = treated.assay("counts").row("MYC"); // [0.0, 7.0]
 * }</pre>
 *
 * <p>All assays have one shape. Every operation keeps the parts aligned, and returns a changed copy of the receiver's
 * class. The names of the rows and columns are the row names of the two frames.
 */
public sealed class SummarizedExperiment implements TwoWay, Extensible permits RangedSummarizedExperiment {
    final ExperimentCore core;
    private final PartCache<TwoWay> namedAssays = new PartCache<>();
    private final PartCache<NamedList> allAssays = new PartCache<>();

    SummarizedExperiment(ExperimentCore core) {
        this.core = core;
    }

    /**
     * An experiment with one assay, usually a {@link Matrix} with a row for each feature, whose row and column names it
     * adopts. Its row data and column data have no columns yet.
     */
    public static SummarizedExperiment of(String assayName, TwoWay assay) {
        return of(
                        BiocFrame.empty(assay.rowCount()).withRowNames(assay.rowNames()),
                        BiocFrame.empty(assay.columnCount()).withRowNames(assay.columnNames()))
                .withAssay(assayName, assay);
    }

    /** An experiment without assays, with a row for each row of the first frame and a column for each of the second. */
    public static SummarizedExperiment of(BiocFrame rowData, BiocFrame columnData) {
        return new SummarizedExperiment(
                new ExperimentCore(NamedList.EMPTY, rowData, columnData, NamedList.EMPTY, Extras.NONE));
    }

    /** The assays, the two frames and the metadata of any experiment, as one of this class exactly. */
    public static SummarizedExperiment from(SummarizedExperiment experiment) {
        return experiment instanceof RangedSummarizedExperiment
                ? new SummarizedExperiment(ClassChange.of(experiment, SummarizedExperiment.class))
                : experiment;
    }

    /** An experiment of this class with other common parts. */
    SummarizedExperiment with(ExperimentCore changed) {
        return new SummarizedExperiment(changed);
    }

    /** All assays, each a {@link TwoWay} with the experiment's row and column names. */
    public NamedList assays() {
        return allAssays.get(
                0, unused -> NamedParts.map(core.assays(), (i, assay) -> namedAssays.get(i, this::namedAssay)));
    }

    /**
     * All assays with the row and column names that they came with, which may be absent or out of date: R's
     * {@code assays(x, withDimnames = FALSE)}. A format needs this to write back exactly what it read.
     */
    public NamedList assaysAsGiven() {
        return core.assays();
    }

    /**
     * The assay of this name, such as "counts", with the experiment's row and column names.
     *
     * @throws IllegalArgumentException if there is none, or it is not a matrix
     */
    public Matrix assay(String name) {
        return assay(name, Matrix.class);
    }

    /**
     * The assay at this position, counted from 0, with the experiment's row and column names.
     *
     * @throws IllegalArgumentException if it is not a matrix
     */
    public Matrix assay(int position) {
        return assay(position, Matrix.class);
    }

    /**
     * As {@link #assay(String)}, for an assay of a known class, which may be a frame or an array too. Nothing is
     * converted.
     */
    public <A extends TwoWay> A assay(String name, Class<A> type) {
        return assay(core.assays().names().positionOf("assay", name), type);
    }

    /**
     * As {@link #assay(int)}, for an assay of a known class, which may be a frame or an array too. Nothing is
     * converted.
     */
    public <A extends TwoWay> A assay(int position, Class<A> type) {
        TwoWay assay = namedAssays.get(position, this::namedAssay);
        return NamedParts.as("assay", NamedParts.label("assay", core.assays().names(), position), assay, type);
    }

    private TwoWay namedAssay(int position) {
        TwoWay assay = core.assays().get(position, TwoWay.class);
        if (!assay.rowNames().equals(rowNames())) {
            assay = assay.withRowNames(rowNames());
        }
        // A frame cannot be without column names.
        if (!assay.columnNames().equals(columnNames())
                && (columnNames().isPresent() || !(assay instanceof BiocFrame))) {
            assay = assay.withColumnNames(columnNames());
        }
        return assay;
    }

    /**
     * This experiment with an assay added or replaced.
     *
     * @throws IllegalArgumentException if its shape differs, or if it and the experiment have different names
     */
    public SummarizedExperiment withAssay(String name, TwoWay assay) {
        ExperimentCore changed = core.withAssays(core.assays().with(name, assay));
        NamedParts.requireSameNames("withAssay", "assay " + Text.quote(name), "row", assay.rowNames(), rowNames());
        NamedParts.requireSameNames(
                "withAssay", "assay " + Text.quote(name), "column", assay.columnNames(), columnNames());
        return with(changed);
    }

    /**
     * This experiment without the assay of this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public SummarizedExperiment withoutAssay(String name) {
        return withAssays(core.assays()
                .take(Subscript.names(name)
                        .complement()
                        .resolve(
                                "withoutAssay",
                                core.assays().length(),
                                core.assays().names())));
    }

    /** This experiment with these assays in place of all it has. Only their shapes are checked. */
    public SummarizedExperiment withAssays(NamedList assays) {
        return with(core.withAssays(assays));
    }

    /** The table about the features, with a row for each row of the assays: R's {@code rowData}. */
    public BiocFrame rowData() {
        return core.rowData();
    }

    /**
     * This experiment with other row data, matched by position. Its row names, if it has any, become the experiment's.
     * To match by a key, use {@link #annotateRows}.
     *
     * @throws IllegalArgumentException if it has another number of rows, its names are the present ones in another
     *     order, or a merge has moved its rows
     */
    public SummarizedExperiment withRowData(BiocFrame data) {
        Sizes.require("withRowData", "the row data", data.rowCount(), "row", rowCount());
        NamedParts.requireUnmoved("withRowData", "row", data, rowData(), "annotateRows");
        return with(core.withRowData(data.withRowNames(
                NamedParts.renaming("withRowData", "the row data", "row", data.rowNames(), rowNames()))));
    }

    /** The table about the samples or cells, with a row for each column of the assays: R's {@code colData}. */
    public BiocFrame columnData() {
        return core.columnData();
    }

    /**
     * This experiment with other column data, matched by position. Its row names, if it has any, become the
     * experiment's column names. To match by a key, use {@link #annotateColumns}.
     *
     * @throws IllegalArgumentException unless it has a row for each column; or if its names are the present ones in
     *     another order, or a merge has moved its rows
     */
    public SummarizedExperiment withColumnData(BiocFrame data) {
        Sizes.require("withColumnData", "the column data", data.rowCount(), "row", columnCount());
        NamedParts.requireUnmoved("withColumnData", "column", data, columnData(), "annotateColumns");
        return with(core.withColumnData(data.withRowNames(
                NamedParts.renaming("withColumnData", "the column data", "column", data.rowNames(), columnNames()))));
    }

    /**
     * This experiment with the columns of a table added to its row data, by {@link BiocFrame#annotate}. The rows keep
     * their order and names; those that the table lacks get missing values.
     *
     * @throws IllegalArgumentException if a key repeats in the table, or a new column's name is taken
     */
    public SummarizedExperiment annotateRows(BiocFrame table, Merge keys) {
        return withRowData(rowData().annotate(table, keys));
    }

    /**
     * As {@link #annotateRows}, for the column data: {@code annotateColumns(donors, Merge.on("donor"))} gives each cell its
     * donor's values. {@link Merge#onRowNames()} stands for the experiment's column names here.
     */
    public SummarizedExperiment annotateColumns(BiocFrame table, Merge keys) {
        return withColumnData(columnData().annotate(table, keys));
    }

    /** Anything else about the experiment as a whole. */
    public NamedList metadata() {
        return core.metadata();
    }

    /** This experiment with other metadata. */
    public SummarizedExperiment withMetadata(NamedList metadata) {
        return with(core.withMetadata(metadata));
    }

    /**
     * This experiment with ranges for its rows. Their names, if they have any, become the row names, and their metadata
     * columns, if they have any, become the row data.
     *
     * @param ranges a range, or a list of ranges, for each row
     */
    public RangedSummarizedExperiment withRowRanges(GenomicRanges ranges) {
        Sizes.require("withRowRanges", "the list of ranges", ranges.length(), "element", rowCount());
        BiocFrame data = ranges.elementMetadata().columnCount() > 0 ? ranges.elementMetadata() : rowData();
        ExperimentCore changed = core.withRowData(data.withRowNames(
                NamedParts.renaming("withRowRanges", "the ranges", "row", ranges.names(), rowNames())));
        return new RangedSummarizedExperiment(
                this instanceof RangedSummarizedExperiment
                        ? changed
                        : changed.withExtras(ClassChange.of(this, RangedSummarizedExperiment.class)
                                .extras()),
                ranges.withNames(Names.NONE).withElementMetadata(BiocFrame.empty(rowCount())));
    }

    @Override
    public int rowCount() {
        return rowData().rowCount();
    }

    @Override
    public int columnCount() {
        return columnData().rowCount();
    }

    @Override
    public Names rowNames() {
        return rowData().rowNames();
    }

    @Override
    public Names columnNames() {
        return columnData().rowNames();
    }

    @Override
    public SummarizedExperiment withRowNames(Names names) {
        return with(core.withRowData(rowData().withRowNames(names)));
    }

    @Override
    public SummarizedExperiment withColumnNames(Names names) {
        return with(
                core.withColumnData(columnData().withRowNames(names.requireLength("withColumnNames", columnCount()))));
    }

    @Override
    public Extras extras() {
        return core.extras();
    }

    @Override
    public SummarizedExperiment withExtras(Extras extras) {
        return with(core.withExtras(extras));
    }

    @Override
    public SummarizedExperiment subsetRows(Subscript rows) {
        return (SummarizedExperiment) TwoWay.super.subsetRows(rows);
    }

    @Override
    public SummarizedExperiment subsetColumns(Subscript columns) {
        return (SummarizedExperiment) TwoWay.super.subsetColumns(columns);
    }

    @Override
    public SummarizedExperiment subset(Subscript rows, Subscript columns) {
        return subsetColumns(columns).subsetRows(rows);
    }

    @Override
    public SummarizedExperiment take(Positions rows) {
        return with(core.takeRows(rows));
    }

    @Override
    public SummarizedExperiment takeColumns(Positions columns) {
        return with(core.takeColumns(columns));
    }

    @Override
    public SummarizedExperiment concatenate(Inputs<?> inputs) {
        return with(new ExperimentBinding<>(inputs, SummarizedExperiment.class, Axis.ROWS).core());
    }

    @Override
    public SummarizedExperiment concatenateColumns(Inputs<?> inputs) {
        return with(new ExperimentBinding<>(inputs, SummarizedExperiment.class, Axis.COLUMNS).core());
    }

    /** Whether there is an assay, and this row is missing in all of them. */
    @Override
    public boolean isMissing(int row) {
        Objects.checkIndex(row, rowCount());
        return core.assays().length() > 0
                && IntStream.range(0, core.assays().length())
                        .allMatch(i -> core.assays().get(i, TwoWay.class).isMissing(row));
    }

    @Override
    public String cell(int row) {
        Objects.checkIndex(row, rowCount());
        return Objects.requireNonNullElse(rowNames().getOrNull(row), "row");
    }

    /** All that {@code equals} compares. */
    List<Object> contents() {
        return List.of(assays(), rowData(), columnData(), metadata());
    }

    @Override
    public final boolean equals(@Nullable Object object) {
        return object instanceof SummarizedExperiment other && contents().equals(other.contents());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(rowData(), columnData());
    }

    @Override
    public String toString() {
        return String.join(
                "\n",
                "class: " + typeName(),
                "dim: " + rowCount() + " " + columnCount(),
                summary("metadata", metadata()),
                summary("assays", core.assays()),
                rowNames().isPresent() ? NamedParts.summary("rownames", rowNames()) : "rownames: NULL",
                NamedParts.summary("rowData names", rowData().columnNames()),
                columnNames().isPresent() ? NamedParts.summary("colnames", columnNames()) : "colnames: NULL",
                NamedParts.summary("colData names", columnData().columnNames()));
    }

    private static String summary(String label, NamedList list) {
        return Text.summary(
                label,
                list.length(),
                i -> list.names().isPresent() ? list.names().getOrNull(i) : "''");
    }
}
