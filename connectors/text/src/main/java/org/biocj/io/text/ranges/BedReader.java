package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.biocj.io.text.NumberScanner;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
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
    private final BedHeader header;
    private @Nullable IOException misfit;

    private BedReader(BedLayout layout, BedHeader header) {
        this.layout = layout;
        this.header = header;
    }

    /** A file is read by the layout of its first lines, and again if the others tell of another, or a column does not fit. */
    static GRanges read(TextFile file, Dialect dialect, FormatOptions options) throws IOException {
        Optional<String> given = dialect == Dialect.BED ? options.setting("columns") : Optional.empty();
        BedHeader header = BedHeader.of(file);
        BedSurvey survey = surveyStart(file, dialect, header);
        BedReader reader = new BedReader(survey.layout(given, header, note -> {}), header).scan(file, survey, options);
        BedLayout layout = survey.layout(given, header, options::note);
        while (true) {
            if (!layout.equals(reader.layout)) {
                reader = new BedReader(layout, header);
                reader.scan(file, null, options);
            }
            if (given.isPresent() || !(reader.misfit instanceof RangeLine.BadField field)) {
                return reader.build(options);
            }
            layout = survey.without(field, layout);
            options.note(field.getMessage() + " in BED, so the column is kept as " + header.nameOf(field.column));
        }
    }

    private static BedSurvey surveyStart(TextFile file, Dialect dialect, BedHeader header) throws IOException {
        BedSurvey survey = new BedSurvey(dialect);
        for (RangeLine line = RangeLine.atStartOf(file); line.next(); ) {
            if (!line.isTrack() && !line.isRemark() && line.number() != header.line()) {
                line.loosen();
                survey.inspect(line);
            }
        }
        return survey;
    }

    /** Without a survey to complete, it stops at the first misfit. */
    private BedReader scan(TextFile file, @Nullable BedSurvey survey, FormatOptions options) throws IOException {
        RangeLine.map(
                file,
                options,
                () -> {
                    BedColumns columns = new BedColumns(layout, header);
                    return line -> columns.read(line, survey == null ? null : new BedSurvey(survey.dialect));
                },
                part -> include(part, survey));
        return this;
    }

    private boolean include(BedColumns.Part part, @Nullable BedSurvey survey) {
        if (survey != null && part.survey() != null) {
            survey.include(part.survey());
        }
        misfit = misfit == null ? part.misfit() : misfit;
        ranges.include(part.places());
        rows.add(part.columns(), part.places().from, part.places().to);
        blocks.add(part.columns(), part.firstBlock(), part.endOfBlocks());
        return survey != null || misfit == null;
    }

    private GRanges build(FormatOptions options) throws IOException {
        if (misfit != null) {
            throw misfit;
        }
        if (header.line() > 0) {
            options.skip("line " + header.line() + " is read as a header");
        }
        return ranges.build(columns(), NamedList.EMPTY, options);
    }

    private Map<String, Supplier<Column>> columns() {
        Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
        if (layout.has(BedLayout.NAME)) {
            columns.put("name", () -> rows.text(part -> part.names));
        }
        if (layout.has(BedLayout.SCORE) || layout.dialect() == Dialect.BED_GRAPH) {
            columns.put("score", () -> rows.doubles(part -> part.scores));
        }
        if (layout.has(BedLayout.COLOUR)) {
            columns.put("itemRgb", () -> rows.text(part -> part.colours));
        }
        if (layout.has(BedLayout.THICK)) {
            columns.put("thick", this::thick);
        }
        if (layout.has(BedLayout.BLOCKS)) {
            columns.put("blocks", this::blocks);
        }
        List<String> peakColumns = layout.dialect().peakColumns;
        for (int i = 0; i < peakColumns.size(); i++) {
            int peak = i;
            columns.put(
                    peakColumns.get(i),
                    () -> peak < 3 ? rows.doubles(part -> part.signals[peak]) : rows.integers(part -> part.summits));
        }
        UniqueNames free =
                UniqueNames.besides(Stream.concat(IncomingRanges.RESERVED.stream(), columns.keySet().stream())
                        .toList());
        List<Integer> others = layout.others();
        for (int i = 0; i < others.size(); i++) {
            int other = i;
            columns.put(free.take(header.nameOf(others.get(i))), () -> typed(rows.text(part -> part.others[other])));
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
