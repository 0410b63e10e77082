package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartialReadTest {
    private static final FormatOptions PLAIN = FormatOptions.defaults().withNotes(note -> {});

    @TempDir
    Path folder;

    @Test
    void theAnnotationsOfA10xFolderNeedNoEntryOfItsMatrix() throws IOException {
        Files.writeString(folder.resolve("genes.tsv"), "g1\tMYC\ng2\tTP53\n");
        Files.writeString(folder.resolve("barcodes.tsv"), "a\nb\nc\n");
        Files.writeString(
                folder.resolve("matrix.mtx"), "%%MatrixMarket matrix coordinate integer general\n2 3 1\nbroken\n");
        FormatOptions outline = PLAIN.withoutAssayValues();

        assertThat(Formats.read(folder, BiocFrame.class, PLAIN.withPart("colData"))
                        .rowNames())
                .isEqualTo(Names.of("a", "b", "c"));
        SingleCellExperiment cells =
                Formats.read(folder, SingleCellExperiment.class, outline.withRows(Subscript.names("MYC")));
        assertThat(cells.rowNames()).isEqualTo(Names.of("g1"));
        assertThatThrownBy(() -> cells.assay(0).column(0)).hasMessageContaining("were not read");
        for (FormatOptions withValues :
                List.of(PLAIN, outline.withPart("assays/counts"), outline.withColumnsWhere("sum>0"))) {
            assertThatThrownBy(() -> Formats.read(folder, Object.class, withValues))
                    .hasMessageContaining("broken");
        }
    }

    @Test
    void chosenColumnsAreThoseOfTheWholeTable() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), ",s1,s2\ng1,1,2.5\ng2,3,4\n");
        FormatOptions options = PLAIN.withColumns(Subscript.positions(1, 0, 1));

        assertThat(Formats.read(file, BiocFrame.class, options))
                .isEqualTo(Formats.select(Formats.read(file, BiocFrame.class), BiocFrame.class, options));
        assertThat(((Matrix) Formats.read(file, Object.class, options.withSetting("as", "matrix")))
                        .row("g1")
                        .toArray())
                .containsExactly(2.5, 1, 2.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "bed", "gff3"})
    void aStreamGetsWhatACompressedFileHoldsAndStaysOpen(String format) throws IOException {
        GRanges ranges = GRanges.parse("chr1:5-9:+");
        Path file = folder.resolve("a." + format + ".gz");
        Formats.write(ranges, file);
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };
        Formats.write(ranges, out, PLAIN.withFormat(format));

        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            assertThat(out.toByteArray()).isNotEmpty().isEqualTo(in.readAllBytes());
        }
    }
}
