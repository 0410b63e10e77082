package org.biocj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.text.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TenxFolderTest {
    private static final String BANNER = "%%MatrixMarket matrix coordinate integer general\n";
    private static final FormatOptions STRICT = FormatOptions.defaults().withStrict();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ENSG01|CD3E|Gene Expression",
                "CD3E|ENSG01|Gene Expression",
                "ENSG01|Gene Expression|CD3E",
                "Gene Expression|CD3E|ENSG01",
                "ENSG01;CD3E;Gene Expression",
                "CD3E,ENSG01,Gene Expression",
                "ENSG01 CD3E Gene Expression"
            })
    void featuresInAnyOrderAndWithAnySeparatorAreRight(String line) throws IOException {
        SingleCellExperiment read = read(withFeature(line), STRICT);
        BiocFrame data = read.rowData();
        assertThat(read.rowNames().get(0)).isEqualTo("ENSG01");
        assertThat(List.of(data.strings("Symbol").get(0), data.strings("Type").get(0)))
                .containsExactly("CD3E", "Gene Expression");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "Gene Expression|CD3E|g1 / feature-columns / Type,Symbol,ID / g1",
                "1|ENSG01|CD3E / feature-columns / n,ID,Symbol / ENSG01",
                "Escherichia coli / delimiter / tab / Escherichia coli",
                "g1 CD3E / delimiter / space / g1"
            })
    void featuresThatProveNothingAreADoubt(String line, String setting, String value, String id) throws IOException {
        assertDoubt(withFeature(line), setting);
        assertThat(read(folder, STRICT.withSetting(setting, value)).rowNames().get(0))
                .isEqualTo(id);
    }

    @Test
    void aSquareMatrixIsADoubtUnlessItsLayoutOrItsValuesDecide() throws IOException {
        write("s_features.tsv", "g1\ng2\n");
        write("s_barcodes.tsv", "c1\nc2\n");
        write("s.mtx", BANNER + "2 2 2\n1 2 5\n2 1 5\n");
        assertThat(firstGene(folder, STRICT)).isEqualTo(DoubleList.of(0, 5));
        Path matrix = write("s.mtx", BANNER + "2 2 1\n1 2 5\n");
        assertDoubt(folder, "cells");
        assertDoubt(matrix, "cells");
        assertThat(firstGene(folder, STRICT.withSetting("cells", "columns"))).isEqualTo(DoubleList.of(0, 5));
        assertThat(firstGene(matrix, STRICT.withSetting("cells", "rows"))).isEqualTo(DoubleList.of(0, 0));
        Files.move(matrix, folder.resolve("s_matrix.mtx"));
        assertThat(firstGene(folder, STRICT)).isEqualTo(DoubleList.of(0, 5));
    }

    @Test
    void aMatrixIsTurnedToFitItsListsAlsoWhenItIsOpenedAlone() throws IOException {
        write("features.tsv.xz", "g1\n");
        write("barcodes.tsv.zst", "c1\nc2\n");
        Path matrix = write("matrix.mtx.bz2", BANNER + "2 1 1\n2 1 5\n");
        assertThat(firstGene(folder, STRICT)).isEqualTo(DoubleList.of(0, 5));
        assertThat(firstGene(matrix, STRICT)).isEqualTo(DoubleList.of(0, 5));
    }

    @Test
    void aSecondSampleIsADoubt() throws IOException {
        withFeature("g1");
        write("features_raw.tsv", "g2\n");
        write("barcodes_raw.tsv", "c1\n");
        write("matrix_raw.mtx", BANNER + "1 1 0\n");
        assertDoubt(folder, "prefix");
        assertThat(firstGene(folder, STRICT.withSetting("prefix", ""))).isEqualTo(DoubleList.of(5));
    }

    @Test
    void aCompressedCopyThatDiffersIsADoubt() throws IOException {
        withFeature("g1");
        write("features.tsv.gz", "g1\n");
        assertThat(read(folder, STRICT).rowNames().get(0)).isEqualTo("g1");
        write("features.tsv.gz", "g2\n");
        assertDoubt(folder, "features");
        for (List<String> choice : List.of(List.of("features.tsv", "g1"), List.of("features.tsv.gz", "g2"))) {
            assertThat(read(folder, STRICT.withSetting("features", choice.get(0)))
                            .rowNames()
                            .get(0))
                    .isEqualTo(choice.get(1));
        }
    }

    @Test
    void aListThatIsReplacedWhileTheMatrixIsReadIsDamage() throws IOException {
        withFeature("g1");
        Path other = write("other", "g2\n");
        AtomicBoolean replaced = new AtomicBoolean();
        FormatOptions replacing = STRICT.withProgress((task, done, total) -> {
            try {
                if (!replaced.getAndSet(true)) {
                    Files.move(other, folder.resolve("features.tsv"), StandardCopyOption.REPLACE_EXISTING);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Problem problem = Problem.of(catchThrowable(() -> read(folder, replacing)));
        assertThat(problem.kind()).isEqualTo(Problem.Kind.DAMAGE);
        assertThat(problem.cause()).contains("changed");
    }

    @Test
    void aFaultInAListKeepsItsKindAndNamesTheList() throws IOException {
        Files.write(withFeature("g1").resolve("features.tsv"), new byte[] {'g', (byte) 0xE9, '\n'});
        assertDoubt(folder, "encoding");
        assertThatThrownBy(() -> read(folder, STRICT)).hasMessageStartingWith("features.tsv: line 1");
    }

    @Test
    void aSymmetricMatrixWithBothTrianglesIsNotDoubled() throws IOException {
        Path matrix = write("m.mtx", BANNER.replace("general", "symmetric") + "2 2 2\n1 2 5\n2 1 5\n");
        assertThatThrownBy(() -> read(matrix, STRICT)).hasMessageContaining("one triangle");
    }

    private static void assertDoubt(Path source, String setting) {
        Problem problem = Problem.of(catchThrowable(() -> read(source, FormatOptions.defaults())));
        assertThat(problem.kind()).as(problem.toString()).isEqualTo(Problem.Kind.DOUBT);
        assertThat(problem.settings()).extracting(Setting::name).containsOnly(setting);
    }

    private static DoubleList firstGene(Path source, FormatOptions options) throws IOException {
        return read(source, options).assay("counts").row("g1").withNames(Names.NONE);
    }

    private static SingleCellExperiment read(Path source, FormatOptions options) throws IOException {
        return Formats.read(source, SingleCellExperiment.class, options);
    }

    private Path withFeature(String line) throws IOException {
        write("features.tsv", line.replace('|', '\t') + "\n");
        write("barcodes.tsv", "AAAACCCC-1\n");
        write("matrix.mtx", BANNER + "1 1 1\n1 1 5\n");
        return folder;
    }

    private Path write(String name, String content) throws IOException {
        AtomicFile.writeCompressed(
                folder.resolve(name), bytes -> TextFile.write(bytes, STRICT, text -> text.write(content)));
        return folder.resolve(name);
    }
}
