package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.NumberList;
import org.jspecify.annotations.Nullable;

/**
 * Puts the results of an {@link Analysis} into an experiment. What they would replace, or make stale, stays under a prefix
 * that all such parts of one run share.
 */
final class EarlierResults {
    private static final Pattern SET_ASIDE = Pattern.compile("previous\\d*_.*");
    /** Components and what is computed from them, as scater, scanpy and Seurat name them. Coordinates in a tissue are none. */
    private static final Pattern EMBEDDING = Pattern.compile("(?i).*(pca|umap|t.?sne|corrected|harmony|mnn|integrated"
            + "|scanorama|scvi|diff.*map|draw_graph|phate|(?<![a-z])(ica|mds|nmf|lsi)(?![a-z])).*");

    private static final Pattern GRAPH = Pattern.compile("(?i).*(connectivities|distances|[_.][wsk]*nn)");
    /** What scanpy notes of its components, graph and embeddings. */
    private static final Pattern EMBEDDING_DETAILS =
            Pattern.compile("pca|neighbors|umap|tsne|diffmap_evals|draw_graph|paga|dendrogram_.*");

    private static final Pattern MARKER_TABLES = Pattern.compile("(?i).*markers?([_.].*)?|rank_genes_groups.*");

    private final SingleCellExperiment cells;
    private final String prefix;
    private final List<String> moved = new ArrayList<>();

    private EarlierResults(SingleCellExperiment cells) {
        this.cells = cells;
        List<String> taken = Stream.of(
                        cells.assays().names(),
                        cells.columnData().columnNames(),
                        cells.rowData().columnNames(),
                        cells.reducedDimensions().columnNames(),
                        cells.columnPairs().columnNames(),
                        cells.metadata().names())
                .flatMap(names -> Bioc.dropMissing(names.values()).stream())
                .toList();
        prefix = IntStream.iterate(1, run -> run + 1)
                .mapToObj(run -> "previous" + (run == 1 ? "" : run) + "_")
                .filter(start -> taken.stream().noneMatch(name -> name.startsWith(start)))
                .findFirst()
                .orElseThrow();
    }

    /** The cells with all parts of the results, which have the same rows and columns. */
    static SingleCellExperiment merge(SingleCellExperiment cells, SingleCellExperiment results, Notices notices) {
        EarlierResults earlier = new EarlierResults(cells);
        SingleCellExperiment merged = earlier.with(results);
        if (!earlier.moved.isEmpty()) {
            notices.note("kept earlier results under the prefix " + earlier.prefix + ": "
                    + String.join(", ", earlier.moved));
        }
        return merged;
    }

    private SingleCellExperiment with(SingleCellExperiment results) {
        NamedList columns = parts(cells.columnData());
        NamedList newColumns = parts(results.columnData());
        Predicate<String> columnChanges = name -> changes(columns, newColumns, name);
        boolean newSpace =
                changes(parts(cells.reducedDimensionsAsGiven()), parts(results.reducedDimensionsAsGiven()), "PCA");
        boolean newClusters = columnChanges.test("cluster");
        Predicate<String> staleMetadata =
                name -> (newSpace && EMBEDDING_DETAILS.matcher(name).matches())
                        || (name.endsWith("_colors") && columnChanges.test(name.substring(0, name.lastIndexOf('_'))))
                        || (name.equals("markers") && newClusters)
                        || ((newSpace || newClusters) && isMarkerTable(name));

        SingleCellExperiment merged = cells.withAssays(
                        merge(cells.assaysAsGiven(), results.assaysAsGiven(), name -> false))
                .withColumnData(merge(cells.columnData(), results.columnData(), name -> false))
                .withRowData(merge(cells.rowData(), results.rowData(), name -> newSpace && name.equals("PCs")))
                .withReducedDimensions(merge(
                        cells.reducedDimensionsAsGiven(),
                        results.reducedDimensionsAsGiven(),
                        name -> newSpace && EMBEDDING.matcher(name).matches()));
        if (newSpace && cells.columnPairs().columnCount() > 0) {
            merged =
                    merged.withColumnPairs(merge(cells.columnPairs(), results.columnPairs(), GRAPH.asMatchPredicate()));
        }
        return merged.withMetadata(merge(cells.metadata(), results.metadata(), staleMetadata));
    }

    /** Tables of statistics depend on the cells and their groups. A list of known marker genes does not. */
    private boolean isMarkerTable(String name) {
        Object value = cells.metadata().getOrNull(name);
        return MARKER_TABLES.matcher(name).matches()
                && (value instanceof BiocFrame
                        || (value instanceof NamedList list
                                && list.asList().stream().anyMatch(BiocFrame.class::isInstance)));
    }

    private BiocFrame merge(BiocFrame old, BiocFrame results, Predicate<String> stale) {
        Names names = namesBeside(parts(old), parts(results), stale);
        BiocFrame merged = names.equals(old.columnNames()) ? old : old.withColumnNames(names);
        for (String name : results.columnNames().values()) {
            merged = merged.withColumn(name, results.column(name));
        }
        return merged;
    }

    private NamedList merge(NamedList old, NamedList results, Predicate<String> stale) {
        NamedList merged = old.withNames(namesBeside(old, results, stale));
        for (String name : results.names().values()) {
            merged = merged.with(name, results.getOrNull(name));
        }
        return merged;
    }

    /** The names that the old parts have beside the results. */
    private Names namesBeside(NamedList old, NamedList results, Predicate<String> stale) {
        List<@Nullable String> names = new ArrayList<>();
        for (int i = 0; i < old.names().length(); i++) {
            String name = old.names().getOrNull(i);
            boolean moves = name != null
                    && !SET_ASIDE.matcher(name).matches()
                    && (results.names().contains(name)
                            ? !same(old.getOrNull(i), results.getOrNull(name))
                            : stale.test(name));
            if (moves) {
                moved.add(name);
            }
            names.add(moves ? prefix + name : name);
        }
        return old.names().isPresent() ? Names.copyOf(names) : old.names();
    }

    private static NamedList parts(BiocFrame frame) {
        return NamedList.copyOf(frame.columns()).withNames(frame.columnNames());
    }

    private static boolean changes(NamedList old, NamedList results, String name) {
        return results.names().contains(name)
                && !(old.names().contains(name) && same(old.getOrNull(name), results.getOrNull(name)));
    }

    /** Whether the values are equal, whatever names and types a file has given them. */
    private static boolean same(@Nullable Object old, @Nullable Object result) {
        if (old instanceof Matrix a && result instanceof Matrix b) {
            return same(a, b);
        } else if (old instanceof AtomicList<?, ?> a && result instanceof AtomicList<?, ?> b) {
            boolean numbers = (a instanceof IntegerList || a instanceof DoubleList) && b instanceof NumberList;
            return numbers
                    ? Arrays.equals(
                            Bioc.cast(a, DoubleList.class).toArray(),
                            Bioc.cast(b, DoubleList.class).toArray())
                    : a.asText().asList().equals(b.asText().asList());
        } else if (old instanceof BiocFrame a && result instanceof BiocFrame b) {
            return a.rowNames().equals(b.rowNames()) && same(parts(a.flatten()), parts(b.flatten()));
        } else if (old instanceof NamedList a && result instanceof NamedList b) {
            return a.length() == b.length() && b.names().values().stream().noneMatch(name -> changes(a, b, name));
        }
        return false;
    }

    /** Stops at the first column that differs, which mostly is the first. */
    private static boolean same(Matrix a, Matrix b) {
        if (a.rowCount() != b.rowCount() || a.columnCount() != b.columnCount()) {
            return false;
        }
        MatrixReader first = a.reader(Axis.COLUMNS);
        MatrixReader second = b.reader(Axis.COLUMNS);
        double[] left = new double[a.rowCount()];
        double[] right = new double[left.length];
        return IntStream.range(0, a.columnCount()).allMatch(column -> {
            first.read(column, left);
            second.read(column, right);
            return Arrays.equals(left, right);
        });
    }
}
