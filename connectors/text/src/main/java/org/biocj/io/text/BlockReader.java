package org.biocj.io.text;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.biocj.io.text.ColumnSurvey.Sighting;
import org.biocj.io.text.SpecialFields.Term;
import org.biocj.utils.DoubleList;
import org.jspecify.annotations.Nullable;

/** Surveys the rows of one block, column by column, and keeps each column's values in the form that they seem to need. */
final class BlockReader {
    /** The values of one block that may be text, by their column. */
    record Slice(int rowCount, Map<Integer, @Nullable String[]> texts) {}

    private static final byte[] ZERO = {'0'};

    private final FieldSplitter fields;
    private final byte[] bytes;
    private final int width;
    private final int rowCount;
    private final SpecialFields vocabulary;
    private final boolean guarded;
    private final boolean zeroIsValue;
    private final NumberScanner numeral = new NumberScanner();
    private final ColumnSurvey[] surveys;
    private final Slice slice;
    private final NumberColumns.Batch numbers;

    /** The splitter holds the rows. */
    BlockReader(FieldSplitter fields, int width, SpecialFields vocabulary, boolean guarded) {
        this.fields = fields;
        this.width = width;
        this.vocabulary = vocabulary;
        this.guarded = guarded;
        bytes = fields.bytes();
        rowCount = fields.rowCount();
        zeroIsValue = vocabulary.find(ZERO, 0, 1) == null;
        surveys = new ColumnSurvey[width];
        slice = new Slice(rowCount, new HashMap<>());
        numbers = new NumberColumns.Batch(width, rowCount);
    }

    /** Fills the numbers and the slice. Its text is as it should be if quotes mean text. */
    void read(IntFunction<@Nullable SharedStrings> strings) {
        boolean anyBare = false;
        for (int column = 0; column < width; column++) {
            ColumnSurvey survey = new ColumnSurvey();
            surveys[column] = survey;
            for (int row = readNumbers(column, survey); row < rowCount; row++) {
                countText(row * width + column, survey);
            }
            numbers.endColumn();
            anyBare |= survey.hasBareFields();
        }
        for (int column = 0; column < width; column++) {
            ColumnSurvey survey = surveys[column];
            if (survey.uses(Spelling.TEXT) || !survey.hasValues() || (anyBare && !survey.hasBareValues())) {
                slice.texts().put(column, texts(column, strings.apply(column)));
            }
        }
    }

    Slice slice() {
        return slice;
    }

    NumberColumns.Batch numbers() {
        return numbers;
    }

    ColumnSurvey survey(int column) {
        return surveys[column];
    }

    /** Reads up to and with the first word, and gives the next row. */
    private int readNumbers(int column, ColumnSurvey survey) {
        int zeros = 0;
        int row = 0;
        for (int field = column; row < rowCount && !survey.hasWords(); row++, field += width) {
            int from = fields.from(field);
            if (bytes[from] == '0' && fields.to(field) == from + 1 && zeroIsValue && !fields.isQuoted(field)) {
                zeros++;
            } else {
                numbers.add(row, value(row, field, survey));
            }
        }
        if (zeros > 0) {
            survey.noteField(false, false);
            survey.count(true, zeros);
            survey.noteValue(Spelling.INTEGER, false, 0);
        }
        return row;
    }

    private double value(int row, int field, ColumnSurvey survey) {
        int from = fields.from(field);
        int to = fields.to(field);
        boolean isQuoted = fields.isQuoted(field);
        survey.noteField(from == to, isQuoted);
        Term term = vocabulary.find(bytes, from, to);
        if (term != null && term.isAbsent()) {
            survey.noteAbsence(term.isPlaceholder(), term.isMissing(), isQuoted);
            return DoubleList.MISSING;
        }
        Spelling kind = term != null ? term.kind() : spelling(from, to);
        double value = term != null ? term.value() : kind == Spelling.TEXT ? 0 : numeral.value();
        survey.count(kind.isNumber() && !isQuoted, 1);
        survey.noteValue(kind, isQuoted, value);
        if (kind == Spelling.TEXT) {
            survey.noteText(sighting(row, field));
        } else if (kind != Spelling.INTEGER && term == null) {
            survey.noteDigits(kind, numeral, value);
            if (kind != Spelling.WIDE) {
                boolean isSure = !numeral.mayHaveThousands();
                if (survey.noteMark(kind, isSure)) {
                    survey.noteDoubtful(kind, sighting(row, field));
                }
            }
        }
        return value;
    }

    private Spelling spelling(int from, int to) {
        Spelling kind = numeral.read(bytes, from, to);
        return kind != Spelling.TEXT && numeral.isIdentifier() ? Spelling.TEXT : kind;
    }

    private Sighting sighting(int row, int field) {
        return new Sighting(fields.line(row), fields.text(field));
    }

    private void countText(int field, ColumnSurvey survey) {
        int from = fields.from(field);
        int to = fields.to(field);
        boolean isQuoted = fields.isQuoted(field);
        survey.noteField(from == to, isQuoted);
        Term term = vocabulary.find(bytes, from, to);
        if (term != null && term.isAbsent()) {
            survey.noteAbsence(term.isPlaceholder(), term.isMissing(), isQuoted);
        } else {
            survey.count(!isQuoted && (term != null ? term.kind() : spelling(from, to)).isNumber(), 1);
        }
    }

    private @Nullable String[] texts(int column, @Nullable SharedStrings strings) {
        @Nullable String[] texts = new String[rowCount];
        for (int row = 0; row < rowCount; row++) {
            texts[row] = text(row * width + column, true, true, strings);
        }
        return texts;
    }

    /** A field of a column that is text or not, or null if it is missing. */
    @Nullable
    String text(int field, boolean amongText, boolean quotesMeanText, @Nullable SharedStrings strings) {
        boolean isQuoted = fields.isQuoted(field);
        if (!(amongText && isQuoted && quotesMeanText)) {
            Term term = vocabulary.find(bytes, fields.from(field), fields.to(field));
            if (term != null && (amongText ? term.isMissing() : term.isAbsent())) {
                return null;
            }
        }
        String text = strings == null ? fields.text(field) : fields.text(field, strings);
        return isQuoted && guarded && bytes[fields.from(field)] == '\'' ? Spelling.unguard(text) : text;
    }

    /** The first line with a field that looks like several rows of tab-separated text, or 0. */
    long lineOfJoinedRows() {
        for (int row = 0; row < rowCount && width > 1; row++) {
            boolean spansLines = row == rowCount - 1 || fields.line(row + 1) > fields.line(row) + 1;
            for (int field = row * width; spansLines && field < (row + 1) * width; field++) {
                String text = fields.isQuoted(field) ? fields.text(field) : "";
                if (text.indexOf('\n') >= 0
                        && text.chars().filter(c -> c == '\t').count() >= width - 1) {
                    return fields.line(row);
                }
            }
        }
        return 0;
    }
}
