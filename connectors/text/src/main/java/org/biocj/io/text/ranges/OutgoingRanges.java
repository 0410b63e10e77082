package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.spi.Feature;
import org.biocj.utils.format.spi.Lowering;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Ranges on their way into a file. A writer claims the parts that it has a place for, and the rest is warned of. */
final class OutgoingRanges {
    private static final Set<Feature> ATTRIBUTE_FEATURES = EnumSet.of(Feature.LISTS, Feature.FACTORS, Feature.LONGS);

    /** Adds the fields of a range, and tells what the format cannot hold of them. */
    interface Line {
        void write(RangeField[] fields, int row, TextBuffer text, Consumer<String> drops);
    }

    final GRanges ranges;
    final Dialect dialect;
    private final FormatOptions options;
    private final Map<String, Column> unclaimed = new LinkedHashMap<>();
    private final Set<String> losses = new LinkedHashSet<>();

    /** A coverage's last runs end where its sequences do. */
    private final boolean showsLengths;

    private NamedList metadata;
    private Names names;

    OutgoingRanges(Object value, Dialect dialect, FormatOptions options) {
        this.dialect = dialect;
        this.options = options;
        ranges = dialect == Dialect.GTF ? GtfIds.complete(rangesOf(value, dialect), options) : rangesOf(value, dialect);
        showsLengths = value instanceof Coverage;
        Extras.describe(value).ifPresent(this::drop);
        metadata = ranges.metadata();
        names = ranges.names();
        BiocFrame data = ranges.elementMetadata();
        UniqueNames free = UniqueNames.besides(List.of());
        for (int i = 0; i < data.columnCount(); i++) {
            String given = data.columnNames().getOrNull(i);
            String name = free.take(given == null || given.isEmpty() ? "V" + (i + 1) : given);
            if (!name.equals(given)) {
                drop("the empty or repeated name of the column " + name);
            }
            unclaimed.put(name, data.column(i) instanceof Rle<?> runs ? runs.decode() : data.column(i));
        }
        if (data.metadata().length() > 0 || data.columnData().columnCount() > 0) {
            drop("the descriptions of the columns");
        }
        IntegerList starts = ranges.ranges().starts();
        for (int row = 0; row < starts.length(); row++) {
            if (starts.getOrElse(row, 0) < 1) {
                throw new IllegalArgumentException("range " + row + " is " + ranges.cell(row) + ", but " + dialect.title
                        + " needs a start of 1 or more");
            }
        }
    }

    private static GRanges rangesOf(Object value, Dialect dialect) {
        if (value instanceof BiocFrame frame) {
            return GRanges.fromFrame(frame).withMetadata(frame.metadata());
        } else if (value instanceof GRanges given) {
            return given;
        } else if (value instanceof Coverage<?> coverage) {
            return coverage.toRanges();
        }
        throw new IllegalArgumentException(
                dialect.title + " holds GRanges, a Coverage, or a frame with seqnames, start and" + " end, but this is "
                        + value.getClass().getSimpleName());
    }

    void replace(String name, Column column) {
        unclaimed.put(name, column);
    }

    /** Adds a column, under another name if this one is taken. */
    void add(String name, Column column) {
        unclaimed.put(UniqueNames.besides(unclaimed.keySet()).take(name), column);
    }

    /** The column of this name, if the format's field can hold it. */
    @Nullable
    Column claim(String name, Predicate<Column> fits) {
        Column column = unclaimed.get(name);
        return column != null && fits.test(column) ? unclaimed.remove(name) : null;
    }

    /** Replaces each unclaimed column that does not fit by its parts, as single values or lists of them. */
    void takeApart(Predicate<Column> fits) {
        Lowering lowering = Lowering.to(ATTRIBUTE_FEATURES, options.notices());
        for (String name : unclaimedNames()) {
            Column nested = claim(name, fits.negate());
            if (nested != null) {
                BiocFrame parts = lowering.table(BiocFrame.copyOf(Map.of(name, nested)));
                parts.parts().forEach(part -> add(String.valueOf(part.name()), part.values()));
            }
        }
    }

    List<String> unclaimedNames() {
        return List.copyOf(unclaimed.keySet());
    }

    @Nullable
    Column claimNames() {
        Column values = names.isPresent() ? names.values() : null;
        names = Names.NONE;
        return values;
    }

    /** Lines of a header that a reader has kept in the metadata, if they all suit this file. */
    List<String> claimLines(String name, Predicate<String> fits) {
        if (metadata.names().contains(name)
                && metadata.getOrNull(name) instanceof StringList lines
                && !lines.hasMissing()
                && lines.stream().allMatch(line -> line.lines().count() == 1 && fits.test(line))) {
            metadata = metadata.without(name);
            return lines.stream().toList();
        }
        return List.of();
    }

    static boolean isText(Column column) {
        return column instanceof StringList || column instanceof Factor;
    }

    static boolean isNumeric(Column column) {
        return column instanceof IntegerList || column instanceof DoubleList || column instanceof LongList;
    }

    static boolean isWhole(Column column, int least, int most) {
        return isNumeric(column)
                && IntStream.range(0, column.length())
                        .filter(row -> !isAbsent(column, row))
                        .allMatch(row -> {
                            double value = column instanceof IntegerList wholes
                                    ? wholes.get(row)
                                    : Numeral.finite(text(column, row)).orElse(Double.NaN);
                            return value == Math.rint(value) && value >= least && value <= most;
                        });
    }

    /** NaN is a value that can be written. */
    static boolean isAbsent(Column column, int row) {
        if (column instanceof DoubleList numbers && numbers.isMissing(row)) {
            double[] stored = new double[1];
            numbers.copyTo(row, stored, 0, 1);
            return DoubleList.isMissingValue(stored[0]);
        }
        return column.isMissing(row);
    }

    /** A value that is present, with all its digits. */
    static String text(Column column, int row) {
        if (column instanceof DoubleList numbers) {
            double value = numbers.getOrElse(row, Double.NaN);
            if (Double.isInfinite(value)) {
                return value > 0 ? "Inf" : "-Inf";
            }
            return isSpeltWhole(value) ? Long.toString((long) value) : Double.toString(value);
        }
        return column instanceof AtomicList<?, ?> list && isText(column)
                ? String.valueOf(list.getOrNull(row))
                : column.cell(row);
    }

    static boolean isSpeltWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15;
    }

    /** A fixed field, with "." for a missing value. */
    RangeField field(@Nullable Column column, String name) {
        if (column == null) {
            return RangeField.ABSENT;
        }
        String reserved = dialect == Dialect.GFF3 ? "%" : "";
        return new RangeField(column, reserved, " .", (row, drops) -> {
            if (isAbsent(column, row)) {
                return ".";
            }
            String text = text(column, row);
            if (text.isEmpty() || text.equals(".")) {
                drops.accept("\"\" or \".\" as a " + name + "; it will be read as missing");
                return ".";
            }
            return escaped(text, reserved, true, name, drops);
        });
    }

    RangeField sequence() {
        Rle<Factor> sequences = ranges.sequences();
        return RangeField.ofRuns(sequences, "% #>", (row, drops) -> {
            String name = sequences.runValues().get(sequences.runOf(row));
            if (name.isEmpty()) {
                throw new IllegalArgumentException("range " + row + " has a sequence without a name");
            }
            // These would make the line a comment, a header or FASTA.
            boolean misleads = name.startsWith("#")
                    || name.startsWith(">")
                    || name.startsWith("track ")
                    || name.startsWith("browser ");
            return escaped(name, dialect == Dialect.GFF3 ? "% #>" : misleads ? " #>" : "", true, "seqnames", drops);
        });
    }

    RangeField strand() {
        return RangeField.ofRuns(ranges.strands(), "*", (row, drops) -> ".");
    }

    boolean isStranded() {
        return ranges.strands().runValues().asList().stream().anyMatch(strand -> !"*".equals(strand));
    }

    /** Writes a line for each range. What the lines lose is told in their order, whichever thread spells them. */
    void writeLines(TextOutput out, List<RangeField> fields, int width, Line line) throws IOException {
        out.putRows(ranges.length(), width, (from, to) -> new TextOutput.Block() {
            private final RangeField[] own =
                    fields.stream().map(field -> field.from(from)).toArray(RangeField[]::new);
            private final Set<String> dropped = new LinkedHashSet<>();
            private final Consumer<String> drops = dropped::add;

            @Override
            public void write(int row, TextBuffer text) {
                line.write(own, row, text, drops);
                text.put('\n');
            }

            @Override
            public void finish() {
                dropped.forEach(OutgoingRanges.this::drop);
            }
        });
    }

    /** Only GFF3's readers undo escapes, so elsewhere one is a change to be told of. */
    String escaped(String text, String reserved, boolean edges, String name, Consumer<String> drops) {
        String result = Escapes.encode(text, reserved, edges);
        if (dialect != Dialect.GFF3 && result.length() != text.length()) {
            drops.accept("some characters in " + name + "; they are written as percent escapes, such as %09 for a tab");
        }
        return result;
    }

    void drop(String what) {
        warn(dialect.title + " cannot hold " + what);
    }

    void warn(String sentence) {
        losses.add(sentence);
    }

    void note(String sentence) {
        options.note(sentence);
    }

    void warnOfLosses() {
        if (!unclaimed.isEmpty()) {
            drop((unclaimed.size() == 1 ? "the column " : "the columns ") + String.join(", ", unclaimed.keySet()));
        }
        if (names.isPresent()) {
            drop("the names of the ranges");
        }
        if (metadata.length() > 0) {
            drop("the metadata"
                    + (metadata.names().isPresent()
                            ? " " + Text.abridge(metadata.length(), metadata.names()::getOrNull, ", ")
                            : ""));
        }
        Seqinfo genome = ranges.seqinfo();
        if (Stream.<Column>of(genome.lengths(), genome.circular(), genome.genomes())
                .skip(showsLengths ? 1 : 0)
                .anyMatch(facts -> IntStream.range(0, facts.length()).anyMatch(row -> !facts.isMissing(row)))) {
            drop("the lengths, circularity and genome of the sequences");
        }
        if (!usesAllSequences()) {
            drop("the sequences that have no range");
        }
        losses.forEach(options::warn);
    }

    private boolean usesAllSequences() {
        Factor runs = ranges.sequences().runValues();
        boolean[] isUsed = new boolean[runs.levels().length()];
        int unused = ranges.seqinfo().length();
        for (int run = 0; run < runs.length() && unused > 0; run++) {
            unused -= isUsed[runs.code(run)] ? 0 : 1;
            isUsed[runs.code(run)] = true;
        }
        return unused == 0;
    }
}
