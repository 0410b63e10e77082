package org.biocj.frame;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.print.Table;
import org.biocj.utils.spi.SharingList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of named columns, with optional row names: Bioconductor's DataFrame. A column is any
 * {@link Column}, frames and matrices included.
 *
 * <pre>{@code
 * BiocFrame genes = BiocFrame.builder()
 *         .column("symbol", StringList.of("TP53", "MYC", "EGFR"))
 *         .column("exons", IntegerList.of(11, 3, 28))
 *         .build();
 * BiocFrame large = genes.subsetRows(Subscript.mask(genes.integers("exons").isAtLeast(10)));
 * StringList symbols = large.sortBy("symbol").strings("symbol"); // [EGFR, TP53]
 * }</pre>
 *
 * <p>Positions count from 0. Column names may repeat; look-up finds the first. Where a method takes a <em>path</em>,
 * give a column's name or, if none has that name, a dotted path into nested frames, such as {@code "location.start"}. A
 * path that leads to no column gives an {@link IllegalArgumentException}.
 */
public final class BiocFrame implements TwoWay, Extensible {
    private static final int WORTH_THREADS = 1 << 17;

    private final int rowCount;
    private final List<Column> columns;
    private final Names columnNames;
    private final Names rowNames;
    private final List<MergedRows> mergedRows;
    private final @Nullable BiocFrame columnData;
    private final NamedList metadata;
    private final Extras extras;

    BiocFrame(
            int rowCount,
            List<Column> columns,
            Names columnNames,
            Names rowNames,
            List<MergedRows> mergedRows,
            @Nullable BiocFrame columnData,
            NamedList metadata,
            Extras extras) {
        this.rowCount = rowCount;
        this.columns = columns;
        this.columnNames = columnNames;
        this.rowNames = rowNames;
        this.mergedRows = mergedRows;
        this.columnData = columnData;
        this.metadata = metadata;
        this.extras = extras;
    }

    /** A frame with this many rows and no columns. */
    public static BiocFrame empty(int rowCount) {
        return builder().rowCount(rowCount).build();
    }

    /**
     * A frame with a row for each record and a column for each component. A component may be any primitive but
     * char, boxed or not, a String, an enum (a factor), a LocalDate, Instant or Duration, a {@code GRange} (a {@code GRanges}),
     * another record (a nested frame), or a List or array of any of these. A short is stored as an integer, and a float as a double.
     * Null is a missing value. Instants and durations are kept to the microsecond.
     */
    public static <R extends Record> BiocFrame fromRecords(Collection<? extends R> records, Class<R> type) {
        return new RecordCodec<>(type, "", List.of()).encode(new ArrayList<>(records));
    }

    /**
     * A frame with a column for each entry, in the map's order. That of {@code Map.of} changes from run to run; a
     * {@code LinkedHashMap} or the {@link #builder} keeps yours.
     *
     * @throws IllegalArgumentException if the columns differ in length
     */
    public static BiocFrame copyOf(Map<String, ? extends Column> columns) {
        Builder builder = builder();
        columns.forEach(builder::column);
        return builder.build();
    }

    /** A frame of named columns that have this many rows. {@code fromParts(x.length(), x.parts())} takes a column apart. */
    public static BiocFrame fromParts(int rowCount, List<ColumnPart> parts) {
        Builder builder = builder().rowCount(rowCount);
        parts.forEach(part -> builder.column(String.valueOf(part.name()), part.values()));
        Names names = Names.copyOf(parts.stream().map(ColumnPart::name).toList());
        return builder.build().withColumnNames(names);
    }

    /** Starts a frame. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public int columnCount() {
        return columns.size();
    }

    @Override
    public Names rowNames() {
        return rowNames;
    }

    @Override
    public Names columnNames() {
        return columnNames;
    }

    /**
     * If a {@link Merge} has moved the rows of the original, the position that each row of this frame had there. Empty if
     * they are in its order, or back in it. The original is recognised by its row names, or else by its columns.
     */
    public Optional<Positions> movesSince(BiocFrame original) {
        return MergedRows.moves(this, original);
    }

    List<MergedRows> mergedRows() {
        return mergedRows;
    }

    BiocFrame withMergedRows(List<MergedRows> inputs) {
        return new BiocFrame(rowCount, columns, columnNames, rowNames, inputs, columnData, metadata, extras);
    }

    /** Data about the columns, one row for each: Bioconductor's {@code mcols}. It has no columns unless some were set. */
    public BiocFrame columnData() {
        return columnData == null ? empty(columnCount()) : columnData;
    }

    /** Anything else about the frame as a whole. */
    public NamedList metadata() {
        return metadata;
    }

    /** All columns, in order. */
    public List<Column> columns() {
        return columns;
    }

    /** The column at a position. */
    public Column column(int position) {
        return columns.get(position);
    }

    /** The column of this name or path. */
    public Column column(String path) {
        return ColumnPaths.find(this, path);
    }

    /**
     * The column of this name or path, as a type that it has or can be {@link Bioc#cast cast} to without loss.
     *
     * @throws IllegalArgumentException if there is no such column, or it cannot be had as that type
     */
    public <C extends Column> C column(String path, Class<C> type) {
        return ColumnPaths.cast(path, column(path), type);
    }

    /** A column of booleans, or of numbers that are all 0 or 1, as by {@link #column(String, Class)}. */
    public BooleanList booleans(String path) {
        return column(path, BooleanList.class);
    }

    /** A column of whole numbers or booleans as integers, as by {@link #column(String, Class)}. */
    public IntegerList integers(String path) {
        return column(path, IntegerList.class);
    }

    /** A column of numbers or booleans as doubles, as by {@link #column(String, Class)}. */
    public DoubleList doubles(String path) {
        return column(path, DoubleList.class);
    }

    /** A column of text, or the labels of a factor, as by {@link #column(String, Class)}. */
    public StringList strings(String path) {
        return column(path, StringList.class);
    }

    /** A factor, or a column of text with its sorted values as levels, as by {@link #column(String, Class)}. */
    public Factor factor(String path) {
        return column(path, Factor.class);
    }

    /** A column that is itself a frame, as by {@link #column(String, Class)}. */
    public BiocFrame frame(String path) {
        return column(path, BiocFrame.class);
    }

    /** A view of the row at a position, whose getters take the columns' names. */
    public Row row(int position) {
        return new Row(this, position);
    }

    /** A view of each row in turn. */
    public Stream<Row> rows() {
        return IntStream.range(0, rowCount).mapToObj(this::row);
    }

    /** A record for each row, filled from the columns that are named like its components. See {@link #fromRecords}. */
    public <R extends Record> List<R> toRecords(Class<R> type) {
        return new RecordCodec<>(type, "", List.of()).decode(this);
    }

    /**
     * This frame with the column of this name or path replaced, or with a new column at the end. A loop of such
     * calls takes about linear time, unless it appends to a frame with {@link #columnData}; then use a {@link #builder}.
     *
     * @throws IllegalArgumentException if the column's length is not the number of rows
     */
    public BiocFrame withColumn(String path, Column column) {
        Sizes.require("withColumn", "column " + Text.quote(path), column.length(), "row", rowCount);
        if (ColumnPaths.exists(this, path)) {
            return ColumnPaths.edit(
                    "withColumn", this, path, (holder, position) -> holder.replace(Map.of(position, column)));
        }
        if (hasColumnData()) {
            BiocFrame added = builder().column(path, column).build();
            return Bioc.combineColumns(withExtras(Extras.NONE), added).withExtras(extras.afterColumnChange());
        }
        List<Column> grown = SharingList.copyOf(columns).with(columnCount(), column);
        return withColumns(grown, columnNames.append(path), null, extras.afterColumnChange());
    }

    /**
     * This frame with the other columns of a table added, each row getting the values of the table's row with its key, as
     * in {@code cells.annotate(donors, Merge.on("donor"))}. The rows keep their number, order and names. Where the table
     * lacks a key, the new cells are missing. Keys are compared as in any {@link Merge}, except that a
     * key with a missing value or NaN matches nothing.
     *
     * @throws IllegalArgumentException if a key repeats in the table, both sides have keys but none matches, or a new column's name is taken
     */
    public BiocFrame annotate(BiocFrame table, Merge keys) {
        return keys.annotate(this, table);
    }

    BiocFrame replace(Map<Integer, Column> replacements) {
        SharingList<Column> changed = SharingList.copyOf(columns);
        for (Map.Entry<Integer, Column> replacement : replacements.entrySet()) {
            changed = changed.with(replacement.getKey(), replacement.getValue());
        }
        return withColumns(changed, columnNames, columnData, extrasInPlace());
    }

    private BiocFrame withColumns(List<Column> others, Names names, @Nullable BiocFrame data, Extras newExtras) {
        return new BiocFrame(rowCount, others, names, rowNames, mergedRows, data, metadata, newExtras);
    }

    /** For columns that got other values or names, and kept their places. */
    private Extras extrasInPlace() {
        return extras.afterTaking(Along.COLUMNS, Positions.range(columnCount(), 0, columnCount()));
    }

    /** This frame without the columns of these names or paths. */
    public BiocFrame withoutColumns(String... paths) {
        return ColumnPaths.remove(this, paths);
    }

    /** This frame with another name, which must be free, for the column of this name or path. */
    public BiocFrame renameColumn(String path, String name) {
        return ColumnPaths.edit("renameColumn", this, path, (holder, position) -> {
            if (holder.columnNames.contains(name) && holder.columnNames.indexOf(name) != position) {
                throw new IllegalArgumentException("renameColumn: there is a column " + Text.quote(name) + " already");
            }
            return holder.withColumnNames(Names.from(
                    Bioc.assign(holder.columnNames.values(), Subscript.positions(position), StringList.of(name))));
        });
    }

    /**
     * This frame with a block of cells replaced, each column as by {@link Bioc#assign}. The block's names play no part.
     *
     * @param chosen the columns to change
     * @param block a column for each of those, and a row for each chosen row or one for all
     */
    public BiocFrame assign(Subscript rows, Subscript chosen, BiocFrame block) {
        Positions targetRows = rows.resolve("assign", rowCount, rowNames);
        Positions targets = chosen.resolve("assign", columnCount(), columnNames);
        Sizes.require("assign", "the block", block.columnCount(), "column", targets.length());
        BiocFrame old = takeColumns(targets);
        BiocFrame changed = Bioc.assign(old, targetRows, block.withColumnNames(old.columnNames));
        Map<Integer, Column> replacements = new HashMap<>();
        IntStream.range(0, targets.length()).forEach(i -> replacements.put(targets.get(i), changed.column(i)));
        return replace(replacements);
    }

    /** The rows that pass a test. For long frames, {@link #subsetRows} with a mask is faster. */
    public BiocFrame filter(Predicate<Row> test) {
        return take(Bioc.which(BooleanList.generate(rowCount, row -> false, row -> test.test(row(row)))));
    }

    /**
     * The rows in ascending order of the first of these columns, then of the next. Ties keep their order, and missing
     * values come last. For other directions, see {@link #sortBy(RowOrder)}.
     */
    public BiocFrame sortBy(String... paths) {
        return take(Bioc.order(Stream.of(paths).map(this::column).toArray(Column[]::new)));
    }

    /** The rows sorted by columns that each have a direction. */
    public BiocFrame sortBy(RowOrder order) {
        return take(order.positionsIn(this));
    }

    /**
     * This long frame as a wide one: data.table's {@code dcast}. It has a row for each combination of the identifiers that
     * occurs, sorted, and after them a column for each label that occurs, in the order of {@link Bioc#factorize}. Missing
     * labels give a last column "NA". A cell that no row fills is missing. Other columns and row names are not kept.
     *
     * @param ids the columns that identify a row of the result
     * @param namesFrom the column whose labels name the new columns
     * @param valuesFrom the column, of any type, that fills them
     * @throws IllegalArgumentException if two rows fill one cell, or two columns would have one name
     */
    public BiocFrame pivot(List<String> ids, String namesFrom, String valuesFrom) {
        return Reshaping.pivot(this, ids, namesFrom, valuesFrom, null);
    }

    /**
     * As {@link #pivot(List, String, String)}, where each cell is a statistic of the numbers of all rows that fill it. A cell
     * that no row fills is missing, even for a sum.
     */
    public BiocFrame pivot(List<String> ids, String namesFrom, String valuesFrom, Statistic statistic) {
        return Reshaping.pivot(this, ids, namesFrom, valuesFrom, Objects.requireNonNull(statistic));
    }

    /**
     * This wide frame as a long one: data.table's {@code melt}. All columns but the identifiers are stacked, one after
     * another, by the rule of {@link Bioc#combine}. Row names are not kept, so make them a column first if they matter.
     *
     * @param ids the columns that are repeated beside each value
     * @param namesTo the name of a new factor that tells which column each value came from
     * @param valuesTo the name of the new column of values
     * @throws IllegalArgumentException if no column is left to stack, their types do not combine, or a name repeats
     */
    public BiocFrame melt(List<String> ids, String namesTo, String valuesTo) {
        return Reshaping.melt(this, ids, namesTo, valuesTo);
    }

    /**
     * A row for each column, nested ones too, named by its path. It gives the column's "type", how many values are
     * "missing" or NaN, and how many of the others are "distinct". For numbers and booleans, "min", "q1", "median", "mean",
     * "q3" and "max" describe those others; for any other column they are missing.
     */
    public BiocFrame summary() {
        return ColumnSummary.of(this);
    }

    /** This frame with each nested frame replaced by its columns, named by their paths. Column data is not kept. */
    public BiocFrame flatten() {
        Builder flat = builder().rowCount(rowCount).rowNames(rowNames);
        ColumnPaths.flatten(this, "", flat);
        return flat.build().withMergedRows(mergedRows).withMetadata(metadata).withExtras(extras.afterColumnChange());
    }

    @Override
    public BiocFrame withRowNames(Names names) {
        Names checked = names.requireLength("withRowNames", rowCount);
        return new BiocFrame(rowCount, columns, columnNames, checked, List.of(), columnData, metadata, extras);
    }

    /** This frame with other column names, which it cannot be without. */
    @Override
    public BiocFrame withColumnNames(Names names) {
        Sizes.require("withColumnNames", "the list of names", names.length(), "name", columnCount());
        return withColumns(columns, Names.from(names.values()), columnData, extrasInPlace());
    }

    /** This frame with other data about its columns, one row for each. */
    public BiocFrame withColumnData(BiocFrame data) {
        Sizes.require("withColumnData", "the column data", data.rowCount, "row", columnCount());
        return withColumns(columns, columnNames, data, extras);
    }

    /** This frame with other metadata. */
    public BiocFrame withMetadata(NamedList newMetadata) {
        return new BiocFrame(rowCount, columns, columnNames, rowNames, mergedRows, columnData, newMetadata, extras);
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public BiocFrame withExtras(Extras newExtras) {
        return new BiocFrame(rowCount, columns, columnNames, rowNames, mergedRows, columnData, metadata, newExtras);
    }

    @Override
    public BiocFrame subsetRows(Subscript rows) {
        return (BiocFrame) TwoWay.super.subsetRows(rows);
    }

    @Override
    public BiocFrame subsetColumns(Subscript chosen) {
        return (BiocFrame) TwoWay.super.subsetColumns(chosen);
    }

    @Override
    public BiocFrame subset(Subscript rows, Subscript chosen) {
        return subsetColumns(chosen).subsetRows(rows);
    }

    @Override
    public BiocFrame take(Positions rows) {
        if (rows.isAllOf(rowCount)) {
            return this;
        }
        List<Column> taken = !rows.isRange() && rows.length() >= WORTH_THREADS
                ? Parallel.map(columns, column -> column.take(rows))
                : columns.stream().map(column -> column.take(rows)).toList();
        return new BiocFrame(
                rows.length(),
                taken,
                columnNames,
                rowNames.take(rows),
                MergedRows.take(mergedRows, rows),
                columnData,
                metadata,
                extras.afterTaking(Along.ROWS, rows));
    }

    @Override
    public BiocFrame takeColumns(Positions chosen) {
        if (chosen.isAllOf(columnCount())) {
            return this;
        }
        List<Column> taken = chosen.stream()
                .mapToObj(position -> position == Positions.MISSING ? BooleanList.missing(rowCount) : column(position))
                .toList();
        BiocFrame data = columnData == null ? null : columnData.take(chosen);
        return withColumns(taken, columnNames.take(chosen), data, extras.afterTaking(Along.COLUMNS, chosen));
    }

    @Override
    public BiocFrame concatenate(Inputs<?> inputs) {
        return FrameBinding.byRow(inputs.as(BiocFrame.class));
    }

    @Override
    public BiocFrame concatenateColumns(Inputs<?> inputs) {
        return FrameBinding.byColumn(inputs.as(BiocFrame.class));
    }

    /** Whether the frame has columns, and all of them are missing in this row. */
    @Override
    public boolean isMissing(int row) {
        Objects.checkIndex(row, rowCount);
        return !columns.isEmpty() && columns.stream().allMatch(column -> column.isMissing(row));
    }

    @Override
    public String cell(int row) {
        Objects.checkIndex(row, rowCount);
        String cells = columns.stream().limit(3).map(column -> column.cell(row)).collect(Collectors.joining(":"));
        return columns.size() > 3 ? cells + ":..." : cells;
    }

    @Override
    public List<ColumnPart> parts() {
        return IntStream.range(0, columnCount())
                .mapToObj(i -> new ColumnPart(columnNames().getOrNull(i), column(i)))
                .toList();
    }

    @Override
    public List<Column> keys() {
        return columns.isEmpty() ? List.of(BooleanList.missing(rowCount)) : columns;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof BiocFrame other
                && rowCount == other.rowCount
                && columnNames.equals(other.columnNames)
                && rowNames.equals(other.rowNames)
                && columns.equals(other.columns)
                && metadata.equals(other.metadata)
                && ((!hasColumnData() && !other.hasColumnData()) || columnData().equals(other.columnData()));
    }

    boolean hasColumnData() {
        return columnData != null && columnData.columnCount() > 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(rowCount, columnNames, rowNames, columns);
    }

    @Override
    public String toString() {
        return toString(Text.LINE_WIDTH);
    }

    /** The first and last rows as S4Vectors prints them, wrapped to this many characters. */
    public String toString(int width) {
        Table table = new Table(rowCount, Table.EDGE_ROWS, true).columns(columnNames, columns);
        return "BiocFrame with " + Text.count(rowCount, "row") + " and " + Text.count(columnCount(), "column")
                + table.render(rowNames, width);
    }

    /** Collects the columns of a frame. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>();
        private final List<Column> columns = new ArrayList<>();
        private Names rowNames = Names.NONE;
        private OptionalInt rowCount = OptionalInt.empty();

        private Builder() {}

        /** Appends a column. Names may repeat. */
        public Builder column(String name, Column column) {
            names.add(name);
            columns.add(column);
            return this;
        }

        /** Names the rows. */
        public Builder rowNames(Names newRowNames) {
            rowNames = newRowNames;
            return this;
        }

        /** States the number of rows, which a frame without columns or row names cannot tell. */
        public Builder rowCount(int count) {
            if (count < 0) {
                throw new IllegalArgumentException(
                        "BiocFrame: the row count is " + count + ", but zero or more is expected");
            }
            rowCount = OptionalInt.of(count);
            return this;
        }

        /**
         * The frame.
         *
         * @throws IllegalArgumentException if its parts differ in length
         */
        public BiocFrame build() {
            int rows = rowCount.orElse(
                    columns.isEmpty() ? rowNames.length() : columns.get(0).length());
            for (int i = 0; i < columns.size(); i++) {
                int length = columns.get(i).length();
                if (length != rows) {
                    Sizes.require("BiocFrame", "column " + Text.quote(names.get(i)), length, "row", rows);
                }
            }
            return new BiocFrame(
                    rows,
                    List.copyOf(columns),
                    Names.copyOf(names),
                    rowNames.requireLength("BiocFrame", rows),
                    List.of(),
                    null,
                    NamedList.EMPTY,
                    Extras.NONE);
        }
    }
}
