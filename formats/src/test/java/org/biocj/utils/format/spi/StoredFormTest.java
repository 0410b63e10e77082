package org.biocj.utils.format.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.CompressedColumns;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.Spool;
import org.biocj.matrix.store.Room;
import org.biocj.ranges.Hits;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;

class StoredFormTest {
    private static final StoredForm FORM = new StoredForm("int8");
    private static final StoredForm OTHER = new StoredForm("int16");
    private static final IntegerList LIST = FORM.on(IntegerList.of(3, 1, 2));
    private static final Factor FACTOR = FORM.on(Factor.of("1", "2", "3"));
    private static final DenseMatrix CELLS = DenseMatrix.fromRows(new int[][] {{0, 2, 0}, {5, 0, 1}, {0, 0, 7}});
    private static final Matrix PACKED = new Spool(Room.MEMORY, false).columnsOf(CELLS);
    private static final Positions SOME = Positions.adopt(3, new int[] {2, 0});
    private static final Positions WINDOW = Positions.range(3, 1, 3);
    private static final Names NAMES = Names.of("a", "b", "c");

    private static void assertKept(Object... values) {
        assertThat(values).allSatisfy(value -> assertThat(StoredForm.of(value)).containsExactly(FORM));
    }

    private static void assertGone(Object... values) {
        assertThat(values).allSatisfy(value -> assertThat(StoredForm.of(value)).isEmpty());
    }

    @Test
    void staysWithTheValuesOfAList() {
        assertKept(LIST.take(SOME), LIST.take(WINDOW), LIST.withNames(NAMES), Bioc.sort(LIST));
        assertKept(FACTOR.take(SOME).dropUnusedLevels(), FACTOR.withLevels(StringList.of("3", "2", "1")));
        assertKept(
                Lowering.to(Set.of(), Notices.LOGGED.withStrict()).table(LIST).column(0));
        assertKept(FORM.on(Hits.of(SOME, WINDOW)).take(Positions.range(2, 0, 1)));
        assertKept(FORM.on(DenseArray.of(LIST, 1, 3, 1)).takeColumns(SOME));
        assertGone(LIST.plus(LIST), LIST.map(x -> x + 1), Bioc.cast(LIST, DoubleList.class), LIST.asText());
        assertGone(
                Bioc.factorize(LIST),
                Bioc.factorize(FORM.on(StringList.of("a"))).levels(),
                Bioc.isMissing(LIST));
        assertGone(FACTOR.renameLevels(NAMES.values()), FACTOR.codes(), Bioc.cast(FACTOR, StringList.class));
    }

    @Test
    void staysWithTheCellsOfAnyMatrix() {
        for (Matrix plain : List.of(CELLS, SparseMatrix.copyOf(CELLS), PACKED, PACKED.transpose())) {
            Matrix matrix = FORM.on(plain);
            assertKept(matrix.take(SOME), matrix.takeColumns(SOME), matrix.takeColumns(WINDOW), matrix.lazy());
            assertKept(matrix.withRowNames(NAMES), matrix.transpose(), matrix.realize(), Bioc.combine(matrix, matrix));
            assertKept(DenseMatrix.copyOf(matrix), SparseMatrix.copyOf(matrix));
            assertGone(matrix.map(Math::log1p), matrix.map(Math::log1p).realize(), matrix.zip(matrix, Double::sum));
            assertGone(
                    matrix.row(0),
                    matrix.byRow().sums(),
                    DenseMatrix.copyOf(matrix).toFrame());
        }
    }

    @Test
    void hidesNothingOfALazyMatrix() {
        Matrix matrix = FORM.on(PACKED);
        assertThat(matrix.isSparse()).isTrue();
        assertThat(matrix.entryCount(Axis.COLUMNS, 2)).hasValue(2);
        CompressedColumns columns = new Spool(Room.MEMORY, true).columnsOf(matrix);
        assertThat(columns.values()).isSameAs(((CompressedColumns) PACKED).values());
    }

    @Test
    void aCombineHasTheFormsOfAllInputs() {
        assertKept(Bioc.combine(LIST, LIST), Bioc.combine(IntegerList.of(), LIST));
        assertThat(StoredForm.of(Bioc.combine(LIST, OTHER.on(IntegerList.of(300)))))
                .containsExactly(FORM, OTHER);
        assertThat(StoredForm.of(Bioc.combine(LIST, IntegerList.of(1)))).containsExactly(FORM, StoredForm.NONE);
        assertThat(StoredForm.of(Bioc.combineColumns(PACKED, FORM.on(PACKED)))).containsExactly(StoredForm.NONE, FORM);
    }

    @Test
    void neitherClimbsNorDescends() {
        BiocFrame frame = BiocFrame.copyOf(Map.of("x", LIST));
        BiocFrame marked = FORM.on(BiocFrame.copyOf(Map.of("x", IntegerList.of(1, 2, 3))));
        assertKept(frame.take(SOME).column(0), marked.take(SOME), marked.withColumn("y", OTHER.on(LIST)));
        assertGone(frame, NamedList.of(LIST), DenseMatrix.fromFrame(frame), DenseMatrix.fromFrame(marked));
        assertGone(marked.column(0), FORM.on(CELLS).values(), DenseMatrix.of(3, 1, LIST));
    }

    @Test
    void staysOnThePartsOfAnExperiment() {
        BiocFrame data = FORM.on(BiocFrame.copyOf(Map.of("x", LIST)).withRowNames(NAMES));
        SingleCellExperiment cells = SingleCellExperiment.from(SummarizedExperiment.of("counts", FORM.on(PACKED))
                        .withRowData(data)
                        .withColumnData(data))
                .withReducedDimension("PCA", FORM.on(CELLS))
                .withColumnPair("knn", FORM.on(Hits.of(SOME, WINDOW)));
        SingleCellExperiment some = cells.subset(Subscript.range(0, 2), Subscript.range(1, 3));
        for (SingleCellExperiment each : List.of(cells, some, Bioc.combineColumns(some, some))) {
            assertKept(each.assay("counts"), each.reducedDimension("PCA"), each.columnPair("knn"));
            assertKept(
                    each.rowData(),
                    each.columnData(),
                    each.rowData().column(0),
                    each.columnData().column(0));
            assertGone(each);
        }
    }

    @Test
    void isNoLossAndNoDifference() {
        assertThat(LIST).isEqualTo(IntegerList.of(3, 1, 2));
        assertThat(LIST.extras().isEmpty()).isTrue();
        assertThat(Extras.describe(Bioc.cast(LIST, DoubleList.class))).isEmpty();
    }
}
