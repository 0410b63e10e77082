package org.biocj.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.conformance.hdf5.Python;

/**
 * Other people's files and the scripts that judge them, kept outside the project in the folder that
 * {@code -Dbiocj.corpus} names. Without it, the calling test is skipped.
 */
public final class Corpus {
    private static Path cases;
    private static Path inputs;

    private Corpus() {}

    /** A file or folder of the outside material, such as {@code corpus/wild}. */
    public static Path path(String relative) {
        String root = System.getProperty("biocj.corpus", "");
        Prerequisite.require(!root.isEmpty(), "the corpus is not at hand: set -Dbiocj.corpus");
        return Path.of(root).resolve(relative);
    }

    /** The folder of small tricky files, which R writes once for each JVM. */
    public static synchronized Path cases() {
        if (cases == null) {
            Path folder =
                    Path.of("target", "cases-" + ProcessHandle.current().pid()).toAbsolutePath();
            R.runScript(path("cases/make-cases.R"), Map.of(), folder);
            cases = folder;
        }
        return cases;
    }

    /** The folder of small files shaped like those that people have, which Python writes once for each JVM. */
    public static synchronized Path inputs() {
        if (inputs == null) {
            Path folder =
                    Path.of("target", "inputs-" + ProcessHandle.current().pid()).toAbsolutePath();
            String script = path("cases/make-inputs.py").toString();
            // The script has R write some of them.
            R.run("invisible(loadNamespace('SeuratObject'))");
            Python.run(script, folder.toString());
            inputs = folder;
        }
        return inputs;
    }

    /** Every R data file below a folder, in order of name. */
    public static List<Path> filesUnder(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(rds|rda|rdata)"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
