package org.biocj.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Margin;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.junit.jupiter.api.DynamicTest;

/** What every matrix must do. To test an implementation, pass {@link #tests} a way to make one with given cells. */
public final class MatrixContract {
    private static final int[][] SHAPES = {{0, 0}, {0, 3}, {3, 0}, {1, 1}, {7, 5}, {3, 70}, {70, 3}};

    private MatrixContract() {}

    /** The cells are whole numbers or missing. The matrix that is made has no names. */
    public static Stream<DynamicTest> tests(String name, Function<Grid, Matrix> make) {
        return Arrays.stream(SHAPES)
                .map(shape -> DynamicTest.dynamicTest(name + " " + Arrays.toString(shape), () -> {
                    Random random = new Random(shape[0]);
                    Grid grid = Grid.random(random, shape[0], shape[1], 0.08);
                    Matrix matrix = make.apply(grid);
                    holds(matrix, grid);
                    derives(matrix, grid, random);
                    summarises(matrix.byRow(), grid);
                    summarises(matrix.byColumn(), grid.flipped());
                    assertThat(matrix.toString()).isNotBlank();
                    assertThat(matrix.nonZeroCount())
                            .isEqualTo(grid.values().asList().stream()
                                    .filter(x -> x == null || x != 0)
                                    .count());
                    assertThatThrownBy(() -> matrix.get(shape[0], 0)).isInstanceOf(IndexOutOfBoundsException.class);
                    Names names = Names.copyOf(
                            IntStream.range(0, shape[0]).mapToObj(i -> "g" + i).toList());
                    assertThat(matrix.withRowNames(names).transpose().realize().columnNames())
                            .isEqualTo(names);
                }));
    }

    private static void derives(Matrix matrix, Grid grid, Random random) {
        int height = grid.rowCount();
        int width = grid.columnCount();
        int[] rows = random.ints(height + 2, -1, height).toArray();
        int[] columns = random.ints(width + 2, -1, width).toArray();
        Map<Grid, Matrix> derived = new LinkedHashMap<>();
        derived.put(grid, matrix);
        derived.put(grid.flipped(), matrix.transpose());
        derived.put(
                new Grid(
                        rows.length,
                        columns.length,
                        (r, c) -> rows[r] < 0 || columns[c] < 0
                                ? DoubleList.MISSING
                                : grid.cells().at(rows[r], columns[c])),
                matrix.take(Positions.adopt(height, rows)).takeColumns(Positions.adopt(width, columns)));
        derived.put(
                new Grid(2 * height, width, (r, c) -> grid.cells().at(r % height, c)),
                Bioc.combineRows(matrix, matrix));
        derived.put(
                new Grid(height, 2 * width, (r, c) -> grid.cells().at(r, c % width)),
                Bioc.combineColumns(matrix, matrix));
        derived.forEach((expected, actual) -> {
            holds(actual, expected);
            holds(actual.realize(), expected);
            assertThat(actual.realize().isSparse()).isEqualTo(matrix.isSparse());
            assertThat(actual.realize().valueType()).isEqualTo(matrix.valueType());
        });
    }

    private static void holds(Matrix matrix, Grid grid) {
        assertThat(List.of(matrix.rowCount(), matrix.columnCount()))
                .isEqualTo(List.of(grid.rowCount(), grid.columnCount()));
        for (Axis axis : Axis.values()) {
            Grid lines = axis == Axis.ROWS ? grid : grid.flipped();
            readsBlocks(matrix, axis, lines);
            reads(matrix.reader(axis), matrix.sparseReader(axis), lines, List.of());
        }
        for (int row = 0; row < grid.rowCount() && grid.columnCount() > 0; row++) {
            int column = row % grid.columnCount();
            double cell = grid.cells().at(row, column);
            assertThat(matrix.isMissing(row, column)).isEqualTo(Double.isNaN(cell));
            assertThat(matrix.getOrElse(row, column, 99)).isEqualTo(Double.isNaN(cell) ? 99 : cell);
        }
    }

    private static void readsBlocks(Matrix matrix, Axis axis, Grid lines) {
        int count = lines.rowCount();
        int length = lines.columnCount();
        Random random = new Random(count);
        int[] some =
                count == 0 ? new int[0] : random.ints(1 + count / 4, 0, count).toArray();
        for (ReadPlan whole :
                List.of(ReadPlan.of(matrix, axis, Positions.adopt(count, some)), ReadPlan.all(matrix, axis))) {
            int from = random.nextInt(length + 1);
            ReadPlan plan = whole.withBlock(from, from + random.nextInt(length - from + 1));
            reads(
                    matrix.reader(plan),
                    matrix.sparseReader(plan),
                    new Grid(
                            count,
                            plan.blockLength(),
                            (line, i) -> lines.cells().at(line, from + i)),
                    plan.lines().stream().boxed().toList());
        }
    }

    /** Reads the planned lines, and then every line twice, out of order, into dirty buffers that are longer than needed. */
    private static void reads(MatrixReader dense, SparseReader sparse, Grid lines, List<Integer> planned) {
        int length = lines.columnCount();
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, 2 * lines.rowCount()).mapToObj(i -> i / 2).toList());
        Collections.shuffle(order, new Random(1));
        order.addAll(0, planned);
        for (int line : order) {
            double[] expected = IntStream.rangeClosed(0, length)
                    .mapToDouble(i -> i < length ? lines.cells().at(line, i) : 99)
                    .toArray();
            double[] buffer = new double[length + 1];
            Arrays.fill(buffer, 99);
            dense.read(line, buffer);
            assertThat(DoubleList.of(buffer)).isEqualTo(DoubleList.of(expected));
            int[] indices = new int[length];
            double[] values = new double[length];
            int count = sparse.read(line, indices, values);
            assertThat(Arrays.copyOf(indices, count)).isSorted().doesNotHaveDuplicates();
            Arrays.fill(buffer, 0, length, 0);
            IntStream.range(0, count).forEach(i -> buffer[indices[i]] = values[i]);
            assertThat(DoubleList.of(buffer)).isEqualTo(DoubleList.of(expected));
        }
    }

    private static void summarises(Margin margin, Grid lines) {
        DoubleList strict = margin.sums();
        DoubleList lenient = margin.skipMissing().sums();
        assertThat(strict.length()).isEqualTo(lines.rowCount());
        IntStream.range(0, lines.rowCount()).forEach(line -> {
            double[] present = IntStream.range(0, lines.columnCount())
                    .mapToDouble(i -> lines.cells().at(line, i))
                    .filter(Double::isFinite)
                    .toArray();
            assertThat(lenient.get(line)).isEqualTo(Arrays.stream(present).sum());
            assertThat(strict.isMissing(line)).isEqualTo(present.length < lines.columnCount());
        });
    }
}
