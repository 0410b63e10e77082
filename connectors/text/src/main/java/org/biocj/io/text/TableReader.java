package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.text.Records.Fields;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;
import org.biocj.utils.textfile.TextFile;

/** Reads a table in two passes: one settles each column's type, and one fills primitive lists. */
final class TableReader {
    private final TextFile file;
    private final FormatOptions options;
    private final Layout layout;
    private final Set<String> missing;
    private final Set<String> placeholders;
    private final boolean guarded;
    private final List<Survey> surveys;
    /** False while every field seen is in quotes, which then say nothing of its type. */
    private boolean quotesMeanText;

    private int rowCount;

    TableReader(Path source, char usualDelimiter, FormatOptions options) throws IOException {
        this.options = options;
        file = TextFile.open(source, options);
        layout = Layout.detect(file, usualDelimiter, options);
        Optional<String> stated = options.setting("missing");
        missing = Set.copyOf(List.of(stated.orElse("NA,").split(",", -1)));
        placeholders = stated.isPresent() ? Set.of("") : Survey.PLACEHOLDERS;
        guarded = Settings.guardsFormulas(options);
        surveys = Stream.generate(Survey::new).limit(layout.width()).toList();
    }

    /** The table. With {@code forMatrix}, a first column of text gives the row names. */
    BiocFrame read(boolean forMatrix) throws IOException {
        layout.header().ifPresent(this::noteQuotes);
        layout.forEachRow(file, this::survey);
        List<String> names = names();
        Set<Spelling> marks = decimalMarks();
        Map<String, ColumnType> stated = statedTypes(names);
        int rowNames = rowNamesColumn(names);
        List<ColumnType> types = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            ColumnType type = i == rowNames ? ColumnType.STRING : stated.getOrDefault(names.get(i), stated.get("*"));
            types.add(type != null ? type : infer(surveys.get(i), names.get(i), marks));
        }
        if (forMatrix && rowNames < 0 && options.setting("row-names").isEmpty() && types.get(0) == ColumnType.STRING) {
            rowNames = 0;
        }
        List<Column> columns = collect(names, types, marks);
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(rowCount);
        for (int i = 0; i < names.size(); i++) {
            if (i == rowNames) {
                frame.rowNames(Names.from((StringList) columns.get(i)));
            } else {
                frame.column(names.get(i), columns.get(i));
            }
        }
        return frame.build();
    }

    private ColumnType infer(Survey survey, String name, Set<Spelling> marks) {
        survey.strayWord()
                .ifPresent(word -> options.warn(word + " makes column " + Text.quote(name)
                        + " text, though most of it is numbers; see the settings missing and types"));
        return survey.type(name, quotesMeanText, marks);
    }

    private void noteQuotes(Fields row) {
        for (int i = 0; i < row.size() && !quotesMeanText; i++) {
            quotesMeanText = !row.isQuoted(i) && !row.get(i).isEmpty();
        }
    }

    private void survey(Fields row) {
        rowCount = Math.incrementExact(rowCount);
        noteQuotes(row);
        for (int i = 0; i < layout.width(); i++) {
            String field = row.get(i);
            Survey survey = surveys.get(i);
            survey.noteField(field, row.isQuoted(i));
            if (placeholders.contains(field)) {
                survey.notePlaceholder();
            } else if (!missing.contains(field)) {
                survey.noteValue(field, row.isQuoted(i), row.line());
            }
        }
    }

    /** One name for each column; empty columns without a name at the end are left out. */
    private List<String> names() {
        List<String> names = new ArrayList<>();
        Optional<Fields> header = layout.header();
        for (int i = 0; i < header.map(Fields::size).orElse(layout.width()); i++) {
            names.add(header.isPresent() ? text(header.get(), i) : "V" + (i + 1));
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

    private List<Column> collect(List<String> names, List<ColumnType> types, Set<Spelling> marks) throws IOException {
        List<ColumnType.Collector> collectors =
                types.stream().map(type -> type.collector(marks)).toList();
        layout.forEachRow(file, row -> {
            for (int i = 0; i < types.size(); i++) {
                String field = row.get(i);
                boolean isMissing = types.get(i).isText()
                        ? missing.contains(field) && !(quotesMeanText && row.isQuoted(i))
                        : missing.contains(field) || placeholders.contains(field);
                try {
                    collectors.get(i).add().accept(isMissing ? null : text(row, i));
                } catch (NumberFormatException | DateTimeException e) {
                    throw new IllegalArgumentException(
                            "line " + row.line() + ": " + Text.quote(field) + " in column " + Text.quote(names.get(i))
                                    + " is no " + types.get(i).label()
                                    + "; see the settings types, missing and decimal",
                            e);
                }
            }
        });
        return collectors.stream().map(collector -> collector.build().get()).toList();
    }

    private String text(Fields row, int field) {
        return guarded && row.isQuoted(field) ? Spelling.unguard(row.get(field)) : row.get(field);
    }

    /** The columns of a table, which must all be numbers or all booleans, side by side. */
    static Matrix toMatrix(BiocFrame frame) {
        for (int i = 0; i < frame.columnCount(); i++) {
            Column column = frame.column(i);
            if (!(column instanceof IntegerList || column instanceof DoubleList || column instanceof BooleanList)) {
                throw new IllegalArgumentException(
                        "column " + Text.quote(frame.columnNames().getOrNull(i)) + " is " + column.typeName()
                                + ", but a matrix holds numbers; see the settings row-names and types");
            }
        }
        Column cells = frame.columnCount() == 0 ? DoubleList.of() : Bioc.combine(frame.columns());
        return DenseMatrix.of(frame.rowCount(), frame.columnCount(), (AtomicList<?, ?>) cells)
                .withRowNames(frame.rowNames())
                .withColumnNames(frame.columnNames());
    }
}
