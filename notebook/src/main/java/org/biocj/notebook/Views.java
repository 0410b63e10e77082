package org.biocj.notebook;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;

/** The HTML for each type. Its cost does not grow with the number of rows, and no assay is read. */
final class Views {
    private static final int MOST_NAMES = 12;

    private Views() {}

    static String of(BiocFrame frame) {
        return HtmlTable.of(frame, "BiocFrame with " + shape(frame));
    }

    static String of(GRanges ranges) {
        Positions shown = HtmlTable.shownRows(ranges.length());
        String caption = "GRanges with " + count(ranges.length(), "range");
        return HtmlTable.ofRows(ranges.take(shown).toFrame(), shown, caption);
    }

    static String of(SummarizedExperiment experiment) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("assays", names(experiment.assays()));
        if (experiment instanceof SingleCellExperiment cells) {
            BiocFrame reduced = cells.reducedDimensions();
            parts.put("reduced dimensions", names(reduced.columnNames(), reduced.columnCount()));
            parts.put("alternative experiments", names(cells.alternativeExperiments()));
        }
        parts.put("metadata", names(experiment.metadata()));
        return HtmlTable.ofFacts(parts, experiment.getClass().getSimpleName() + " with " + shape(experiment))
                + titled("column data", experiment.columnData())
                + titled("row data", experiment.rowData());
    }

    static String of(MultiAssayExperiment study) {
        NamedList experiments = study.experiments();
        BiocFrame overview = BiocFrame.builder()
                .rowNames(experiments.names())
                .column("experiment", experiments.withNames(Names.NONE))
                .build();
        return HtmlTable.of(overview, "MultiAssayExperiment with " + count(experiments.length(), "experiment"))
                + titled("sample data", study.sampleData());
    }

    private static String titled(String title, BiocFrame frame) {
        return frame.columnCount() == 0 ? "" : HtmlTable.of(frame, title + ": " + shape(frame));
    }

    private static String names(NamedList parts) {
        return names(parts.names(), parts.length());
    }

    private static String names(Names names, int count) {
        return count == 0
                ? "none"
                : IntStream.range(0, Math.min(count, MOST_NAMES))
                        .mapToObj(i -> HtmlTable.name(names, i, i))
                        .collect(Collectors.joining(", ", "", count > MOST_NAMES ? ", … (" + count + " in all)" : ""));
    }

    private static String shape(TwoWay table) {
        return count(table.rowCount(), "row") + " and " + count(table.columnCount(), "column");
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
