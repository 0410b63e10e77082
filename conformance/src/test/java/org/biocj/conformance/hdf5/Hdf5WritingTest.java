package org.biocj.conformance.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.conformance.Command;
import org.biocj.conformance.Prerequisite;
import org.biocj.conformance.R;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is written as HDF5 is judged by anndata, h5py, h5dump, DropletUtils and HDF5Array. */
class Hdf5WritingTest {
    private static final String JUDGE = "src/test/python/judge-written.py";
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
    void annDataFindsEveryPart() throws IOException {
        Prerequisite.tools("h5dump");
        write(rich(), "cells.h5ad", QUIET);
        write(rich(), "chosen.h5ad", QUIET.withSetting("assay", "tenth"));
        write(
                rich(),
                "nullable.h5",
                QUIET.withFormat("h5ad").withSetting("strings", "nullable").withSetting("compress", "none"));
        write(rich(), "counts.h5", QUIET);
        write(COUNTS, "bare.h5ad", QUIET);
        write(rich().takeColumns(Positions.range(3, 0, 0)), "no-cells.h5ad", QUIET);
        write(rich().take(Positions.range(2, 0, 0)), "no-genes.h5ad", QUIET);
        write(plain().withoutAssay("counts"), "no-assays.h5ad", QUIET);
        for (Axis axis : Axis.values()) {
            write(new Formula(1500, 3001, true, axis), "sparse-" + axis + ".h5ad", QUIET);
            write(new Formula(1500, 3001, false, axis), "dense-" + axis + ".h5ad", QUIET);
        }
        Names names = Names.copyOf(IntStream.range(0, 40_000)
                .mapToObj(i -> i == 0 ? "x".repeat(300_000) : "cell" + i)
                .toList());
        write(new Formula(1, 40_000, true, Axis.COLUMNS).withColumnNames(names), "names.h5ad", QUIET);
        Python.run(JUDGE, folder.toString());
    }

    @Test
    void rOpensCountsAndFolders() throws IOException {
        FormatOptions backed = QUIET.withFormat("hdf5-se");
        SingleCellExperiment cells = rich().withAssay(
                        "maybe",
                        DenseMatrix.of(2, 3, BooleanList.copyOf(Arrays.asList(null, true, false, true, null, true))));
        Names genes = Names.copyOf(IntegerList.range(0, 700).asText().asList());
        Names barcodes = Names.copyOf(IntegerList.range(0, 1300).asText().asList());
        write(cells, "cells.rds", QUIET);
        write(cells, "cells.h5", QUIET.withSetting("genome", "GRCh38"));
        write(cells, "cells", backed);
        write(cells.takeColumns(Positions.range(3, 0, 0)), "empty", backed);
        for (Axis axis : Axis.values()) {
            Matrix large =
                    new Formula(700, 1300, true, axis).withRowNames(genes).withColumnNames(barcodes);
            write(large, axis + ".h5", QUIET);
            write(large, axis.name(), backed);
        }
        String verdict = R.run("""
                suppressMessages({library(DropletUtils); library(HDF5Array)})
                setwd(commandArgs(TRUE))
                # Debian's HDF5Array opens only the first 10x file of a process, whoever wrote it, so each gets a fork.
                opened <- parallel::mclapply(c(cells = "cells.h5", ROWS = "ROWS.h5", COLUMNS = "COLUMNS.h5"), read10xCounts,
                                             mc.cores = 2, mc.preschedule = FALSE)
                plain <- readRDS("cells.rds"); backed <- loadHDF5SummarizedExperiment("cells"); tenx <- opened$cells
                for (name in assayNames(plain)) {
                  stopifnot(is(assay(backed, name, withDimnames = FALSE), "HDF5Matrix"),
                            all.equal(as.matrix(assay(backed, name)), as.matrix(assay(plain, name)), tolerance = 0))
                }
                stopifnot(validObject(backed, complete = TRUE), is_sparse(counts(backed)),
                          identical(unname(sapply(assays(backed), type)), c("integer", "double", "integer", "logical", "logical")),
                          identical(`assays<-`(backed, value = list()), `assays<-`(plain, value = list())),
                          identical(dim(as.matrix(counts(loadHDF5SummarizedExperiment("empty")))), c(2L, 0L)),
                          identical(as.vector(counts(tenx)), c(1L, 0L, 0L, 0L, 2L, 3L)),
                          identical(rowData(tenx)$Symbol, c("A", "B")), identical(rownames(tenx), c("g1", "g2")),
                          identical(tenx$Barcode, colnames(plain)), rhdf5::h5read("cells.h5", "matrix/features/genome") == "GRCh38")
                expected <- outer(0:699, 0:1299, function(r, c) pmax(0, (7 * r + 3 * c) %% 23 - 19) * (c %/% 600 != 1))
                expected[700, 1300] <- 0.1
                for (axis in c("ROWS", "COLUMNS")) {
                  stopifnot(identical(unname(as.matrix(assay(loadHDF5SummarizedExperiment(axis)))), expected),
                            identical(unname(as.matrix(counts(opened[[axis]]))), expected))
                }
                cat("same")
                """, folder);
        assertThat(verdict).isEqualTo("same");
    }

    @Test
    void spatialCoordinatesGoWhereScanpyLooks() throws IOException {
        Matrix places = DenseMatrix.fromRows(new double[][] {{1, 4}, {2, 5}, {3, 6.1}});
        BiocFrame internal = BiocFrame.builder().column("spatialCoords", places).build();
        SingleCellExperiment spots = SingleCellExperiment.of("X", COUNTS);
        spots = spots.withInternals(
                new SingleCellExperiment.Internals(spots.internals().rowData(), internal, NamedList.EMPTY));
        Python.run(
                "-c",
                "import anndata, sys; assert anndata.read_h5ad(sys.argv[1]).obsm['spatial'].tolist() == [[1, 4], [2, 5], [3, 6.1]]",
                write(spots, "spots.h5ad", QUIET).toString());
    }

    @Test
    void theInputCanBeOverwrittenAndAFailureLeavesItWhole() throws IOException {
        for (String format : List.of("h5ad", "10x-h5", "hdf5-se")) {
            Path file = write(plain(), format, QUIET.withFormat(format));
            assertThat(Command.run("convert", file, file, "--format", format, "--columns", "2"))
                    .matches(command -> command.exitCode() == 0);
            FormatOptions failing = QUIET.withFormat(format).withProgress((task, done, total) -> {
                throw new IllegalStateException(task);
            });
            assertThatThrownBy(() -> write(plain(), format, failing)).hasMessageStartingWith("writing ");
            assertThat(Formats.read(file, SummarizedExperiment.class, QUIET)
                            .assay("counts")
                            .toIntRows())
                    .isDeepEqualTo(new int[][] {{2}, {3}});
        }
        assertThat(folder.toFile().list()).hasSize(3);
    }
}
