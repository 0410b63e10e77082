package org.biocj.io.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.ranges.Hits;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damage, interrupts and numbers that do not fit never give other values. */
class RightOrStopTest {
    private static final FormatOptions STRICT = FormatOptions.defaults().withStrict();
    private static final SingleCellExperiment CELLS = SingleCellExperiment.of(
                    "counts", DenseMatrix.of(2, 2, IntegerList.of(1, 2, 3, 4)))
            .withColumnData(
                    BiocFrame.builder().column("depth", DoubleList.of(0.1, 0.7)).build())
            .withRowNames(Names.of("g", "h"))
            .withColumnNames(Names.of("a", "b"));

    @TempDir
    Path folder;

    private static SingleCellExperiment read(Path file) throws IOException {
        return Formats.read(file, SingleCellExperiment.class, STRICT);
    }

    private static Problem.Kind kindOf(ThrowingCallable work) {
        return Problem.of(catchThrowable(work)).kind();
    }

    /** An h5ad file of one cell and one gene, with one more dataset. */
    private Path annData(String group, Object values) {
        Path file = folder.resolve("made.h5ad");
        try (WritableHdfFile out = HdfFile.write(file)) {
            WritableGroup cells = out.putGroup("obs");
            cells.putDataset("_index", new String[] {"cell"});
            out.putGroup("var").putDataset("_index", new String[] {"gene"});
            (group.equals("obs") ? cells : out.putGroup(group)).putDataset("x", values);
        }
        return file;
    }

    @Test
    void aFlippedBitInAColumnIsDamage() throws IOException {
        Path file = folder.resolve("cells.h5ad");
        Formats.write(CELLS, file, STRICT.withSetting("compress", "none"));
        byte[] bytes = Files.readAllBytes(file);
        byte[] value = ByteBuffer.allocate(Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(0.7)
                .array();
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf(new String(value, StandardCharsets.ISO_8859_1))] ^=
                1;
        Files.write(file, bytes);

        assertThat(kindOf(() -> Formats.read(file, Object.class))).isEqualTo(Problem.Kind.DAMAGE);
    }

    @Test
    void aFileWithAttributesOfItsOwnIsNotReplaced() throws IOException {
        Path file = folder.resolve("noted.h5ad");
        for (int place = 0; place < 3; place++) {
            try (WritableHdfFile out = HdfFile.write(file)) {
                WritableGroup cells = out.putGroup("obs");
                cells.putDataset("_index", new String[] {"cell"});
                out.putGroup("var").putDataset("_index", new String[] {"gene"});
                List.of(out, cells, cells.putDataset("x", new int[] {1}))
                        .get(place)
                        .putAttribute("unit", "mm");
            }
            SingleCellExperiment edited = read(file).withColumnNames(Names.of("other"));

            assertThat(kindOf(() -> Formats.write(edited, file))).isEqualTo(Problem.Kind.LOSS);
        }
    }

    @Test
    void aFileOfOursIsReplaced() throws IOException {
        Path file = folder.resolve("cells.h5ad");
        Formats.write(CELLS, file);
        Formats.write(read(file).withColumnNames(Names.of("c", "d")), file);

        assertThat(read(file).columnNames()).isEqualTo(Names.of("c", "d"));
    }

    @Test
    void whatLiesBesideTenxCountsIsTold() throws IOException {
        Path file = folder.resolve("counts.h5");
        try (WritableHdfFile out = HdfFile.write(file)) {
            out.putAttribute("library_ids", "run");
            WritableGroup matrix = out.putGroup("matrix");
            matrix.putDataset("barcodes", new String[] {"A-1"});
            matrix.putDataset("data", new int[] {3});
            matrix.putDataset("indices", new int[] {0});
            matrix.putDataset("indptr", new int[] {0, 1});
            matrix.putDataset("shape", new int[] {1, 1});
            matrix.putDataset("latent", new int[] {7});
            matrix.putGroup("features").putDataset("id", new String[] {"gene"});
        }
        List<String> told = new ArrayList<>();
        Formats.read(
                file,
                Object.class,
                FormatOptions.defaults().withNotes(told::add).withWarnings(told::add));

        assertThat(told).containsExactly("/matrix/latent is left out", "attributes of / are skipped: library_ids");
    }

    @Test
    void aColumnOfTheWrongLengthIsDamage() {
        assertThat(kindOf(() -> Formats.read(annData("obs", new int[] {1, 2}), Object.class)))
                .isEqualTo(Problem.Kind.DAMAGE);
    }

    @Test
    void anInterruptInAnOptionalPartEndsTheRead() {
        FormatOptions interrupting = FormatOptions.defaults()
                .withWarnings(loss -> Thread.currentThread().interrupt());
        Path file = annData("layers", new int[][][] {{{1}}});
        Throwable thrown = catchThrowable(() -> Formats.read(file, Object.class, interrupting));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(InterruptedIOException.class);
        assertThat(kindOf(() -> read(file))).isEqualTo(Problem.Kind.LOSS);
    }

    @Test
    void theLeastIntegersAreValuesInAColumn() throws IOException {
        assertThat(read(annData("obs", new int[] {Integer.MIN_VALUE}))
                        .columnData()
                        .column("x"))
                .isEqualTo(LongList.of(Integer.MIN_VALUE));
        assertThat(read(annData("obs", new long[] {Long.MIN_VALUE}))
                        .columnData()
                        .column("x"))
                .isEqualTo(StringList.of("-9223372036854775808"));
    }

    @Test
    void aMatrixIsExactOrRefused() throws IOException {
        assertThat(read(annData("layers", new long[][] {{1L << 60}})).assay("x").get(0, 0))
                .isEqualTo(0x1p60);
        for (Object cells : List.of(new int[][] {{Integer.MIN_VALUE}}, new long[][] {{(1L << 53) + 1}})) {
            assertThat(kindOf(() -> read(annData("layers", cells)).assay("x").get(0, 0)))
                    .isEqualTo(Problem.Kind.UNSUPPORTED);
        }
    }

    @Test
    void arraysKeepTheirTypeAndShapeInPlace() throws IOException {
        Map<String, Object> arrays = Map.of(
                "obs", new long[] {7}, "layers", new double[][] {{7}}, "obsm", new long[][] {{7}}, "uns", new float[] {7
                });
        for (Map.Entry<String, Object> array : arrays.entrySet()) {
            Path file = annData(array.getKey(), array.getValue());
            Formats.write(read(file), file);
            try (HdfFile written = new HdfFile(file)) {
                assertThat(written.getDatasetByPath(array.getKey() + "/x").getData())
                        .isEqualTo(array.getValue());
            }
        }
    }

    @Test
    void aStrictLossLeavesNoOutput() {
        SingleCellExperiment lossy =
                CELLS.withAssays(CELLS.assays().with("cube", DenseArray.of(IntegerList.range(0, 8), 2, 2, 2)));
        for (String format : List.of("h5ad", "hdf5-se", "10x-h5")) {
            assertThat(kindOf(() -> Formats.write(lossy, folder.resolve(format), STRICT.withFormat(format))))
                    .isEqualTo(Problem.Kind.LOSS);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void namesThatWouldPassForOthersAreRefused() {
        for (StringList names : List.of(StringList.of("NA", null), StringList.of("a", "b\0"))) {
            assertThat(kindOf(() -> Formats.write(CELLS.withRowNames(Names.from(names)), folder.resolve("a.h5ad"))))
                    .isEqualTo(Problem.Kind.UNSUPPORTED);
        }
    }

    @Test
    void repeatedPairsAreNotAdded() throws IOException {
        Hits twice = Hits.of(Positions.adopt(2, new int[] {0, 0, 0}), Positions.adopt(2, new int[] {1, 0, 1}));
        List<String> losses = new ArrayList<>();
        Formats.write(
                CELLS.withColumnPair("near", twice),
                folder.resolve("a.h5ad"),
                FormatOptions.defaults().withWarnings(losses::add));

        assertThat(losses).singleElement().asString().contains("obsp/near");
        assertThat(read(folder.resolve("a.h5ad")).columnPairs().columnCount()).isZero();
    }
}
