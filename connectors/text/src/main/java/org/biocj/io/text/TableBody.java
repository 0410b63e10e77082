package org.biocj.io.text;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.io.text.BlockReader.Slice;
import org.biocj.io.text.Records.Fields;
import org.biocj.io.text.RowFilter.Skipped;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table. One pass surveys the columns and keeps their values. The file is read again only for a column whose
 * type turns out to need another form, such as numbers that a late word makes text.
 */
final class TableBody {
    /** The places for shared strings, over all columns, and the most for one, as powers of 2. */
    private static final int ALL_SHARED = 22;

    private static final int MOST_SHARED = 17;

    private static final Pattern MAY_BE_NAME = Pattern.compile("[0-9]+([.][0-9]*[1-9]0*|[eE][0-9]+)?");

    private final TextFile file;
    private final Layout layout;
    private final RowFilter filter;
    private final FormatOptions options;
    private final SpecialFields vocabulary;
    private final boolean guarded;
    private final List<ColumnSurvey> surveys;
    private final List<Slice> slices = new ArrayList<>();
    private final Map<Integer, SharedStrings> strings = new ConcurrentHashMap<>();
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
        NumberColumns.Builder packed = new NumberColumns.Builder();
        Records.map(file, layout.syntax(), layout.blockSize(), options.progress(), this::survey, block -> {
            add(block);
            packed.add(block.reader().numbers());
        });
        numbers = packed.build();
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

    /** What the caller needs of a block, while its splitter goes on to the next. */
    private record Surveyed(BlockReader reader, Skipped skipped, long lineOfJoinedRows) {}

    private BlockReader readerOf(FieldSplitter splitter) {
        return new BlockReader(splitter, layout.width(), vocabulary, guarded);
    }

    private Surveyed survey(FieldSplitter splitter) {
        Skipped passed = filter.keepRows(splitter);
        BlockReader reader = readerOf(splitter);
        reader.read(this::strings);
        return new Surveyed(reader, passed, layout.delimiter() == '\t' ? reader.lineOfJoinedRows() : 0);
    }

    /** Null once a column's values have proved to be mostly distinct. */
    private @Nullable SharedStrings strings(int column) {
        int bits = ALL_SHARED - Integer.SIZE + Integer.numberOfLeadingZeros(layout.width());
        SharedStrings shared =
                strings.computeIfAbsent(column, unused -> new SharedStrings(Math.max(4, Math.min(bits, MOST_SHARED))));
        return shared.isOverrun() ? null : shared;
    }

    private void add(Surveyed block) {
        for (int column = 0; column < surveys.size(); column++) {
            surveys.get(column).include(block.reader().survey(column));
        }
        slices.add(block.reader().slice());
        rowCount = Math.addExact(rowCount, block.reader().slice().rowCount());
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
        Records.map(
                file,
                layout.syntax(),
                layout.blockSize(),
                options.progress(),
                fields -> {
                    filter.keepRows(fields);
                    return IntStream.range(0, fields.rowCount())
                            .mapToObj(row -> fields.text(row * layout.width() + column))
                            .filter(field -> MAY_BE_NAME.matcher(field).matches())
                            .toList();
                },
                fields -> {
                    for (String field : fields) {
                        double value = Spelling.number(field);
                        if (!spellings.computeIfAbsent(value, unused -> field).equals(field)) {
                            merged.add(value);
                        }
                    }
                });
        return !merged.isEmpty();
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
        List<List<Column>> blocks = new ArrayList<>();
        Records.map(
                file,
                layout.syntax(),
                layout.blockSize(),
                options.progress(),
                splitter -> collect(splitter, again, names, marks, quotesMeanText),
                blocks::add);
        for (int i = 0; i < again.length; i++) {
            int at = i;
            Column column =
                    Bioc.combine(blocks.stream().map(block -> block.get(at)).toList());
            if (column.length() != rowCount) {
                throw new BadFileException(Problem.of(Problem.Kind.DAMAGE, "it changed while it was read"));
            }
            reread.put(again[i], column);
        }
    }

    private boolean isKept(int column, Set<Spelling> marks, boolean quotesMeanText) {
        ColumnSurvey survey = surveys.get(column);
        if (!types.get(column).isText()) {
            return survey.fits(types.get(column), marks);
        }
        return (quotesMeanText || !survey.hasQuotedMissing())
                && slices.stream().allMatch(slice -> slice.texts().containsKey(column));
    }

    private List<Column> collect(
            FieldSplitter fields, int[] columns, List<String> names, Set<Spelling> marks, boolean quotesMeanText) {
        filter.keepRows(fields);
        BlockReader reader = readerOf(fields);
        List<ColumnType.Collector> collectors = new ArrayList<>();
        @Nullable SharedStrings[] shared = new SharedStrings[columns.length];
        for (int i = 0; i < columns.length; i++) {
            collectors.add(types.get(columns[i]).collector(marks));
            shared[i] = strings(columns[i]);
        }
        for (int row = 0; row < fields.rowCount(); row++) {
            for (int i = 0; i < columns.length; i++) {
                int field = row * layout.width() + columns[i];
                ColumnType type = types.get(columns[i]);
                try {
                    collectors.get(i).add().accept(reader.text(field, type.isText(), quotesMeanText, shared[i]));
                } catch (NumberFormatException | DateTimeException e) {
                    throw new IllegalArgumentException(
                            "line " + fields.line(row) + ": " + Text.quote(fields.text(field)) + " in column "
                                    + Text.quote(names.get(columns[i])) + " is no " + type.label()
                                    + "; see the settings types, missing and decimal",
                            e);
                }
            }
        }
        return collectors.stream().map(collector -> collector.build().get()).toList();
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
            whole = type == null ? texts(column) : numbers(column, type);
        }
        return types.get(column) == ColumnType.FACTOR ? Factor.copyOf(((StringList) whole).asList()) : whole;
    }

    boolean holdsIntegers(int column) {
        return surveys.get(column).fits(ColumnType.INTEGER, Set.of());
    }

    /** A column that fits integers, also before the types are settled. */
    IntegerList wholeNumbers(int column) {
        return (IntegerList) numbers(column, ValueType.INTEGER);
    }

    private StringList texts(int column) {
        @Nullable String[] texts = new String[rowCount];
        int filled = 0;
        for (Slice slice : slices) {
            System.arraycopy(Objects.requireNonNull(slice.texts().get(column)), 0, texts, filled, slice.rowCount());
            filled += slice.rowCount();
        }
        return StringList.adopt(texts);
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
