package org.biocj.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.jspecify.annotations.Nullable;

/** Replaces each path in a page's text by a number, so that samples which are named by their folders still differ. */
final class PathMask {
    /** From a root, a home, a drive, a server or a parent folder. It may hold spaces, so only a quote ends it. */
    private static final String ROOTED = "(?<![^\\s\"'(=,;\\[])"
            + "(?:(?:~\\w*|\\.\\.?)[/\\\\]+(?=[A-Za-z_.][\\w./\\\\-])|/+[\\w.@~-]+/|[A-Za-z]:[/\\\\]|\\\\\\\\+\\w|file:/)[^\"\\n]*";

    /** What only a path ends in: a file's ending, a folder of Cell Ranger, or the cut in a long run of folders. */
    private static final String ENDING =
            "(?i:\\.(?:h5\\w*|hdf5|loom|rds|rda|rdata|r|rmd|py|[ct]sv|txt|xlsx?|json|xml|mtx|gz|zip|[bs]am|cram"
                    + "|f(?:ast)?[aq]|cel|idat|fcs|mzml|png|jpe?g|tiff?|sf|bed|bw|gtf|gff3?|vcf|parquet)|_bc_matrix/?|/outs/?)";

    private static final String RELATIVE = "(?<![^\",\\n])(?![^\",\\n]*://)(?=[^\",\\n/\\\\]*+[/\\\\])"
            + "(?:[^\",\\n]*" + ENDING + "|(?:[^\\s\",/]++/){2,}+[^\\s\",/…]*+…)(?![^\",\\n])";

    /** In R code, as in {@code read.csv("data/sheet")}. */
    private static final String ARGUMENT = "(?<=[(=,] ?\")[\\w.-]+[/\\\\][^\"\\n]*";

    private static final Pattern PATH = Pattern.compile(ROOTED + "|" + RELATIVE + "|" + ARGUMENT);

    /** The longest first, as one may hold another. */
    private final List<String> folders;

    private final Map<String, String> masks = new HashMap<>();

    PathMask(List<SummarizedExperiment> experiments) {
        folders = experiments.stream()
                .flatMap(PathMask::foldersOf)
                .filter(PathMask::hasSeparator)
                .distinct()
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
    }

    /** Readers of 10x files, BiocJ's and DropletUtils', note each folder as it was typed, which may look like a label. */
    private static Stream<String> foldersOf(SummarizedExperiment experiment) {
        BiocFrame cells = experiment.columnData();
        boolean isTenx =
                cells.columnNames().contains("Sample") && cells.columnNames().contains("Barcode");
        return Stream.concat(
                texts(experiment.metadata().getOrNull("Samples")), texts(isTenx ? cells.column("Sample") : null));
    }

    private static Stream<String> texts(@Nullable Object value) {
        return value instanceof AtomicList<?, ?> list
                ? Bioc.dropMissing(Bioc.unique(list.asText())).stream()
                : Stream.empty();
    }

    private static boolean hasSeparator(String text) {
        return text.indexOf('/') >= 0 || text.indexOf('\\') >= 0;
    }

    String apply(String text) {
        if (!hasSeparator(text)) {
            return text;
        }
        String masked = PATH.matcher(text).replaceAll(path -> maskOf(path.group()));
        for (String folder : folders) {
            masked = masked.contains(folder) ? masked.replace(folder, maskOf(folder)) : masked;
        }
        return masked;
    }

    private String maskOf(String path) {
        return masks.computeIfAbsent(path, unseen -> "[path " + (masks.size() + 1) + "]");
    }
}
