package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFormatsTest {
    private static final String CLEAN = "id,n,x\n007,1,1.5\né,NA,-2.25\n";
    private static final BiocFrame FRAME = BiocFrame.builder()
            .column("id", StringList.of("007", "é"))
            .column("n", IntegerList.of(1, IntegerList.MISSING))
            .column("x", DoubleList.of(1.5, -2.25))
            .build();

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final FormatOptions options =
            FormatOptions.defaults().withWarnings(warnings::add).withNotes(notes::add);

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private BiocFrame read(String text) throws IOException {
        return Formats.read(file("t.csv", text), BiocFrame.class, options);
    }

    private void assertRefused(String name, String text, String... parts) {
        assertThatThrownBy(() -> Formats.read(file(name, text), Object.class, options))
                .hasMessageContainingAll(parts);
    }

    @Test
    void filesAsPeopleSaveThem() throws IOException {
        for (String text : List.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=|\n" + CLEAN.replace(',', '|'),
                "My table,,\n,,\n" + CLEAN + ",,\n\n",
                "# made today\nMy table\n" + CLEAN,
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("NA", "#N/A"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""))) {
            assertThat(read(text)).as(text).isEqualTo(FRAME);
        }
    }

    @Test
    void encodings() throws IOException {
        Path file = folder.resolve("t.csv");
        for (String name : List.of("UTF-16", "x-UTF-16LE-BOM", "x-UTF-32LE-BOM")) {
            Files.writeString(file, CLEAN, Charset.forName(name));
            assertThat(Formats.read(file, BiocFrame.class)).as(name).isEqualTo(FRAME);
        }
        Files.writeString(file, CLEAN, Charset.forName("windows-1252"));
        assertThatThrownBy(() -> Formats.read(file, BiocFrame.class)).hasMessageContaining("encoding=");
        assertThat(Formats.read(file, BiocFrame.class, options.withSetting("encoding", "windows-1252")))
                .isEqualTo(FRAME);
        Files.writeString(file, "ü,2,3\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> Formats.read(file, BiocFrame.class)).hasMessageContainingAll("line 3", "encoding=");
    }

    @Test
    void faultsAreNamed() {
        assertRefused("t.csv", "a;b\nx;1,234\n", "line 2", "\"1,234\"", "decimal");
        assertRefused("t.csv", "a,b\nx,5\ny,\"1,234.5\"\n", "line 3", "thousands");
        assertRefused("t.csv", "a,b\n1,2\n3\n4,5\n", "line 3", "1 field");
        assertRefused("t.csv", "a,b\n1,\"2\n3,4\n", "line 2", "never closed");
        assertRefused("t.csv", "1,2\n3,4\n", "line 1", "header=false");
        assertRefused("t.csv", "", "empty");
        assertRefused("t.csv", "<!DOCTYPE html>\n<html>", "HTML");
        assertRefused("t.csv", "version https://git-lfs.github.com/spec/v1\n", "Git LFS");
        assertRefused("t.csv", "abc\1\2", "binary");
        String banner = "%%MatrixMarket matrix coordinate integer general\n";
        assertRefused("t.mtx", banner + "2 2 2\n1 1 5\n", "cut short");
        assertRefused("t.mtx", banner + "2 2 1\n3 1 5\n", "line 3", "from 1 to 2");
    }

    @Test
    void aWordAmongNumbersIsReported() throws IOException {
        assertThat(read("a,b\nx,1\ny,(2)\nz,3\n").column("b")).isEqualTo(StringList.of("1", "(2)", "3"));
        assertThat(notes).singleElement().asString().contains("line 3: \"(2)\" makes column \"b\" text");
    }

    @Test
    void emptyQuotes() throws IOException {
        assertThat(read("a,b\n\"\",\"\"\n\"x\",2\n").columns())
                .containsExactly(StringList.of("", "x"), IntegerList.of(IntegerList.MISSING, 2));
    }

    @Test
    void statedTypes() throws IOException {
        Path file = file("t.csv", CLEAN);
        assertThat(Formats.read(file, BiocFrame.class, options.withSetting("types", "n:string"))
                        .column("n"))
                .isEqualTo(StringList.of("1", null));
        assertThatThrownBy(() -> Formats.read(file, BiocFrame.class, options.withSetting("types", "x:integer")))
                .hasMessageContaining("line 2: \"1.5\" in column \"x\" is no integer");
    }

    @Test
    void textStaysText() throws IOException {
        for (StringList text : List.of(
                StringList.of("NA", "", null, "=1+1", "'=1", "-5", "+", " a "),
                StringList.of("1", "2"),
                StringList.of("1,234"))) {
            BiocFrame frame = BiocFrame.builder().column("a", text).build();
            Formats.write(frame, folder.resolve("t.tsv.gz"), options);
            assertThat(Formats.read(folder.resolve("t.tsv.gz"), BiocFrame.class))
                    .isEqualTo(frame);
        }
        assertThat(notes).singleElement().asString().contains("apostrophe before 2 values");
    }

    @Test
    void onlyFormulasAreGuarded() throws IOException {
        for (String text :
                List.of("=A1", "@x", "+SUM(1)", "-2+3", "-A1", "\t=1", "-1e3*2", "+IF(1,'1a')", "-/-|x!A0")) {
            assertThat(Spelling.guard(text)).isEqualTo("'" + text);
        }
        for (String text : List.of("-/-", "+/-", "+/+ mice", "-124C>T", "-1_2del", "-32-13T>G", "--", "+++", "->")) {
            assertThat(Spelling.guard(text)).isEqualTo(text);
            assertThat(read("a\n\"'" + text + "\"\n").column(0)).isEqualTo(StringList.of(text));
            assertThat(Spelling.unguard(Spelling.guard("'" + text))).isEqualTo("'" + text);
        }
    }

    @Test
    void nestedColumnsAreFlattened() throws IOException {
        BiocFrame frame = BiocFrame.builder()
                .column("m", DenseMatrix.of(1, 2, IntegerList.of(-1, 2)))
                .column("l", CompressedStringList.of(List.of(List.of("a", "b"))))
                .build();
        Formats.write(frame, folder.resolve("t.csv"), options);
        assertThat(folder.resolve("t.csv")).hasContent("m.1,m.2,l\n-1,2,\"a;b\"\n");
        assertThat(warnings).singleElement().asString().contains("\"l\"", "joined");
    }

    @Test
    void rangesAreTheirPartsInTablesAndAttributes() throws IOException {
        BiocFrame sites = BiocFrame.builder()
                .column("site", IRanges.fromEnds(IntegerList.of(2), IntegerList.of(4)))
                .build();
        Formats.write(sites, folder.resolve("t.csv"), options.withStrict());
        Formats.write(GRanges.parse("chr1:1-9").withElementMetadata(sites), folder.resolve("t.gff3"), options);

        assertThat(folder.resolve("t.csv")).hasContent("site.start,site.end,site.width\n2,4,3\n");
        assertThat(Files.readString(folder.resolve("t.gff3"))).contains("\tsite.start=2;site.end=4;site.width=3\n");
    }

    @Test
    void matrices() throws IOException {
        assertThat(Formats.read(file("t.tsv", "gene\ta\tb\ng\t1\t2.5\n"), Matrix.class))
                .isEqualTo(DenseMatrix.of(1, 2, DoubleList.of(1, 2.5))
                        .withRowNames(Names.of("g"))
                        .withColumnNames(Names.of("a", "b")));
        assertThat(Formats.read(
                        file("t.mtx", "%%MatrixMarket matrix array integer symmetric\n2 2\n1\n2\n3\n"), Matrix.class))
                .isEqualTo(DenseMatrix.of(2, 2, IntegerList.of(1, 2, 2, 3)));
    }

    @Test
    void featuresFromASpreadsheet() throws IOException {
        file("matrix.mtx", "%%MatrixMarket matrix coordinate integer general\n1 1 1\n1 1 5\n");
        file("barcodes.tsv", "AC\n");
        for (String line : List.of("G1;TP53", "G1,TP53", "G1\tTP53\t")) {
            file("features.tsv", line);
            assertThat(Formats.read(folder, SingleCellExperiment.class, options)
                            .rowData()
                            .columns())
                    .containsExactly(StringList.of("G1"), StringList.of("TP53"));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void prefixedFolders() throws IOException {
        for (String prefix : List.of("GSM1_", "GSM2_")) {
            file(prefix + "matrix.mtx", "%%MatrixMarket matrix coordinate integer general\n1 1 1\n1 1 5\n");
            file(prefix + "genes.tsv", "007\tNA\n");
            file(prefix + "barcodes.tsv", prefix + "AC\n");
        }
        assertThatThrownBy(() -> Formats.read(folder, Object.class)).hasMessageContainingAll("GSM1_, GSM2_", "prefix");
        SingleCellExperiment cells =
                Formats.read(folder, SingleCellExperiment.class, options.withSetting("prefix", "GSM2"));
        assertThat(cells.columnNames()).isEqualTo(Names.of("GSM2_AC"));
        assertThat(cells.rowData().columns()).containsExactly(StringList.of("007"), StringList.of("NA"));
    }
}
