package org.biocj.rds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.Hits;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.spi.StoredForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFormsTest {
    private static final DenseMatrix CELLS = DenseMatrix.fromRows(new int[][] {{0, 2}, {5, 0}});
    private static final Names NAMES = Names.of("a", "b");

    @TempDir
    Path folder;

    private static <T> T as(String words, T value) {
        return new StoredForm(words).on(value);
    }

    private static List<String> forms(Object value) {
        return StoredForm.of(value).stream().map(StoredForm::words).toList();
    }

    private static Hits graph(Column weights) {
        return Hits.of(Positions.range(2, 0, 2), Positions.adopt(2, new int[] {1, 0}))
                .withElementMetadata(BiocFrame.copyOf(Map.of("x", weights)));
    }

    private static SingleCellExperiment withForms() {
        BiocFrame data = BiocFrame.builder()
                .column("n", as("int8", IntegerList.of(1, 2)))
                .column("id", as("uint64", LongList.of(1, 1L << 40)))
                .column("group", as("int64 categorical", Factor.of("1", "2")))
                .column("plain", DoubleList.of(1, 2))
                .rowNames(NAMES)
                .build();
        SummarizedExperiment raw = SummarizedExperiment.of("X", as("uint16", CELLS));
        return as(
                "whole",
                SingleCellExperiment.of("counts", as("int16 csc", SparseMatrix.copyOf(CELLS)))
                        .withRowData(as("rows", data))
                        .withColumnData(as("table", data))
                        .withReducedDimension(
                                "PCA", as("float32", CELLS.map(x -> x).realize()))
                        .withColumnPair("knn", as("csr", graph(as("float16", DoubleList.of(1, 2)))))
                        .withAlternativeExperiment("plain", raw)
                        .withAlternativeExperiment("nested", SingleCellExperiment.from(raw))
                        .withMetadata(NamedList.EMPTY.with(
                                "spatial",
                                NamedList.EMPTY.with(
                                        "image", as("uint8", DenseArray.of(IntegerList.range(0, 24), 2, 4, 3))))));
    }

    private SingleCellExperiment roundTrip(SingleCellExperiment cells) throws IOException {
        Path file = folder.resolve("cells.rds");
        Rds.write(cells, file, RdsOptions.defaults().withStrict());
        return Rds.read(file, SingleCellExperiment.class, RdsOptions.defaults().withStrict());
    }

    @Test
    void formsComeBackOnTheirValues() throws IOException {
        SingleCellExperiment once = roundTrip(withForms());
        for (SingleCellExperiment back : List.of(once, roundTrip(once.subsetRows(Subscript.range(0, 1))))) {
            assertThat(forms(back)).containsExactly("whole");
            assertThat(forms(back.assay("counts"))).containsExactly("int16 csc");
            assertThat(forms(back.rowData())).containsExactly("rows");
            assertThat(forms(back.columnData())).containsExactly("table");
            for (BiocFrame data : List.of(back.rowData(), back.columnData())) {
                assertThat(data.columns().stream().map(StoredFormsTest::forms))
                        .containsExactly(List.of("int8"), List.of("uint64"), List.of("int64 categorical"), List.of());
            }
            assertThat(forms(back.reducedDimension("PCA"))).containsExactly("float32");
            assertThat(forms(back.columnPair("knn"))).containsExactly("csr");
            assertThat(forms(back.columnPair("knn").elementMetadata().column(0)))
                    .containsExactly("float16");
            assertThat(forms(back.alternativeExperiment("plain").assay(0))).containsExactly("uint16");
            assertThat(forms(back.alternativeExperiment("nested").assay(0))).containsExactly("uint16");
            assertThat(forms(back.metadata().get("spatial", NamedList.class).get("image", DenseArray.class)))
                    .containsExactly("uint8");
            assertThat(back.internals().metadata().length()).isZero();
        }
    }

    @Test
    void aFormIsNotGivenToAValueOfAnotherType() throws IOException {
        StringList entry = StringList.of("integer: int8", "double: float32", "integer: int16")
                .withNames(Names.of("/colData/n", "/colData/x", "/colData/gone"));
        SingleCellExperiment cells = SingleCellExperiment.of("counts", CELLS)
                .withColumnData(BiocFrame.copyOf(Map.of("n", DoubleList.of(1, 2), "x", DoubleList.of(1, 2))));
        SingleCellExperiment back = roundTrip(cells.withInternals(new SingleCellExperiment.Internals(
                BiocFrame.empty(2), BiocFrame.empty(2), NamedList.EMPTY.with("biocj_stored_forms", entry))));
        assertThat(forms(back.columnData().column("n"))).isEmpty();
        assertThat(forms(back.columnData().column("x"))).containsExactly("float32");
    }

    @Test
    void onlyAnExperimentWithFormsHasTheEntry() throws IOException {
        assertThat(internalNames(SingleCellExperiment.of("counts", CELLS))).containsExactly("version");
        assertThat(internalNames(withForms())).containsExactlyInAnyOrder("version", "biocj_stored_forms");
    }

    private List<String> internalNames(SingleCellExperiment cells) throws IOException {
        roundTrip(cells);
        RNode metadata = Rds.read(folder.resolve("cells.rds"), RNode.class)
                .attributes()
                .get("int_metadata")
                .orElseThrow();
        return ((RString) metadata.attributes().get("names").orElseThrow())
                .values().stream().toList();
    }

    static SingleCellExperiment unusual() {
        DenseArray<?> cube = DenseArray.of(DoubleList.of(1, 2, 3, Double.NaN), 2, 1, 2);
        DenseArray<?> text = DenseArray.of(StringList.of("a", "b", "c", "d"), 2, 2);
        BiocFrame table = BiocFrame.copyOf(Map.of("x", IntegerList.of(1, 2)))
                .withRowNames(NAMES)
                .withMetadata(NamedList.EMPTY.with("index_name", StringList.of("key")));
        BiocFrame parts = BiocFrame.builder()
                .column("cube", cube)
                .column("text", text)
                .column("table", table)
                .build();
        NamedList metadata = NamedList.builder()
                .add("none", null)
                .add("image", DenseArray.of(IntegerList.range(0, 24), 2, 4, 3))
                .add("mask", DenseArray.of(BooleanList.of(true, false), 1, 1, 2, 1))
                .add("words", DenseArray.of(StringList.of("a", "b"), 1, 1, 2))
                .add("text", text)
                .add("huge", LongList.of(Long.MAX_VALUE))
                .add("hugeGrid", DenseArray.of(LongList.of(Long.MAX_VALUE, 1), 1, 2))
                .add("complex", ComplexList.adopt(new double[] {1, 2}))
                .add("complexGrid", DenseArray.of(ComplexList.adopt(new double[] {1, 2, 3, 4}), 1, 2))
                .add("table", table)
                .add("noRows", BiocFrame.copyOf(Map.of("x", IntegerList.of())))
                .add("noColumns", BiocFrame.empty(2).withRowNames(NAMES))
                .add("noValues", DoubleList.of())
                .add("noLevels", Factor.of())
                .add("noEntries", NamedList.EMPTY.withNames(Names.of()))
                .add("noCells", DenseArray.of(DoubleList.of(), 0, 2, 3))
                .add("noLines", DenseMatrix.of(0, 3, DoubleList.of()))
                .build();
        return SingleCellExperiment.of(parts.withRowNames(NAMES), table)
                .withReducedDimensions(parts)
                .withColumnPair("nan", graph(DoubleList.of(Double.NaN, 1)))
                .withRowPair("flags", graph(BooleanList.of(true, false)))
                .withRowPair("empty", Bioc.head(graph(DoubleList.of(1, 2)), 0))
                .withMetadata(metadata);
    }

    @Test
    void unusualValuesComeBackEqual() throws IOException {
        SingleCellExperiment back = roundTrip(unusual());
        assertThat(back.metadata()).containsExactlyElementsOf(unusual().metadata());
        assertThat(back).isEqualTo(unusual());
    }
}
