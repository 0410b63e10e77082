package org.biocj.singlecell;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.format.select.Condition;

/**
 * Keeps cells by their annotations. All conditions must hold, and a missing value meets none. The result is the kept cells'
 * original positions; taking its {@link Positions#inverse inverse} puts results back among all cells.
 */
public final class CellFilter {
    private final List<Function<BiocFrame, BooleanList>> conditions;

    private CellFilter(List<Function<BiocFrame, BooleanList>> conditions) {
        this.conditions = conditions;
    }

    /** A filter that keeps every cell. */
    public static CellFilter all() {
        return new CellFilter(List.of());
    }

    private CellFilter and(Function<BiocFrame, BooleanList> condition) {
        return new CellFilter(
                Stream.concat(conditions.stream(), Stream.of(condition)).toList());
    }

    /** Keeps the cells that have one of these values in a column. */
    public CellFilter withValues(String column, Column values) {
        return withKnown(column).and(cells -> Bioc.isIn(cells.column(column), values));
    }

    /** Keeps the cells whose number in a column lies between two bounds, both included. */
    public CellFilter withRange(String column, double lowest, double highest) {
        return and(cells -> within(cells.doubles(column), lowest, highest));
    }

    /**
     * Keeps the cells whose number in a column lies in any of several ranges: from the first of {@code lowest} to the
     * first of {@code highest}, both included, and so on. Ranges may overlap, and a bound may be infinite. With no ranges,
     * no cell is kept.
     *
     * @throws IllegalArgumentException if the lists differ in length, a bound is missing or NaN, or a range is reversed
     */
    public CellFilter withRanges(String column, DoubleList lowest, DoubleList highest) {
        if (lowest.length() != highest.length()) {
            throw new IllegalArgumentException("withRanges: the lists of bounds have lengths " + lowest.length()
                    + " and " + highest.length() + ", but one length is expected");
        }
        for (int i = 0; i < lowest.length(); i++) {
            if (!(lowest.getOrElse(i, Double.NaN) <= highest.getOrElse(i, Double.NaN))) {
                throw new IllegalArgumentException("withRanges: range " + i + " runs from " + lowest.cell(i) + " to "
                        + highest.cell(i) + ", but two numbers in ascending order are expected");
            }
        }
        return and(cells -> {
            DoubleList values = cells.doubles(column);
            return IntStream.range(0, lowest.length())
                    .mapToObj(i -> within(values, lowest.get(i), highest.get(i)))
                    .reduce(Bioc.repeat(BooleanList.of(false), values.length()), BooleanList::or);
        });
    }

    private static BooleanList within(DoubleList values, double lowest, double highest) {
        return values.isAtLeast(lowest).and(values.isAtMost(highest));
    }

    /**
     * Keeps the cells that meet a condition, such as {@code "type=T cell,B cell"} or {@code "sum>500"}: a column's name, one
     * of {@code = != < <= > >=}, and a value. The first two take several values, with commas between them.
     *
     * <p>A label that the column lacks is a doubt when the cells are {@link #select selected}: always under {@code !=}, and
     * under {@code =} if it nearly spells one that the column has. In double quotes, a label is taken as it stands.
     */
    public CellFilter withCondition(String condition) {
        return and(new Condition(condition, "withCondition")::test);
    }

    /** Keeps the cells whose value in a column, such as their block, is not missing. */
    public CellFilter withKnown(String column) {
        return and(cells -> Bioc.isMissing(cells.column(column)).not());
    }

    /** The positions of the kept cells, given a row of annotations for each cell. */
    public Positions select(BiocFrame cells) {
        return Bioc.which(conditions.stream()
                .map(condition -> condition.apply(cells))
                .reduce(Bioc.repeat(BooleanList.of(true), cells.rowCount()), BooleanList::and));
    }
}
