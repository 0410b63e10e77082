package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of several blocks. The expected values are those from which the text is made. */
class LargeTextTest {
    private static final int LINES = 30_000;
    private static final int SIDE = 300;

    @TempDir
    Path folder;

    private final FormatOptions options = FormatOptions.defaults().withWarnings(warning -> {});

    private record Entry(int row, int column, int value) {}

    private static <T> List<T> each(IntFunction<T> value) {
        return IntStream.range(0, LINES).mapToObj(value).toList();
    }

    private Path file(String name, String head, List<String> lines) throws IOException {
        return Files.writeString(folder.resolve(name), head + String.join("\r\n", lines));
    }

    @Test
    void quotesAndTypesReachAcrossBlocks() throws IOException {
        List<String> notes = each(i -> "é,\n" + i + ",\"x\"\n,");
        List<String> late = each(i -> i == LINES - 1 ? "word" : i % 7 + ".50");
        Path file = file(
                "t.csv",
                "note,n,x,late\n",
                each(i -> '"' + notes.get(i).replace("\"", "\"\"") + "\"," + (i % 9 == 8 ? "NA" : i % 9) + ","
                        + (i < LINES - 1 ? "" + i : "0.25") + "," + late.get(i)));
        for (int threads : new int[] {1, 3}) {
            assertThat(Parallel.onThreads(threads, () -> Formats.read(file, BiocFrame.class, options))
                            .columns())
                    .containsExactly(
                            StringList.copyOf(notes),
                            IntegerList.adopt(IntStream.range(0, LINES)
                                    .map(i -> i % 9 == 8 ? IntegerList.MISSING : i % 9)
                                    .toArray()),
                            DoubleList.adopt(IntStream.range(0, LINES)
                                    .mapToDouble(i -> i < LINES - 1 ? i : 0.25)
                                    .toArray()),
                            StringList.copyOf(late));
        }
    }

    @Test
    void rowsThatAreFilledUpMayHaveFewerBytesThanFields() throws IOException {
        Path file = file("t.csv", "a,b,c,d,e,f,g,h,i,j,k,l\n", each(i -> i % 10 + (i < 200 ? ",5".repeat(11) : "")));
        BiocFrame frame = Formats.read(file, BiocFrame.class, options.withSetting("fill", "true"));
        assertThat(frame.column(0)).isEqualTo(IntegerList.copyOf(each(i -> i % 10)));
        assertThat(frame.column(11)).isEqualTo(IntegerList.copyOf(each(i -> i < 200 ? 5 : null)));
    }

    @Test
    void largeIntegersDoNotHideWhatFollows() throws IOException {
        Path file = file("t.csv", "a,b,c,d\n", List.of("1000,1000,1000,1000", "007,2147483648,9999,2147483647"));
        assertThat(Formats.read(file, BiocFrame.class, options.withSetting("missing", "9999"))
                        .column(2))
                .isEqualTo(IntegerList.adopt(new int[] {1000, IntegerList.MISSING}));
        assertThat(Formats.read(file, BiocFrame.class, options).columns())
                .containsExactly(
                        StringList.of("1000", "007"),
                        DoubleList.of(1000, 2147483648.0),
                        IntegerList.of(1000, 9999),
                        IntegerList.of(1000, Integer.MAX_VALUE));
    }

    @Test
    void aWideTableOfZerosIsSparse() throws IOException {
        int side = 3200;
        String head = IntStream.range(0, side).mapToObj(i -> ",c" + i).collect(Collectors.joining("", "gene", "\n"));
        List<String> lines = IntStream.range(0, side)
                .mapToObj(i -> "g" + i + ",0".repeat(side - 1 - i) + "," + (i + 1) + ",0".repeat(i))
                .toList();
        Matrix counts = Formats.read(file("t.csv", head, lines), Matrix.class, options);
        IntegerList falling = IntegerList.adopt(
                IntStream.range(0, side).map(i -> side - 1 - i).toArray());
        assertThat(((SparseMatrix) counts).rowIndices()).isEqualTo(falling);
        assertThat(((SparseMatrix) counts).values())
                .isEqualTo(
                        IntegerList.adopt(falling.stream().map(row -> row + 1).toArray()));
    }

    /** Some cells come up more than once. */
    private static List<Entry> entries() {
        Random random = new Random(1);
        return new ArrayList<>(each(i -> new Entry(random.nextInt(SIDE), random.nextInt(SIDE), random.nextInt(999))));
    }

    private static Matrix sums(List<Entry> entries) {
        int[][] cells = new int[SIDE][SIDE];
        entries.forEach(entry -> cells[entry.row()][entry.column()] += entry.value());
        return DenseMatrix.fromRows(cells);
    }

    private Path market(List<Entry> entries, int announced) throws IOException {
        return file(
                "m.mtx",
                "%%MatrixMarket matrix coordinate integer general\n" + SIDE + " " + SIDE + " " + announced + "\n",
                entries.stream()
                        .map(entry -> (entry.row() + 1) + " " + (entry.column() + 1) + " " + entry.value())
                        .toList());
    }

    @Test
    void entriesInAnyOrder() throws IOException {
        List<Entry> entries = entries();
        Matrix expected = sums(entries);
        for (Comparator<Entry> order : List.of(
                Comparator.comparing(Entry::value),
                Comparator.comparing(Entry::row),
                Comparator.comparing(Entry::column).thenComparing(Entry::row))) {
            entries.sort(order);
            assertThat(DenseMatrix.copyOf(Formats.read(market(entries, LINES), Matrix.class)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aSurplusEntryIsNamed() {
        assertThatThrownBy(() -> Formats.read(market(entries(), LINES - 5), Matrix.class))
                .hasMessageContainingAll("line " + (LINES - 2) + ":", "follows the last entry");
    }

    @Test
    void aLazyMatrixIsWrittenWithProgress() throws IOException {
        Matrix cells = sums(entries());
        Matrix lazy = SparseMatrix.copyOf(cells).lazy();
        for (String name : List.of("m.csv", "m.mtx.gz")) {
            List<Long> left = new ArrayList<>();
            Formats.write(lazy, folder.resolve(name), options.withProgress((task, done, all) -> left.add(all - done)));
            assertThat(left).hasSizeGreaterThan(2).endsWith(0L);
            assertThat(Formats.read(folder.resolve(name), Matrix.class).toIntRows())
                    .isEqualTo(cells.toIntRows());
        }
    }

    @Test
    void anInterruptLeavesTheEarlierFolder() throws IOException {
        Names names = Names.copyOf(each(i -> "n" + i).subList(0, SIDE));
        SingleCellExperiment first = SingleCellExperiment.of(BiocFrame.empty(SIDE), BiocFrame.empty(SIDE))
                .withAssay("counts", sums(entries()))
                .withRowNames(names)
                .withColumnNames(names);
        SingleCellExperiment second = first.withAssay("counts", sums(List.of(new Entry(1, 2, 3))));
        Path target = folder.resolve("sample");
        FormatOptions tenx = options.withFormat("10x");
        Formats.write(first, target, tenx);
        FormatOptions stopping =
                tenx.withProgress((task, done, all) -> Thread.currentThread().interrupt());
        assertThatThrownBy(() -> Formats.write(second, target, stopping)).hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.toFile().list()).containsExactly("sample");
        assertThat(countsIn(target)).isEqualTo(first.assay("counts").toIntRows());

        Formats.write(second, target, tenx);
        assertThat(countsIn(target)).isEqualTo(second.assay("counts").toIntRows());
        Files.writeString(target.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> Formats.write(first, target, tenx)).hasMessageContaining("notes.txt");
    }

    private static int[][] countsIn(Path sample) throws IOException {
        return Formats.read(sample, SingleCellExperiment.class).assay("counts").toIntRows();
    }

    @Test
    void attributesReachAcrossBlocks() throws IOException {
        List<List<String>> tags = each(i -> Collections.nCopies(i < LINES - 9 ? i % 2 : 2, "t" + i % 3));
        List<String> lines = new ArrayList<>(each(i -> "c" + i / 9000 + "\ts\texon\t" + (i + 1) + "\t99999\t.\t+\t.\t"
                + "gene_id \"g" + i / 40 + "\";" + (i % 10_000 == 9999 ? " gene " + i + ";" : "")
                + tags.get(i).stream().map(tag -> " tag \"" + tag + "\";").collect(Collectors.joining())));
        GRanges ranges = Formats.read(file("g.gtf", "", lines), GRanges.class);
        assertThat(ranges.toFrame().factor("seqnames").asList()).isEqualTo(each(i -> "c" + i / 9000));
        assertThat(ranges.toFrame().column("start"))
                .isEqualTo(IntegerList.adopt(IntStream.rangeClosed(1, LINES).toArray()));
        BiocFrame data = ranges.elementMetadata();
        assertThat(data.strings("gene_id").asList()).isEqualTo(each(i -> "g" + i / 40));
        assertThat(data.strings("gene").asList()).isEqualTo(each(i -> i % 10_000 == 9999 ? "" + i : null));
        assertThat(data.column("tag")).isEqualTo(CompressedStringList.of(tags));

        lines.set(LINES - 2, "c\ts\texon\tone\t9\t.\t+\t.\t");
        assertThatThrownBy(() -> Formats.read(file("g.gtf", "", lines), GRanges.class))
                .hasMessageContaining("line " + (LINES - 1) + ", column 4");
    }
}
