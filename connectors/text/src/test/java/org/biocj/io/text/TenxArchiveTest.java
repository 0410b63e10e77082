package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Count folders in tar archives. */
class TenxArchiveTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private final FormatOptions options = FormatOptions.defaults().withStrict().withNotes(notes::add);

    /** An archive with a sample of one count for each prefix. The counts are 1, 2 and so on. */
    private Path archive(String name, String... prefixes) throws IOException {
        Path file = folder.resolve(name);
        try (OutputStream out = Files.newOutputStream(file);
                TarArchiveOutputStream tar =
                        new TarArchiveOutputStream(name.endsWith("gz") ? new GZIPOutputStream(out) : out)) {
            for (int i = 0; i < prefixes.length; i++) {
                add(
                        tar,
                        prefixes[i] + "matrix.mtx",
                        "%%MatrixMarket matrix coordinate integer general\n2 1 1\n2 1 " + (i + 1));
                add(tar, prefixes[i] + "genes.tsv", "g1\tA\ng2\tB\n");
                add(tar, prefixes[i] + "barcodes.tsv", "AAAC-1\n");
            }
        }
        return file;
    }

    private static void add(TarArchiveOutputStream tar, String name, String text) throws IOException {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(text.length());
        tar.putArchiveEntry(entry);
        tar.write(text.getBytes(StandardCharsets.US_ASCII));
        tar.closeArchiveEntry();
    }

    @Test
    void theFilteredMatrixOfARunIsFoundAtAnyDepth() throws IOException {
        Path run = archive(
                "run.tgz", "./a/b/outs/raw_gene_bc_matrices/hg19/", "./a/b/outs/filtered_gene_bc_matrices/hg19/");
        SingleCellExperiment read = Formats.read(run, SingleCellExperiment.class, options);

        assertThat(read.assay("counts").column(0).toArray()).containsExactly(0, 2);
        assertThat(read.rowNames()).isEqualTo(Names.of("g1", "g2"));
        assertThat(notes).containsExactly("the counts are read from filtered_gene_bc_matrices/hg19");
    }

    @Test
    void anArchiveThatIsCutAfterAnEntryOrInItsChecksumIsDamage() throws IOException {
        byte[] plain = Files.readAllBytes(archive("a.tar", "GSM1_", "GSM2_"));
        byte[] gzipped = Files.readAllBytes(archive("a.tgz", ""));
        for (byte[] cut : List.of(Arrays.copyOf(plain, 3 * 1024), Arrays.copyOf(gzipped, gzipped.length - 2))) {
            Path file = Files.write(folder.resolve("cut"), cut);
            assertThatThrownBy(() -> Formats.read(file, Object.class))
                    .extracting(thrown -> Problem.of(thrown).kind())
                    .isEqualTo(Problem.Kind.DAMAGE);
        }
    }

    @Test
    void oneOfSeveralSamplesIsChosenByItsPrefix() throws IOException {
        Path series = archive("GSE1_RAW.tar", "GSM1_", "GSM2_");

        assertThatThrownBy(() -> Formats.read(series, Object.class))
                .hasMessageContainingAll("GSM1_", "GSM2_", "prefix");
        assertThat(Formats.read(series, SingleCellExperiment.class, options.withSetting("prefix", "GSM2"))
                        .assay("counts")
                        .get(1, 0))
                .isEqualTo(2);
    }
}
