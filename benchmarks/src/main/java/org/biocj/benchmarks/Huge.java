package org.biocj.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;

/**
 * Writes a matrix that exists only as a formula, reads it back, and checks its sums and a subset. With 430,000 columns it
 * has more than 2^31 entries, and its file exceeds 4 GB. The connectors must be on the class path.
 */
public final class Huge {
    private static final int ROWS = 10_000;
    private static final long PRIME = 1_000_003;

    private Huge() {}

    /** Every other cell holds about twenty bits that do not compress. The script compare.R has the same formula. */
    private record Generated(int columnCount) implements Matrix {
        static int at(int row, int column) {
            long mixed = (7919L * row + 104_729L * column) % PRIME;
            return (row + column) % 2 == 0 ? (int) (mixed * mixed % PRIME) + 1 : 0;
        }

        @Override
        public MatrixReader reader(Axis axis) {
            return (line, cells) -> {
                for (int i = 0; i < axis.lineLength(this); i++) {
                    cells[i] = axis == Axis.ROWS ? at(line, i) : at(i, line);
                }
            };
        }

        @Override
        public int rowCount() {
            return ROWS;
        }

        @Override
        public boolean isSparse() {
            return true;
        }

        @Override
        public ValueType valueType() {
            return ValueType.INTEGER;
        }
    }

    /** Takes write or read; the format; the file; and the number of columns. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[2]);
        int columns = Integer.parseInt(arguments[3]);
        switch (arguments[0]) {
            case "write" -> write(new Generated(columns), arguments[1], file);
            case "read" -> {
                SummarizedExperiment experiment = arguments[1].equals("svt")
                        ? Rds.read(
                                file,
                                SummarizedExperiment.class,
                                RdsOptions.defaults().withLazyAssays())
                        : Formats.read(file, SummarizedExperiment.class);
                checkSums(experiment.assay(0), columns);
                checkSubset(experiment, columns);
            }
            default -> throw new IllegalArgumentException("there is no step " + arguments[0]);
        }
    }

    private static void write(Matrix matrix, String format, Path file) throws IOException {
        if (format.equals("svt")) {
            RdsOptions options = RdsOptions.defaults().withSparseArrays().withCompression(Compression.NONE);
            Rds.write(SummarizedExperiment.of("counts", matrix), file, options);
        } else {
            Formats.write(matrix, file, FormatOptions.defaults().withFormat(format));
        }
    }

    private static void checkSums(Matrix matrix, int columns) {
        DoubleList sums = matrix.byColumn().sums();
        for (int column = 0; column < columns; column++) {
            long expected = 0;
            for (int row = column % 2; row < ROWS; row += 2) {
                expected += Generated.at(row, column);
            }
            require(sums.get(column), (double) expected, "the sum of column " + column);
        }
    }

    private static void checkSubset(SummarizedExperiment experiment, int columns) {
        int[] chosen = {columns - 1, 0, columns / 2, columns - 2};
        int first = ROWS - 100;
        Matrix part = experiment
                .subset(Positions.range(ROWS, first, ROWS), Positions.adopt(columns, chosen))
                .assay(0)
                .realize();
        for (int row = 0; row < ROWS - first; row++) {
            for (int i = 0; i < chosen.length; i++) {
                require(part.get(row, i), Generated.at(first + row, chosen[i]), "a cell of column " + chosen[i]);
            }
        }
    }

    private static void require(double found, double expected, String what) {
        if (found != expected) {
            throw new IllegalStateException(what + " is " + found + ", but " + expected + " was written");
        }
    }
}
