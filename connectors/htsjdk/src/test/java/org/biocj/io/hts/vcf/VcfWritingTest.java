package org.biocj.io.hts.vcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.Genotypes;
import org.biocj.experiments.Variants;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VcfWritingTest {
    private static final FormatOptions STRICT = FormatOptions.defaults().withStrict();

    @TempDir
    Path folder;

    private Variants read(String records) throws IOException {
        return Formats.read(Samples.file(folder, records), Variants.class);
    }

    @Test
    void recordsKeepTheirWordingThroughEdits() throws IOException {
        Variants variants = read(Samples.RECORDS);
        Variants edited = Bioc.combineRows(
                variants.subsetRows(Subscript.positions(0)), variants.subsetRows(Subscript.range(1, 3)));
        assertThat(Samples.recordsOf(edited, STRICT)).isEqualTo(Samples.RECORDS);
    }

    @Test
    void newFieldsAreWrittenWhereTheyHaveValues() throws IOException {
        Variants variants = read("chr1 1 . A C . . DB GQ 1 2\nchr1 2 . A C . . . GQ 3 4\n");
        Variants edited = variants.withInfo(variants.info()
                        .withColumn("DB", BooleanList.of(false, true))
                        .withColumn("KIND", Factor.of("new", null)))
                .withAssay("GT", Genotypes.of(2, 2, StringList.of("0/1", null, null, null)));
        assertThat(Samples.recordsOf(edited, STRICT))
                .isEqualTo("chr1 1 . A C . . KIND=new GT:GQ 0/1:1 .:2\nchr1 2 . A C . . DB GQ 3 4\n");
    }

    @Test
    void separatorsInTextAreEscapedOrRefused() throws IOException {
        Variants variants = read("chr1 1 . A C . . . GT . .\n");
        Variants noted = variants.withInfo(variants.info().withColumn("X", StringList.of("a;b\tc")));
        List<String> warnings = new ArrayList<>();
        assertThat(Samples.recordsOf(noted, FormatOptions.defaults().withWarnings(warnings::add)))
                .contains("X=a%3Bb%09c");
        assertThat(warnings).singleElement().asString().contains("INFO X");
        assertThatThrownBy(() -> Samples.recordsOf(variants.withRowNames(Names.of("a\nb")), STRICT))
                .hasMessageContaining("a value of ID has a tab or a line break");
        assertThatThrownBy(() -> Samples.recordsOf(variants.withColumnNames(Names.of("a", "a")), STRICT))
                .hasMessageContaining("a distinct one for each");
    }

    @Test
    void noStaleIndexStays() throws IOException {
        Variants sorted = read(Samples.RECORDS);
        Path target = folder.resolve("out.vcf.gz");
        Path tbi = folder.resolve("out.vcf.gz.tbi");
        Path csi = Files.writeString(folder.resolve("out.vcf.gz.csi"), "old");
        Formats.write(sorted, target);
        assertThat(csi).doesNotExist();
        byte[] index = Files.readAllBytes(tbi);

        assertThatThrownBy(() -> Formats.write(sorted.withRowNames(Names.of("a", "b", "\t")), target))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(tbi).hasBinaryContent(index);

        Formats.write(Bioc.reverse(sorted), target);
        assertThat(tbi).doesNotExist();
        Formats.write(read("chr1 600000000 . A C . . . GT . .\n"), target);
        assertThat(csi).exists();
    }

    @Test
    void aLaterBatchMustFitTheHeader() throws IOException {
        Variants first = read(Samples.RECORDS);
        Variants more = first.withInfo(first.info().withColumn("NEW", IntegerList.of(1, 2, 3)));
        Path target = folder.resolve("out.vcf");
        assertThatThrownBy(() -> new VcfFormat().writeBatches(List.of(first, more), target, STRICT))
                .hasMessageContaining("INFO field \"NEW\"");
        assertThatThrownBy(() -> new VcfFormat()
                        .writeBatches(List.of(first, first.subsetColumns(Subscript.names("b", "a"))), target, STRICT))
                .hasMessageContaining("other samples");
        assertThat(target).doesNotExist();
    }
}
