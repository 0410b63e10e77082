package org.biocj.contracts;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;

/** The requests that make sense for a value, each under a name for a failure's message. */
final class Requests {
    private Requests() {}

    static Map<String, FormatOptions> met(Object whole, FormatOptions all) {
        Map<String, FormatOptions> requests = new LinkedHashMap<>();
        requests.put("everything", all);
        if (!(whole instanceof Column column) || column.length() == 0) {
            return requests;
        }
        Map<String, Subscript> rows =
                choices(column.length(), whole instanceof TwoWay twoWay ? twoWay.rowNames() : Names.NONE);
        rows.forEach((name, chosen) -> requests.put("rows: " + name, all.withRows(chosen)));
        FormatOptions reversed = all.withRows(reversed(column.length()));
        Object table = whole instanceof GRanges ranges ? ranges.elementMetadata() : whole;
        if (table instanceof TwoWay twoWay && twoWay.columnCount() > 0) {
            choices(twoWay.columnCount(), twoWay.columnNames()).forEach((name, chosen) -> {
                requests.put("columns: " + name, all.withColumns(chosen));
                requests.put("rows reversed, columns: " + name, reversed.withColumns(chosen));
            });
        }
        Object located = whole instanceof RangedSummarizedExperiment ranged ? ranged.rowRanges() : whole;
        if (located instanceof GRanges ranges) {
            requests.put("the region of the last row", all.withRegions(Bioc.tail(ranges, 1)));
            requests.put("rows reversed, two regions", reversed.withRegions(Bioc.head(ranges, 2)));
        }
        if (table instanceof BiocFrame frame) {
            condition(frame).ifPresent(condition -> {
                requests.put("rows where " + condition, all.withRowsWhere(condition));
                requests.put(
                        "the last column, where " + condition,
                        reversed.withRowsWhere(condition).withColumns(Subscript.positions(frame.columnCount() - 1)));
            });
        }
        if (whole instanceof BiocFrame frame && frame.columnCount() > 0) {
            requests.put(
                    "a column as a part", reversed.withPart(frame.columnNames().get(0)));
        }
        if (whole instanceof SummarizedExperiment experiment) {
            addParts(experiment, all, requests);
        }
        return requests;
    }

    private static void addParts(SummarizedExperiment whole, FormatOptions all, Map<String, FormatOptions> requests) {
        requests.put("rowData", all.withPart("rowData"));
        requests.put("colData, reversed", all.withPart("colData").withRows(reversed(whole.columnCount())));
        condition(whole.rowData()).ifPresent(c -> requests.put("rows where " + c, all.withRowsWhere(c)));
        condition(whole.columnData()).ifPresent(c -> requests.put("columns where " + c, all.withColumnsWhere(c)));
        Names assays = whole.assays().names();
        for (int i = 0; i < assays.length(); i++) {
            String assay = assays.get(i);
            requests.put("the assay " + assay + " first", all.withAssay(assay));
            requests.put(
                    "assays/" + assay + ", reversed",
                    all.withPart("assays/" + assay).withColumns(reversed(whole.columnCount())));
        }
    }

    /** Requests for what the value lacks. */
    static Map<String, FormatOptions> unmet(Object whole, FormatOptions all) {
        Map<String, FormatOptions> requests = new LinkedHashMap<>();
        requests.put("a part that is not there", all.withPart("no such part"));
        requests.put("an object that is not there", all.withObjects("no such object"));
        requests.put("a row that is not there", all.withRows(Subscript.names("no such row")));
        requests.put("a column that is not there", all.withColumns(Subscript.names("no such column")));
        if (whole instanceof Column column) {
            requests.put("a row past the end", all.withRows(Subscript.positions(column.length())));
        }
        return requests;
    }

    private static Map<String, Subscript> choices(int count, Names names) {
        Map<String, Subscript> choices = new LinkedHashMap<>();
        choices.put("the last, the first and the last", Subscript.positions(count - 1, 0, count - 1));
        choices.put("the second half", Subscript.range(count / 2, count));
        choices.put("none", Subscript.range(0, 0));
        if (names.isPresent() && names.getOrNull(count - 1) != null) {
            choices.put("the last by name", Subscript.names(names.get(count - 1)));
        }
        return choices;
    }

    private static Subscript reversed(int count) {
        return Subscript.positions(
                IntStream.range(0, count).map(i -> count - 1 - i).toArray());
    }

    /** That some column equals its first value, if one has a name and a value that need no quoting. */
    private static Optional<String> condition(BiocFrame frame) {
        return IntStream.range(0, frame.rowCount() == 0 ? 0 : frame.columnCount())
                .filter(i -> !frame.column(i).isMissing(0))
                .mapToObj(
                        i -> frame.columnNames().get(i) + "=" + frame.column(i).cell(0))
                .filter(condition -> condition.matches("\\w+=[A-Za-z]\\w*"))
                .findFirst();
    }
}
