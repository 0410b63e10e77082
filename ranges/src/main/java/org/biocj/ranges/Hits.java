package org.biocj.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.print.Table;
import org.biocj.utils.sort.CountingSort;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Pairs of positions, counted from 0, that link the elements of one object to those of another, or of the same. */
public final class Hits implements Column, Extensible {
    private final Positions from;
    private final Positions to;
    private final Annotations annotations;

    private Hits(Positions from, Positions to, Annotations annotations) {
        this.from = from;
        this.to = to;
        this.annotations = annotations;
    }

    /** Hits from each position of the first list to the matching one of the second. */
    public static Hits of(Positions from, Positions to) {
        Sizes.require("Hits", "the second list of positions", to.length(), "value", from.length());
        return new Hits(from, to, Annotations.none(from.length()));
    }

    /** Where each hit starts: the query's positions, after a search. */
    public Positions from() {
        return from;
    }

    /** Where each hit ends: the subject's positions, after a search. */
    public Positions to() {
        return to;
    }

    /**
     * For each element that hits start from, the rows of a column that they end at: R's {@code extractList(column, hits)}.
     * {@code peaks.findOverlaps(genes).extractList(symbols)} lists the symbols of each peak's genes.
     *
     * @throws IllegalArgumentException unless the column has a row for each element that hits can end at
     */
    public <C extends Column> CompressedList<C> extractList(C column) {
        Sizes.require("extractList", "the column", column.length(), "row", to.sourceLength());
        int[] rows = new int[length()];
        int[] ends = CountingSort.sort(
                length(),
                hit -> isMissing(hit) ? from.sourceLength() : from.get(hit),
                from.sourceLength() + 1,
                (hit, place) -> rows[place] = to.get(hit));
        Partitioning parts = Partitioning.fromEnds(IntegerList.adopt(Arrays.copyOf(ends, from.sourceLength())));
        Positions taken = Positions.adopt(column.length(), Arrays.copyOf(rows, parts.totalLength()));
        return CompressedList.of(Bioc.subset(column, taken), parts);
    }

    /** The metadata columns, one row for each hit: Bioconductor's {@code mcols}. */
    public BiocFrame elementMetadata() {
        return annotations.elementMetadata();
    }

    /** These hits with other metadata columns. */
    public Hits withElementMetadata(BiocFrame data) {
        return new Hits(from, to, annotations.withElementMetadata(data));
    }

    @Override
    public int length() {
        return from.length();
    }

    @Override
    public Extras extras() {
        return annotations.extras();
    }

    @Override
    public Hits withExtras(Extras extras) {
        return new Hits(from, to, annotations.withExtras(extras));
    }

    @Override
    public Hits take(Positions rows) {
        return new Hits(from.then(rows), to.then(rows), annotations.take(rows));
    }

    @Override
    public Hits concatenate(Inputs<?> inputs) {
        Inputs<Hits> all = inputs.as(Hits.class);
        return new Hits(
                join(all, "query element", Hits::from),
                join(all, "subject element", Hits::to),
                Annotations.combine(all, hits -> hits.annotations));
    }

    private static Positions join(Inputs<Hits> all, String unit, Function<Hits, Positions> side) {
        return Positions.adopt(
                all.requireSame(unit, hits -> side.apply(hits).sourceLength()),
                all.list().stream().map(side).flatMapToInt(Positions::stream).toArray());
    }

    /** {@code from} and {@code to}, counted from 0, and then the metadata columns. */
    @Override
    public List<ColumnPart> parts() {
        return annotations.after(new ColumnPart("from", from.toColumn()), new ColumnPart("to", to.toColumn()));
    }

    @Override
    public List<Column> keys() {
        return List.of(from.toColumn(), to.toColumn());
    }

    @Override
    public boolean isMissing(int row) {
        return from.get(row) == Positions.MISSING || to.get(row) == Positions.MISSING;
    }

    @Override
    public String cell(int row) {
        return isMissing(row) ? "NA" : from.get(row) + "->" + to.get(row);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Hits other
                && from.equals(other.from)
                && to.equals(other.to)
                && annotations.sameData(other.annotations);
    }

    @Override
    public int hashCode() {
        return 31 * from.hashCode() + to.hashCode();
    }

    @Override
    public String toString() {
        Table table = new Table(length(), Table.EDGE_ROWS, true);
        table.shownColumn("from", from.then(table.shownRows()).toColumn())
                .shownColumn("to", to.then(table.shownRows()).toColumn());
        return annotations.print("Hits", "hit", table, Names.NONE) + "\n-------\nfrom " + from.sourceLength() + " to "
                + Text.count(to.sourceLength(), "element");
    }
}
