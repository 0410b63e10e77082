package org.biocj.io.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;

/** Makes an experiment of a table that has a row for each feature. */
final class CountsTable {
    private CountsTable() {}

    /** The columns at {@code annotations} become row data, and the others the assay "counts". */
    static SingleCellExperiment toExperiment(
            Table table, BitSet annotations, Preamble preamble, FormatOptions options) {
        int[] samples = IntStream.range(0, table.columnCount())
                .filter(i -> !annotations.get(i))
                .toArray();
        if (samples.length == 0) {
            throw new IllegalArgumentException("an experiment needs a column of numbers, but the table has none");
        }
        Table cells = table.select(samples);
        if (options.setting("row-names").isEmpty()) {
            TableGuesses.questionFirstColumn(cells, options);
        }
        TableGuesses.questionSamples(cells, options);
        int later = annotations.nextSetBit(samples[0]);
        if (later >= 0 && later < samples[samples.length - 1]) {
            options.warn(
                    "column " + Text.quote(cells.name(0))
                            + " is read as a sample, though annotations follow it; the setting types=NAME:string makes it row data");
        }
        BiocFrame.Builder columnData = BiocFrame.builder().rowCount(samples.length);
        Map<String, Integer> used = new HashMap<>();
        for (List<String> line : preamble.samples()) {
            if (line.size() == samples.length + 1) {
                columnData.column(unique(line.get(0), used), StringList.copyOf(line.subList(1, line.size())));
            } else {
                options.warn("left out " + Text.quote(line.get(0)) + ", which has "
                        + Text.count(line.size() - 1, "value") + " for " + Text.count(samples.length, "sample"));
            }
        }
        BitSet features = new BitSet();
        List<String> summaries = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String name = table.rowNames().isPresent() ? table.rowNames().getOrNull(row) : null;
            if (name != null && TableGuesses.isSummary(name)) {
                summaries.add(name);
            } else {
                features.set(row);
            }
        }
        Matrix counts = cells.toMatrix(features::get);
        BiocFrame rowData = table.select(annotations.stream().toArray()).toFrame();
        if (!summaries.isEmpty()) {
            Matrix totals = cells.toMatrix(row -> !features.get(row));
            for (int row = 0; row < summaries.size(); row++) {
                columnData.column(
                        unique(summaries.get(row), used), totals.row(row).withNames(Names.NONE));
            }
            options.warn("the summary rows " + Text.abridge(summaries.size(), summaries::get, ", ")
                    + " are no genes and go to the column data; the setting as=matrix keeps them as rows");
            rowData = rowData.subsetRows(Subscript.positions(features.stream().toArray()));
        }
        if (summaries.contains("N_unmapped") && samples.length == 3) {
            options.warn("STAR's three columns count one sample as unstranded, forward and reverse; choose one");
        }
        NamedList.Builder metadata = NamedList.builder();
        used.clear();
        for (List<String> line : preamble.series()) {
            metadata.add(unique(line.get(0), used), StringList.copyOf(line.subList(1, line.size())));
        }
        return SingleCellExperiment.of(
                        rowData, columnData.rowNames(cells.columnNames()).build())
                .withAssay("counts", counts)
                .withMetadata(metadata.build());
    }

    /** Numbers the repeats of a name, as R's make.unique does. */
    private static String unique(String name, Map<String, Integer> used) {
        int before = used.merge(name, 1, Integer::sum) - 1;
        return before == 0 ? name : name + "." + before;
    }
}
