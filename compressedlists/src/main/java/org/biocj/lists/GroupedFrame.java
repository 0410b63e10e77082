package org.biocj.lists;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Groups;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a frame, grouped by key columns, and a summary that grows by one column with each {@link #aggregate}.
 * Groups are in the ascending {@link Bioc#order(SortKey...) order} of their keys; missing keys make groups too.
 *
 * <pre>{@code
 * BiocFrame cells = BiocFrame.builder()
 *         .column("donor", StringList.of("d2", "d1", "d2"))
 *         .column("sum", IntegerList.of(100, 400, 200))
 *         .build();
 * BiocFrame donors = GroupedFrame.by(cells, "donor").aggregate("depth", g -> g.doubles("sum").mean()).summary();
 * DoubleList depths = donors.doubles("depth"); // [400.0, 150.0]
 * }</pre>
 */
public final class GroupedFrame {
    private final BiocFrame frame;
    private final Groups groups;

    /** The groups in the order of their keys. */
    private final Positions order;

    private final Arrangement arrangement;
    private final BiocFrame summary;

    /** The rows group after group. Statistics do without them, so they are found when first needed. */
    private static final class Arrangement {
        private @Nullable RowsByGroup split;
    }

    private GroupedFrame(BiocFrame frame, Groups groups, Positions order, Arrangement arrangement, BiocFrame summary) {
        this.frame = frame;
        this.groups = groups;
        this.order = order;
        this.arrangement = arrangement;
        this.summary = summary;
    }

    /** Groups a frame by these columns or paths. */
    public static GroupedFrame by(BiocFrame frame, String key, String... moreKeys) {
        BiocFrame.Builder builder = BiocFrame.builder();
        Stream.concat(Stream.of(key), Stream.of(moreKeys)).forEach(path -> builder.column(path, frame.column(path)));
        BiocFrame keys = builder.build();
        Groups groups = Groups.of(keys);
        BiocFrame distinct = keys.take(groups.firstRows());
        Positions order = Bioc.order(distinct);
        return new GroupedFrame(frame, groups, order, new Arrangement(), distinct.take(order));
    }

    private RowsByGroup split() {
        synchronized (arrangement) {
            if (arrangement.split == null) {
                int[] ranks = order.inverse().stream().toArray();
                IntUnaryOperator rankOf = row -> ranks[groups.groupOf(row)];
                int[] sizes = new int[ranks.length];
                IntStream.range(0, frame.rowCount()).forEach(row -> sizes[rankOf.applyAsInt(row)]++);
                arrangement.split =
                        RowsByGroup.of(Partitioning.fromLengths(IntegerList.adopt(sizes)), frame.rowCount(), rankOf);
            }
            return arrangement.split;
        }
    }

    /** A row for each group: its keys, then the aggregates. */
    public BiocFrame summary() {
        return summary;
    }

    /** Adds to the summary a column with a row for each group, computed from the accessors of this class. */
    public GroupedFrame aggregate(String name, Function<GroupedFrame, ? extends Column> function) {
        if (summary.columnNames().contains(name)) {
            throw new IllegalArgumentException("aggregate: the summary has a column " + Text.quote(name) + " already");
        }
        return new GroupedFrame(frame, groups, order, arrangement, summary.withColumn(name, function.apply(this)));
    }

    /** Adds to the summary a statistic of a column of numbers, as in {@code aggregate("depth", "sum", Statistic.MEDIAN)}. */
    public GroupedFrame aggregate(String name, String path, Statistic statistic) {
        NumberList values = frame.column(path) instanceof NumberList numbers ? numbers : frame.doubles(path);
        return aggregate(name, unused -> statistic.byGroup(values, groups).take(order));
    }

    /** The number of rows in each group. */
    public IntegerList sizes() {
        return split().parts().lengths();
    }

    /** The rows of each group. */
    public CompressedList<BiocFrame> frames() {
        return split().apply(frame);
    }

    /** One column, by group. */
    public <C extends Column> CompressedList<C> column(String path, Class<C> type) {
        return split().apply(frame.column(path, type));
    }

    /** One column as booleans, by group. */
    public CompressedBooleanList booleans(String path) {
        return CompressedBooleanList.from(column(path, BooleanList.class));
    }

    /** One column as integers, by group. */
    public CompressedIntegerList integers(String path) {
        return CompressedIntegerList.from(column(path, IntegerList.class));
    }

    /** One column as doubles, by group. */
    public CompressedDoubleList doubles(String path) {
        return CompressedDoubleList.from(column(path, DoubleList.class));
    }

    /** One column as text, by group. */
    public CompressedStringList strings(String path) {
        return CompressedStringList.from(column(path, StringList.class));
    }
}
