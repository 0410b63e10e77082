package org.biocj.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Packing, spooling and transposing keep every bit of the plain arrays that they are given. */
class SpoolTest {
    private static final double[] EDGES = {
        0,
        1,
        254,
        255,
        256,
        65_534,
        65_535,
        65_536,
        -1,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        16_777_217,
        0.5,
        0.1,
        -0.0,
        1e300,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        DoubleList.MISSING
    };

    private static long[] bits(double[] values) {
        return Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray();
    }

    @ParameterizedTest
    @EnumSource(Room.class)
    void everyPairOfEdgesSharesABlock(Room room) {
        int run = 2048;
        double[] values = new double[2 * run * EDGES.length * EDGES.length + 7];
        Arrays.setAll(values, i -> {
            int pair = i / run / 2;
            return EDGES[(i / run % 2 == 0 ? pair : pair / EDGES.length) % EDGES.length];
        });
        Packer packer = new Packer(room);
        Random random = new Random(1);
        for (int from = 0, count; from < values.length; from += count) {
            count = Math.min(random.nextInt(3000), values.length - from);
            packer.add(values, from, count);
        }
        Packer again = new Packer(room);
        again.add(packer.finish().window(5, values.length - 5), 0, values.length - 5);
        NumberStore store = again.finish();
        double[] found = new double[values.length - 5];
        store.copyTo(0, found, 0, found.length);
        assertThat(Arrays.mismatch(bits(found), bits(Arrays.copyOfRange(values, 5, values.length))))
                .isEqualTo(-1);
    }

    private static double[][] cells() {
        Random random = new Random(2);
        return IntStream.range(0, 700)
                .mapToObj(row -> IntStream.range(0, 500)
                        .mapToDouble(
                                column -> row == 300 || column == 7 || random.nextInt(9) == 0 ? row - 0.5 * column : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 600, 5000, 1 << 20})
    void batchesOfAnySizeTranspose(int batchSize) {
        double[][] cells = cells();
        EntrySorter turned = new EntrySorter(cells.length, cells[0].length, Room.FILE, Room.FILE, batchSize);
        Sweep.over(DenseMatrix.fromRows(cells), Axis.ROWS, turned::addRow);
        assertThat(Arrays.deepEquals(
                        turned.finish(ValueType.DOUBLE, Progress.NONE).toDoubleRows(), cells))
                .isTrue();
    }

    private record Entry(int row, int column, int value) {}

    @ParameterizedTest
    @ValueSource(ints = {1, 1000, 1 << 20})
    void entriesInAnyOrderAddUp(int batchSize) {
        Random random = new Random(3);
        int[][] sums = new int[300][200];
        List<Entry> repeated = new ArrayList<>();
        for (int i = 0; i < 40_000; i++) {
            Entry entry = new Entry(random.nextInt(300), i % 3 == 0 ? 7 : random.nextInt(190), 1 + random.nextInt(999));
            sums[entry.row][entry.column] += entry.value;
            repeated.add(entry);
        }
        List<Entry> distinct = repeated.stream()
                .map(entry -> new Entry(entry.row, entry.column, sums[entry.row][entry.column]))
                .distinct()
                .toList();
        for (List<Entry> entries : List.of(repeated, distinct)) {
            for (Comparator<Entry> order : List.of(
                    Comparator.comparing(Entry::value),
                    Comparator.comparing(Entry::column),
                    Comparator.comparing((Entry entry) -> (entry.column + 199) % 200)
                            .thenComparing(Entry::row),
                    Comparator.comparing(Entry::row).thenComparing(Entry::column),
                    Comparator.comparing(Entry::column).thenComparing(Entry::row))) {
                EntrySorter sorter = new EntrySorter(300, 200, Room.FILE, Room.FILE, batchSize);
                entries.stream().sorted(order).forEach(entry -> sorter.add(entry.row, entry.column, entry.value));
                CompressedColumns columns = sorter.finish(ValueType.INTEGER, Progress.NONE);
                columns.requireValidRows("column", "row");
                assertThat(Arrays.deepEquals(columns.toIntRows(), sums)).isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void anyNumberOfThreadsSweepsInOrder(int threads) {
        double[][] cells = cells();
        Matrix lazy = DenseMatrix.fromRows(cells).lazy();
        for (Axis axis : Axis.values()) {
            Matrix spooled = Parallel.onThreads(threads, () -> new Spool(Room.FILE, false).columnsOf(lazy, axis));
            assertThat(Arrays.deepEquals(spooled.toDoubleRows(), cells)).isTrue();
            assertThat(spooled.row(300)).isEqualTo(DoubleList.of(cells[300]));
            assertThat(spooled.row(301)).isEqualTo(DoubleList.of(cells[301]));
        }
    }
}
