package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Problem;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.text.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangesSafetyTest {
    private static final FormatOptions STRICT = FormatOptions.defaults().withStrict();
    private static final String WITH_FASTA = "##gff-version 3\nc\t.\tgene\t1\t9\t.\t+\t.\tID=g\n##FASTA\n>c\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "300 25 7",
                "12 30 0",
                "850 950",
                "950 1200 0",
                "1.5 2.5 0.5",
                "300 25 7 4",
                "1.5 2 3 4",
                "1.5 3 2 400",
                "1.5 3 2 0.5"
            })
    void numbersThatProveNoMeaningGetNone(String numbers) throws IOException {
        BiocFrame data = bed(numbers);
        String[] fields = numbers.split(" ", -1);
        assertThat(data.columnCount()).isEqualTo(2 + fields.length);
        for (int i = 0; i < fields.length; i++) {
            assertThat(data.doubles("V" + (7 + i)).get(0)).isEqualTo(Double.parseDouble(fields[i]));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 0 0", "910 950 0", "1000 1000", "12 30 255,0,0"})
    void aThickRangeLiesWithinItsRangeOrHasAColour(String numbers) throws IOException {
        assertThat(bed(numbers).columnNames().contains("thick")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.2 12.1 9.3 40", "51.7 -1 4.2 100", "5.2 12.1 -1 -1"})
    void narrowPeaksProveThemselves(String numbers) throws IOException {
        assertThat(bed(numbers).columnNames().contains("pValue")).isTrue();
    }

    @Test
    void quotesAroundTextAreNoPartOfIt() throws IOException {
        assertThat(Formats.read(write("a.bed", "\"c\"\t0\t9\t\"p\"\n"), GRanges.class))
                .isEqualTo(Formats.read(write("b.bed", "c\t0\t9\tp\n"), GRanges.class));
    }

    @Test
    void aPointBeforeThreeZerosIsNotTakenForADecimalMark() throws IOException {
        Path file = write("a.bed", "c\t1.000\t2.000\n");
        assertThat(catchThrowable(() -> Formats.read(file, GRanges.class))).hasMessageContaining("1.000");
    }

    @Test
    void aLossIsToldBeforeTheTargetIsReplaced() throws IOException {
        GRanges stranded = Formats.read(write("a.bed", "c\t0\t9\tp\t1\t+\n"), GRanges.class);
        Path target = write("b.bedGraph", "earlier");
        assertThat(Problem.of(catchThrowable(() -> Formats.write(stranded, target, STRICT)))
                        .kind())
                .isEqualTo(Problem.Kind.LOSS);
        assertThat(target).hasContent("earlier");
    }

    @Test
    void aFileWithCommentsIsNotReplacedByItsOwnRanges() throws IOException {
        Path file = write("a.bed", "# from the second run\nc\t0\t9\n");
        GRanges ranges = Formats.read(file, GRanges.class, STRICT);
        assertThat(Problem.of(catchThrowable(() -> Formats.write(ranges, file))).kind())
                .isEqualTo(Problem.Kind.LOSS);
        assertThat(file).content().contains("second run");
    }

    @Test
    void sequencesAreALoss() throws IOException {
        Path file = write("a.gff3", WITH_FASTA + "ACGT\n");
        assertThat(Problem.of(catchThrowable(() -> Formats.read(file, GRanges.class, STRICT)))
                        .kind())
                .isEqualTo(Problem.Kind.LOSS);
    }

    @Test
    void damageBehindTheSequencesIsNoticed() throws IOException {
        Path file = write("a.gff3.gz", WITH_FASTA + "ACGT\n".repeat(3_000_000));
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 3));
        assertThat(Problem.of(catchThrowable(() -> Formats.read(file, GRanges.class)))
                        .kind())
                .isEqualTo(Problem.Kind.DAMAGE);
    }

    private BiocFrame bed(String numbers) throws IOException {
        Path file = write("a.bed", ("c 900 1000 p 0 . " + numbers).replace(' ', '\t'));
        return Formats.read(file, GRanges.class, STRICT).elementMetadata();
    }

    private Path write(String name, String content) throws IOException {
        AtomicFile.writeCompressed(
                folder.resolve(name), bytes -> TextFile.write(bytes, STRICT, text -> text.write(content)));
        return folder.resolve(name);
    }
}
