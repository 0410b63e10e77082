package org.biocj.io.hts.vcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.experiments.Variants;
import org.biocj.experiments.VcfHeader;
import org.biocj.lists.CompressedDoubleList;
import org.biocj.lists.CompressedIntegerList;
import org.biocj.lists.CompressedStringList;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.Batches;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.BadFileException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VcfReadingTest {
    private static final FormatOptions STRICT = FormatOptions.defaults().withStrict();

    @TempDir
    Path folder;

    private Variants read(String records) throws IOException {
        return Formats.read(Samples.file(folder, records), Variants.class, STRICT);
    }

    @Test
    void valuesAreTheFiles() throws IOException {
        Variants variants = read(Samples.RECORDS);
        assertThat(variants.rowNames()).isEqualTo(Names.of("rs1", null, null));
        assertThat(variants.ranges().seqinfo().genomes().get(0)).isEqualTo("test");
        assertThat(variants.ref().letters().asList()).containsExactly("A", "AC", "N");
        assertThat(variants.alt().lengths().toArray()).containsExactly(2, 0, 1);
        assertThat(variants.qual().asList()).containsExactly(29.5, null, 7.0);
        assertThat(variants.info().booleans("DB").asList()).containsExactly(true, false, false);
        assertThat(variants.info()
                        .column("AF", CompressedDoubleList.class)
                        .get(0)
                        .asList())
                .containsExactly(0.1, null);
        assertThat(variants.info()
                        .column("NOTE", CompressedStringList.class)
                        .get(1)
                        .asList())
                .containsExactly("x%3By", "z");
        assertThat(variants.genotypes().get(0, 0)).isEqualTo("0/1|1");
        assertThat(variants.genotypes().get(0, 1)).isEqualTo("|1|2");
        assertThat(variants.callValues("AD", CompressedIntegerList.class)
                        .values()
                        .unlist()
                        .asList())
                .containsExactly(7, null, null, null);
        assertThat(variants.assay("GQ").column("a").asList()).containsExactly(12.75, null, null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5e-05",
                "7E+22",
                "1e23",
                "123456789012345e-22",
                "0.1234567890123456789",
                "-0.0",
                "4.9e-324",
                "NaN",
                "Infinity"
            })
    void aFloatIsTheNearestDoubleAndComesBack(String number) throws IOException {
        Variants variants = read("chr1 1 . A C " + number + " . . GT . .\n");
        assertThat(variants.qual()).isEqualTo(DoubleList.of(Double.parseDouble(number)));
        assertThat(read(Samples.recordsOf(variants, STRICT)).qual()).isEqualTo(variants.qual());
    }

    @Test
    void droppedFieldsAreMissing() throws IOException {
        String records = "chr1 1 . A C . . . GT:AD:GQ 0/1 .:.:.\n";
        Variants variants = read(records);
        assertThat(variants.assay("GQ").row(0).asList()).containsExactly(null, null);
        assertThat(variants.callValues("AD", CompressedIntegerList.class)
                        .values()
                        .lengths()
                        .asList())
                .containsExactly(null, 1);
        assertThat(Samples.recordsOf(variants, STRICT)).isEqualTo(records);
    }

    @Test
    void keysThatTheHeaderLacksAreText() throws IOException {
        String records = "chr9 1 . A C . . X=01,2;Y GT:Z 0/1:1.50 ./.:.\n";
        Variants variants = read(records);
        assertThat(variants.info().strings("X").get(0)).isEqualTo("01,2");
        assertThat(variants.callValues("Z", StringList.class).values().asList()).containsExactly("1.50", null);
        assertThat(Samples.recordsOf(variants, STRICT)).isEqualTo(records);
    }

    @Test
    void valuesThatBreakTheHeaderWidenTheirKeyInAllBlocks() throws IOException {
        String records = "chr1 1 . A C . . DP=3;DB GT:GQ 0/1:4 .\n".repeat(40_000)
                + "chr1 2 . A C . . DP=2.5,3000000000;DB=1 GT:GQ 0/1:4,5 .\n";
        Variants variants = read(records);
        assertThat(variants.header().info().get("DP")).isEqualTo(new VcfHeader.Field("DP", ".", "Float", "Depth"));
        assertThat(Samples.recordsOf(variants, STRICT)).isEqualTo(records);
    }

    @Test
    void manyDistinctGenotypes() throws IOException {
        String records = IntStream.range(0, 300)
                .mapToObj(allele -> "chr1 1 . A C . . . GT 0/0/0/" + allele + " .\n")
                .collect(Collectors.joining());
        assertThat(Samples.recordsOf(read(records), STRICT)).isEqualTo(records);
    }

    @Test
    void aFileAsWindowsSavesItIsTheSame() throws IOException {
        String text =
                "\uFEFF" + Samples.tabs(Samples.HEADER + "\n" + Samples.RECORDS).replace("\n", "\t \r\n");
        Path saved = Files.writeString(folder.resolve("saved.txt"), text, StandardCharsets.UTF_16LE);
        assertThat(Formats.read(saved, Object.class)).isEqualTo(read(Samples.RECORDS));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "chr1 x . A C . . . GT . .!line 17, field POS: \"x\" is not a position",
                "chr1 3000000000 . A C . . . GT . .!line 17, field POS: the position 3000000000 is above",
                "chr1 1 . A1 C . . . GT . .!line 17, field REF",
                "chr1 1 . A C,,G . . . GT . .!line 17, field ALT",
                "chr1 1 . A C high . . GT . .!line 17, field QUAL: \"high\" is not a number",
                "chr1 1 . A C . . DP=1x GT . .!line 17, field INFO: key DP: \"1x\" is not a number",
                "chr1 1 . A C . . A,B GT . .!line 17, field INFO: \"A,B\" is not a key",
                "chr1 1 . A C . . DP=1;\u2003DB GT . .!line 17, field INFO",
                "chr1 1 . A C . . DP=1;DP=2 GT . .!line 17, field INFO: the key DP comes twice",
                "chr1 1 . A C . . . GT:GQ:GQ .:1:2 .!line 17, sample a: the key GQ comes twice",
                "chr1 1 . A C . . . GT . 0-1!line 17, sample b: key GT: \"0-1\" is not a genotype",
                "chr1 1 . A C . . . GT 0/1:3 .!line 17, sample a: \"0/1:3\" has more values",
                "chr1 1 . A C . . . GT 0/1!the first absent one is sample b",
                "chr1 1 . A C . . . GT . . .!line 17: it has 12 fields",
                "'##fileformat=VCFv4.2'!line 17: a line of a header"
            })
    void aMalformedRecordIsNamed(String record, String message) {
        assertThatThrownBy(() -> read(Samples.RECORDS + record + "\n"))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(message);
    }

    @Test
    void bcfIsRefusedWithTheWayOut() throws IOException {
        Path file = Files.writeString(folder.resolve("calls.vcf"), "BCF\2\2");
        assertThatThrownBy(() -> Formats.read(file, Object.class))
                .hasMessageContainingAll("a BCF file", "bcftools view");
    }

    @Test
    void onlyTheChosenFieldsAndSamplesAreRead() throws IOException {
        Path file = Samples.file(folder, "chr1 1 . A C . . DP=bad;DB GT:GQ:AD bad:1:bad 0/1:2:bad\n");
        FormatOptions few =
                STRICT.withSetting("info", "DB").withSetting("geno", "GQ, GT").withColumns(Subscript.names("b"));
        assertThat(Samples.recordsOf(Formats.read(file, Variants.class, few), STRICT))
                .isEqualTo("chr1 1 . A C . . DB GT:GQ 0/1:2\n");
        assertThatThrownBy(() -> Formats.read(file, Variants.class, few.withSetting("info", "db")))
                .hasMessageContaining("INFO key \"db\"");
    }

    @Test
    void batchesHoldWhatTheWholeDoesOnAnyThreads() throws IOException {
        Path file = Samples.file(folder, Samples.many(200_000, 50));
        List<Variants> all = new ArrayList<>();
        try (Batches<Variants> batches = Formats.readBatches(file, Variants.class)) {
            batches.forEach(all::add);
        }
        assertThat(all).hasSizeGreaterThan(1);
        assertThat(Bioc.combineRows(all)).isEqualTo(Formats.read(file, Variants.class, STRICT.withThreads(1)));
    }

    @TestFactory
    Stream<DynamicTest> contract() throws IOException {
        Variants variants = read(Samples.RECORDS);
        return FormatContract.of("vcf")
                .sample(variants)
                .lossy(variants.withColumnData(variants.columnData().withColumn("age", IntegerList.of(3, 4))))
                .cannotTellCuts()
                .tests();
    }
}
