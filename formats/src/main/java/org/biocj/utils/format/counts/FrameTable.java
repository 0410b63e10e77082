package org.biocj.utils.format.counts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Numeral;
import org.jspecify.annotations.Nullable;

/** Opens a frame as a matrix or an experiment, as the same table opens from a CSV file. */
public final class FrameTable implements Table {
    private final BiocFrame frame;
    private final TableSettings settings;
    private final Notices notices;
    private final List<String> headings = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Context context;

    /** A table that goes by these settings, and tells these notices what it sets aside. */
    public FrameTable(BiocFrame frame, TableSettings settings, Notices notices) {
        this.frame = frame;
        this.settings = settings;
        this.notices = notices;
        if (frame.rowNames().isPresent()) {
            headings.add("");
            columns.add(frame.rowNames().values());
        }
        for (int i = 0; i < frame.columnCount(); i++) {
            headings.add(Objects.requireNonNullElse(frame.columnNames().getOrNull(i), "V" + (i + 1)));
            columns.add(frame.column(i) instanceof Rle<?> runs ? runs.decode() : frame.column(i));
        }
        context = new Context(KnownLayout.of(headings), headings, 0, List.of(), frame.metadata());
    }

    /** The values, without totals. What rides on the frame is among the losses in its extras. */
    public DenseMatrix asMatrix() {
        Extras lost = frame.extras().afterConversion("a matrix");
        return DenseMatrix.copyOf(counts().toMatrix())
                .withExtras(
                        frame.metadata().length() == 0
                                ? lost
                                : lost.withLoss("the metadata", "the object became a matrix"));
    }

    /** As {@link #asMatrix}, with the columns that are no samples as row data. */
    public SingleCellExperiment asExperiment() {
        boolean anyNumbers = IntStream.range(0, columns.size())
                .anyMatch(i -> valueType(i) != null && valueType(i) != ValueType.BOOLEAN);
        BitSet annotations = SampleColumns.bits(IntStream.range(0, columns.size())
                .filter(i -> Label.ANNOTATION.fits(headings.get(i)) || lacksNumbers(i, anyNumbers)));
        return counts().toExperiment(annotations).withExtras(frame.extras().afterConversion("an experiment"));
    }

    /** Text with a number in it may be a sample with a stray word, and must not become an annotation unseen. */
    private boolean lacksNumbers(int position, boolean anyNumbers) {
        Column column = columns.get(position);
        IntStream present = IntStream.range(0, rowCount()).filter(row -> !column.isMissing(row));
        if (isWords(column)) {
            return present.noneMatch(
                    row -> Numeral.finite(column.cell(row).strip()).isPresent());
        }
        return column instanceof BooleanList
                ? anyNumbers && present.findAny().isPresent()
                : valueType(position) == null;
    }

    private static boolean isWords(Column column) {
        return column instanceof StringList || column instanceof Factor;
    }

    private CountsTable counts() {
        int named = columns.isEmpty() ? -1 : settings.rowNamesColumn(headings);
        if (named < 0 && !columns.isEmpty() && settings.get("row-names").isEmpty() && startsWithNames()) {
            named = 0;
        }
        if (named >= 0 && !(columns.get(named) instanceof StringList)) {
            columns.set(named, labels(columns.get(named)));
        }
        return new CountsTable(this, named, settings, notices);
    }

    private boolean startsWithNames() {
        Column first = columns.get(0);
        boolean isWhole = first instanceof IntegerList
                || first instanceof LongList
                || (first instanceof DoubleList numbers && isWhole(numbers, 1L << 53));
        return isWords(first) || (isWhole && rowCount() > 0 && FirstColumn.holdsNames(this, true, notices));
    }

    /** R keeps identifiers such as 100000 as doubles, which must not be spelled with an exponent. */
    private static StringList labels(Column column) {
        Column exact = column instanceof DoubleList numbers && isWhole(numbers, 1L << 53)
                ? Bioc.cast(column, LongList.class)
                : column;
        return StringList.copyOf(IntStream.range(0, exact.length())
                .mapToObj(row -> exact.isMissing(row) ? null : exact.cell(row))
                .toList());
    }

    private static boolean isWhole(DoubleList numbers, long most) {
        return IntStream.range(0, numbers.length())
                .mapToDouble(row -> numbers.getOrElse(row, 0))
                .allMatch(value -> value == Math.rint(value) && Math.abs(value) <= (double) most);
    }

    @Override
    public Context context() {
        return context;
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return frame.rowCount();
    }

    @Override
    public Column column(int column) {
        return columns.get(column);
    }

    @Override
    public @Nullable ValueType valueType(int column) {
        Column values = columns.get(column);
        if (values instanceof DoubleList || values instanceof LongList) {
            return ValueType.DOUBLE;
        }
        return values instanceof IntegerList
                ? ValueType.INTEGER
                : values instanceof BooleanList ? ValueType.BOOLEAN : null;
    }

    @Override
    public Optional<IntegerList> wholeNumbers(int column) {
        Column values = columns.get(column);
        boolean fits = values instanceof IntegerList
                || (values instanceof DoubleList numbers && isWhole(numbers, Integer.MAX_VALUE))
                || (values instanceof LongList longs
                        && IntStream.range(0, rowCount())
                                .allMatch(row -> Math.abs(longs.getOrElse(row, 0)) <= Integer.MAX_VALUE));
        return fits ? Optional.of(Bioc.cast(values, IntegerList.class)) : Optional.empty();
    }

    @Override
    public int entries(int column, int[] rows, double[] values) {
        DoubleList all = Bioc.cast(columns.get(column), DoubleList.class);
        int count = 0;
        for (int row = 0; row < all.length(); row++) {
            rows[count] = row;
            values[count] = all.getOrElse(row, DoubleList.MISSING);
            count += values[count] == 0 ? 0 : 1;
        }
        return count;
    }

    @Override
    public Matrix toMatrix(int[] rows, int[] chosen) {
        BiocFrame.Builder numbers = BiocFrame.builder().rowCount(rowCount());
        IntStream.of(chosen).forEach(i -> numbers.column(headings.get(i), columns.get(i)));
        DenseMatrix matrix = DenseMatrix.fromFrame(numbers.build());
        matrix.extras().losses().forEach(notices::warn);
        DenseMatrix bare = matrix.withExtras(Extras.NONE).withColumnNames(Names.NONE);
        return rows.length == rowCount() ? bare : bare.take(Positions.adopt(rowCount(), rows));
    }
}
