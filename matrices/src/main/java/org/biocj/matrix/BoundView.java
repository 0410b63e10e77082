package org.biocj.matrix;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.utils.Positions;
import org.biocj.utils.internal.Sizes;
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

    /** Opens the reader of a part when it is first needed. */
    private <R> IntFunction<R> onDemand(Function<Matrix, R> open) {
        Map<Integer, R> readers = new HashMap<>();
        return part -> readers.computeIfAbsent(part, i -> open.apply(parts.get(i)));
    }

    private int longestPart() {
        return parts.stream().mapToInt(axis::lineCount).max().orElse(0);
    }

    @Override
    public MatrixReader reader(Axis direction) {
        IntFunction<MatrixReader> readers = onDemand(part -> part.reader(direction));
        if (direction == axis) {
            return (index, buffer) -> readers.apply(partOf(index)).read(placeInPart(index), buffer);
        }
        double[] piece = new double[longestPart()];
        return (index, buffer) -> {
            for (int part = 0; part < parts.size(); part++) {
                readers.apply(part).read(index, piece);
                System.arraycopy(piece, 0, buffer, starts[part], starts[part + 1] - starts[part]);
            }
        };
    }

    @Override
    public SparseReader sparseReader(Axis direction) {
        IntFunction<SparseReader> readers = onDemand(part -> part.sparseReader(direction));
        if (direction == axis) {
            return (index, indices, values) -> readers.apply(partOf(index)).read(placeInPart(index), indices, values);
        }
        int[] places = new int[longestPart()];
        double[] piece = new double[places.length];
        return (index, indices, values) -> {
            int filled = 0;
            for (int part = 0; part < parts.size(); part++) {
                int count = readers.apply(part).read(index, places, piece);
                for (int i = 0; i < count; i++) {
                    indices[filled] = starts[part] + places[i];
                    values[filled++] = piece[i];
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
    public int entryCount(Axis direction, int line) {
        return direction == axis ? countOf(parts.get(partOf(line)), axis, placeInPart(line)) : UNKNOWN;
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
