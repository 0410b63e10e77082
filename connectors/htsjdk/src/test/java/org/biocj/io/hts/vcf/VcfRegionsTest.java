package org.biocj.io.hts.vcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Random;
import org.biocj.experiments.Variants;
import org.biocj.ranges.GRanges;
import org.biocj.utils.format.Batches;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.BadFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VcfRegionsTest {
    @TempDir
    Path folder;

    private Path indexed(String name, String records) throws IOException {
        Path target = folder.resolve(name);
        try (Batches<Variants> batches = Formats.readBatches(Samples.file(folder, records), Variants.class)) {
            Formats.writeBatches(batches, target);
        }
        return target;
    }

    private static Variants read(Path file, String... regions) throws IOException {
        return Formats.read(file, Variants.class, FormatOptions.defaults().withRegions(GRanges.parse(regions)));
    }

    @ParameterizedTest
    @CsvSource({"100, .tbi", "160000, .csi"})
    void regionsGiveWhatFilteringTheWholeDoes(int step, String ending) throws IOException {
        Path file = indexed("a.vcf.gz", Samples.many(10_000, step));
        assertThat(folder.resolve("a.vcf.gz" + ending)).exists();
        Variants whole = Formats.read(file, Variants.class);
        Random random = new Random(step);
        for (int trial = 0; trial < 30; trial++) {
            GRanges regions = GRanges.parse(random.ints(1 + trial % 4, 0, 5500 * step)
                    .mapToObj(start -> "chr" + (1 + random.nextInt(3)) + ":" + start + "-"
                            + (start - 1 + random.nextInt(9) * step))
                    .toArray(String[]::new));
            FormatOptions options = FormatOptions.defaults().withRegions(regions);
            Variants expected = Formats.select(whole, Variants.class, options);
            assertThat(Formats.read(file, Variants.class, options)).isEqualTo(expected);
            assertThat(Formats.read(folder.resolve("in.vcf"), Variants.class, options)
                            .ranges())
                    .isEqualTo(expected.ranges());
        }
    }

    @Test
    void aRecordReachesToItsEnd() throws IOException {
        Path file = indexed("a.vcf.gz", Samples.RECORDS);
        assertThat(read(file, "chr1:21-21", "chr1:90000-90001")
                        .ranges()
                        .ranges()
                        .starts()
                        .toArray())
                .containsExactly(20, 30);
        assertThat(read(file, "chr1:22-29", "chr1:90001-90002").rowCount()).isZero();
        assertThatThrownBy(() -> read(file, "1:1-100")).hasMessageContaining("chr1");
    }

    @Test
    void otherBlocksAreNotRead() throws IOException {
        Path file = indexed("a.vcf.gz", Samples.many(40_000, 100));
        Variants expected = read(file, "chr2:1900000-1900900");
        FileTime written = Files.getLastModifiedTime(file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 4] ^= 1;
        Files.setLastModifiedTime(Files.write(file, bytes), written);
        assertThat(read(file, "chr2:1900000-1900900")).isEqualTo(expected);
        assertThatThrownBy(() -> read(file, "chr1:1-2000000")).hasMessageContaining("corrupt");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 3998, 4002, 9000})
    void anotherFilesIndexIsAnError(int records) throws IOException {
        Path file = indexed("a.vcf.gz", Samples.many(4000, 100));
        indexed("b.vcf.gz", Samples.many(records, 100));
        Files.copy(folder.resolve("b.vcf.gz.tbi"), folder.resolve("a.vcf.gz.tbi"), StandardCopyOption.REPLACE_EXISTING);
        assertThatThrownBy(() -> read(file, "chr1:1-100"))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("the index a.vcf.gz.tbi does not fit");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 28, 29, 5000})
    void aCutFileIsAnErrorInAnyRegion(int lost) throws IOException {
        Path file = indexed("a.vcf.gz", Samples.many(10_000, 100));
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - lost));
        assertThatThrownBy(() -> read(file, "chr1:1-100")).hasMessageContaining("truncated");
    }
}
