package org.biocj.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.io.text.ColumnSurvey.Sighting;
import org.biocj.io.text.RowFilter.Skipped;
import org.biocj.io.text.SpecialFields.Term;
import org.biocj.io.text.TextColumns.Stretch;
import org.biocj.utils.DoubleList;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;

/** Surveys the columns of a thread's blocks, and keeps their values in the form that they seem to need. */
final class BlockReader implements TextBlocks.Worker<BlockReader.Surveyed> {
    /**
     * What a block holds.
     *
     * @param texts as they should be if quotes mean text
     * @param lineOfJoinedRows the first line with a field that looks like several rows of tab-separated text, or 0
     */
    record Surveyed(
            List<ColumnSurvey> surveys,
            NumberColumns.Part numbers,
            List<Stretch> texts,
            Skipped skipped,
            long lineOfJoinedRows) {}

    private static final long[] DIGITS =
            IntStream.range(0, 10).mapToLong(Double::doubleToRawLongBits).toArray();

    private final RowFilter.Rows rows;
    private final FieldScanner fields;
    private final int width;
    private final boolean isTabbed;
    private final SpecialFields vocabulary;
    private final boolean digitsAreValues;
    private final NumberScanner numeral = new NumberScanner();
    private final NumberColumns.Writer numbers;
    private final TextCollector texts;

    /** The columns that have had text in any block so far. */
    private final boolean[] isText;

    /** Whether a single digit needs no survey of its own. Tables of counts hold little else. */
    private final boolean[] skipsDigits;

    /** The rows so far that each survey has seen. */
    private final int[] surveyed;

    /** The bits of this row's numbers. */
    private final long[] cells;

    private ColumnSurvey[] surveys = {};
    private int rowCount;

    BlockReader(RowFilter.Rows rows, Layout layout, SpecialFields vocabulary, boolean guarded) {
        this.rows = rows;
        this.vocabulary = vocabulary;
        fields = rows.fields();
        width = layout.width();
        isTabbed = layout.delimiter() == '\t';
        digitsAreValues = !vocabulary.hasDigits();
        numbers = new NumberColumns.Writer(width);
        texts = new TextCollector(fields, vocabulary, guarded, true);
        isText = new boolean[width];
        skipsDigits = new boolean[width];
        surveyed = new int[width];
        cells = new long[width];
    }

    @Override
    public Surveyed read(TextBlock block) {
        surveys = new ColumnSurvey[width];
        Arrays.setAll(surveys, column -> new ColumnSurvey());
        Arrays.fill(skipsDigits, digitsAreValues);
        Arrays.fill(surveyed, 0);
        texts.start(IntStream.range(0, width).filter(column -> isText[column]).toArray());
        numbers.start();
        rows.start(block);
        long lineOfJoinedRows = readRows();
        for (int column = 0; column < width; column++) {
            noteSkippedDigits(column);
        }
        NumberColumns.Part part = numbers.finish(rowCount);
        List<Stretch> stretches = texts.stretches();
        stretches.addAll(unforeseenTexts(block));
        return new Surveyed(Arrays.asList(surveys), part, stretches, rows.skipped(), lineOfJoinedRows);
    }

    /** Gives the line of joined rows. */
    private long readRows() {
        long lineOfJoinedRows = 0;
        for (rowCount = 0; rows.next(); rowCount++) {
            readRow();
            numbers.add(rowCount, cells);
            texts.addRow();
            if (fields.lineCount() > 1 && lineOfJoinedRows == 0 && joinsRows()) {
                lineOfJoinedRows = fields.line();
            }
        }
        return lineOfJoinedRows;
    }

    private void readRow() {
        for (int column = 0; column < cells.length; column++) {
            int digit = skipsDigits[column] ? fields.digit(column) : -1;
            cells[column] = digit >= 0 ? DIGITS[digit] : Double.doubleToRawLongBits(survey(column));
        }
    }

    private void noteSkippedDigits(int column) {
        int count = rowCount - surveyed[column];
        if (count > 0 && skipsDigits[column]) {
            surveys[column].noteField(false, false);
            surveys[column].count(true, count);
            surveys[column].noteValue(Spelling.INTEGER, false, 0);
        }
    }

    /** Gives the field's number, or 0 from the first word of its column on. */
    private double survey(int column) {
        ColumnSurvey survey = surveys[column];
        if (survey.hasOnlyLargeIntegers() && skipsDigits[column]) {
            long whole = fields.plainWhole(column);
            if (whole >= 0 && whole <= Integer.MAX_VALUE) {
                // It tells no more than a digit does.
                return (double) whole;
            }
        }
        boolean isQuoted = fields.isQuoted(column);
        survey.noteField(fields.isEmpty(column), isQuoted);
        Term term = vocabulary.find(fields, column);
        double value = survey.hasWords() ? 0 : DoubleList.MISSING;
        if (term != null && term.isAbsent()) {
            survey.noteAbsence(term.isPlaceholder(), term.isMissing(), isQuoted);
        } else {
            Spelling kind =
                    term != null ? term.kind() : isQuoted && survey.hasWords() ? Spelling.TEXT : spelling(column);
            survey.count(kind.isNumber() && !isQuoted, 1);
            if (!survey.hasWords()) {
                value = term != null ? term.value() : kind == Spelling.TEXT ? 0 : numeral.value();
                survey.noteValue(kind, isQuoted, value);
                if (kind == Spelling.TEXT) {
                    noteText(column, survey);
                } else if (kind != Spelling.INTEGER && term == null) {
                    noteFraction(column, survey, kind, value);
                }
            }
        }
        surveyed[column]++;
        return value;
    }

    private Spelling spelling(int column) {
        Spelling kind = numeral.read(fields.bytes(), fields.from(column), fields.to(column));
        return kind != Spelling.TEXT && numeral.isIdentifier() ? Spelling.TEXT : kind;
    }

    private void noteText(int column, ColumnSurvey survey) {
        survey.noteText(sighting(column));
        if (survey.hasWords()) {
            // A digit below a word counts for less.
            noteSkippedDigits(column);
            skipsDigits[column] = false;
        }
    }

    private void noteFraction(int column, ColumnSurvey survey, Spelling kind, double value) {
        survey.noteDigits(kind, numeral, value);
        if (kind != Spelling.WIDE && survey.noteMark(kind, !numeral.mayHaveThousands())) {
            survey.noteDoubtful(kind, sighting(column));
        }
    }

    private Sighting sighting(int column) {
        return new Sighting(fields.line(), fields.text(column));
    }

    /** Goes through the block again for the columns that may be text, and were not known to be. */
    private List<Stretch> unforeseenTexts(TextBlock block) {
        boolean anyBare = Arrays.stream(surveys).anyMatch(ColumnSurvey::hasBareFields);
        int[] columns = IntStream.range(0, width)
                .filter(column -> !isText[column] && surveys[column].mayBeText(anyBare))
                .toArray();
        if (columns.length == 0 || rowCount == 0) {
            return List.of();
        }
        for (int column : columns) {
            isText[column] = surveys[column].hasValues();
        }
        texts.start(columns);
        rows.start(block);
        while (rows.next()) {
            texts.addRow();
        }
        return texts.stretches();
    }

    private boolean joinsRows() {
        return isTabbed
                && width > 1
                && IntStream.range(0, width)
                        .mapToObj(fields::text)
                        .anyMatch(text -> text.indexOf('\n') >= 0
                                && text.chars().filter(c -> c == '\t').count() >= width - 1);
    }
}
