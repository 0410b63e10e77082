package org.biocj.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;
import org.jspecify.annotations.Nullable;

/** The rows, or the columns, of several matrices, one after another. */
final class BoundView extends LazyView {
    private final List<Matrix> parts;
    private final Axis axis;
    private final int[] starts;
    private final int depth;
    private volatile @Nullable Traits traits;

    BoundView(List<Matrix> parts, Axis axis, Dimnames dimnames) {
        super(size(parts, axis, Axis.ROWS), size(parts, axis, Axis.COLUMNS), dimnames);
        this.parts = parts;
        this.axis = axis;
        this.starts = SparseAssembly.pointers(parts.size(), i -> axis.lineCount(parts.get(i)));
        this.depth = parts.stream().mapToInt(LazyView::depthOf).max().orElse(0) + 1;
    }

    @Override
    int depth() {
        return depth;
    }

    @Override
    List<Tile> tiles() {
        Tile.Lines across = Tile.Lines.all(axis.lineLength(this));
        return IntStream.range(0, parts.size())
                .mapToObj(i -> {
                    int count = starts[i + 1] - starts[i];
                    Tile.Lines along = new Tile.Lines(
                            Positions.range(count, 0, count),
                            Positions.range(axis.lineCount(this), starts[i], starts[i + 1]));
                    return axis == Axis.ROWS
                            ? new Tile(parts.get(i), false, along, across)
                            : new Tile(parts.get(i), false, across, along);
                })
                .toList();
    }

    private static int size(List<Matrix> parts, Axis bound, Axis asked) {
        return asked == bound
                ? Sizes.checked(
                        "combine", parts.stream().mapToLong(asked::lineCount).sum())
                : asked.lineCount(parts.get(0));
    }

    Axis axis() {
        return axis;
    }

    /** The last part that starts at or before a line, which passes over empty parts. */
    int partOf(int line) {
        Objects.checkIndex(line, starts[parts.size()]);
        int low = 0;
        for (int high = parts.size(); high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (starts[middle] <= line) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int placeInPart(int line) {
        return line - starts[partOf(line)];
    }

    /** The readers of the parts, for lines that each lie in one of them. */
    private <R> IntFunction<R> along(ReadPlan plan, BiFunction<Matrix, ReadPlan, R> open) {
        return plan.readersOfParts(
                parts::get,
                (line, linesOf) -> linesOf.apply(partOf(line)).add(placeInPart(line)),
                (part, own) -> open.apply(parts.get(part), new ReadPlan(axis, own.lines(), plan.block())));
    }

    /** What one part gives of a block, and where in the block that belongs. */
    private record Piece<R>(R reader, int place, int length) {}

    /** The parts that a block reaches into, for lines that cross them. */
    private <R> List<Piece<R>> across(ReadPlan plan, BiFunction<Matrix, ReadPlan, R> open) {
        List<Piece<R>> pieces = new ArrayList<>();
        int end = plan.blockStart() + plan.blockLength();
        for (int from = plan.blockStart(); from < end; ) {
            int part = partOf(from);
            int to = Math.min(end, starts[part + 1]);
            Positions block = Positions.range(starts[part + 1] - starts[part], from - starts[part], to - starts[part]);
            R reader = open.apply(parts.get(part), new ReadPlan(plan.axis(), plan.lines(), block));
            pieces.add(new Piece<>(reader, from - plan.blockStart(), to - from));
            from = to;
        }
        return pieces;
    }

    private static int longest(List<? extends Piece<?>> pieces) {
        return pieces.stream().mapToInt(Piece::length).max().orElse(0);
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        if (plan.checkedFor(this).axis() == axis) {
            IntFunction<MatrixReader> readers = along(plan, Matrix::reader);
            return (index, buffer) -> readers.apply(partOf(index)).read(placeInPart(index), buffer);
        }
        List<Piece<MatrixReader>> pieces = across(plan, Matrix::reader);
        double[] cells = new double[longest(pieces)];
        return (index, buffer) -> {
            for (Piece<MatrixReader> piece : pieces) {
                piece.reader.read(index, cells);
                System.arraycopy(cells, 0, buffer, piece.place, piece.length);
            }
        };
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        if (plan.checkedFor(this).axis() == axis) {
            IntFunction<SparseReader> readers = along(plan, Matrix::sparseReader);
            return (index, indices, values) -> readers.apply(partOf(index)).read(placeInPart(index), indices, values);
        }
        List<Piece<SparseReader>> pieces = across(plan, Matrix::sparseReader);
        int[] places = new int[longest(pieces)];
        double[] cells = new double[places.length];
        return (index, indices, values) -> {
            int filled = 0;
            for (Piece<SparseReader> piece : pieces) {
                int count = piece.reader.read(index, places, cells);
                for (int i = 0; i < count; i++) {
                    indices[filled] = piece.place + places[i];
                    values[filled++] = cells[i];
                }
            }
            return filled;
        };
    }

    private Traits traits() {
        Traits known = traits;
        if (known == null) {
            // The fast direction is the one that is fast for most cells.
            long lead = parts.stream()
                    .mapToLong(part -> part.fastAxis() == Axis.ROWS ? axis.lineCount(part) : -axis.lineCount(part))
                    .sum();
            known = new Traits(
                    Collections.max(parts.stream().map(Matrix::valueType).toList()),
                    parts.stream().anyMatch(Matrix::isSparse),
                    lead > 0 ? Axis.ROWS : Axis.COLUMNS);
            traits = known;
        }
        return known;
    }

    @Override
    public OptionalInt entryCount(Axis direction, int line) {
        return direction == axis ? parts.get(partOf(line)).entryCount(axis, placeInPart(line)) : OptionalInt.empty();
    }

    @Override
    public ValueType valueType() {
        return traits().valueType();
    }

    @Override
    public boolean isSparse() {
        return traits().isSparse();
    }

    @Override
    public Axis fastAxis() {
        return traits().fastAxis();
    }

    @Override
    List<?> recipe() {
        return List.of(parts, axis);
    }
}
