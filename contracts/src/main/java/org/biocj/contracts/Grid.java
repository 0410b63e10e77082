package org.biocj.contracts;

import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.utils.DoubleList;

/** The least that a user writes to get a matrix. As it holds plain numbers, it also says what others should hold. */
public record Grid(@Override int rowCount, @Override int columnCount, Cell cells) implements Matrix {
    /** The value at each place. */
    public interface Cell {
        /** The value, or {@link DoubleList#MISSING}. */
        double at(int row, int column);
    }

    /** Mostly zeros, with small whole numbers of both signs and this share of missing cells. */
    public static Grid random(Random random, int rows, int columns, double missing) {
        double[] values = random.doubles((long) rows * columns)
                .map(u -> u < missing ? DoubleList.MISSING : u < 0.6 ? 0 : (int) (u * 1000) % 9 - 3)
                .toArray();
        return new Grid(rows, columns, (row, column) -> values[column * rows + row]);
    }

    @Override
    public MatrixReader reader(Axis axis) {
        return (index, buffer) -> {
            for (int i = 0; i < axis.lineLength(this); i++) {
                buffer[i] = axis == Axis.ROWS ? cells.at(index, i) : cells.at(i, index);
            }
        };
    }

    /** All cells, column after column. */
    public DoubleList values() {
        return DoubleList.adopt(IntStream.range(0, rowCount * columnCount)
                .mapToDouble(i -> cells.at(i % rowCount, i / rowCount))
                .toArray());
    }

    /** The transposed grid. */
    @SuppressWarnings("ArgumentSelectionDefectChecker") // Swapping them is the point.
    public Grid flipped() {
        return new Grid(columnCount, rowCount, (row, column) -> cells.at(column, row));
    }
}
