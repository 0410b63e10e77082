package org.biocj.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.NamedList;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** Lists what an experiment holds. */
final class Contents {
    private static final int MOST_LISTED = 30;

    private Contents() {}

    static List<Page.Fact> of(SummarizedExperiment experiment) {
        List<Page.Fact> facts = new ArrayList<>();
        facts.add(fact("Assays", experiment.assays(), Contents::storage));
        if (experiment instanceof SingleCellExperiment cells) {
            facts.add(fact(
                    "Embeddings", columns(cells.reducedDimensions()), part -> extent(part, Axis.COLUMNS, "dimension")));
            facts.add(fact(
                    "Other modalities", cells.alternativeExperiments(), part -> extent(part, Axis.ROWS, "feature")));
            facts.add(fact("Graphs", columns(cells.columnPairs()), part -> ""));
        }
        facts.add(fact("Column data", columns(experiment.columnData()), part -> ""));
        facts.add(fact("Row data", columns(experiment.rowData()), part -> ""));
        facts.add(fact("Metadata", experiment.metadata(), part -> ""));
        facts.removeIf(fact -> fact.values().isEmpty());
        return facts;
    }

    private static Page.Fact fact(String term, NamedList parts, Function<@Nullable Object, String> detail) {
        Stream<String> listed = IntStream.range(0, Math.min(parts.length(), MOST_LISTED))
                .mapToObj(i -> Prose.name(parts.names(), i) + detail.apply(parts.getOrNull(i)));
        int more = parts.length() - MOST_LISTED;
        return new Page.Fact(
                term,
                Stream.concat(listed, more > 0 ? Stream.of("and " + Prose.number(more) + " more") : Stream.empty())
                        .toList());
    }

    private static NamedList columns(BiocFrame frame) {
        return NamedList.copyOf(frame.columns()).withNames(frame.columnNames());
    }

    private static String storage(@Nullable Object assay) {
        return assay instanceof Matrix matrix && matrix.isSparse() ? " (sparse)" : "";
    }

    private static String extent(@Nullable Object part, Axis axis, String noun) {
        return part instanceof TwoWay table ? " (" + Prose.count(axis.lineCount(table), noun) + ")" : "";
    }
}
