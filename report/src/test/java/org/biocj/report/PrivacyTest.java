package org.biocj.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.rds.Rds;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrivacyTest {
    @TempDir
    Path folder;

    /** The data of the page, without its scripts. */
    private String page(Report report) throws IOException {
        Path file = folder.resolve("page.html");
        report.write(file);
        return Files.readString(file)
                .lines()
                .filter(line -> line.contains("id=\"data\""))
                .findFirst()
                .orElseThrow();
    }

    private static SingleCellExperiment cells(String... samples) {
        return SingleCellExperiment.of("counts", DenseMatrix.of(2, 3, DoubleList.of(1, 2, 3, 4, 5, 7)))
                .withColumnData(BiocFrame.builder()
                        .column("Sample", Factor.of(samples))
                        .column("Barcode", StringList.of("A", "C", "G"))
                        .build())
                .withMetadata(NamedList.EMPTY.with("Samples", StringList.of(samples)));
    }

    @Test
    void whatRCapturedIsLeftOut() throws IOException {
        Object objects = Rds.read(Path.of("src/test/resources/captured.rds"), Object.class);
        assertThat(page(Report.of(objects)))
                .doesNotContain("s3cr3t", "password", "private")
                .contains("glm(formula = y ~ x)", "BRCA1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/home/private/run",
                "/Users/Jane Doe/private",
                "~/private",
                "../private",
                "C:\\Users\\private",
                "D:/private",
                "\\\\server\\private",
                "file:///private",
                "private/counts.h5",
                "my private/run/outs",
                "cannot open '/data/private/x'",
                "Read10X(data.dir = \"private/run\")"
            })
    void aPathIsMaskedWhereverItLies(String path) throws IOException {
        BiocFrame files = BiocFrame.builder()
                .column("text", StringList.of(path))
                .column("nested", NamedList.of(StringList.of("first", path)))
                .build();
        assertThat(page(Report.of(files))).doesNotContain("private").contains("[path 1]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CD4/CD8",
                "./.",
                "./1",
                "+/-",
                "2020/01/31",
                "mg/l",
                "cells /uL",
                "A/C/G",
                "https://example.org/a/b.html",
                "a / b"
            })
    void otherTextWithSlashesStays(String text) {
        assertThat(new PathMask(List.of()).apply(text)).isEqualTo(text);
    }

    @Test
    void samplesThatAreNamedByTheirFoldersStayApart() throws IOException {
        assertThat(page(Report.of(cells("private/a", "private/a", "private/b"))))
                .doesNotContain("private")
                .contains("[path 1]", "[path 2]");
    }

    @Test
    void aSubsetDoesNotShowWhatWasLeftOut() throws IOException {
        Report report = Report.of(cells("kept", "kept", "withdrawn").subsetColumns(Subscript.range(0, 2)));
        assertThat(page(report)).contains("withdrawn");
        assertThat(page(report.withoutMetadata())).doesNotContain("withdrawn").contains("kept");
    }
}
