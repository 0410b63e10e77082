package org.biocj.io.text;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.IRanges;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;

/** The whole of one row of any column as text, where printing would round it or cut it short. */
final class CellText {
    private final Consumer<String> onlyPrinted;

    /** The listener hears of each type for which nothing better than its printed text is known. */
    CellText(Consumer<String> onlyPrinted) {
        this.onlyPrinted = onlyPrinted;
    }

    /** Null for a missing value. The rows of a list's element are joined with ";", and the cells of a row with ":". */
    @Nullable
    String of(Column column, int row) {
        if (column instanceof CompressedList<?> list) {
            return rows(list.get(row));
        } else if (column instanceof GRangesList list) {
            return rows(list.asCompressedList().get(row));
        } else if (column instanceof AtomicList<?, ?> list) {
            return list.isMissing(row) ? null : scalar(list, row);
        } else if (column instanceof Rle<?> runs) {
            return of(Bioc.subset(runs, Subscript.positions(row)).decode(), 0);
        } else if (column instanceof BiocFrame frame) {
            return frame.columns().stream().map(each -> spelled(each, row)).collect(Collectors.joining(":"));
        } else if (column instanceof Matrix matrix) {
            DoubleList cells = matrix.row(row);
            return IntStream.range(0, cells.length())
                    .mapToObj(i -> cells.isMissing(i) ? "NA" : number(cells.get(i), matrix.valueType()))
                    .collect(Collectors.joining(":"));
        } else if (column instanceof DenseArray<?> array) {
            return IntStream.range(0, array.values().length() / array.rowCount())
                    .mapToObj(i -> spelled(array.values(), row + i * array.rowCount()))
                    .collect(Collectors.joining(":"));
        } else if (column instanceof NamedList list) {
            return element(list, row);
        } else if (!(column instanceof IRanges || column instanceof GRanges)) {
            onlyPrinted.accept(column.typeName());
        }
        return column.isMissing(row) ? null : column.cell(row);
    }

    static String number(double value, ValueType type) {
        return switch (type) {
            case BOOLEAN -> value == 0 ? "FALSE" : "TRUE";
            case INTEGER -> Integer.toString((int) value);
            case DOUBLE -> Spelling.spell(value);
        };
    }

    private static @Nullable String scalar(AtomicList<?, ?> list, int row) {
        if (list instanceof DoubleList doubles) {
            return Spelling.spell(doubles.get(row));
        } else if (list instanceof BooleanList booleans) {
            return booleans.get(row) ? "TRUE" : "FALSE";
        } else if (list instanceof ComplexList numbers) {
            String imaginary = Spelling.spell(numbers.get(row).imaginary());
            return Spelling.spell(numbers.get(row).real()) + (imaginary.startsWith("-") ? "" : "+") + imaginary + "i";
        } else if (list instanceof StringList
                || list instanceof Factor
                || list instanceof InstantList
                || list instanceof DurationList) {
            return Objects.toString(list.getOrNull(row), null);
        }
        return list.cell(row);
    }

    private @Nullable String element(NamedList list, int row) {
        Object element = list.getOrNull(row);
        if (element instanceof Column inner) {
            return rows(inner);
        } else if (element == null || element instanceof Number || element instanceof CharSequence) {
            return Objects.toString(element, null);
        }
        onlyPrinted.accept(element.getClass().getSimpleName());
        return list.cell(row);
    }

    private String rows(Column element) {
        return IntStream.range(0, element.length())
                .mapToObj(i -> spelled(element, i))
                .collect(Collectors.joining(";"));
    }

    private String spelled(Column column, int row) {
        return Objects.requireNonNullElse(of(column, row), "NA");
    }
}
