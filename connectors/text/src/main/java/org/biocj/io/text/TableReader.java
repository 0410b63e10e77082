package org.biocj.io.text;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.io.text.Records.Fields;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.internal.Text;

/** Reads a table: it settles the names, the types and the roles of the columns from what {@link TableBody} has found. */
final class TableReader {
    /** What a table is read as. */
    enum Shape {
        FRAME,
        MATRIX,
        EXPERIMENT
    }

    private static final String CODE_PAGE = "windows-1252";

    private final Shape shape;
    private final FormatOptions options;
    private final Layout layout;
    private final TableBody body;
    private final List<ColumnSurvey> surveys;
    private final boolean quotesMeanText;

    TableReader(TextFile file, Layout layout, int blockSize, Shape shape, FormatOptions options) throws IOException {
        this.options = options;
        this.shape = shape;
        this.layout = layout;
        body = new TableBody(file, layout, blockSize, options);
        surveys = body.surveys();
        quotesMeanText = body.quotesMeanText();
    }

    /**
     * Reads a file. One that is not Unicode, or whose tab-separated fields hold stray quotes, is read again with the
     * setting that suits it.
     */
    static Object read(TextFile file, char usualDelimiter, Shape shape, FormatOptions options) throws IOException {
        // An attempt that is repeated must not warn twice.
        List<String> warnings = new ArrayList<>();
        try {
            FormatOptions quiet = options.withWarnings(warnings::add);
            Layout layout = Layout.detect(file, usualDelimiter, shape == Shape.EXPERIMENT, quiet);
            return new TableReader(file, layout, layout.blockSize(), shape, quiet).read();
        } catch (Records.StrayQuote e) {
            if (e.delimiter != '\t' || options.setting("quotes").isPresent()) {
                throw e;
            }
            warnings.clear();
            options.warn("line " + e.line + ": quotes that enclose no whole field are read as text;"
                    + " the setting quotes=text confirms this");
            return read(file, usualDelimiter, shape, options.withSetting("quotes", "text"));
        } catch (IOException e) {
            if (!(e.getCause() instanceof CharacterCodingException)
                    || options.setting("encoding").isPresent()
                    || !TableGuesses.isCodePage(file)) {
                throw e;
            }
            warnings.clear();
            options.warn(
                    "it is not UTF-8 and is read as Windows-1252; the setting encoding names another character set");
            return read(
                    file.withCharset(Charset.forName(CODE_PAGE)),
                    usualDelimiter,
                    shape,
                    options.withSetting("encoding", CODE_PAGE));
        } finally {
            warnings.forEach(options::warn);
        }
    }

    Object read() throws IOException {
        checkPreamble();
        List<String> names = names();
        Set<Spelling> marks = decimalMarks();
        Map<String, ColumnType> stated = statedTypes(names);
        int rowNames = rowNamesColumn(names);
        List<ColumnType> types = new ArrayList<>();
        List<Integer> numeric = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            ColumnType type = i == rowNames ? ColumnType.STRING : stated.getOrDefault(names.get(i), stated.get("*"));
            boolean inferred = type == null;
            if (type == null) {
                type = infer(i, names.get(i), marks);
            }
            if (i == 0 && rowNames < 0 && givesRowNames(names, type, inferred)) {
                rowNames = 0;
                type = ColumnType.STRING;
            }
            types.add(type);
            if (inferred && !type.isText()) {
                numeric.add(i);
            }
        }
        if (options.setting("decimal").isEmpty()
                && surveys.stream().noneMatch(survey -> survey.proves(Spelling.POINT, quotesMeanText))) {
            TableGuesses.questionPoints(
                    numeric.stream().map(surveys::get).toList(),
                    numeric.stream().map(names::get).toList(),
                    shape != Shape.FRAME,
                    options);
        }
        BitSet annotations = shape == Shape.FRAME ? new BitSet() : annotations(names, types, stated, rowNames);
        body.settle(names, types, marks);
        Table table = Table.of(body, names, rowNames);
        if (shape != Shape.FRAME) {
            TableGuesses.questionEdgeRows(table.rowNames(), options);
        }
        if (shape == Shape.EXPERIMENT) {
            if (rowNames >= 0 && TableGuesses.namesCells(names.get(rowNames))) {
                options.warn("the rows are taken for features, but " + Text.quote(names.get(rowNames))
                        + " suggests cells; if so, read it with the setting as=matrix and transpose it");
            }
            return CountsTable.toExperiment(table, annotations, layout.preamble(), options);
        }
        if (shape == Shape.MATRIX && options.setting("row-names").isEmpty()) {
            TableGuesses.questionFirstColumn(table, options);
        }
        return shape == Shape.MATRIX ? table.toMatrix(row -> true) : table.toFrame();
    }

    private void checkPreamble() {
        Preamble preamble = layout.preamble();
        int rowCount = body.rowCount();
        if (preamble.rows() >= 0 && preamble.rows() != rowCount) {
            options.warn("line 2 announces " + Text.count(preamble.rows(), "row") + ", but there are " + rowCount);
        }
        if (shape != Shape.EXPERIMENT
                && preamble.samples().size() + preamble.series().size() > 0) {
            options.warn(
                    "skipped the lines that describe the series and its samples; the setting as=experiment keeps them");
        }
    }

    private boolean givesRowNames(List<String> names, ColumnType type, boolean inferred) {
        if (shape == Shape.FRAME || options.setting("row-names").isPresent()) {
            return false;
        }
        if (type == ColumnType.STRING || layout.preamble().annotations() > 0) {
            return true;
        }
        boolean whole = surveys.get(0).hasNumbers()
                && !surveys.get(0).uses(Spelling.POINT)
                && !surveys.get(0).uses(Spelling.COMMA);
        if (!inferred || !whole || names.size() == 1 || !TableGuesses.namesRows(names.get(0)) || isMarkedAsValues()) {
            return false;
        }
        boolean allWhole =
                IntStream.range(0, names.size()).allMatch(i -> surveys.get(i).fits(ColumnType.INTEGER, Set.of()));
        if (allWhole
                && !TableGuesses.areIdentifiers(
                        names.get(0),
                        body.wholeNumbers(0),
                        IntStream.range(1, names.size()).mapToObj(body::wholeNumbers))) {
            TableGuesses.warnOfIdentifiers(names.get(0), options);
            return false;
        }
        options.warn("the numbers in column " + Text.quote(names.get(0))
                + " are read as row names; the setting row-names=none keeps them as values");
        return true;
    }

    /** BiocJ puts quotes around such a first name of a matrix; other programs put them around all names or none. */
    private boolean isMarkedAsValues() {
        return layout.header()
                .filter(names -> names.isQuoted(0)
                        && IntStream.range(1, names.size())
                                .anyMatch(
                                        i -> !names.isQuoted(i) && !names.get(i).isEmpty()))
                .isPresent();
    }

    /** The columns that hold no samples, counted without that of the row names. Text in any other is an error. */
    private BitSet annotations(
            List<String> names, List<ColumnType> types, Map<String, ColumnType> stated, int rowNames) {
        BitSet annotations = new BitSet();
        List<String> guessed = new ArrayList<>();
        boolean anyNumbers = surveys.stream().anyMatch(ColumnSurvey::hasNumbers);
        int leading = layout.preamble().annotations();
        for (int i = 0; i < names.size(); i++) {
            if (i == rowNames) {
                continue;
            }
            String name = names.get(i);
            ColumnSurvey survey = surveys.get(i);
            boolean isText = types.get(i).isText();
            boolean known =
                    stated.containsKey(name) ? isText : leading > 0 ? i < leading : TableGuesses.isAnnotation(name);
            boolean noNumbers = !survey.hasNumbers()
                    && (isText ? survey.culprit().isPresent() : anyNumbers && survey.uses(Spelling.BOOLEAN));
            if (shape == Shape.EXPERIMENT && (known || (leading == 0 && noNumbers))) {
                annotations.set(rowNames >= 0 && i > rowNames ? i - 1 : i);
                if (!known) {
                    guessed.add(Text.quote(name));
                }
            } else if (isText && survey.culprit().isPresent()) {
                throw new IllegalArgumentException(survey.culprit().get() + " in column " + Text.quote(name)
                        + " is no number, but a matrix holds numbers; see the settings missing, row-names and types");
            }
        }
        if (!guessed.isEmpty()) {
            options.warn(
                    "columns without numbers go to the row data: " + Text.abridge(guessed.size(), guessed::get, ", ")
                            + "; the setting types=NAME:string sends others there");
        }
        return annotations;
    }

    private ColumnType infer(int column, String name, Set<Spelling> marks) {
        ColumnSurvey survey = surveys.get(column);
        // Among the values of a matrix, the word is an error instead.
        if (shape == Shape.FRAME || column == 0) {
            survey.strayWord()
                    .ifPresent(word -> options.warn(word + " makes column " + Text.quote(name)
                            + " text, though most of it is numbers; see the settings missing and types"));
        }
        return survey.type(name, quotesMeanText, marks);
    }

    /** One name for each column; empty columns without a name at the end are left out. */
    private List<String> names() {
        List<String> names = new ArrayList<>();
        Optional<Fields> header = layout.header();
        for (int i = 0; i < header.map(Fields::size).orElse(layout.width()); i++) {
            names.add(header.isPresent() ? body.name(header.get(), i) : "V" + (i + 1));
        }
        if (names.size() < layout.width() && !surveys.get(names.size()).isEmpty()) {
            names.add(0, "");
        }
        while (names.size() > 1
                && names.get(names.size() - 1).isEmpty()
                && surveys.get(names.size() - 1).isEmpty()) {
            names.remove(names.size() - 1);
        }
        return names;
    }

    private int rowNamesColumn(List<String> names) {
        String choice = options.setting("row-names").orElse(names.get(0).isEmpty() ? "first" : "none");
        return switch (choice) {
            case "none" -> -1;
            case "first" -> 0;
            default -> {
                if (!names.contains(choice)) {
                    throw Settings.bad("row-names", choice, "first, none or the name of a column");
                }
                yield names.indexOf(choice);
            }
        };
    }

    private Set<Spelling> decimalMarks() {
        Optional<Character> stated = Settings.decimal(options);
        if (stated.isPresent()) {
            return Set.of(stated.get() == ',' ? Spelling.COMMA : Spelling.POINT);
        }
        boolean point = surveys.stream().anyMatch(survey -> survey.proves(Spelling.POINT, quotesMeanText));
        boolean comma = surveys.stream().anyMatch(survey -> survey.proves(Spelling.COMMA, quotesMeanText));
        if (layout.delimiter() == ';') {
            return Stream.of(Spelling.POINT, Spelling.COMMA)
                    .filter(mark -> mark == Spelling.POINT ? point : comma)
                    .collect(Collectors.toSet());
        }
        if (comma && !point) {
            options.warn("commas between digits are read as decimal marks; the setting decimal=. keeps them as text");
            return Set.of(Spelling.COMMA);
        }
        return Set.of(Spelling.POINT);
    }

    private Map<String, ColumnType> statedTypes(List<String> names) {
        Map<String, ColumnType> types = new HashMap<>();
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
