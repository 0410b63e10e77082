package org.biocj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Groups;
import org.biocj.utils.NumberList;

/** Sorts the column data into what colours cells, what groups them, and what measures their quality. */
final class Annotations {
    /** The names that BiocJ, Seurat, scanpy and others give to clusters and types, the most telling first. */
    private static final List<Pattern> GROUP_NAMES = Stream.of(
                    "cluster",
                    "label",
                    ".*cell.?type.*",
                    ".*(cluster|leiden|louvain).*",
                    "(active.)?ident",
                    ".*(condition|group|treat).*")
            .map(name -> Pattern.compile(name, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern DEPTH = Pattern.compile("(?i)sum|total.?counts|n.?counts?([._].*)?|nUMI|lib.?size");
    private static final Pattern OTHER_METRIC = Pattern.compile(
            "(?i)detected|total.features.*|nFeature_.*|n.?genes?(_by_counts)?"
                    + "|subsets_.*_percent|(percent|pct)[._](counts_)?(mt|mito|ribo|rb|hb).*|mito[._]?(genes|ratio|percent)|.*doublet.?score");

    /** Up to this many samples, their names make a legend. */
    private static final int MOST_NAMED = 24;

    private static final Pattern BATCH =
            Pattern.compile("(?i)(batch|block|sample|donor|patient|plate|lane|run|rep(licate)?)([._]?id)?");

    private final int cellCount;
    private final List<Annotation> all = new ArrayList<>();
    private final List<Measure> metrics = new ArrayList<>();
    private final List<String> unusable = new ArrayList<>();

    Annotations(BiocFrame columnData) {
        cellCount = columnData.rowCount();
        BiocFrame flat = columnData.withExtras(Extras.NONE).flatten();
        for (int i = 0; i < flat.columnCount(); i++) {
            add(Prose.name(flat.columnNames(), i), Summaries.decoded(flat.column(i)));
        }
    }

    private void add(String name, Column column) {
        if (Measure.fits(column) && !holdsCodes(name, column)) {
            all.add(new Measure(name, column));
            if (isMetric(name)) {
                metrics.add(new Measure(name, column));
            }
        } else if (!(column instanceof AtomicList)) {
            unusable.add(name + " (nested values)");
        } else if (cellCount > MOST_NAMED && Groups.of(column).count() == cellCount) {
            unusable.add(name + " (all values differ)");
        } else {
            all.add(new Categories(name, column));
        }
    }

    private static boolean isMetric(String name) {
        return DEPTH.matcher(name).matches() || OTHER_METRIC.matcher(name).matches();
    }

    /** Whole numbers that recur, under a name like "cluster" or "batch". */
    private boolean holdsCodes(String name, Column column) {
        return (rankOf(name) < GROUP_NAMES.size() || BATCH.matcher(name).matches())
                && column instanceof NumberList
                && Arrays.stream(Measure.numbers(column))
                        .allMatch(value -> Double.isNaN(value) || value == Math.rint(value))
                && Groups.of(column).count() <= Math.min(Categories.MOST_IN_CHART, cellCount / 2);
    }

    private static int rankOf(String name) {
        return (int) GROUP_NAMES.stream()
                .takeWhile(pattern -> !pattern.matcher(name).matches())
                .count();
    }

    /** Adds metrics that the file lacks. */
    void addComputed(List<Measure> computed) {
        all.addAll(computed);
        metrics.addAll(0, computed);
    }

    boolean hasDepth() {
        return metrics.stream().anyMatch(metric -> DEPTH.matcher(metric.name()).matches());
    }

    List<Annotation> all() {
        return all;
    }

    List<Measure> metrics() {
        return metrics;
    }

    /** The columns that can colour nothing, each with the reason. */
    List<String> unusable() {
        return unusable;
    }

    /** The annotations that form two or more groups, those named like clusters first. */
    List<Categories> groupings() {
        return all.stream()
                .filter(Categories.class::isInstance)
                .map(Categories.class::cast)
                .filter(groups -> groups.labels().size() > 1 && groups.levels().size() < cellCount)
                .sorted(Comparator.comparingInt(groups -> rankOf(groups.name())))
                .toList();
    }
}
