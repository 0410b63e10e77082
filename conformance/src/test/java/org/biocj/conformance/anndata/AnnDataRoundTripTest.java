package org.biocj.conformance.anndata;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.hdf5.Python;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What anndata wrote comes back the same in today's anndata, under {@code --strict}, so with no warning. */
class AnnDataRoundTripTest {
    private static final int MADE = 25;
    private static final int REAL = 9;

    @TempDir
    Path sources;

    @TempDir
    Path results;

    @Test
    void theComparisonSeesEveryKindOfDifference() {
        Python.runCurrent("-B", Checks.SCRIPTS + "test-compare.py");
    }

    @TestFactory
    Stream<DynamicTest> oddFilesAndScanpysOwn() throws IOException {
        Python.runCurrent("-B", Checks.SCRIPTS + "make-sources.py", sources.toString());
        Checks checks = roundTrips(MADE);
        checks.add("scanpy's plots by way of .rds", "plots", results.resolve("analyzed.rds.h5ad"));
        return checks.judge();
    }

    @TestFactory
    Stream<DynamicTest> otherPeoplesFiles() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-B", Checks.SCRIPTS + "make-sources.py", sources.toString()));
        for (Path folder : List.of(Corpus.path("samples"), Corpus.path("corpus"))) {
            for (Path file : h5adsUnder(folder)) {
                arguments.add(stem(folder.relativize(file)).replaceAll("\\W", "_") + "=" + file.toAbsolutePath());
            }
        }
        Python.runCurrent(arguments.toArray(String[]::new));
        return roundTrips(REAL).judge();
    }

    private Checks roundTrips(int leastCount) throws IOException {
        List<Path> files = h5adsUnder(sources);
        assertThat(files).hasSizeGreaterThanOrEqualTo(leastCount);
        Checks checks = new Checks(results);
        for (Path file : files) {
            String name = stem(file.getFileName());
            for (String from : List.of(".h5ad", ".v3.zarr", ".v2.zarr")) {
                whole(checks, name + from, ".h5ad");
                whole(checks, name + from, ".zarr");
            }
            Path positions = sources.resolve(name + ".subset");
            if (Files.exists(positions)) {
                List<String> lines = Files.readAllLines(positions);
                subset(checks, name + ".h5ad", ".h5ad", lines.get(0), lines.get(1));
                subset(checks, name + ".v3.zarr", ".zarr", lines.get(0), lines.get(1));
            }
            byWayOfR(checks, file, name);
        }
        return checks;
    }

    private void whole(Checks checks, String source, String ending) {
        String trip = source + " to " + ending;
        Path result = results.resolve(source + ending);
        if (checks.run(trip, "convert", "--strict", sources.resolve(source), result)) {
            checks.add(trip, "equal", sources.resolve(source), result);
        }
    }

    private void subset(Checks checks, String source, String ending, String cells, String genes) {
        String trip = source + " to a subset in " + ending;
        Path result = results.resolve(source + ".subset" + ending);
        if (checks.run(
                trip, "convert", "--strict", sources.resolve(source), result, "--columns", cells, "--rows", genes)) {
            checks.add(trip, "subset", sources.resolve(source), result, cells, genes);
        }
    }

    private void byWayOfR(Checks checks, Path source, String name) {
        String trip = name + ".h5ad by way of .rds";
        Path rds = results.resolve(name + ".rds");
        Path result = results.resolve(name + ".rds.h5ad");
        if (checks.run(trip, "convert", "--strict", source, rds)
                && checks.run(trip, "convert", "--strict", rds, result)) {
            checks.add(trip, "equal", source, result);
        }
    }

    private static List<Path> h5adsUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".h5ad"))
                    .sorted()
                    .toList();
        }
    }

    private static String stem(Path file) {
        return file.toString().replaceFirst("\\.h5ad$", "");
    }
}
