package org.biocj.utils.format.spi;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** A column of text that is spelt only when a row is asked for. Unlike printing, it rounds and shortens nothing. */
public final class TextView implements Column {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final int length;
    private final IntFunction<@Nullable String> texts;
    private final @Nullable Factor factor;

    private TextView(int length, IntFunction<@Nullable String> texts) {
        this(length, texts, null);
    }

    private TextView(int length, IntFunction<@Nullable String> texts, @Nullable Factor factor) {
        this.factor = factor;
        this.length = length;
        this.texts = texts;
    }

    /** The values of a typed list or of its runs, or the rows of a matrix. Any other column gives its printed cells. */
    public static TextView of(Column column) {
        if (column instanceof TextView view) {
            return view;
        } else if (column instanceof StringList strings) {
            return new TextView(strings.length(), strings::getOrNull);
        } else if (column instanceof Factor factor) {
            return new TextView(factor.length(), factor::getOrNull, factor);
        } else if (column instanceof Rle<?> runs) {
            TextView values = of(runs.runValues());
            return new TextView(runs.length(), row -> values.getOrNull(runs.runOf(row)));
        } else if (column instanceof Matrix matrix) {
            boolean isBoolean = matrix.valueType() == ValueType.BOOLEAN;
            return new TextView(
                    matrix.rowCount(),
                    row -> of(isBoolean ? Bioc.cast(matrix.row(row), BooleanList.class) : matrix.row(row))
                            .join(0, matrix.columnCount(), ":"));
        }
        return new TextView(column.length(), row -> column.isMissing(row) ? null : spell(column, row));
    }

    private static @Nullable String spell(Column column, int row) {
        if (column instanceof DoubleList doubles) {
            return spell(doubles.get(row));
        } else if (column instanceof BooleanList booleans) {
            return booleans.get(row) ? "TRUE" : "FALSE";
        } else if (column instanceof ComplexList numbers) {
            String imaginary = spell(numbers.get(row).imaginary());
            return spell(numbers.get(row).real()) + (imaginary.startsWith("-") ? "" : "+") + imaginary + "i";
        } else if (column instanceof AtomicList<?, ?> list && !(list instanceof RawList || list instanceof DateList)) {
            try {
                return Objects.toString(list.getOrNull(row), null);
            } catch (DateTimeException beyondJavaTime) {
                return list.cell(row);
            }
        }
        return column.cell(row);
    }

    private static String spell(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        boolean isWhole = Math.abs(value) <= 0x1p53 && Double.compare(value, (double) (long) value) == 0;
        return isWhole ? Long.toString((long) value) : Double.toString(value);
    }

    /** For each row, the cells of these columns, joined with ":". */
    static TextView across(int length, List<TextView> columns) {
        return columns.size() == 1
                ? columns.get(0)
                : new TextView(
                        length,
                        row -> new TextView(columns.size(), i -> columns.get(i).getOrNull(row))
                                .join(0, columns.size(), ":"));
    }

    /** For each element, its rows joined by the separator. */
    TextView joined(Partitioning elements, String separator) {
        return new TextView(
                elements.length(),
                row -> elements.isMissing(row) ? null : join(elements.start(row), elements.end(row), separator));
    }

    private String join(int from, int to, String separator) {
        StringJoiner joined = new StringJoiner(separator);
        for (int row = from; row < to; row++) {
            joined.add(cell(row));
        }
        return joined.toString();
    }

    /** Whether a column is text, and one of its values has one of these characters. */
    static boolean holdsAny(Column column, String marks) {
        Column values = column instanceof Rle<?> runs ? runs.runValues() : column;
        if (!(values instanceof StringList || values instanceof Factor || values instanceof TextView)) {
            return false;
        }
        TextView view = of(values instanceof Factor factor ? factor.levels() : values);
        return marks.chars()
                .anyMatch(mark -> IntStream.range(0, view.length)
                        .anyMatch(row -> view.cell(row).indexOf(mark) >= 0));
    }

    /** With percent escapes for these characters, and for the percent sign itself. */
    TextView escaping(String marks) {
        return new TextView(length, row -> {
            String text = getOrNull(row);
            for (char mark : ("%" + marks).toCharArray()) {
                text = text == null ? null : text.replace(String.valueOf(mark), "%" + HEX.toHexDigits((byte) mark));
            }
            return text;
        });
    }

    /** The text at this position, or null if it is missing. */
    public @Nullable String getOrNull(int row) {
        return texts.apply(row);
    }

    /** The factor whose labels these are, if there is one. A writer can then prepare each level once. */
    public Optional<Factor> factor() {
        return Optional.ofNullable(factor);
    }

    /** All rows, spelt out in memory. */
    public StringList toList() {
        @Nullable String[] all = new String[length];
        Arrays.setAll(all, texts);
        return StringList.adopt(all);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public TextView take(Positions rows) {
        return of(toList().take(rows));
    }

    @Override
    public TextView concatenate(Inputs<?> inputs) {
        return of(inputs.as(TextView.class).map(TextView::toList).combineRows());
    }

    @Override
    public boolean isMissing(int row) {
        return getOrNull(row) == null;
    }

    @Override
    public String cell(int row) {
        return Objects.requireNonNullElse(getOrNull(row), "NA");
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TextView other && toList().equals(other.toList());
    }

    @Override
    public int hashCode() {
        return toList().hashCode();
    }
}
