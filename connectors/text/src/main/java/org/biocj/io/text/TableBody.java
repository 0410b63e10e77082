package org.biocj.io.text;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.io.text.BlockReader.Surveyed;
import org.biocj.io.text.Records.Fields;
import org.biocj.io.text.RowFilter.Skipped;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table. One pass surveys the columns and keeps their values. The file is read again only for a column whose
 * type turns out to need another form, such as numbers that a late word makes text.
 */
final class TableBody {
    private static final Pattern MAY_BE_NAME = Pattern.compile("[0-9]+([.][0-9]*[1-9]0*|[eE][0-9]+)?");

    private final TextFile file;
    private final Layout layout;
    private final RowFilter filter;
    private final FormatOptions options;
    private final SpecialFields vocabulary;
    private final boolean guarded;
    private final List<ColumnSurvey> surveys;
    private final TextColumns texts = new TextColumns();
    private final Map<Integer, Column> reread = new HashMap<>();
    private final NumberColumns numbers;
    private List<ColumnType> types = List.of();
    private int rowCount;
    private long lineOfJoinedRows;
    private Skipped skipped = Skipped.NONE;

    /** Reads the file. */
    TableBody(TextFile file, Layout layout, FormatOptions options) throws IOException {
        this.file = file;
        this.layout = layout;
        filter = new RowFilter(file, layout, options);
        this.options = options;
        vocabulary = new SpecialFields(options);
        guarded = Settings.guardsFormulas(options);
        surveys = Stream.generate(ColumnSurvey::new).limit(layout.width()).toList();
        List<NumberColumns.Part> parts = new ArrayList<>();
        Records.map(
                file,
                layout,
                options.progress(),
                () -> new BlockReader(filter.rows(), layout, vocabulary, guarded),
                block -> {
                    add(block);
                    parts.add(block.numbers());
                });
        numbers = new NumberColumns(parts, layout.width());
        // Two stray quotes in different lines would join these without an error.
        if (lineOfJoinedRows > 0 && options.setting("quotes").isEmpty() && !quotesAllText()) {
            throw Problem.doubt("quotes join what may be several rows into one field")
                    .at("line " + lineOfJoinedRows)
                    .withRemedy(
                            "use %s for several rows, or %s for one field",
                            Setting.reading("quotes", "text"), Setting.reading("quotes", "enclose"))
                    .exception();
        }
    }

    private void add(Surveyed block) {
        for (int column = 0; column < surveys.size(); column++) {
            surveys.get(column).include(block.surveys().get(column));
        }
        texts.add(block.texts());
        rowCount = Math.addExact(rowCount, block.numbers().rowCount());
        skipped = skipped.followedBy(block.skipped());
        lineOfJoinedRows = lineOfJoinedRows > 0 ? lineOfJoinedRows : block.lineOfJoinedRows();
    }

    Skipped skipped() {
        return skipped;
    }

    int rowCount() {
        return rowCount;
    }

    List<ColumnSurvey> surveys() {
        return surveys;
    }

    /** False if every field is in quotes, which then say nothing of its type. */
    boolean quotesMeanText() {
        return surveys.stream().anyMatch(ColumnSurvey::hasBareFields)
                || layout.header().stream()
                        .anyMatch(names -> IntStream.range(0, names.size())
                                .anyMatch(
                                        i -> !names.isQuoted(i) && !names.get(i).isEmpty()));
    }

    /** Whether there is text, and all of it is in quotes, as R and BiocJ write it. */
    boolean quotesAllText() {
        return surveys.stream().anyMatch(survey -> survey.hasValues() && !survey.hasBareValues())
                && surveys.stream().noneMatch(survey -> survey.hasWords() && survey.hasBareValues());
    }

    /** The columns of numbers in which this mark cannot separate thousands. */
    List<Integer> columnsThatProve(Spelling mark) {
        boolean quotesMeanText = quotesMeanText();
        return IntStream.range(0, surveys.size())
                .filter(i -> surveys.get(i).proves(mark, quotesMeanText))
                .boxed()
                .toList();
    }

    /** Whether a column spells one number in two ways, as in 1.1 and 1.10. It may well have both 2 and 2.0. */
    boolean mergesAsNumbers(int column) throws IOException {
        Map<Double, String> spellings = new HashMap<>();
        Set<Double> merged = new HashSet<>();
        Records.map(file, layout, options.progress(), () -> block -> possibleNames(block, column), fields -> {
            for (String field : fields) {
                double value = Spelling.number(field);
                if (!spellings.computeIfAbsent(value, unused -> field).equals(field)) {
                    merged.add(value);
                }
            }
        });
        return !merged.isEmpty();
    }

    private List<String> possibleNames(TextBlock block, int column) {
        List<String> found = new ArrayList<>();
        RowFilter.Rows rows = filter.rows();
        rows.start(block);
        while (rows.next()) {
            String field = rows.fields().text(column);
            if (MAY_BE_NAME.matcher(field).matches()) {
                found.add(field);
            }
        }
        return found;
    }

    String name(Fields header, int column) {
        return guarded && header.isQuoted(column) ? Spelling.unguard(header.get(column)) : header.get(column);
    }

    /** Gives the columns their types. A value that does not fit is an error. */
    void settle(List<String> names, List<ColumnType> chosen, Set<Spelling> marks) throws IOException {
        types = chosen;
        boolean quotesMeanText = quotesMeanText();
        int[] again = IntStream.range(0, types.size())
                .filter(column -> !isKept(column, marks, quotesMeanText))
                .toArray();
        if (again.length == 0) {
            return;
        }
        IntStream.of(again).forEach(texts::remove);
        int[] asText = IntStream.of(again).filter(i -> types.get(i).isText()).toArray();
        int[] others = IntStream.of(again).filter(i -> !types.get(i).isText()).toArray();
        List<Retyped> blocks = new ArrayList<>();
        Records.map(
                file,
                layout,
                options.progress(),
                () -> retyper(asText, others, names, marks, quotesMeanText),
                blocks::add);
        if (blocks.stream().mapToLong(Retyped::rowCount).sum() != rowCount) {
            throw new BadFileException(Problem.of(Problem.Kind.DAMAGE, "it changed while it was read"));
        }
        blocks.forEach(block -> texts.add(block.texts()));
        for (int i = 0; i < others.length; i++) {
            int at = i;
            reread.put(
                    others[i],
                    Bioc.combine(
                            blocks.stream().map(block -> block.others().get(at)).toList()));
        }
    }

    private boolean isKept(int column, Set<Spelling> marks, boolean quotesMeanText) {
        ColumnSurvey survey = surveys.get(column);
        if (!types.get(column).isText()) {
            return survey.fits(types.get(column), marks);
        }
        return (quotesMeanText || !survey.hasQuotedMissing()) && texts.rowCount(column) == rowCount;
    }

    /** The columns of a block that were read again. */
    private record Retyped(int rowCount, List<TextColumns.Stretch> texts, List<Column> others) {}

    private TextBlocks.Worker<Retyped> retyper(
            int[] asText, int[] others, List<String> names, Set<Spelling> marks, boolean quotesMeanText) {
        RowFilter.Rows rows = filter.rows();
        TextCollector text = new TextCollector(rows.fields(), vocabulary, guarded, quotesMeanText);
        return block -> {
            List<ColumnType.Collector> collectors = IntStream.of(others)
                    .mapToObj(i -> types.get(i).collector(marks))
                    .toList();
            text.start(asText);
            rows.start(block);
            int count = 0;
            for (; rows.next(); count++) {
                text.addRow();
                for (int i = 0; i < others.length; i++) {
                    collect(rows.fields(), others[i], names.get(others[i]), collectors.get(i));
                }
            }
            return new Retyped(
                    count,
                    text.stretches(),
                    collectors.stream()
                            .map(collector -> collector.build().get())
                            .toList());
        };
    }

    private void collect(FieldScanner fields, int column, String name, ColumnType.Collector collector) {
        SpecialFields.Term term = vocabulary.find(fields, column);
        String text = fields.text(column);
        try {
            collector
                    .add()
                    .accept(
                            term != null && term.isAbsent()
                                    ? null
                                    : guarded && fields.isQuoted(column) ? Spelling.unguard(text) : text);
        } catch (NumberFormatException | DateTimeException e) {
            throw new IllegalArgumentException(
                    "line " + fields.line() + ": " + Text.quote(text) + " in column " + Text.quote(name) + " is no "
                            + types.get(column).label() + "; see the settings types, missing and decimal",
                    e);
        }
    }

    /** The type of a column's cells in a matrix, or null if it cannot be part of one. */
    @Nullable
    ValueType valueType(int column) {
        return switch (types.get(column)) {
            case BOOLEAN -> ValueType.BOOLEAN;
            case INTEGER -> ValueType.INTEGER;
            case DOUBLE -> ValueType.DOUBLE;
            default -> null;
        };
    }

    /** Makes a column anew at each call. */
    Column column(int column) {
        Column whole = reread.get(column);
        ValueType type = valueType(column);
        if (whole == null) {
            whole = type == null ? texts.column(column) : numbers(column, type);
        }
        return types.get(column) == ColumnType.FACTOR ? Bioc.factorize((StringList) whole) : whole;
    }

    boolean holdsIntegers(int column) {
        return surveys.get(column).fits(ColumnType.INTEGER, Set.of());
    }

    /** A column that fits integers, also before the types are settled. */
    IntegerList wholeNumbers(int column) {
        return (IntegerList) numbers(column, ValueType.INTEGER);
    }

    private Column numbers(int column, ValueType type) {
        NumberArray cells = new NumberArray(type, rowCount);
        numbers.scatter(column, cells);
        return cells.build();
    }

    /** Reads a column that has a {@link #valueType} as a {@link org.biocj.matrix.SparseReader} does. */
    int entries(int column, int[] rows, double[] values) {
        int count = 0;
        if (reread.get(column) instanceof NumberList again) {
            DoubleList all = Bioc.cast((Column) again, DoubleList.class);
            for (int row = 0; row < rowCount; row++) {
                rows[count] = row;
                values[count] = all.getOrElse(row, DoubleList.MISSING);
                count += Double.doubleToRawLongBits(values[count]) == 0 ? 0 : 1;
            }
            return count;
        }
        return numbers.read(column, rows, values);
    }

    /** About how many values of such a column are not zero. */
    int entryCount(int column) {
        return numbers.entryCount(column);
    }
}
