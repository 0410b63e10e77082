package org.biocj.rds.foreign;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** Matrices of one kind, such as the counts of several samples, each named by the features and cells that it covers. */
record Layers(List<Matrix> parts) {
    /** Missing values are stored one by one even in a sparse matrix; this many take about 600 MB. */
    private static final long MAX_FILLED = 50_000_000;

    static boolean canFill(int features, int cells, int coveredFeatures, int coveredCells) {
        return (long) features * cells - (long) coveredFeatures * coveredCells <= MAX_FILLED;
    }

    private StringList all(Function<Matrix, Names> names) {
        return Bioc.combine(
                parts.stream().map(part -> names.apply(part).values()).toList());
    }

    boolean shareCells() {
        return parts.size() > 1 && Bioc.duplicated(all(Matrix::columnNames)).anyTrue();
    }

    boolean areFeatureTypes() {
        return parts.stream()
                        .allMatch(part -> part.columnNames().equals(parts.get(0).columnNames()))
                && !Bioc.duplicated(all(Matrix::rowNames)).anyTrue();
    }

    boolean eachCovers(Names features) {
        return parts.stream()
                .allMatch(part ->
                        Bioc.isIn(features.values(), part.rowNames().values()).allTrue());
    }

    /** One matrix of these features and cells; empty if too much of it would be missing. */
    Optional<Matrix> join(String label, Names features, Names cells, ConversionLosses losses) {
        StringList ownFeatures = parts.size() == 1 ? all(Matrix::rowNames) : Bioc.unique(all(Matrix::rowNames));
        Positions covered = NameAlignment.positions(label, features, Names.from(ownFeatures));
        Positions columns = NameAlignment.positions(label, cells, Names.from(all(Matrix::columnNames)));
        if (!canFill(features.length(), cells.length(), NameAlignment.found(covered), NameAlignment.found(columns))) {
            losses.leave(label + " (too few features or cells)");
            return Optional.empty();
        }
        NameAlignment.account(label, covered, "feature", losses);
        NameAlignment.account(label, columns, "cell", losses);
        List<Matrix> aligned = parts.stream()
                .map(part -> withRows(label, part, features, covered, losses))
                .toList();
        Matrix joined = aligned.size() == 1 ? aligned.get(0) : Bioc.combineColumns(aligned);
        return Optional.of(joined.takeColumns(columns).withRowNames(features).withColumnNames(cells));
    }

    /** As in Seurat's JoinLayers, a feature that only other layers have is zero. One that none has is missing. */
    private static Matrix withRows(
            String label, Matrix part, Names features, Positions covered, ConversionLosses losses) {
        Positions rows = NameAlignment.positions(label, features, part.rowNames());
        Matrix bare = part.withRowNames(Names.NONE).withColumnNames(Names.NONE);
        if (NameAlignment.found(rows) == NameAlignment.found(covered)) {
            return bare.take(rows);
        }
        losses.remark(label + " is 0 where a split layer lacks a feature");
        int zeroRow = part.rowCount();
        int[] padded = IntStream.range(0, rows.length())
                .map(i ->
                        rows.get(i) == Positions.MISSING && covered.get(i) != Positions.MISSING ? zeroRow : rows.get(i))
                .toArray();
        IntegerList none = IntegerList.of();
        Matrix zeros = SparseMatrix.fromTriplets(1, part.columnCount(), none, none, none);
        return Bioc.combineRows(bare, zeros).take(Positions.adopt(zeroRow + 1, padded));
    }

    /** Whether two matrices of one shape hold the same numbers, however they are stored. */
    static boolean sameValues(Matrix left, Matrix right) {
        if (left.equals(right)) {
            return true;
        }
        MatrixReader leftReader = left.reader(ReadPlan.all(left, Axis.COLUMNS));
        MatrixReader rightReader = right.reader(ReadPlan.all(right, Axis.COLUMNS));
        double[] leftValues = new double[left.rowCount()];
        double[] rightValues = new double[left.rowCount()];
        for (int column = 0; column < left.columnCount(); column++) {
            leftReader.read(column, leftValues);
            rightReader.read(column, rightValues);
            if (!Arrays.equals(leftValues, rightValues)) {
                return false;
            }
        }
        return true;
    }
}
