package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Problem;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFilesTest {
    private static final String ALIGNMENT = "r1\t0\tchr1\t7\t30\t4M\t*\t0\t0\tACGT\tIIII\n";

    @TempDir
    Path folder;

    static Stream<Arguments> foreign() {
        return Stream.of(
                Arguments.of("VCF", "##fileformat=VCFv4.2\n#CHROM\tPOS\n"),
                Arguments.of("SAM", "@HD\tVN:1.6\n" + ALIGNMENT),
                Arguments.of("SAM", ALIGNMENT),
                Arguments.of("BAM", "BAM\1\0\0"),
                Arguments.of("BCF", "BCF\2\2"),
                Arguments.of("CRAM", "CRAM\3\0"),
                Arguments.of("bigWig", "&\374\217\210\4\0"),
                Arguments.of("PLINK", "l\033\1\377"),
                Arguments.of("Parquet", "PAR1\025\4"),
                Arguments.of("Excel", "PK\3\4\024\0xl/workbook.xml"),
                Arguments.of(".xls", "\320\317\021\340\241\261"),
                Arguments.of("SQLite", "SQLite format 3\0"),
                Arguments.of("PDF", "%PDF-1.7\n"),
                Arguments.of("pickle", "\200\4\225"),
                Arguments.of("NumPy", "\223NUMPY\1\0"),
                Arguments.of("HTML", "<html><body>Not found, sorry</body></html>"),
                Arguments.of("Git LFS", "version https://git-lfs.github.com/spec/v1\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("foreign")
    void isRefusedByNameWhateverItsEnding(String name, String start) throws IOException {
        for (String file : List.of("a.txt", "a.csv.gz", "a.bed", "a.mtx", "a.bam", "a")) {
            Path path = write(file, start);
            Problem problem = Problem.of(catchThrowable(() -> Formats.read(path, Object.class)));
            assertThat(problem.kind()).as(file).isEqualTo(Problem.Kind.UNSUPPORTED);
            assertThat(problem.cause()).as(file).contains(name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PAR1", "BAM", "BCF", "CRAM", "PK", "%PDF", "@HD", "@id", ">65", "<html>", "<table>", "ARROW1", "LOCUS"
            })
    void aTableThatResemblesOneOpens(String heading) throws IOException {
        BiocFrame table = Formats.read(write("a.tsv", heading + "\tn\nACGT\t1\n+\t2\n"), BiocFrame.class);
        assertThat(table.rowCount()).isEqualTo(2);
    }

    @Test
    void aNamedFormatReadsText() throws IOException {
        FormatOptions asTable = FormatOptions.defaults().withFormat("tsv").withSetting("header", "false");
        assertThat(Formats.read(write("a.sam", ALIGNMENT), BiocFrame.class, asTable)
                        .columnCount())
                .isEqualTo(11);
    }

    private Path write(String name, String bytes) throws IOException {
        AtomicFile.writeCompressed(folder.resolve(name), out -> out.write(bytes.getBytes(StandardCharsets.ISO_8859_1)));
        return folder.resolve(name);
    }
}
