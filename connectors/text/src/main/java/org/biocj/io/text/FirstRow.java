package org.biocj.io.text;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.io.text.Records.Fields;
import org.biocj.utils.format.counts.KnownLayout;
import org.biocj.utils.format.counts.Label;

/** What the rows below a row prove about it: that it is their header, or a record like them. */
record FirstRow(Fields row, List<Fields> below) {
    private static final String SYMBOL = "(?![VX][0-9]+$)[A-Z]([A-Za-z-]*[0-9][A-Za-z0-9.-]*|[A-Z-]{1,7}|[a-z]{1,5})";
    private static final String CAPITALISED = "[A-Z][a-z].*";

    /** Empty if nothing decides. */
    Optional<Boolean> isHeader() {
        if ((Label.headsLabels(row.get(0)) && !recurs(0)) || isMarkedAsHeader()) {
            return Optional.of(true);
        }
        Optional<KnownLayout> known = KnownLayout.of(row.values());
        if (known.isPresent()) {
            return Optional.of(!known.get().traits().contains(KnownLayout.Trait.NO_HEADER));
        } else if (hasWordsAboveNumbers()) {
            return Optional.of(true);
        } else if (hasNumbersAboveNumbers()) {
            boolean isRecord = any(i -> isWord(i) && values(i).anyMatch(v -> Label.areAlike(row.get(i), v)));
            return isRecord || areSeries() ? Optional.of(!isRecord) : Optional.empty();
        }
        return amongText();
    }

    /** Text above text is a header, unless it is the same sort of text. */
    private Optional<Boolean> amongText() {
        if (any(this::isIdentifier)) {
            return Optional.of(false);
        }
        boolean areGenes = (hasDigit(row.get(0)) && areSymbols(0)) || !any(i -> !areSymbols(i));
        boolean mayBeRecord = !any(i -> Label.headsLabels(row.get(i)))
                && below.stream().noneMatch(other -> other.values().equals(row.values()))
                && (areGenes || (row.quoted().isEmpty() && any(this::recurs)));
        return mayBeRecord ? Optional.empty() : Optional.of(true);
    }

    /** R and pandas leave the corner empty. R and BiocJ never put quotes around a number, and always around text. */
    private boolean isMarkedAsHeader() {
        return row.get(0).isEmpty()
                || any(i -> row.isQuoted(i)
                        ? isFigure(row.get(i)) && cells(i).noneMatch(other -> other.isQuoted(i))
                        : isWord(i) && hasValues(i) && cells(i).allMatch(other -> other.isQuoted(i)));
    }

    /** Whether the row has no name, and nothing but words or dashes above columns of numbers. */
    boolean mayHoldUnits() {
        return row.get(0).isEmpty()
                && row.quoted().isEmpty()
                && below.size() > 1
                && cells(0).count() == below.size()
                && !any(i -> !row.get(i).isEmpty()
                        && (row.get(i).equals("NA")
                                || Spelling.of(row.get(i)).isNumber()
                                || !values(i).allMatch(FirstRow::isFigure)));
    }

    boolean hasWordsAboveNumbers() {
        long needed = Math.max(1, count(this::isNumberAboveNumbers));
        IntStream words = IntStream.range(0, row.size())
                .filter(i -> isWord(i) && hasValues(i) && values(i).allMatch(FirstRow::isFigure));
        return words.limit(needed).count() == needed;
    }

    boolean hasNumbersAboveNumbers() {
        return any(this::isNumberAboveNumbers);
    }

    private boolean isNumberAboveNumbers(int i) {
        return isFigure(row.get(i)) && (!hasValues(i) || values(i).anyMatch(FirstRow::isFigure));
    }

    /** Whether the numbers after the first field are rising years, or count up from 0 or 1 for longer than chance would. */
    private boolean areSeries() {
        double[] values = row.values().stream()
                .filter(FirstRow::isFigure)
                .mapToDouble(Spelling::number)
                .toArray();
        int last = values.length - 1;
        if (last < 1
                || !isWord(0)
                || IntStream.range(0, last).anyMatch(i -> values[i] % 1 != 0 || values[i] >= values[i + 1])) {
            return false;
        }
        return (values[0] >= 1900 && values[last] <= 2100)
                || (last >= 4 && Math.abs(values[0]) <= 1 && values[last] == values[0] + last);
    }

    /** Whether a field and all below it are distinct identifiers of one shape. */
    private boolean isIdentifier(int i) {
        String top = row.get(i);
        boolean isAccession = Label.GENE_ID.fits(top) || Label.BARCODE.fits(top);
        List<String> alike =
                values(i).filter(value -> Label.areAlike(top, value)).toList();
        return isAccession
                ? !alike.isEmpty()
                : !row.isQuoted(i)
                        && alike.size() == column(i).size()
                        && alike.stream().anyMatch(value -> !value.equals(top));
    }

    /** Whether a field and most below it could be gene symbols. "Marker" is none above symbols in capitals. */
    private boolean areSymbols(int i) {
        String top = row.get(i);
        List<String> values = column(i);
        String style = top.matches(CAPITALISED) ? CAPITALISED : ".*";
        long symbols = values.stream()
                .filter(value -> value.matches("[A-Z][A-Za-z0-9.-]+") && value.matches(style))
                .distinct()
                .count();
        return top.matches(SYMBOL)
                && 2 * symbols > values.size()
                && !Label.areAlike(values)
                && (values.stream().anyMatch(FirstRow::hasDigit)
                        || (hasDigit(top) && values.stream().noneMatch(value -> value.matches(CAPITALISED))));
    }

    private static boolean hasDigit(String field) {
        return field.chars().anyMatch(Character::isDigit);
    }

    private boolean recurs(int i) {
        return column(i).contains(row.get(i));
    }

    private boolean isWord(int i) {
        return !isAbsent(row.get(i)) && !isFigure(row.get(i));
    }

    private boolean any(IntPredicate test) {
        return IntStream.range(0, row.size()).anyMatch(test);
    }

    private long count(IntPredicate test) {
        return IntStream.range(0, row.size()).filter(test).count();
    }

    /** The rows below that have a value in a column. */
    private Stream<Fields> cells(int i) {
        return below.stream().filter(other -> i < other.size() && !isAbsent(other.get(i)));
    }

    private boolean hasValues(int i) {
        return cells(i).findAny().isPresent();
    }

    private Stream<String> values(int i) {
        return cells(i).map(other -> other.get(i));
    }

    private List<String> column(int i) {
        return values(i).toList();
    }

    private static boolean isAbsent(String field) {
        return field.isEmpty() || field.equals("NA") || ColumnSurvey.PLACEHOLDERS.contains(field);
    }

    /** A number in digits; "Inf" may well be a name. */
    private static boolean isFigure(String field) {
        return Spelling.of(field).isNumber() && !Character.isLetter(field.charAt(field.length() - 1));
    }
}
