package org.biocj.contracts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class MatrixContractTest {
    @TestFactory
    Stream<DynamicTest> everyImplementation() {
        Map<String, Function<Grid, Matrix>> kinds = new LinkedHashMap<>();
        kinds.put("user-written", grid -> grid);
        kinds.put("dense", grid -> DenseMatrix.of(grid.rowCount(), grid.columnCount(), grid.values()));
        kinds.put("dense integers", MatrixContractTest::integers);
        kinds.put("sparse", SparseMatrix::copyOf);
        kinds.put("sparse integers", grid -> SparseMatrix.copyOf(integers(grid)));
        kinds.put(
                "sparse window",
                grid -> half(
                        Bioc.combineColumns(SparseMatrix.copyOf(grid), SparseMatrix.copyOf(grid)), Axis.COLUMNS, 1));
        return kinds.entrySet().stream()
                .flatMap(kind -> Stream.concat(
                        MatrixContract.tests(kind.getKey(), kind.getValue()), views(kind.getKey(), kind.getValue())));
    }

    private static Stream<DynamicTest> views(String name, Function<Grid, Matrix> make) {
        Map<String, Function<Grid, Matrix>> views = new LinkedHashMap<>();
        views.put(
                "reversed", grid -> Bioc.reverse(Bioc.reverse(make.apply(grid)).lazy()));
        views.put("transposed", grid -> make.apply(grid.flipped()).transpose());
        views.put("shifted", grid -> make.apply(grid).map(x -> x + 1).map(1, (x, one) -> x - one));
        views.put("zipped", grid -> make.apply(grid).map(x -> 3 * x).zip(make.apply(grid), (x, y) -> x - 2 * y));
        for (Axis axis : Axis.values()) {
            views.put("bound by " + axis, grid -> {
                List<Matrix> halves = List.of(
                        half(make.apply(grid), axis, 0),
                        half(make.apply(grid.flipped()).transpose(), axis, 1));
                return axis == Axis.ROWS ? Bioc.combineRows(halves) : Bioc.combineColumns(halves);
            });
            views.put("scaled by " + axis, grid -> {
                DoubleList factors = Bioc.cast(IntegerList.range(1, axis.lineCount(grid) + 1), DoubleList.class);
                return make.apply(grid).map(axis, factors, (x, f) -> x * f).map(axis, factors, (x, f) -> x / f);
            });
        }
        return views.entrySet().stream()
                .flatMap(view -> MatrixContract.tests(name + ", " + view.getKey(), view.getValue()));
    }

    private static Matrix integers(Grid grid) {
        return DenseMatrix.of(grid.rowCount(), grid.columnCount(), Bioc.cast(grid.values(), IntegerList.class));
    }

    private static Matrix half(Matrix matrix, Axis axis, int which) {
        int count = axis.lineCount(matrix);
        Subscript lines = which == 0 ? Subscript.range(0, count / 2) : Subscript.range(count / 2, count);
        return axis == Axis.ROWS ? matrix.subsetRows(lines) : matrix.subsetColumns(lines);
    }
}
