package org.biocj.matrix;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.biocj.utils.internal.Sizes;

/** The rows, or the columns, of several matrices, one after another. */
final class BoundView extends View {
    private final List<Matrix> parts;
    private final Axis axis;
    private final int[] starts;

    BoundView(List<Matrix> parts, Axis axis, Dimnames dimnames) {
        super(size(parts, axis, Axis.ROWS), size(parts, axis, Axis.COLUMNS), dimnames);
        this.parts = parts;
        this.axis = axis;
        this.starts = SparseAssembly.pointers(parts.size(), i -> axis.lineCount(parts.get(i)));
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

    @Override
    public ValueType valueType() {
        return Collections.max(parts.stream().map(Matrix::valueType).toList());
    }

    @Override
    public boolean isSparse() {
        return parts.stream().anyMatch(Matrix::isSparse);
    }

    /** The direction that is fast for most cells. */
    @Override
    public Axis fastAxis() {
        long lead = parts.stream()
                .mapToLong(part -> part.fastAxis() == Axis.ROWS ? axis.lineCount(part) : -axis.lineCount(part))
                .sum();
        return lead > 0 ? Axis.ROWS : Axis.COLUMNS;
    }

    @Override
    List<?> recipe() {
        return List.of(parts, axis);
    }
}
