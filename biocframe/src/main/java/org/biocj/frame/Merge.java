package org.biocj.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extras;
import org.biocj.utils.Groups;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.biocj.utils.internal.Text;

/**
 * Joins two or more frames on key columns or on row names, as in {@code Merge.on("gene").left(genes, scores)}.
 *
 * <p>Keys are compared as by {@link Bioc#match}, so that, as in R, a missing key matches a missing key. Repeated keys give
 * every combination. Rows follow the first frame's order, or for a right join the last frame's; an outer join adds the
 * other keys in order of appearance. Cells without a match are missing, and keep their column's type.
 *
 * <p>The keys come first in the result. Other columns whose name is in several frames get the suffixes ".x" and ".y" or,
 * among more than two frames, the position of their frame, as in ".0".
 */
public final class Merge {
    private final List<String> keys;

    private Merge(List<String> keys) {
        this.keys = keys;
    }

    /** A join on these columns, which every frame must have. The result has no row names. */
    public static Merge on(String key, String... moreKeys) {
        return new Merge(
                Stream.concat(Stream.of(key), Stream.of(moreKeys)).distinct().toList());
    }

    /** A join on the row names, which the result has too. */
    public static Merge onRowNames() {
        return new Merge(List.of());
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
        BiocFrame allKeys = combineKeys(IntStream.range(0, frames.size())
                .mapToObj(i -> keysOf(frames.get(i), i))
                .toList());
        JoinPlan plan = JoinPlan.of(
                kind,
                Groups.of(allKeys),
                frames.stream().mapToInt(BiocFrame::rowCount).toArray());
        BiocFrame joinedKeys = allKeys.take(plan.keyRows());

        List<BiocFrame> parts = new ArrayList<>();
        parts.add(
                keys.isEmpty()
                        ? BiocFrame.empty(joinedKeys.rowCount())
                                .withRowNames(Names.from(joinedKeys.strings("row names")))
                        : joinedKeys);
        List<BiocFrame> rests = withSuffixes(frames.stream()
                .map(frame -> frame.withRowNames(Names.NONE).withoutColumns(keys.toArray(String[]::new)))
                .toList());
        for (int i = 0; i < rests.size(); i++) {
            parts.add(rests.get(i).take(plan.rows().get(i)));
        }
        return Bioc.combineColumns(parts).withMetadata(frames.get(0).metadata()).withExtras(extrasOf(frames));
    }

    private static Extras extrasOf(List<BiocFrame> frames) {
        return Bioc.combineColumns(frames.stream()
                        .map(frame -> Bioc.head(frame.withExtras(Extras.NONE), 0)
                                .withExtras(frame.extras().afterRowChange().afterColumnChange()))
                        .toList())
                .extras();
    }

    private BiocFrame keysOf(BiocFrame frame, int input) {
        if (!keys.isEmpty()) {
            return frame.withRowNames(Names.NONE)
                    .withExtras(Extras.NONE)
                    .takeColumns(Subscript.names(keys)
                            .resolve("merge, input " + input, frame.columnCount(), frame.columnNames()));
        }
        if (!frame.rowNames().isPresent() && frame.rowCount() > 0) {
            throw new IllegalArgumentException("merge: input " + input + " has no row names");
        }
        return BiocFrame.builder()
                .column("row names", frame.rowNames().values())
                .build();
    }

    private static BiocFrame combineKeys(List<BiocFrame> keyFrames) {
        try {
            return Bioc.combineRows(keyFrames);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getMessage()).replace("combineRows: column", "merge: key"), e);
        }
    }

    private static List<BiocFrame> withSuffixes(List<BiocFrame> frames) {
        Map<String, Long> uses = frames.stream()
                .flatMap(frame ->
                        Bioc.dropMissing(frame.columnNames().values()).stream().distinct())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        List<BiocFrame> renamed = new ArrayList<>();
        for (BiocFrame frame : frames) {
            String suffix = frames.size() > 2 ? "." + renamed.size() : renamed.isEmpty() ? ".x" : ".y";
            renamed.add(frame.withColumnNames(Names.from(
                    frame.columnNames().values().map(name -> uses.getOrDefault(name, 0L) > 1 ? name + suffix : name))));
        }
        return renamed;
    }
}
