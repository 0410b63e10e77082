package org.biocj.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.Markers;
import org.biocj.singlecell.Pca;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.SortKey;
import org.biocj.utils.StringList;

/** A few cells in memory, in which to find what a file lacks: variable genes, markers, or an embedding. */
final class Pilot {
    private static final int MOST_CELLS = 2000;
    private static final int FEWEST_CELLS = 20;
    private static final int MOST_DENSE_VALUES = 8_000_000;
    private static final int FEWEST_IN_GROUP = 10;
    private static final int PCA_GENES = 500;

    private final Positions cells;
    private final Matrix values;

    /** The rows that vary and lack no value, by falling variance. */
    private final int[] byVariance;

    Pilot(Assay assay, Categories groups) {
        Matrix whole = assay.matrix();
        int affordable = Math.max(FEWEST_CELLS, MOST_DENSE_VALUES / Math.max(1, whole.rowCount()));
        int size = whole.isSparse() ? MOST_CELLS : Math.min(MOST_CELLS, affordable);
        cells = Sampling.toppedUp(Sampling.of(whole.columnCount(), size), groups, FEWEST_IN_GROUP);
        Matrix stored = whole.takeColumns(cells).realize();
        values = assay.holdsCounts()
                ? stored.map(Axis.COLUMNS, stored.byColumn().skipMissing().sums(), assay::shown)
                : stored;
        DoubleList variances = values.byRow().variances();
        byVariance = Bioc.order(SortKey.descending(variances)).stream()
                .filter(row -> variances.getOrElse(row, 0) > 0 && Double.isFinite(variances.get(row)))
                .toArray();
    }

    Positions cells() {
        return cells;
    }

    /** Such as "all cells" or "a sample of 2,000 cells". */
    String extent(String unit) {
        return cells.length() == cells.sourceLength()
                ? "all " + unit + "s"
                : "a sample of " + Prose.count(cells.length(), unit);
    }

    List<Integer> mostVariable(int count) {
        return Arrays.stream(byVariance).limit(count).boxed().toList();
    }

    /** Empty if too little varies. */
    Optional<Page.Embedding> principalComponents(Assay assay, String unit) {
        Matrix chosen = rows(PCA_GENES).realize();
        if (chosen.rowCount() < 2 || chosen.columnCount() < 3) {
            return Optional.empty();
        }
        Matrix scores = Pca.of(chosen, 2, 1).scores();
        String origin = "The file has no embedding. These components were computed for this page, from the "
                + Prose.count(chosen.rowCount(), "feature") + " of highest variance in " + extent(unit) + ", on "
                + assay.scale() + "."
                + (assay.hasCells() ? " For clusters and a UMAP, run biocj analyze --full first." : "");
        return scores.columnCount() < 2
                ? Optional.empty()
                : Optional.of(Embeddings.pack("PCA (computed)", origin, List.of("PC 1", "PC 2"), scores));
    }

    /** A table for each real group, with the features' ids as row names; none if there is nothing to compare. */
    Map<String, BiocFrame> markers(Categories groups, GeneNames names) {
        List<String> labels = groups.labels();
        int[] grouped = IntStream.range(0, cells.length())
                .filter(i -> groups.levelOf(cells.get(i)) < labels.size())
                .toArray();
        if (byVariance.length == 0 || Set.copyOf(labels).size() < Math.max(2, labels.size())) {
            return Map.of();
        }
        IntegerList codes = IntegerList.adopt(
                Arrays.stream(grouped).map(i -> groups.levelOf(cells.get(i))).toArray());
        Names ids = Names.copyOf(
                sortedRows(byVariance.length).stream().mapToObj(names::id).toList());
        Matrix chosen = rows(byVariance.length).takeColumns(Positions.adopt(cells.length(), grouped));
        return Markers.score(chosen.withRowNames(ids), Factor.fromCodes(codes, StringList.copyOf(labels)));
    }

    private Matrix rows(int count) {
        return values.lazy().take(sortedRows(count));
    }

    private Positions sortedRows(int count) {
        return Positions.adopt(
                values.rowCount(),
                Arrays.stream(byVariance).limit(count).sorted().toArray());
    }
}
