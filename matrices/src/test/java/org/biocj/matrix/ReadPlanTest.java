package org.biocj.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;

/** Plans reach the matrix beneath the views, and it reads no more than it must. */
class ReadPlanTest {
    private static final int SIDE = 100;

    /** Stands for a file that lies by column, in which a jump costs as much as ten columns. */
    private static final class Watched extends PlannedMatrix {
        final List<ReadPlan> plans = new CopyOnWriteArrayList<>();
        final AtomicInteger reads = new AtomicInteger();
        private final SpareCopy rows = new SpareCopy(this, Axis.ROWS);
        private final SpareCopy columns = new SpareCopy(this, Axis.COLUMNS);

        Watched() {
            super(SIDE, SIDE);
        }

        @Override
        public MatrixReader reader(ReadPlan plan) {
            plans.add(plan);
            MatrixReader direct = (column, cells) -> {
                reads.incrementAndGet();
                IntStream.range(0, plan.blockLength()).forEach(i -> cells[i] = 1000 * (plan.blockStart() + i) + column);
            };
            SparseReader reader = plan.axis() == Axis.ROWS
                    ? rows.gatheringReader(plan)
                    : columns.cheaperReader(
                            plan,
                            SIDE,
                            (last, next) -> Math.abs(next - last) > 1 ? 10 : 0,
                            direct.sparse(plan.blockLength()));
            return reader.dense(plan.blockLength());
        }
    }

    private final Watched file = new Watched();

    private ReadPlan columns(int... chosen) {
        return ReadPlan.of(file, Axis.COLUMNS, Subscript.positions(chosen));
    }

    private static int[] scattered() {
        return IntStream.range(0, SIDE).map(i -> i * 37 % SIDE).toArray();
    }

    @Test
    void viewsPassTheirLinesAndBlocksDown() {
        Watched other = new Watched();
        Matrix view = Bioc.combineColumns(
                        other,
                        file.map(
                                Axis.ROWS,
                                DoubleList.adopt(IntStream.range(0, SIDE)
                                        .asDoubleStream()
                                        .toArray()),
                                Double::sum))
                .subset(Subscript.positions(12, 10), Subscript.positions(SIDE + 7, 3, SIDE + 2))
                .transpose();
        assertThat(view.toIntRows()).isDeepEqualTo(new int[][] {{12_019, 10_017}, {12_003, 10_003}, {12_014, 10_012}});
        assertThat(file.plans).containsExactly(columns(7, 2).withBlock(10, 13));
        assertThat(other.plans).containsExactly(columns(3).withBlock(10, 13));
    }

    @Test
    void aBlockOpensOnlyThePartsThatItReaches() {
        Watched other = new Watched();
        Matrix both = Bioc.combineRows(other, file);
        assertThat(both.subsetRows(Subscript.range(SIDE + 1, SIDE + 3)).column(4))
                .isEqualTo(DoubleList.of(1004, 2004));
        assertThat(file.plans).containsExactly(columns(4).withBlock(1, 3));
        assertThat(other.plans).isEmpty();
    }

    @Test
    void aDeepNestPassesThePlanToo() {
        Matrix view = file;
        for (int i = 0; i < 60; i++) {
            view = view.transpose();
        }
        assertThat(view.subsetColumns(Subscript.positions(9, 8)).byColumn().minima())
                .isEqualTo(DoubleList.of(9, 8));
        assertThat(file.plans).containsExactly(columns(9, 8));
    }

    @Test
    void someRowsCostOnePassAndALoopOverAllCostsTwo() {
        ReadPlan plan = ReadPlan.of(file, Axis.ROWS, Subscript.positions(50, 3, 70));
        double[] cells = new double[SIDE];
        for (int row : new int[] {50, 3, 70}) {
            file.reader(plan).read(row, cells);
            assertThat(cells[5]).isEqualTo(1000 * row + 5);
        }
        assertThat(file.reads).hasValue(SIDE);
        IntStream.range(0, SIDE).forEach(row -> assertThat(file.row(row).get(5)).isEqualTo(1000 * row + 5));
        assertThat(file.reads).hasValue(2 * SIDE);
    }

    @Test
    void aScatteredPlanIsReadInOneOrderlyPass() {
        assertThat(file.subsetColumns(Subscript.positions(scattered())).toIntRows()[0])
                .isEqualTo(scattered());
        assertThat(file.reads).hasValue(SIDE);
        assertThat(file.plans).last().isEqualTo(ReadPlan.all(file, Axis.COLUMNS));
    }

    @Test
    void jumpsWithoutAPlanEndWhenTheyHaveCostAPass() {
        IntStream.range(0, SIDE).forEach(file::column);
        assertThat(file.reads.getAndSet(0)).isEqualTo(SIDE);
        for (int column : scattered()) {
            assertThat(file.column(column).get(2)).isEqualTo(2000 + column);
        }
        assertThat(file.reads).hasValue(10 + SIDE);
    }

    private static List<String> fetches(ReadPlan plan, int... asked) {
        Lookahead ahead = new Lookahead(plan, 2);
        List<String> fetched = new ArrayList<>();
        int from = 0;
        int to = 0;
        for (int line : asked) {
            if (line < from || line >= to) {
                from = line;
                to = ahead.endOfFetch(line, end -> end - line <= 40);
                fetched.add(from + ":" + to);
            }
        }
        return fetched;
    }

    @Test
    void neighboursAreFetchedTogether() {
        int[] all = IntStream.range(0, SIDE).toArray();
        int[] some = {5, 6, 9, 20, 21, 3};
        assertThat(fetches(columns(all), all)).containsExactly("0:40", "40:80", "80:100");
        assertThat(fetches(columns(some), some)).containsExactly("5:10", "20:22", "3:4");
        assertThat(fetches(columns(all), 50, 51, 10)).containsExactly("50:51", "51:55", "10:11");
        assertThat(fetches(columns(), all)).containsExactly("0:1", "1:5", "5:21", "21:61", "61:100");
        assertThat(fetches(columns(), 70, 2, 40)).containsExactly("70:71", "2:3", "40:41");
    }

    @Test
    void aPlanMustFit() {
        Matrix small = DenseMatrix.fromRows(new int[][] {{1, 2}, {3, 4}});
        for (Matrix matrix : List.of(small, SparseMatrix.copyOf(small), small.lazy(), small.map(Math::sqrt))) {
            assertThatThrownBy(() -> matrix.reader(columns(1)))
                    .hasMessage("reader: the plan is for 100 columns of length 100, but the matrix is 2 x 2");
        }
        assertThatThrownBy(() -> ReadPlan.of(small, Axis.ROWS, Positions.missing(2, 1)))
                .hasMessageContaining("no line may be missing");
    }
}
