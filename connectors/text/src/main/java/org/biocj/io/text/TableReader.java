package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.text.Records.Fields;
import org.biocj.utils.Column;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.counts.CountsTable;
import org.biocj.utils.format.counts.FirstColumn;
import org.biocj.utils.format.counts.KnownLayout;
import org.biocj.utils.format.counts.Label;
import org.biocj.utils.format.counts.TableSettings;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/** Reads a table: it settles the names and the types of the columns from what {@link TableBody} has found. */
final class TableReader {
    /** What a table is read as. */
    enum Shape {
        FRAME,
        MATRIX,
        EXPERIMENT
    }

    private final Shape shape;
    private final FormatOptions options;
    private final Layout layout;
    private final TableBody body;
    private final List<ColumnSurvey> surveys;
    private final boolean quotesMeanText;
    private final List<String> names;
    private final Map<String, ColumnType> stated;
    private final TextTable table;

    private TableReader(TextFile file, char usualDelimiter, Shape shape, FormatOptions options) throws IOException {
        this.options = options;
        this.shape = shape;
        layout = Layout.detect(file.forGlances(), usualDelimiter, shape == Shape.EXPERIMENT, options);
        body = new TableBody(file, layout, options);
        surveys = body.surveys();
        quotesMeanText = body.quotesMeanText();
        names = names();
        stated = statedTypes();
        table = new TextTable(body, names, layout);
    }

    /** Reads a file. Tab-separated text need not escape its quotes, so one that encloses no field shows that none do. */
    static Object read(TextFile file, char usualDelimiter, Shape shape, FormatOptions options) throws IOException {
        if (shape == Shape.FRAME) {
            options.request()
                    .tableSettings()
                    .requireNoneForCounts(Setting.reading("as", "experiment"), Setting.reading("as", "matrix"));
        }
        try {
            return new TableReader(file, usualDelimiter, shape, options).read();
        } catch (FieldScanner.StrayQuote e) {
            if (e.delimiter != '\t' || options.setting("quotes").isPresent()) {
                throw e;
            }
            options.note("line " + e.line + ": quotes that enclose no whole field are read as text");
            return read(file, usualDelimiter, shape, options.withSetting("quotes", "text"));
        }
    }

    private Object read() throws IOException {
        checkSurroundings();
        Set<Spelling> marks = DecimalMarks.of(body, names, layout.delimiter(), options);
        TableSettings settings = options.request().tableSettings();
        int rowNames = settings.rowNamesColumn(names);
        List<ColumnType> types = new ArrayList<>();
        List<Integer> numeric = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            ColumnType type = i == rowNames ? ColumnType.STRING : stated.getOrDefault(names.get(i), stated.get("*"));
            boolean inferred = type == null;
            type = type == null ? infer(i, marks) : type;
            if (i == 0 && rowNames < 0 && givesRowNames(type, inferred)) {
                rowNames = 0;
                type = ColumnType.STRING;
            }
            types.add(type);
            if (inferred && !type.isText()) {
                numeric.add(i);
            }
        }
        if (options.setting("decimal").isEmpty()
                && !layout.has(KnownLayout.Trait.ESTIMATES)
                && body.columnsThatProve(Spelling.POINT).isEmpty()) {
            DecimalMarks.requireFractions(
                    numeric.stream().map(surveys::get).toList(),
                    numeric.stream().map(names::get).toList(),
                    shape != Shape.FRAME);
        }
        body.settle(names, types, marks);
        if (shape == Shape.FRAME) {
            return toFrame(rowNames);
        }
        CountsTable counts = new CountsTable(table, rowNames, settings, options.notices());
        TwoWay values = shape == Shape.MATRIX ? counts.toMatrix() : counts.toExperiment(annotations(types));
        return options.request()
                .columns()
                .<Object>map(wanted -> values.subset(Subscript.all(), wanted))
                .orElse(values);
    }

    private BiocFrame toFrame(int rowNames) {
        Optional<Subscript> wanted = options.request().columns();
        BiocFrame frame = table.toFrame(rowNames, wanted.orElse(Subscript.all()))
                .withMetadata(layout.preamble().metadata());
        Column labels =
                rowNames >= 0 ? frame.rowNames().values() : wanted.isEmpty() ? frame.column(0) : table.column(0);
        if (labels.length() > 1 && Label.TOTAL.fits(labels.cell(labels.length() - 1))) {
            options.note("the last row is named like a total; a frame keeps it as a row");
        }
        return frame;
    }

    /** Tells of the lines that are not rows. */
    private void checkSurroundings() throws IOException {
        Preamble preamble = layout.preamble();
        if (preamble.rows() >= 0 && preamble.rows() != body.rowCount()) {
            String cause = "it announces " + Text.count(preamble.rows(), "row") + ", but there are " + body.rowCount();
            throw new BadFileException(Problem.of(Problem.Kind.DAMAGE, cause)
                    .at("line 2")
                    .withRemedy("to read the rows that are there, use %s", Setting.reading("skip", "2")));
        }
        if ((shape != Shape.EXPERIMENT && !preamble.samples().isEmpty())
                || (shape == Shape.MATRIX && preamble.metadata().length() > 0)) {
            options.warn("the lines that describe the table and its samples are left out; an experiment keeps them");
        }
        if (!layout.titles().isEmpty()) {
            options.skip("skipped " + Text.count(layout.first().line() - 1, "line") + " above the table, starting with "
                    + Text.quote(layout.titles().get(0).get(0)));
        }
        if (layout.unitsLine() > 0) {
            options.skip("skipped line " + layout.unitsLine() + ", which holds units and no values");
        }
        if (body.skipped().comments() > 0) {
            options.skip("skipped " + Text.count(body.skipped().comments(), "comment") + " inside the table");
        }
        if (body.skipped().innerEmpty() > 0) {
            options.skip("skipped " + Text.count(body.skipped().innerEmpty(), "empty row")
                    + " inside the table; the setting empty-rows=keep keeps such rows");
        }
    }

    private boolean givesRowNames(ColumnType type, boolean inferred) {
        if (shape == Shape.FRAME || options.setting("row-names").isPresent()) {
            return false;
        } else if (type == ColumnType.STRING || layout.preamble().annotations() > 0) {
            return true;
        }
        ColumnSurvey first = surveys.get(0);
        boolean isWhole = first.hasNumbers() && !first.uses(Spelling.POINT) && !first.uses(Spelling.COMMA);
        return inferred && isWhole && FirstColumn.holdsNames(table, layout.hasHeader(), options.notices());
    }

    /** The columns that are stated to be text, are named as annotations, or hold no number. */
    private BitSet annotations(List<ColumnType> types) {
        boolean anyNumbers = surveys.stream().anyMatch(ColumnSurvey::hasNumbers);
        boolean areUnsaid = layout.preamble().annotations() == 0;
        BitSet found = new BitSet();
        for (int i = 0; i < names.size(); i++) {
            ColumnSurvey survey = surveys.get(i);
            boolean isText = types.get(i).isText();
            boolean noNumbers = !survey.hasNumbers()
                    && (isText ? survey.culprit().isPresent() : anyNumbers && survey.uses(Spelling.BOOLEAN));
            String name = names.get(i);
            found.set(i, stated.containsKey(name) ? isText : areUnsaid && (noNumbers || Label.ANNOTATION.fits(name)));
        }
        return found;
    }

    private ColumnType infer(int column, Set<Spelling> marks) throws IOException {
        ColumnSurvey survey = surveys.get(column);
        String name = names.get(column);
        // Among the values of a matrix, a word is an error instead.
        if (shape != Shape.FRAME && column > 0) {
            return survey.type(name, quotesMeanText, marks);
        }
        survey.strayWord()
                .ifPresent(word -> options.note(word + " makes column " + Text.quote(name)
                        + " text, though most of it is numbers; see the settings missing and types"));
        if (survey.mayBeNames() && Label.NAME.fits(name) && !body.quotesAllText() && !isQuotedHeading(column)) {
            return ColumnType.STRING;
        }
        ColumnType type = survey.type(name, quotesMeanText, marks);
        if (shape == Shape.FRAME && type == ColumnType.DOUBLE && survey.mayMerge() && body.mergesAsNumbers(column)) {
            options.note("column " + Text.quote(name) + " is text, since it spells one number in two ways, as in 1.1"
                    + " and 1.10; the setting types=" + name + ":double makes it numbers");
            return ColumnType.STRING;
        }
        return type;
    }

    private boolean isQuotedHeading(int column) {
        return layout.hasHeader()
                && column < layout.first().size()
                && layout.first().isQuoted(column);
    }

    /** One name for each column; empty columns without a name at the end are left out. */
    private List<String> names() {
        List<String> all = new ArrayList<>();
        Optional<Fields> header = layout.header();
        for (int i = 0; i < header.map(Fields::size).orElse(layout.width()); i++) {
            all.add(header.isPresent() ? body.name(header.get(), i) : "V" + (i + 1));
        }
        if (all.size() < layout.width() && !surveys.get(all.size()).isEmpty()) {
            all.add(0, "");
        }
        while (all.size() > 1
                && all.get(all.size() - 1).isEmpty()
                && surveys.get(all.size() - 1).isEmpty()) {
            all.remove(all.size() - 1);
        }
        return all;
    }

    /** The types that the file states, and over them those of the setting. */
    private Map<String, ColumnType> statedTypes() {
        Map<String, ColumnType> types = new HashMap<>();
        layout.qiimeTypes()
                .ifPresent(line -> IntStream.range(0, Math.min(line.size(), names.size()))
                        .filter(i -> i == 0 || line.get(i).equalsIgnoreCase("categorical"))
                        .forEach(i -> types.put(names.get(i), ColumnType.STRING)));
        for (String item :
                options.setting("types").map(all -> List.of(all.split(",", -1))).orElse(List.of())) {
            int colon = item.lastIndexOf(':');
            String name = colon < 0 ? "*" : item.substring(0, colon);
            if (!name.equals("*") && !names.contains(name)) {
                throw Settings.bad("types", item, "the name of a column");
            }
            types.put(name, ColumnType.named(item.substring(colon + 1)));
        }
        return types;
    }
}
