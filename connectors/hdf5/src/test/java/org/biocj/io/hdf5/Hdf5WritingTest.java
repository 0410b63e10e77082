package org.biocj.io.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Hits;
import org.biocj.utils.BooleanList;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told of written files without Python or R. */
class Hdf5WritingTest {
    private static final FormatOptions QUIET = FormatOptions.defaults().withWarnings(warning -> {});
    private static final Matrix COUNTS = SparseMatrix.copyOf(DenseMatrix.of(2, 3, IntegerList.of(1, 0, 0, 0, 2, 3)));

    @TempDir
    Path folder;

    /** Small counts by a formula that the judges know, with a stretch of empty columns and a last cell that is no count. */
    private record Formula(int rowCount, int columnCount, boolean isSparse, Axis fastAxis) implements Matrix {
        @Override
        public MatrixReader reader(Axis axis) {
            return (line, cells) -> {
                for (int i = 0; i < axis.lineLength(this); i++) {
                    cells[i] = axis == Axis.ROWS ? at(line, i) : at(i, line);
                }
            };
        }

        private double at(int row, int column) {
            if (row == rowCount - 1 && column == columnCount - 1) {
                return 0.1;
            }
            return column / 600 == 1 ? 0 : Math.max(0, (7 * row + 3 * column) % 23 - 19);
        }
    }

    private static SingleCellExperiment plain() {
        return SingleCellExperiment.of("counts", COUNTS)
                .withRowNames(Names.of("g1", "g2"))
                .withColumnNames(Names.of("c1", "c2", "ç3"));
    }

    private static BiocFrame columnData() {
        return BiocFrame.builder()
                .rowNames(plain().columnNames())
                .column(
                        "type",
                        Factor.fromCodes(IntegerList.of(0, IntegerList.MISSING, 1), StringList.of("T", "B"))
                                .withOrdered(true))
                .column("unknown", Factor.of(null, null, null))
                .column("n", IntegerList.of(1, IntegerList.MISSING, 3))
                .column("ok", BooleanList.copyOf(Arrays.asList(true, null, false)))
                .column("big", LongList.of(1L << 60, 0, -1))
                .column("x", DoubleList.of(0.1, DoubleList.MISSING, Double.POSITIVE_INFINITY))
                .column("note", StringList.of("", null, "NA"))
                .column("CD4/CD8", StringList.of("β", "", "😀"))
                .column("n/2", BooleanList.of(true, true, false))
                .column("_index", Rle.encode(IntegerList.of(7, 7, 7)))
                .column("day", DateList.copyOf(Collections.nCopies(3, LocalDate.of(2020, 2, 29))))
                .column(
                        "qc",
                        BiocFrame.builder()
                                .column("sum", IntegerList.of(4, 5, 6))
                                .build())
                .column("tags", CompressedStringList.of(List.of(List.of("a", "b"), List.of(), List.of("c"))))
                .build();
    }

    private static NamedList metadata() {
        return NamedList.builder()
                .add("title", StringList.of("Zürich"))
                .add("unnamed", NamedList.of(IntegerList.of(1), StringList.of("b")))
                .add("a/b", ComplexList.adopt(new double[] {1, 2}))
                .add("none", StringList.of())
                .add("colors", StringList.of("red", "blue").withNames(Names.of("T", "B")))
                .add(
                        "markers",
                        BiocFrame.builder()
                                .column("name", StringList.of("g2", "g1"))
                                .column("score", DoubleList.of(1.5, 0.5))
                                .build())
                .add("cube", DenseArray.of(IntegerList.range(0, 12), 2, 3, 2))
                .add("nothing", null)
                .build();
    }

    private static SingleCellExperiment rich() {
        Hits near = Hits.of(Positions.adopt(3, new int[] {0, 2}), Positions.adopt(3, new int[] {2, 1}))
                .withElementMetadata(
                        BiocFrame.builder().column("x", DoubleList.of(0.5, 2)).build());
        BiocFrame genes = BiocFrame.builder()
                .rowNames(plain().rowNames())
                .column("Symbol", StringList.of("A", "B"))
                .column("loadings", DenseMatrix.of(2, 2, IntegerList.of(1, 2, 3, 4)))
                .build();
        return plain().withAssay("tenth", COUNTS.map(cell -> cell / 10))
                .withAssay("gaps", DenseMatrix.of(2, 3, IntegerList.of(1, IntegerList.MISSING, 3, 4, 5, 6)))
                .withAssay("flags", DenseMatrix.of(2, 3, BooleanList.of(true, false, false, false, false, true)))
                .withRowRanges(GRanges.parse("chr1:11-20:+", "chr2:5-9:-").withNames(genes.rowNames()))
                .withRowData(genes)
                .withColumnData(columnData())
                .withReducedDimension("PCA", DenseMatrix.of(3, 2, DoubleList.of(1, 2, 3, 4, 5, 6.1)))
                .withColumnPair("near", near)
                .withRowPair("linked", Hits.of(Positions.range(2, 0, 1), Positions.range(2, 1, 2)))
                .withAlternativeExperiment("raw", plain())
                .withAlternativeExperiment("ADT", plain().withColumnNames(Names.NONE))
                .withMetadata(metadata());
    }

    private Path write(Object value, String name, FormatOptions options) throws IOException {
        Formats.write(value, folder.resolve(name), options);
        return folder.resolve(name);
    }

    @Test
    void onlyWhatCannotComeBackIsALoss() throws IOException {
        List<String> warnings = new ArrayList<>();
        write(rich(), "cells.h5ad", QUIET.withWarnings(warnings::add));
        assertThat(warnings).containsExactly("layers/gaps has missing values, so it is written as doubles");
    }

    @Test
    void assaysRangesAndAlternativeExperimentsComeBack() throws IOException {
        SingleCellExperiment back = Formats.read(write(rich(), "cells.h5ad", QUIET), SingleCellExperiment.class, QUIET);
        assertThat(back.assays().names().values()).containsExactly("counts", "tenth", "gaps", "flags");
        assertThat(back.metadata().names().contains("X_name")).isFalse();
        assertThat(back.rowRanges())
                .isEqualTo(
                        rich().rowRanges().withElementMetadata(back.rowRanges().elementMetadata()));
        assertThat(back.rowData().columnNames().values()).containsExactly("Symbol", "loadings");
        assertThat(back.assay("gaps").isMissing(1, 0)).isTrue();
        assertThat(back.alternativeExperiment("ADT").assay("counts").toIntRows())
                .isDeepEqualTo(COUNTS.toIntRows());
        assertThat(back.columnData()).isEqualTo(rich().columnData());
        assertThat(back.metadata()).isEqualTo(metadata());
    }

    @Test
    void theBytesDoNotDependOnTheThreads() throws IOException {
        Matrix large = new Formula(1000, 2000, true, Axis.COLUMNS);
        Path one = Parallel.onThreads(1, () -> write(large, "one.h5ad", QUIET));
        assertThat(Parallel.onThreads(5, () -> write(large, "five.h5ad", QUIET)))
                .hasSameBinaryContentAs(one);
    }

    @Test
    void badRequestsAreNamed() {
        assertThatThrownBy(() -> write(columnData(), "a.h5ad", QUIET))
                .hasMessageContaining("an experiment or a matrix");
        assertThatThrownBy(() -> write(plain(), "a.h5ad", QUIET.withSetting("assay", "logs")))
                .hasMessageContaining("logs");
        assertThatThrownBy(() -> write(plain(), "a.h5", QUIET.withSetting("compress", "xz")))
                .hasMessageContaining("gzip or none");
        assertThatThrownBy(() -> write(plain(), "a.loom", QUIET)).hasMessageContaining("only read");
        assertThat(folder).isEmptyDirectory();
    }
}
