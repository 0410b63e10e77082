package org.biocj.utils;

import java.util.List;

/**
 * A sequence of rows: the interface that lists, factors, frames, matrices, ranges and experiments share. Whatever
 * implements it can be a frame's column or the content of a compressed list, and works with every method of
 * {@link Bioc}.
 *
 * <p>A type of your own needs five methods:
 *
 * <pre>{@code
 * record Peak(StringList gene, DoubleList height) implements Column {
 *     public int length() { return gene.length(); }
 *     public Peak take(Positions rows) { return new Peak(gene.take(rows), height.take(rows)); }
 *     public Peak concatenate(Inputs<?> inputs) {
 *         Inputs<Peak> all = inputs.as(Peak.class);
 *         return new Peak(all.part("gene", Peak::gene).combineRows(), all.part("height", Peak::height).combineRows());
 *     }
 *     public boolean isMissing(int row) { return gene.isMissing(row); }
 *     public String cell(int row) { return gene.cell(row) + "@" + height.cell(row); }
 * }
 * Peak peaks = new Peak(StringList.of("MYC", "EGFR"), DoubleList.of(2.5, 7));
 * String first = Bioc.reverse(peaks).cell(0); // EGFR@7
 * }</pre>
 *
 * <p>A column is immutable and has value {@code equals}. {@link #take} and {@link #concatenate} return the receiver's
 * own type; {@link Bioc} relies on that to spare its callers a cast.
 */
public interface Column {
    /** The number of rows. */
    int length();

    /**
     * The rows at these positions, in their order. {@link Positions#MISSING} asks for a missing row. To choose rows by
     * name or by a mask, use {@link Bioc#subset}.
     *
     * @param rows positions that were resolved for this column's length
     */
    Column take(Positions rows);

    /**
     * The rows of all inputs, one after another. The receiver only stands for its type: it is among the inputs. Begin
     * with {@link Inputs#as}, which reports inputs of other types. Callers use {@link Bioc#combine} instead.
     */
    Column concatenate(Inputs<?> inputs);

    /** Whether the row at this position, counted from 0, is missing: R's {@code NA}. */
    boolean isMissing(int row);

    /** A short text for this row, as a printed table shows it. */
    String cell(int row);

    /** What headers and errors call this type. */
    default String typeName() {
        return getClass().getSimpleName();
    }

    /**
     * The columns, as long as this one, by which its rows are sorted and matched, the most significant first. Without
     * any, rows cannot be sorted, and are matched by {@code equals} on single rows, which is slower.
     */
    default List<Column> keys() {
        return List.of();
    }

    /**
     * The named columns, as long as this one, that make up its rows: for ranges, {@code start}, {@code end},
     * {@code width} and the metadata columns. Every format writes a column by its parts, so list all that it holds. A
     * type without parts is written as its printed text, or left out.
     */
    default List<ColumnPart> parts() {
        return List.of();
    }
}
