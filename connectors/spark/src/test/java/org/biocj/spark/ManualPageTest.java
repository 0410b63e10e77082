package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the Java program of docs/spark.md, and submits it with the page's own command. */
class ManualPageTest {
    @TempDir
    Path folder;

    @Test
    void thePageGoesFromFilesToParquetAndToAPseudobulkFileThatROpens() throws IOException, InterruptedException {
        String page = Files.readString(Path.of("../../docs/spark.md"));
        Path source =
                Files.writeString(folder.resolve("Atlas.java"), find(page, "(?ms)^```java Atlas.java\\n(.*?)^```"));
        Path classes = folder.resolve("classes");
        tool(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString(),
                source.toString());
        tool("jar", "cf", folder.resolve("atlas.jar").toString(), "-C", classes.toString(), ".");
        Files.createSymbolicLink(folder.resolve("biocj-spark.jar"), Cluster.JAR);
        Files.createSymbolicLink(folder.resolve("samples"), Expected.SAMPLES);

        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of("src/test/jvm.options").toAbsolutePath(),
                "-Dspark.ui.enabled=false",
                "-cp",
                Cluster.HOME + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit"));
        command.addAll(List.of(
                find(page, "(?m)^spark-submit (.* atlas.jar)$").replace("'", "").split(" ")));
        assertThat(Judge.run(folder, command)).as(() -> output()).isZero();

        String[] columns = {"file", "feature", "cell", "value"};
        assertThat(Expected.lines(Cluster.SPARK.read().parquet(folder + "/counts.parquet"), columns))
                .containsExactlyInAnyOrderElementsOf(Expected.lines("entries", columns).stream()
                        .filter(line -> !line.matches("(folder|sample.h5) .*"))
                        .toList());
        Files.copy(Cluster.DATA.resolve("expected.rds"), folder.resolve("expected.rds"));
        Judge.r(folder, "SummarizedExperiment", """
                bulk <- readRDS("pseudobulk.rds")
                expected <- readRDS("expected.rds")
                validObject(bulk, complete = TRUE)
                stopifnot(
                  is(bulk, "SummarizedExperiment"),
                  identical(colnames(bulk), paste(bulk$sample, bulk$cell_type, sep = ".")),
                  identical(assay(bulk, "sum")[, colnames(expected$sum)], expected$sum),
                  identical(bulk$ncells, unname(expected$ncells[colnames(bulk)])))
                """);
    }

    private String output() {
        try {
            return Judge.output(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String find(String page, String regex) {
        return Pattern.compile(regex)
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .as(name)
                .isZero();
    }
}
