package org.biocj.utils.format.counts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.spi.Text;

/** Makes a matrix or an experiment of those rows and columns of a table that hold its values. */
public final class CountsTable {
    /** More columns than a study with samples named after genes would have. */
    private static final int MANY_COLUMNS = 50;

    private final Table table;
    private final TableSettings settings;
    private final Notices notices;
    private final Names rowNames;
    private final String summaries;
    private final Optional<Boolean> transposes;

    /** The columns beside that of the row names. */
    private final BitSet all = new BitSet();

    private final BitSet rows = new BitSet();
    private final BitSet columns = new BitSet();

    /**
     * For one matrix or experiment.
     *
     * @param namesColumn the column of row names, which is a {@link StringList}; negative if there is none
     */
    public CountsTable(Table table, int namesColumn, TableSettings settings, Notices notices) {
        this.table = table;
        this.settings = settings;
        this.notices = notices;
        rowNames = namesColumn < 0 ? Names.NONE : Names.from((StringList) table.column(namesColumn));
        summaries = settings.choice("summaries", List.of("keep", "drop")).orElse("");
        transposes = settings.choice("transpose", List.of("true", "false")).map(Boolean::parseBoolean);
        IntStream.range(0, table.headings().size())
                .filter(i -> i != namesColumn)
                .forEach(all::set);
        rows.set(0, table.rowCount());
    }

    /** All columns, or the samples that the settings name, without the rows and columns that only add up the others. */
    public Matrix toMatrix() {
        Optional<BitSet> stated = SampleColumns.stated(table, all, false, settings);
        columns.or(stated.orElse(all));
        requireNumbers();
        if (summaries.equals("drop") || (summaries.isEmpty() && !table.isMatrix())) {
            BitSet statistics = stated.isPresent() ? new BitSet() : SampleColumns.statistics(table, columns);
            if (summaries.equals("drop")) {
                columns.andNot(statistics);
                removeSummaryRows();
            } else if (!statistics.isEmpty() && !statistics.equals(columns)) {
                throw statistic(statistics);
            }
            removeTotals(stated.isPresent());
        }
        tell("left out of the matrix:", notices::skip);
        Matrix values = values(rows);
        return transposes.orElse(false) ? values.transpose().realize() : values;
    }

    /** The samples as the assay "counts", and all else as annotations. The given columns are known to hold no samples. */
    public SingleCellExperiment toExperiment(BitSet annotations) {
        Optional<BitSet> stated = SampleColumns.stated(table, all, true, settings);
        columns.or(stated.orElseGet(() -> SampleColumns.candidates(table, all)));
        if (settings.get("samples").isEmpty()) {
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
            requireNumbers();
            removeSummaryRows();
            removeTotals(stated.isPresent());
        }
        requireNumbers();
        boolean isTransposed = transposes.orElseGet(this::hasCellsInRows);
        if (stated.isEmpty() && summaries.isEmpty() && !isTransposed) {
            SampleColumns.requireAlike(
                    table, columns, SampleColumns.bits(annotations.stream().filter(all::get)));
        }
        tell("read as annotations, not as counts:", notices::note);
        Matrix counts = values(rows);
        BiocFrame.Builder aside = BiocFrame.builder().rowCount(table.rowCount()).rowNames(rowNames);
        otherColumns().forEach(i -> aside.column(name(i), table.column(i)));
        BiocFrame ofRows = aside.build();
        if (rows.cardinality() < table.rowCount()) {
            ofRows = ofRows.subsetRows(Subscript.positions(rows.stream().toArray()));
        }
        SingleCellExperiment experiment = isTransposed
                ? SingleCellExperiment.of(describeColumns(), ofRows)
                        .withAssay("counts", counts.transpose().realize())
                : SingleCellExperiment.of(ofRows, describeColumns()).withAssay("counts", counts);
        return experiment.withMetadata(table.context().metadata());
    }

    private Matrix values(BitSet chosenRows) {
        int[] kept = chosenRows.stream().toArray();
        return table.toMatrix(kept, columns.stream().toArray())
                .withRowNames(rowNames.take(Positions.adopt(table.rowCount(), kept)))
                .withColumnNames(columnNames());
    }

    /** Names the first value that a matrix cannot hold. */
    private void requireNumbers() {
        columns.stream().filter(i -> table.valueType(i) == null).findFirst().ifPresent(i -> {
            String cause = table.culprit(i)
                    .map(value -> value + " in column " + Text.quote(name(i)) + " is no number")
                    .orElseGet(() -> "column " + Text.quote(name(i)) + " is "
                            + table.column(i).typeName());
            throw new IllegalArgumentException(cause + ", but a matrix holds numbers; see the settings "
                    + (table.isText() ? "missing, row-names, samples and types" : "row-names and samples"));
        });
    }

    private void removeSummaryRows() {
        for (int row = 0; row < table.rowCount() && rowNames.isPresent(); row++) {
            rows.set(row, !Label.SUMMARY.fits(rowName(row)));
        }
    }

    private void removeTotals(boolean areColumnsStated) {
        Totals totals = new Totals(table, rows, columns, summaries.equals("drop"));
        if (!areColumnsStated) {
            totals.removeColumns();
        }
        if (rowNames.isPresent()) {
            totals.removeRows(this::rowName);
        }
    }

    private IllegalArgumentException statistic(BitSet statistics) {
        return Problem.doubt("column " + Text.quote(name(statistics.nextSetBit(0)))
                        + " is named like a statistic, not like a sample")
                .withRemedy(
                        "use %s to read such columns as values, or name the samples with %s",
                        Setting.reading("summaries", "keep"), Setting.reading("samples", "NAME,NAME"))
                .exception();
    }

    private boolean hasCellsInRows() {
        List<String> top = columns.stream().mapToObj(this::name).toList();
        List<String> side =
                rowNames.isPresent() ? rows.stream().mapToObj(this::rowName).toList() : List.of();
        boolean hasBarcodes = Label.BARCODE.fitsAll(side);
        // Bases alone, beside samples such as s1 and s2, may be the tags of clones.
        boolean mayBeTags = hasBarcodes && side.get(0).matches("[ACGT]+") && Label.areAlike(top);
        if (Label.BARCODE.fitsAll(top) || Label.SAMPLE.fitsAll(top) || Label.GENE_ID.fitsAll(side)) {
            return false;
        } else if (table.context().has(KnownLayout.Trait.CELLS_IN_ROWS)
                || Label.GENE_ID.fitsAll(top)
                || (hasBarcodes && !mayBeTags)) {
            notices.note("the rows are cells or samples and the columns are features, so the table is transposed");
            return true;
        }
        boolean mayBeCells = mayBeTags
                || Label.SAMPLE.fitsAll(side)
                || (!side.isEmpty() && Label.OBSERVATION.fits(name(0)))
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
        List<String> names = new ArrayList<>();
        List<Column> values = new ArrayList<>();
        int leading = table.context().annotations();
        for (List<String> line : table.context().samples()) {
            names.add(line.get(0));
            values.add(StringList.copyOf(columns.stream()
                    .mapToObj(i -> i < leading ? null : line.get(1 + i - leading))
                    .toList()));
        }
        int[] aside = otherRows().toArray();
        if (aside.length > 0) {
            Matrix totals = values(SampleColumns.bits(otherRows()));
            for (int i = 0; i < aside.length; i++) {
                names.add(rowName(aside[i]).isEmpty() ? "total" : rowName(aside[i]));
                values.add(totals.row(i).withNames(Names.NONE));
            }
        }
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(columns.cardinality());
        List<String> unique = UniqueNames.of(names);
        IntStream.range(0, unique.size()).forEach(i -> frame.column(unique.get(i), values.get(i)));
        return frame.rowNames(columnNames()).build();
    }

    private void tell(String fate, Consumer<String> listener) {
        List<String> aside = new ArrayList<>();
        otherColumns().forEach(i -> aside.add("column " + Text.quote(name(i))));
        otherRows().forEach(i -> aside.add("row " + Text.quote(rowName(i))));
        if (!aside.isEmpty()) {
            listener.accept(fate + " " + Text.abridge(aside.size(), aside::get, ", "));
        }
    }

    private IntStream otherRows() {
        return IntStream.range(0, table.rowCount()).filter(row -> !rows.get(row));
    }

    private IntStream otherColumns() {
        return all.stream().filter(column -> !columns.get(column));
    }

    private Names columnNames() {
        return Names.copyOf(columns.stream().mapToObj(this::name).toList());
    }

    private String name(int column) {
        return table.headings().get(column);
    }

    /** Empty if the name is missing. */
    private String rowName(int row) {
        return Objects.requireNonNullElse(rowNames.getOrNull(row), "");
    }
}
