package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureOrderTest {
    @ParameterizedTest
    @CsvSource({
        "ENSG01|CD3E|Gene Expression,",
        "CD3E|CD3E|Gene Expression,",
        "CD3E|ENSG01, another order",
        "ENSG01|Gene Expression|CD3E, another order",
        "ENSG01 CD3E, has no tab"
    })
    void doubtfulColumnsAreNamed(String line, String expected, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("features.tsv"), line.replace('|', '\t') + "\n");
        Files.writeString(folder.resolve("barcodes.tsv"), "AAAACCCC-1\n");
        Files.writeString(
                folder.resolve("matrix.mtx"), "%%MatrixMarket matrix coordinate integer general\n1 1 1\n1 1 5\n");
        List<String> warnings = new ArrayList<>();
        Formats.read(
                folder, SingleCellExperiment.class, FormatOptions.defaults().withWarnings(warnings::add));
        assertThat(warnings).hasSize(expected == null ? 0 : 1).allMatch(warning -> warning.contains(expected));
    }
}
