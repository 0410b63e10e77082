package org.biocj.utils;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biocj.utils.arrays.Gather;
import org.biocj.utils.spi.Sizes;

/** Turns values into categories and counts them. */
final class Tabulation {
    private static final int MOST_COMBINATIONS = 1 << 24;

    private Tabulation() {}

    static Factor factorize(Column column) {
        if (column instanceof Rle<?> rle) {
            return rle.map(Tabulation::factorize).decode();
        }
        if (column instanceof Factor factor) {
            return factor;
        }
        if (column instanceof TwoWay frame
                && frame.columnCount() > 0
                && frame.keys().size() == frame.columnCount()) {
            return interaction(frame.keys());
        }
        if (!(column instanceof AtomicList<?, ?> list)) {
            throw new IllegalArgumentException(
                    "factorize: the column is " + column.typeName() + ", but a list of single values is expected");
        }
        Groups groups = Groups.of(list);
        AtomicList<?, ?> distinct = list.plain().take(groups.firstRows());
        if (distinct instanceof StringList strings) {
            Positions sorted = Bioc.order(strings);
            Positions present =
                    sorted.then(Positions.range(sorted.length(), 0, sorted.length() - (strings.hasMissing() ? 1 : 0)));
            int[] places = present.inverse().stream()
                    .map(place -> place < 0 ? IntegerList.MISSING : place)
                    .toArray();
            return withCodes(list, groups, places, strings.take(present));
        }
        int[] codes = new int[groups.count()];
        Arrays.fill(codes, IntegerList.MISSING);
        // Doubles that differ only beyond their labels' digits share a level, as in R.
        Object2IntOpenHashMap<String> known = new Object2IntOpenHashMap<>();
        List<String> levels = new ArrayList<>();
        // Their labels repeat only next to each other once sorted, which spares the hashing.
        boolean repeatsAdjoin = list instanceof DoubleList;
        Bioc.order(distinct).stream()
                .filter(group -> !distinct.isMissing(group))
                .forEachOrdered(group -> {
                    String label = distinct.label(group);
                    int last = levels.size() - 1;
                    if (repeatsAdjoin) {
                        codes[group] = last >= 0 && levels.get(last).equals(label) ? last : last + 1;
                    } else {
                        codes[group] = known.computeIfAbsent(label, unseen -> last + 1);
                    }
                    if (codes[group] > last) {
                        levels.add(label);
                    }
                });
        return withCodes(list, groups, codes, StringList.copyOf(levels));
    }

    private static Factor withCodes(AtomicList<?, ?> list, Groups groups, int[] ofGroups, StringList levels) {
        IntegerList codes = IntegerList.adopt(Gather.ints(ofGroups, 0, groups.ofRows()));
        return Factor.ofChecked(codes.withNames(list.names()), levels);
    }

    static Factor interaction(List<Column> columns) {
        Factor all = factorize(columns.get(0));
        for (Column column : columns.subList(1, columns.size())) {
            Sizes.require("interaction", "a later factor", column.length(), "value", all.length());
            all = cross(all, factorize(column));
        }
        return Factor.ofChecked(all.codes().plain(), all.levels().plain());
    }

    private static Factor cross(Factor fast, Factor slow) {
        int count = fast.levels().length();
        long total = (long) count * slow.levels().length();
        if (total > MOST_COMBINATIONS) {
            throw new IllegalArgumentException("interaction: the factors have " + total
                    + " combinations of levels, which is too many; GroupedFrame makes only those that occur");
        }
        List<String> labels = IntStream.range(0, (int) total)
                .mapToObj(
                        i -> fast.levels().cell(i % count) + "." + slow.levels().cell(i / count))
                .toList();
        int[] codes = new int[fast.length()];
        Arrays.setAll(
                codes,
                row -> fast.isMissing(row) || slow.isMissing(row)
                        ? IntegerList.MISSING
                        : fast.code(row) + count * slow.code(row));
        // "a.b" with "c" spells the same as "a" with "b.c", but is another group.
        return Factor.ofChecked(IntegerList.adopt(codes), StringList.copyOf(UniqueNames.of(labels)));
    }

    static IntegerList table(Column column) {
        if (!(column instanceof Rle<?> rle)) {
            Factor factor = factorize(column);
            return IntegerList.adopt(factor.countLevels()).withNames(Names.from(factor.levels()));
        }
        Factor runs = factorize(rle.runValues());
        IntegerList lengths = rle.runLengths();
        int[] counts = new int[runs.levels().length()];
        for (int run = 0; run < runs.length(); run++) {
            if (!runs.isMissing(run)) {
                counts[runs.code(run)] += lengths.get(run);
            }
        }
        return IntegerList.adopt(counts).withNames(Names.from(runs.levels()));
    }

    static <C> Map<String, C> split(String operation, int length, Column grouping, Function<Positions, C> take) {
        Sizes.require(operation, "the grouping", grouping.length(), "value", length);
        Factor groups = factorize(grouping);
        int[][] members =
                Arrays.stream(groups.countLevels()).mapToObj(int[]::new).toArray(int[][]::new);
        int[] filled = new int[members.length];
        for (int row = 0; row < length; row++) {
            if (!groups.isMissing(row)) {
                members[groups.code(row)][filled[groups.code(row)]++] = row;
            }
        }
        StringList levels = groups.levels();
        Map<String, C> parts = new LinkedHashMap<>();
        for (int level = 0; level < members.length; level++) {
            parts.put(
                    Objects.requireNonNullElseGet(levels.getOrNull(level), () -> keyOfMissing(levels)),
                    take.apply(Positions.adopt(length, members[level])));
        }
        return Collections.unmodifiableMap(parts);
    }

    private static String keyOfMissing(StringList levels) {
        return UniqueNames.besides(Bioc.dropMissing(levels).asList()).take("<NA>");
    }
}
