package org.biocj.io.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.io.text.Records.Fields;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.internal.Text;

/** What is guessed of a table's encoding, its shape and the roles of its parts. The manual lists the same rules. */
final class TableGuesses {
    /** The number of records by which the shape is judged. */
    static final int SAMPLE = 100;

    private static final Pattern ID_HEADING =
            Pattern.compile("(?i:#?(id|id_ref|index|name|symbol|barcode|entrez.*|ensembl.*|sampleid|.*[_. -](id|index)"
                    + "|(gene|feature|probe|probeset|transcript|protein|cell|otu|tax|row)s?[_. -]?(id|name|symbol)?))"
                    + "|.*[a-z](ID|Id)");
    private static final Pattern FEATURE_HEADING = Pattern.compile(
            "(?i)#?(id_ref|cell_index|(entrez|ensembl|gene|feature|probe|transcript|protein|otu|tax).*)");
    private static final Pattern LABEL_HEADING = Pattern.compile(
            "(?i)(sample|patient|subject|donor|group|condition|cluster|time|country|region|species|taxon|peak)s?(id)?");
    private static final Pattern ANNOTATION_HEADING = Pattern.compile(
            "(?i)(gene[_. ]?)?(chr|chrom|chromosome|seqnames|start|end|strand|length|width|description|biotype|type)"
                    + "|eff(ective)?[_.]?length|(gene[_. ]?)?(name|symbol)|(gene|transcript|entrez|entrezgene)[_. ]?id"
                    + "|entrez(gene)?");
    private static final Pattern CELL_HEADING = Pattern.compile("(?i)(cell[_. ]?)?barcodes?|cell[_. ]?(id|index)?");
    private static final Pattern MEASURE_HEADING =
            Pattern.compile("(?i)tpm|[fr]pkm|NumReads|est_counts|expected_count");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?");
    private static final Pattern SUMMARY =
            Pattern.compile("(__)?(no_feature|ambiguous(\\[.*)?|too_low_aQual|not_aligned|alignment_not_unique)"
                    + "|N_(unmapped|multimapping|noFeature|ambiguous)");
    /** As Latin-1: a character of UTF-8 beyond ASCII, or the padding or byte-order mark of a wide encoding. */
    private static final Pattern UNICODE =
            Pattern.compile("[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xF4][\\x80-\\xBF]{2}|\\x00|^\\xFE\\xFF|^\\xFF\\xFE");
    /** Counts repeat within so many rows. */
    private static final int MANY_ROWS = 30;

    private TableGuesses() {}

    /** Whether text that failed to decode is in a code page, and not damaged Unicode. */
    static boolean isCodePage(TextFile file) throws IOException {
        return file.withCharset(StandardCharsets.ISO_8859_1)
                .read(text ->
                        text.lines().noneMatch(line -> UNICODE.matcher(line).find()));
    }

    /** The delimiter that splits the most lines alike. Records would undercount one whose quotes hold line breaks. */
    static char delimiter(TextFile file, long skip, char usual) throws IOException {
        char best = usual;
        long bestScore = 0;
        for (char candidate : (usual == ',' ? "\t,;|" : "\t,;| ").toCharArray()) {
            List<Fields> sample = new ArrayList<>();
            try {
                Records.scan(file, candidate, skip, SAMPLE, sample::add);
            } catch (IllegalArgumentException misplacedQuote) {
                // The records before it still count, and the fault is reported if this delimiter wins.
            }
            int width = commonWidth(sample);
            long score = sample.stream()
                    .filter(row -> row.size() == width)
                    .mapToLong(Fields::lineCount)
                    .sum();
            // These two are common inside values, so they must also split the header.
            boolean doubtful = (candidate == '|' || candidate == ' ')
                    && score > 0
                    && (bestScore > 0
                            || (sample.get(0).size() == 1 && !sample.get(0).isQuoted(0)));
            if (width > 1 && score > bestScore && !doubtful) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    static int commonWidth(List<Fields> sample) {
        Map<Integer, Long> counts = sample.stream()
                .filter(row -> !isComment(row))
                .collect(Collectors.groupingBy(Fields::size, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    private static boolean isComment(Fields row) {
        return row.get(0).startsWith("#") && !row.isQuoted(0);
    }

    static boolean isTitle(List<Fields> sample, int at, int width) {
        Fields row = sample.get(at);
        Fields next = sample.get(at + 1);
        if (row.size() < width - 1 || (isComment(row) && row.size() != width)) {
            return true;
        }
        if (width > 2 && row.isEmptyFrom(1)) {
            return true;
        }
        // What is left could also be R's header, which is one field short.
        boolean isShort = row.size() < width || (width == 2 && row.isEmptyFrom(1));
        return isShort
                && !row.isQuoted(0)
                && (next.line() > row.line() + 1
                        || next.size() < width
                        || (at + 2 < sample.size()
                                && numbers(next) == 0
                                && numbers(sample.get(at + 2)) > 0
                                && !next.values().contains("NA")));
    }

    private static long numbers(Fields row) {
        return row.values().stream()
                .filter(value -> Spelling.of(value).isNumber())
                .count();
    }

    /** Whether the first record holds names. It warns where the other reading is possible too. */
    static boolean isHeader(Fields first, List<Fields> below, int width, FormatOptions options) {
        if (first.quoted().isEmpty() && numbers(first) == first.size()) {
            throw new IllegalArgumentException(
                    "line " + first.line() + " holds only numbers, such as " + Text.quote(first.get(0))
                            + "; say whether they are names with the setting header=true or header=false");
        }
        String label = first.get(0);
        List<String> labels = column(below, 0);
        if (first.size() < width || label.isEmpty() || (isHeading(label) && !labels.contains(label))) {
            return true;
        }
        if (isSummary(label)
                && numbers(first) == first.size() - 1
                && first.quoted().isEmpty()) {
            return false;
        }
        List<Double> tops = new ArrayList<>();
        int words = 0;
        boolean quoted = false;
        for (int i = 0; i < first.size(); i++) {
            int at = i;
            String top = first.get(i);
            List<String> values = column(below, i);
            if (isFigure(top)) {
                // R and BiocJ put quotes around a name that is a number, and none around a number.
                if (first.isQuoted(i) && below.stream().noneMatch(row -> row.isQuoted(at))) {
                    return true;
                }
                if (values.isEmpty() || values.stream().anyMatch(TableGuesses::isFigure)) {
                    quoted |= first.isQuoted(i);
                    tops.add(Spelling.number(top));
                }
            } else if (!isAbsent(top) && !values.isEmpty() && values.stream().allMatch(TableGuesses::isFigure)) {
                words++;
            }
        }
        if (tops.size() <= words) {
            return true;
        }
        boolean mustBeNames = quoted || words > 0 || below.isEmpty();
        if (!mustBeNames && labels.stream().anyMatch(other -> isAlike(label, other))) {
            return false;
        }
        if (tops.size() > 1 && areYears(tops) && isRising(tops)) {
            return true;
        }
        boolean names = mustBeNames || areYears(tops) || (isRising(tops) && (tops.size() > 2 || countUp(tops)));
        options.warn("line " + first.line() + ", which starts with " + Text.quote(label)
                + ", has numbers above numbers and is read as " + (names ? "names" : "a record")
                + "; if it is " + (names ? "a record" : "the header") + ", use the setting header=" + !names);
        return names;
    }

    private static List<String> column(List<Fields> rows, int field) {
        return rows.stream()
                .filter(row -> field < row.size() && !isAbsent(row.get(field)))
                .map(row -> row.get(field))
                .toList();
    }

    private static boolean isAbsent(String field) {
        return field.isEmpty() || field.equals("NA") || ColumnSurvey.PLACEHOLDERS.contains(field);
    }

    /** A number in digits; "Inf" may well be a name. */
    private static boolean isFigure(String field) {
        return Spelling.of(field).isNumber() && !Character.isLetter(field.charAt(field.length() - 1));
    }

    private static boolean isHeading(String name) {
        return ID_HEADING.matcher(name).matches() || LABEL_HEADING.matcher(name).matches();
    }

    /** Whether two labels differ only in their digits, or in their bases. */
    private static boolean isAlike(String one, String other) {
        return shape(one).equals(shape(other));
    }

    private static String shape(String label) {
        return label.replaceAll("[0-9]+", "0").replaceAll("[ACGT]{4,}", "ACGT");
    }

    private static boolean areYears(List<Double> values) {
        return values.stream().allMatch(value -> value >= 1900 && value <= 2100 && value % 1 == 0);
    }

    private static boolean isRising(List<Double> values) {
        return IntStream.range(1, values.size()).allMatch(i -> values.get(i) > values.get(i - 1));
    }

    private static boolean countUp(List<Double> values) {
        return List.of(List.of(1.0), List.of(0.0, 1.0), List.of(1.0, 2.0)).contains(values);
    }

    /** Stops or warns where every point in the file could separate thousands, and whole numbers stand beside them. */
    static void questionPoints(
            List<ColumnSurvey> surveys, List<String> names, boolean forMatrix, FormatOptions options) {
        if (surveys.stream().anyMatch(survey -> survey.uses(Spelling.POINT) && survey.hasPlainThousands())) {
            return;
        }
        boolean mixed =
                surveys.stream().anyMatch(survey -> survey.uses(Spelling.POINT) && survey.uses(Spelling.INTEGER));
        if (!mixed && !(forMatrix && surveys.stream().anyMatch(survey -> survey.uses(Spelling.INTEGER)))) {
            return;
        }
        for (int i = 0; i < surveys.size() && mixed; i++) {
            // No program writes both 12 and 1.530 for measurements, but R writes 12 and 1.531.
            Optional<String> padded = surveys.get(i).paddedPoint();
            if (padded.isPresent()) {
                throw ColumnSurvey.thousands(padded.get(), names.get(i));
            }
        }
        for (int i = 0; i < surveys.size(); i++) {
            if (surveys.get(i).uses(Spelling.POINT)) {
                options.warn(surveys.get(i).culprit().orElse("a value") + " in column " + Text.quote(names.get(i))
                        + " is read as a fraction, but may have a thousands separator; decimal=. confirms the former");
                return;
            }
        }
    }

    /** Whether a first column of whole numbers with this name identifies the rows of a matrix. */
    static boolean namesRows(String name) {
        return ID_HEADING.matcher(name).matches();
    }

    /**
     * Whether the whole numbers under such a name are identifiers, where the other columns are whole numbers too. The
     * file may then as well be a matrix without row names.
     */
    static boolean areIdentifiers(String name, IntegerList first, Stream<IntegerList> others) {
        if (FEATURE_HEADING.matcher(name).matches()) {
            // A table of genes may list a few of them twice.
            return IntStream.range(0, first.length()).noneMatch(first::isMissing)
                    && 10 * first.stream().distinct().count() >= 9L * first.length();
        }
        return standsApart(first, others);
    }

    /** Warns if the first column of a matrix without row names looks unlike the others, as identifiers do. */
    static void questionFirstColumn(Table cells, FormatOptions options) {
        if (!cells.rowNames().isPresent()
                && cells.rowCount() >= 3
                && cells.columnCount() >= 2
                && cells.column(0) instanceof IntegerList first
                && standsApart(
                        first,
                        IntStream.range(1, cells.columnCount())
                                .mapToObj(cells::column)
                                .filter(IntegerList.class::isInstance)
                                .map(IntegerList.class::cast))) {
            warnOfIdentifiers(cells.name(0), options);
        }
    }

    /** Warns of the tables of salmon, kallisto and RSEM, whose columns measure one sample in several ways. */
    static void questionSamples(Table cells, FormatOptions options) {
        List<String> measures = IntStream.range(0, cells.columnCount())
                .mapToObj(cells::name)
                .filter(MEASURE_HEADING.asMatchPredicate())
                .toList();
        if (!measures.isEmpty() && cells.columnCount() > 1) {
            options.warn("each column is read as a sample, but " + String.join(", ", measures)
                    + " may be measures of one; the setting types=NAME:string makes a column row data");
        }
    }

    /** Warns of a line of units below the header and of a last line of sums, as spreadsheets have them. */
    static void questionEdgeRows(Names rows, FormatOptions options) {
        if (!rows.isPresent() || rows.values().length() < 2) {
            return;
        }
        if (rows.getOrNull(0) == null && rows.getOrNull(1) != null) {
            options.warn("the first row has no name, and is read as values; if it holds units, leave it out");
        }
        String last = rows.getOrNull(rows.values().length() - 1);
        if (last != null && TOTAL.matcher(last).matches()) {
            options.warn("the last row, " + Text.quote(last) + ", is read as values; if it holds sums, leave it out");
        }
    }

    static void warnOfIdentifiers(String name, FormatOptions options) {
        options.warn("column " + Text.quote(name)
                + " is read as values, but may hold identifiers; use the setting row-names=first or row-names=none");
    }

    private static boolean standsApart(IntegerList first, Stream<IntegerList> others) {
        if (!areDistinct(first)) {
            return false;
        }
        int least = first.stream().min().orElse(0);
        return others.allMatch(other -> (other.length() >= MANY_ROWS && !areDistinct(other))
                || IntStream.range(0, other.length()).allMatch(i -> other.getOrElse(i, IntegerList.MISSING) < least));
    }

    /** Whether no value is missing or repeated. */
    private static boolean areDistinct(IntegerList values) {
        Set<Integer> seen = new HashSet<>();
        return IntStream.range(0, values.length()).allMatch(i -> !values.isMissing(i) && seen.add(values.get(i)));
    }

    /** Whether a column with this name describes features, even if it holds numbers. */
    static boolean isAnnotation(String name) {
        return ANNOTATION_HEADING.matcher(name).matches();
    }

    /** Whether row names under this heading are cells, where features are expected. */
    static boolean namesCells(String name) {
        return CELL_HEADING.matcher(name).matches();
    }

    /** Whether a row holds the reads that htseq-count or STAR gave to no gene. */
    static boolean isSummary(String rowName) {
        return SUMMARY.matcher(rowName).matches();
    }
}
