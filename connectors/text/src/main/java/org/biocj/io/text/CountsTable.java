package org.biocj.io.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;

/** Makes a matrix or an experiment of those rows and columns of a table that hold its values. */
final class CountsTable {
    /** More columns than a study with samples named after genes would have. */
    private static final int MANY_COLUMNS = 50;

    private final Table table;
    private final Layout layout;
    private final FormatOptions options;
    private final String summaries;
    private final BitSet rows = new BitSet();
    private final BitSet columns = new BitSet();

    CountsTable(Table table, Layout layout, FormatOptions options) {
        this.table = table;
        this.layout = layout;
        this.options = options;
        summaries = Settings.choice(options, "summaries", "keep", "drop").orElse("");
        rows.set(0, table.rowCount());
    }

    Matrix toMatrix() {
        Optional<BitSet> stated = SampleColumns.stated(table, layout, false, options);
        columns.or(stated.orElseGet(() -> SampleColumns.bits(IntStream.range(0, table.columnCount()))));
        table.requireNumbers(columns);
        if (summaries.equals("drop") || (summaries.isEmpty() && !TableWriter.wroteMatrix(layout))) {
            BitSet statistics = stated.isPresent() ? new BitSet() : SampleColumns.statistics(table, columns);
            if (summaries.equals("drop")) {
                columns.andNot(statistics);
                removeSummaryRows();
            } else if (!statistics.isEmpty() && !statistics.equals(columns)) {
                throw statistic(statistics);
            }
            removeTotals(stated.isPresent());
        }
        tell("left out of the matrix:", options::skip);
        Matrix values = table.select(columns).toMatrix(rows::get);
        return Settings.flag(options, "transpose").orElse(false)
                ? values.transpose().realize()
                : values;
    }

    /** The columns at {@code annotations} are known to hold no samples. */
    SingleCellExperiment toExperiment(BitSet annotations) {
        Optional<BitSet> stated = SampleColumns.stated(table, layout, true, options);
        columns.or(stated.orElseGet(() -> SampleColumns.candidates(table, layout)));
        if (options.setting("samples").isEmpty()) {
            columns.andNot(annotations);
        }
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("an experiment needs a column of numbers, but the table has none");
        }
        if (!summaries.equals("keep")) {
            BitSet statistics = stated.isPresent() ? new BitSet() : SampleColumns.statistics(table, columns);
            if (statistics.equals(columns)) {
                throw statistic(statistics);
            }
            columns.andNot(statistics);
            table.requireNumbers(columns);
            removeSummaryRows();
            removeTotals(stated.isPresent());
        }
        table.requireNumbers(columns);
        boolean isTransposed = Settings.flag(options, "transpose").orElseGet(this::hasCellsInRows);
        if (stated.isEmpty() && summaries.isEmpty() && !isTransposed) {
            SampleColumns.requireAlike(table, columns, annotations);
        }
        tell("read as annotations, not as counts:", options::note);
        Matrix counts = table.select(columns).toMatrix(rows::get);
        BiocFrame ofRows = table.select(others(columns, table.columnCount())).toFrame();
        if (rows.cardinality() < table.rowCount()) {
            ofRows = ofRows.subsetRows(Subscript.positions(rows.stream().toArray()));
        }
        SingleCellExperiment experiment = isTransposed
                ? SingleCellExperiment.of(describeColumns(), ofRows)
                        .withAssay("counts", counts.transpose().realize())
                : SingleCellExperiment.of(ofRows, describeColumns()).withAssay("counts", counts);
        return experiment.withMetadata(layout.preamble().metadata());
    }

    private void removeSummaryRows() {
        for (int row = 0; row < table.rowCount() && table.rowNames().isPresent(); row++) {
            rows.set(row, !Label.SUMMARY.fits(table.rowName(row)));
        }
    }

    private void removeTotals(boolean areColumnsStated) {
        Totals.remove(table, rows, columns, !areColumnsStated, summaries.equals("drop"));
    }

    private IllegalArgumentException statistic(BitSet statistics) {
        return Problem.doubt("column " + Text.quote(table.name(statistics.nextSetBit(0)))
                        + " is named like a statistic, not like a sample")
                .withRemedy(
                        "use %s to read such columns as values, or name the samples with %s",
                        Setting.reading("summaries", "keep"), Setting.reading("samples", "NAME,NAME"))
                .exception();
    }

    private boolean hasCellsInRows() {
        List<String> top = columns.stream().mapToObj(table::name).toList();
        List<String> side = table.rowNames().isPresent()
                ? rows.stream().mapToObj(table::rowName).toList()
                : List.of();
        boolean hasBarcodes = Label.BARCODE.fitsAll(side);
        // Bases alone, beside samples such as s1 and s2, may be the tags of clones.
        boolean mayBeTags = hasBarcodes && side.get(0).matches("[ACGT]+") && Label.areAlike(top);
        if (Label.BARCODE.fitsAll(top) || Label.SAMPLE.fitsAll(top) || Label.GENE_ID.fitsAll(side)) {
            return false;
        } else if (layout.has(KnownLayout.Trait.CELLS_IN_ROWS)
                || Label.GENE_ID.fitsAll(top)
                || (hasBarcodes && !mayBeTags)) {
            options.note("the rows are cells or samples and the columns are features, so the table is transposed");
            return true;
        }
        boolean mayBeCells = mayBeTags
                || Label.SAMPLE.fitsAll(side)
                || (!side.isEmpty() && Label.OBSERVATION.fits(table.corner()))
                || (top.size() > MANY_COLUMNS && top.stream().anyMatch(Label.COMMON_GENE::fits));
        if (mayBeCells && side.stream().noneMatch(Label.COMMON_GENE::fits)) {
            throw Problem.doubt("the rows may be cells or samples, where an experiment has features")
                    .withRemedy(
                            "if they are, use %s, and otherwise %s",
                            Setting.reading("transpose", "true"), Setting.reading("transpose", "false"))
                    .exception();
        }
        return false;
    }

    /** What the lines above the table and its summary rows say of each column of values. */
    private BiocFrame describeColumns() {
        Table cells = table.select(columns);
        List<String> names = new ArrayList<>();
        List<Column> values = new ArrayList<>();
        int leading = layout.preamble().annotations();
        for (List<String> line : layout.preamble().samples()) {
            names.add(line.get(0));
            values.add(StringList.copyOf(columns.stream()
                    .mapToObj(i -> table.position(i) < leading ? null : line.get(1 + table.position(i) - leading))
                    .toList()));
        }
        int[] aside = others(rows, table.rowCount()).stream().toArray();
        if (aside.length > 0) {
            Matrix totals = cells.toMatrix(row -> !rows.get(row));
            for (int i = 0; i < aside.length; i++) {
                names.add(table.rowName(aside[i]).isEmpty() ? "total" : table.rowName(aside[i]));
                values.add(totals.row(i).withNames(Names.NONE));
            }
        }
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(cells.columnCount());
        List<String> unique = UniqueNames.of(names);
        IntStream.range(0, unique.size()).forEach(i -> frame.column(unique.get(i), values.get(i)));
        return frame.rowNames(cells.columnNames()).build();
    }

    private void tell(String fate, Consumer<String> listener) {
        List<String> aside = new ArrayList<>();
        others(columns, table.columnCount()).stream().forEach(i -> aside.add("column " + Text.quote(table.name(i))));
        others(rows, table.rowCount()).stream().forEach(i -> aside.add("row " + Text.quote(table.rowName(i))));
        if (!aside.isEmpty()) {
            listener.accept(fate + " " + Text.abridge(aside.size(), aside::get, ", "));
        }
    }

    private static BitSet others(BitSet chosen, int count) {
        BitSet others = (BitSet) chosen.clone();
        others.flip(0, count);
        return others;
    }
}
