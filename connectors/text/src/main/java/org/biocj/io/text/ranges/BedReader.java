package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.biocj.io.text.NumberScanner;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** Reads BED, the peak formats and bedGraph into the columns that rtracklayer gives them. */
final class BedReader {
    private final BedLayout layout;
    private final IncomingRanges ranges = new IncomingRanges();
    private final Stretches<BedColumns> rows = new Stretches<>();
    private final Stretches<BedColumns> blocks = new Stretches<>();
    private final BedSurvey survey = new BedSurvey();
    private @Nullable IOException misfit;

    private BedReader(BedLayout layout) {
        this.layout = layout;
    }

    /** A .bed file is read by the layout of its first lines, and once more if the others tell of another. */
    static GRanges read(TextFile file, Dialect dialect, FormatOptions options) throws IOException {
        if (dialect != Dialect.BED) {
            return new BedReader(BedLayout.fixed(dialect))
                    .scan(file, false, options)
                    .build(options);
        }
        Optional<String> given = options.setting("columns");
        BedReader reader = new BedReader(surveyStart(file).layout(given, note -> {})).scan(file, true, options);
        BedLayout layout = reader.survey.layout(given, options::note);
        if (!layout.equals(reader.layout)) {
            reader = new BedReader(layout);
            reader.scan(file, false, options);
        }
        return reader.build(options);
    }

    private static BedSurvey surveyStart(TextFile file) throws IOException {
        BedSurvey survey = new BedSurvey();
        for (RangeLine line = RangeLine.atStartOf(file); line.next(); ) {
            if (!line.isTrack() && !line.isRemark()) {
                line.loosen();
                survey.inspect(line);
            }
        }
        return survey;
    }

    private BedReader scan(TextFile file, boolean surveys, FormatOptions options) throws IOException {
        RangeLine.map(
                file,
                options,
                () -> {
                    BedColumns columns = new BedColumns(layout);
                    return line -> columns.read(line, surveys);
                },
                this::include);
        return this;
    }

    private boolean include(BedColumns.Part part) {
        survey.include(part.survey());
        misfit = misfit == null ? part.misfit() : misfit;
        ranges.include(part.places());
        rows.add(part.columns(), part.places().from, part.places().to);
        blocks.add(part.columns(), part.firstBlock(), part.endOfBlocks());
        return true;
    }

    private GRanges build(FormatOptions options) throws IOException {
        if (misfit != null) {
            throw misfit;
        }
        return ranges.build(columns(), NamedList.EMPTY, options);
    }

    private Map<String, Supplier<Column>> columns() {
        Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
        int standard = layout.standard();
        if (standard >= 4) {
            columns.put("name", () -> rows.text(part -> part.names));
        }
        if (standard >= 5 || layout.dialect() == Dialect.BED_GRAPH) {
            columns.put("score", () -> rows.doubles(part -> part.scores));
        }
        if (standard >= 9) {
            columns.put("itemRgb", () -> rows.text(part -> part.colours));
        }
        if (standard >= 8) {
            columns.put("thick", this::thick);
        }
        if (standard >= 12) {
            columns.put("blocks", this::blocks);
        }
        List<String> peakColumns = layout.dialect().peakColumns;
        for (int i = 0; i < peakColumns.size(); i++) {
            int peak = i;
            columns.put(
                    peakColumns.get(i),
                    () -> peak < 3 ? rows.doubles(part -> part.signals[peak]) : rows.integers(part -> part.summits));
        }
        for (int i = 0; i < layout.otherCount(); i++) {
            int other = i;
            columns.put("V" + (standard + i + 1), () -> typed(rows.text(part -> part.others[other])));
        }
        return columns;
    }

    private Column thick() {
        return IRanges.fromWidths(rows.integers(part -> part.thickStarts), rows.integers(part -> part.thickWidths));
    }

    private Column blocks() {
        return CompressedList.of(
                IRanges.fromWidths(
                        blocks.integers(part -> part.blockStarts), blocks.integers(part -> part.blockWidths)),
                Partitioning.fromLengths(rows.integers(part -> part.blockCounts)));
    }

    /** Numbers, unless that would change an identifier such as 007, or one too long for a double. */
    private static Column typed(StringList column) {
        Utf8Strings text = column.utf8();
        NumberScanner number = new NumberScanner();
        double[] values = new double[text.length()];
        for (int row = 0; row < values.length; row++) {
            int entry = text.entry(row);
            values[row] = entry < 0
                    ? DoubleList.MISSING
                    : quantity(number, text.page(entry), text.start(entry), text.end(entry));
            if (entry >= 0 && Double.isNaN(values[row])) {
                return column;
            }
        }
        return DoubleList.adopt(values);
    }

    /** NaN for an identifier. */
    private static double quantity(NumberScanner number, byte[] text, int from, int to) {
        int first = from < to && text[from] == '-' ? from + 1 : from;
        int end = first;
        while (end < to && text[end] >= '0' && text[end] <= '9') {
            end++;
        }
        boolean isIdentifier = (end - from > 1 && text[from] == '0') || (end == to && end - first >= 16);
        return isIdentifier ? Double.NaN : number.finite(text, from, to);
    }
}
