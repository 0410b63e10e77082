package org.biocj.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Groups;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/**
 * Joins two or more frames on key columns or on row names, as in {@code Merge.on("gene").left(genes, scores)}.
 *
 * <p>Keys are compared as by {@link Bioc#match}, so that, as in R, a missing key matches a missing key. Repeated keys give
 * every combination. Rows follow the first frame's order, or for a right join the last frame's; an outer join adds the
 * other keys in order of appearance. Cells without a match are missing, and keep their column's type.
 *
 * <p>The keys come first in the result. Other columns whose name is in several frames get the suffixes ".x" and ".y" or,
 * among more than two frames, the position of their frame, as in ".0". The metadata columns of a key, such as
 * those of ranges, play no part in the matching.
 *
 * <p>A join may move, repeat and drop rows. To add columns to rows that must stay in place, use {@link BiocFrame#annotate}.
 */
public final class Merge {
    private final JoinKeys firstKeys;
    private final JoinKeys otherKeys;

    private Merge(JoinKeys firstKeys, JoinKeys otherKeys) {
        if (firstKeys.count() != otherKeys.count()) {
            throw new IllegalArgumentException("merge: the first frame has " + Text.count(firstKeys.count(), "key")
                    + ", but the others have " + otherKeys.count());
        }
        this.firstKeys = firstKeys;
        this.otherKeys = otherKeys;
    }

    /**
     * A join on these columns, which every frame must have. The result has no row names, but remembers where its rows
     * were, so that an experiment can refuse it as its column data if the rows have moved.
     */
    public static Merge on(String key, String... moreKeys) {
        JoinKeys keys = new JoinKeys(
                Stream.concat(Stream.of(key), Stream.of(moreKeys)).distinct().toList());
        return new Merge(keys, keys);
    }

    /** A join on the row names, which the result has too. */
    public static Merge onRowNames() {
        return new Merge(JoinKeys.ROW_NAMES, JoinKeys.ROW_NAMES);
    }

    /**
     * This join, where the frames after the first have the keys in these columns, one for each key and in the same order:
     * R's {@code by.y}. The result calls the keys as the first frame does.
     */
    public Merge matching(String key, String... moreKeys) {
        return new Merge(
                firstKeys,
                new JoinKeys(Stream.concat(Stream.of(key), Stream.of(moreKeys)).toList()));
    }

    /** This join on one key, which the frames after the first have as their row names. */
    public Merge matchingRowNames() {
        return new Merge(firstKeys, JoinKeys.ROW_NAMES);
    }

    /** The keys that all frames have. */
    public BiocFrame inner(BiocFrame... frames) {
        return merge(List.of(frames), JoinPlan.Kind.INNER);
    }

    /** The keys that the first frame has. */
    public BiocFrame left(BiocFrame... frames) {
        return merge(List.of(frames), JoinPlan.Kind.LEFT);
    }

    /** The keys that the last frame has. */
    public BiocFrame right(BiocFrame... frames) {
        return merge(List.of(frames), JoinPlan.Kind.RIGHT);
    }

    /** The keys that any frame has. */
    public BiocFrame outer(BiocFrame... frames) {
        return merge(List.of(frames), JoinPlan.Kind.OUTER);
    }

    private BiocFrame merge(List<BiocFrame> frames, JoinPlan.Kind kind) {
        if (frames.size() < 2) {
            throw new IllegalArgumentException(
                    "merge: got " + Text.count(frames.size(), "frame") + ", but two or more are expected");
        }
        BiocFrame allKeys = allKeys("merge", frames);
        JoinPlan plan = plan(kind, allKeys, frames);
        BiocFrame joinedKeys = allKeys.take(plan.keyRows());

        List<BiocFrame> parts = new ArrayList<>();
        if (firstKeys.areRowNames()) {
            parts.add(BiocFrame.empty(joinedKeys.rowCount()).withRowNames(Names.from(joinedKeys.strings("row names"))));
        } else if (kind == JoinPlan.Kind.OUTER) {
            parts.add(joinedKeys);
        } else {
            int leader = kind == JoinPlan.Kind.RIGHT ? frames.size() - 1 : 0;
            parts.add(withOwnMetadata(
                    joinedKeys, keysOf("merge", frames, leader), plan.rows().get(leader)));
        }
        List<BiocFrame> rests = withSuffixes(IntStream.range(0, frames.size())
                .mapToObj(i -> keys(i).restOf(frames.get(i)))
                .toList());
        List<MergedRows> sources = new ArrayList<>();
        for (int i = 0; i < rests.size(); i++) {
            Positions rows = plan.rows().get(i);
            parts.add(rests.get(i).take(rows));
            sources.add(new MergedRows(frames.get(i).rowNames(), rows));
            sources.addAll(MergedRows.take(frames.get(i).mergedRows(), rows));
        }
        return Bioc.combineColumns(parts)
                .withMetadata(frames.get(0).metadata())
                .withExtras(extrasOf(frames))
                .withMergedRows(List.copyOf(sources));
    }

    /** See {@link BiocFrame#annotate}. */
    BiocFrame annotate(BiocFrame frame, BiocFrame table) {
        List<BiocFrame> frames = List.of(frame, table);
        BiocFrame allKeys = allKeys("annotate", frames);
        Positions found = lookUp(Bioc.head(allKeys, frame.rowCount()), Bioc.tail(allKeys, table.rowCount()));
        BiocFrame added = otherKeys.restOf(table.withExtras(Extras.NONE));
        for (String name : added.columnNames().values().asList()) {
            if (frame.columnNames().contains(name)) {
                throw new IllegalArgumentException("annotate: there is a column " + Text.quote(name)
                        + " already; rename or remove it on one side");
            }
        }
        Extras kept = added.columnCount() == 0 ? frame.extras() : frame.extras().afterColumnChange();
        return Bioc.combineColumns(frame.withExtras(Extras.NONE), added.take(found))
                .withExtras(kept.withLossesOf(table.extras().afterConversion("part of another")));
    }

    /** For each wanted key, the row of the table that has it. */
    private Positions lookUp(BiocFrame wanted, BiocFrame table) {
        Positions keyed = rowsWithKey(table);
        BiocFrame offered = table.take(keyed);
        Positions repeats = Bioc.which(Bioc.duplicated(offered));
        if (repeats.length() > 0) {
            throw new IllegalArgumentException("annotate: row " + keyed.get(repeats.get(0))
                    + " of the table repeats the key " + offered.row(repeats.get(0)) + ", but each is expected once");
        }
        Positions found = Bioc.match(wanted, offered);
        if (keyed.length() > 0 && found.stream().allMatch(row -> row == Positions.MISSING)) {
            Positions asking = rowsWithKey(wanted);
            if (asking.length() > 0) {
                throw Problem.of(
                                Problem.Kind.INVALID,
                                "annotate: no key matches: the rows have keys such as " + wanted.row(asking.get(0))
                                        + ", and the table such as " + offered.row(0))
                        .withRemedy("name the right keys in the Merge, or use its left join to get missing values")
                        .exception();
            }
        }
        return keyed.then(found);
    }

    /** The rows whose key is whole. NaN is no key, and nor is an empty row name. */
    private Positions rowsWithKey(BiocFrame keys) {
        boolean areNames = firstKeys.areRowNames() || otherKeys.areRowNames();
        IntStream rows = IntStream.range(0, keys.rowCount());
        for (Column key : keys.columns()) {
            rows = rows.filter(row -> !key.isMissing(row)
                    && !(key instanceof DoubleList numbers && Double.isNaN(numbers.get(row)))
                    && !(areNames
                            && key instanceof StringList names
                            && names.get(row).isEmpty()));
        }
        return Positions.adopt(keys.rowCount(), rows.toArray());
    }

    private JoinKeys keys(int input) {
        return input == 0 ? firstKeys : otherKeys;
    }

    private BiocFrame keysOf(String operation, List<BiocFrame> frames, int input) {
        return keys(input).of(operation, frames.get(input), input, firstKeys);
    }

    private BiocFrame allKeys(String operation, List<BiocFrame> frames) {
        return JoinKeys.combine(
                operation,
                IntStream.range(0, frames.size())
                        .mapToObj(i -> keysOf(operation, frames, i))
                        .toList());
    }

    private static JoinPlan plan(JoinPlan.Kind kind, BiocFrame allKeys, List<BiocFrame> frames) {
        return JoinPlan.of(
                kind,
                Groups.of(allKeys),
                frames.stream().mapToInt(BiocFrame::rowCount).toArray());
    }

    /** Keys such as ranges come from the leading frame as they are, without the metadata columns of the others. */
    private static BiocFrame withOwnMetadata(BiocFrame joined, BiocFrame leading, Positions rows) {
        Map<Integer, Column> own = new HashMap<>();
        for (int i = 0; i < joined.columnCount(); i++) {
            Column key = leading.column(i);
            // The parts of a frame or an Rle may have been brought to a wider type.
            if (!key.keys().isEmpty()
                    && !(key instanceof BiocFrame || key instanceof Rle)
                    && joined.column(i).getClass().isInstance(key)) {
                own.put(i, key.take(rows));
            }
        }
        return joined.replace(own);
    }

    private static Extras extrasOf(List<BiocFrame> frames) {
        return Bioc.combineColumns(frames.stream()
                        .map(frame -> Bioc.head(frame.withExtras(Extras.NONE), 0)
                                .withExtras(frame.extras().afterRowChange().afterColumnChange()))
                        .toList())
                .extras();
    }

    private List<BiocFrame> withSuffixes(List<BiocFrame> frames) {
        Map<String, Long> uses = frames.stream()
                .flatMap(frame ->
                        Bioc.dropMissing(frame.columnNames().values()).stream().distinct())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        List<BiocFrame> renamed = new ArrayList<>();
        for (BiocFrame frame : frames) {
            String suffix = frames.size() > 2 ? "." + renamed.size() : renamed.isEmpty() ? ".x" : ".y";
            renamed.add(frame.withColumnNames(Names.from(frame.columnNames()
                    .values()
                    .map(name -> uses.getOrDefault(name, 0L) > 1
                                    || (!renamed.isEmpty() && firstKeys.names().contains(name))
                            ? name + suffix
                            : name))));
        }
        return renamed;
    }
}
