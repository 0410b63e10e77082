package org.biocj.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** Chosen rows and columns of another matrix, under names of their own. */
final class SubsetView extends LazyView {
    private final Matrix source;
    private final Positions rows;
    private final Positions columns;
    private volatile @Nullable MappedView reordered;

    SubsetView(Matrix source, Positions rows, Positions columns, Dimnames dimnames) {
        super(rows.length(), columns.length(), dimnames);
        this.source = source;
        this.rows = rows;
        this.columns = columns;
    }

    static SubsetView of(Matrix source) {
        return source instanceof SubsetView view
                ? view
                : new SubsetView(
                        source,
                        Positions.range(source.rowCount(), 0, source.rowCount()),
                        Positions.range(source.columnCount(), 0, source.columnCount()),
                        Dimnames.of(source));
    }

    SubsetView with(Dimnames names) {
        return new SubsetView(source, rows, columns, names);
    }

    private Positions chosen(Axis axis) {
        return axis == Axis.ROWS ? rows : columns;
    }

    /** Arithmetic is done after the subset where it can be, so that cells left out are not computed. */
    Optional<MappedView> reordered() {
        if (reordered == null && source instanceof MappedView mapped && !rows.hasMissing() && !columns.hasMissing()) {
            reordered = mapped.ofSubset(rows, columns);
        }
        return Optional.ofNullable(reordered);
    }

    @Override
    int depth() {
        return depthOf(source) + 1;
    }

    @Override
    List<Tile> tiles() {
        return List.of(new Tile(source, false, Tile.Lines.of(rows), Tile.Lines.of(columns)));
    }

    /** What the source is asked for: the lines that it has, and a block round these places if that leaves out much. */
    private ReadPlan planOfSource(ReadPlan plan, Positions places) {
        Positions lines = chosen(plan.axis()).then(plan.lines());
        if (lines.hasMissing()) {
            lines = Positions.adopt(
                    lines.sourceLength(),
                    lines.stream().filter(line -> line != Positions.MISSING).toArray());
        }
        if (places.isRange()) {
            return new ReadPlan(plan.axis(), lines, places);
        }
        int length = places.sourceLength();
        int from = length;
        int to = 0;
        for (int i = 0; i < places.length() && to - from < length / 2; i++) {
            int place = places.get(i);
            from = place == Positions.MISSING ? from : Math.min(from, place);
            to = Math.max(to, place + 1);
        }
        boolean isNarrow = to - from < length / 2;
        return new ReadPlan(
                plan.axis(), lines, Positions.range(length, isNarrow ? Math.min(from, to) : 0, isNarrow ? to : length));
    }

    /** The places, counted from the start of the block. */
    private static Positions within(ReadPlan plan, Positions places) {
        int start = plan.blockStart();
        return plan.hasWholeLines()
                ? places
                : Positions.adopt(
                        plan.blockLength(),
                        places.stream()
                                .map(place -> place == Positions.MISSING ? place : place - start)
                                .toArray());
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        if (source instanceof SparseMatrix) {
            return sparseReader(plan).dense(plan.blockLength());
        }
        return reordered().map(matrix -> matrix.reader(plan)).orElseGet(() -> {
            Positions along = chosen(plan.checkedFor(this).axis());
            Positions across = chosen(plan.axis().other()).then(plan.block());
            ReadPlan inner = planOfSource(plan, across);
            MatrixReader block = source.reader(inner);
            MatrixReader reader = across.isRange() ? block : select(block, within(inner, across));
            return (index, buffer) -> {
                if (along.get(index) == Positions.MISSING) {
                    Arrays.fill(buffer, 0, across.length(), DoubleList.MISSING);
                } else {
                    reader.read(along.get(index), buffer);
                }
            };
        });
    }

    private static MatrixReader select(MatrixReader reader, Positions across) {
        int[] places = across.stream().toArray();
        double[] whole = new double[across.sourceLength()];
        return (index, buffer) -> {
            reader.read(index, whole);
            for (int i = 0; i < places.length; i++) {
                buffer[i] = places[i] == Positions.MISSING ? DoubleList.MISSING : whole[places[i]];
            }
        };
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        if (!isSparse()) {
            return super.sparseReader(plan);
        }
        return reordered().map(matrix -> matrix.sparseReader(plan)).orElseGet(() -> {
            Positions along = chosen(plan.checkedFor(this).axis());
            Positions across = chosen(plan.axis().other()).then(plan.block());
            ReadPlan inner = planOfSource(plan, across);
            SparseReader block = source.sparseReader(inner);
            int mostEntries =
                    source instanceof SparseMatrix stored ? stored.entries().count() : Integer.MAX_VALUE;
            SparseReader reader =
                    across.isRange() ? block : new SparseSelection(block, within(inner, across), mostEntries);
            if (along.isAllOf(along.sourceLength())) {
                return reader;
            }
            return (index, indices, values) -> {
                if (along.get(index) != Positions.MISSING) {
                    return reader.read(along.get(index), indices, values);
                }
                for (int i = 0; i < across.length(); i++) {
                    indices[i] = i;
                    values[i] = DoubleList.MISSING;
                }
                return across.length();
            };
        });
    }

    @Override
    public OptionalInt entryCount(Axis axis, int line) {
        Positions across = chosen(axis.other());
        int chosen = chosen(axis).get(line);
        return across.isAllOf(across.sourceLength()) && chosen != Positions.MISSING
                ? source.entryCount(axis, chosen)
                : OptionalInt.empty();
    }

    @Override
    public ValueType valueType() {
        return source.valueType();
    }

    @Override
    public boolean isSparse() {
        return source.isSparse();
    }

    @Override
    public Axis fastAxis() {
        return source.fastAxis();
    }

    @Override
    public SubsetView withRowNames(Names names) {
        return with(dimnames().withRows(names, rowCount()));
    }

    @Override
    public SubsetView withColumnNames(Names names) {
        return with(dimnames().withColumns(names, columnCount()));
    }

    @Override
    public SubsetView take(Positions chosen) {
        return new SubsetView(source, rows.then(chosen), columns, dimnames().takeRows(chosen));
    }

    @Override
    public SubsetView takeColumns(Positions chosen) {
        return new SubsetView(source, rows, columns.then(chosen), dimnames().takeColumns(chosen));
    }

    @Override
    List<?> recipe() {
        return List.of(source, rows, columns);
    }
}
