package org.biocj.utils;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.text.TextDictionary;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a column, sorted into groups of equal rows by hashing. Groups count from 0 in order of first appearance.
 * Missing equals missing and NaN equals NaN, but the two differ. Names play no part.
 */
public final class Groups {
    /** Each collision costs a visit to another key, so the tables are kept half empty. */
    private static final float SPARSE = 0.5f;

    private final int[] groups;
    private final int count;

    private interface Register {
        /** The group that is known for a row's value; or -1, and the value has this group from now on. */
        int putIfAbsent(int row, int group);
    }

    private record Stripe(int from, int to, int count, Register register) {}

    private Groups(int[] groups, int count) {
        this.groups = groups;
        this.count = count;
    }

    /** The groups of any column. A frame's rows are equal when all their cells are. */
    public static Groups of(Column column) {
        List<Column> keys = column.keys();
        int length = column.length();
        Groups groups = null;
        List<Digits> few = new ArrayList<>();
        long combinations = 1;
        for (Column key : keys.isEmpty() ? List.of(column) : keys) {
            Digits digits = Digits.of(key).orElse(null);
            if (digits != null && combinations * digits.base() <= length) {
                few.add(digits);
                combinations *= digits.base();
            } else {
                groups = cross(groups, keys.isEmpty() ? byHashing(key) : of(key));
            }
        }
        if (groups != null && few.isEmpty()) {
            return groups;
        }
        int[] codes = new int[length];
        Parallel.stripes(0, length, (from, to) -> {
            few.forEach(digits -> digits.appender().append(codes, from, to));
            return codes;
        });
        return cross(groups, ofCodes(codes, (int) combinations));
    }

    private static Groups byHashing(Column column) {
        int length = column.length();
        if (column instanceof StringList strings) {
            return ofStrings(strings.utf8());
        }
        if (column instanceof AtomicList<?, ?> list) {
            // No value has this key: it is the missing long, and lies below every double.
            return ofLongs(length, row -> list.isMissing(row) ? Long.MIN_VALUE : list.key(row));
        }
        Column unnamed = ColumnAccess.withNames(column, Names.NONE);
        return ofObjects(length, row -> unnamed.take(Positions.range(length, row, row + 1)));
    }

    private static Groups cross(@Nullable Groups one, Groups other) {
        if (one == null || one.count == one.groups.length) {
            return one == null ? other : one;
        }
        int length = one.groups.length;
        long pairs = (long) one.count * other.count;
        if (pairs > length) {
            return ofLongs(length, row -> (long) one.groups[row] * other.count + other.groups[row]);
        }
        int[] codes = new int[length];
        Arrays.setAll(codes, row -> one.groups[row] * other.count + other.groups[row]);
        return ofCodes(codes, (int) pairs);
    }

    /** Small numbers need no hashing. They become the groups where they stand. */
    private static Groups ofCodes(int[] codes, int limit) {
        int[] successors = new int[limit];
        int count = 0;
        for (int row = 0; row < codes.length; row++) {
            int known = successors[codes[row]];
            if (known == 0) {
                known = ++count;
                successors[codes[row]] = known;
            }
            codes[row] = known - 1;
        }
        return new Groups(codes, count);
    }

    private static Groups ofStrings(Utf8Strings strings) {
        return number(strings.length(), () -> new Register() {
            private final TextDictionary seen = new TextDictionary();

            /** The group of missing rows. Those after it are one ahead of the dictionary. */
            private int missing = Integer.MAX_VALUE;

            @Override
            public int putIfAbsent(int row, int next) {
                if (strings.entry(row) < 0) {
                    missing = Math.min(missing, next);
                    return missing == next ? -1 : missing;
                }
                int number = seen.numberOf(strings, row);
                int group = number < missing ? number : number + 1;
                return group == next ? -1 : group;
            }
        });
    }

    private static Groups ofObjects(int length, IntFunction<@Nullable Object> key) {
        return number(length, () -> {
            Object2IntOpenHashMap<@Nullable Object> seen = new Object2IntOpenHashMap<>(16, SPARSE);
            seen.defaultReturnValue(-1);
            return (row, next) -> seen.putIfAbsent(key.apply(row), next);
        });
    }

    private static Groups ofLongs(int length, IntToLongFunction key) {
        return number(length, () -> {
            Long2IntOpenHashMap seen = new Long2IntOpenHashMap(16, SPARSE);
            seen.defaultReturnValue(-1);
            return (row, next) -> seen.putIfAbsent(key.applyAsLong(row), next);
        });
    }

    /** Each stripe is numbered by itself, and then the first learns the groups of the others. */
    private static Groups number(int length, Supplier<Register> registers) {
        int[] groups = new int[length];
        List<Stripe> stripes = Parallel.stripes(0, length, (from, to) -> {
            Register register = registers.get();
            int count = 0;
            for (int row = from; row < to; row++) {
                int known = register.putIfAbsent(row, count);
                groups[row] = known < 0 ? count++ : known;
            }
            return new Stripe(from, to, count, register);
        });
        Register all = stripes.get(0).register();
        int count = stripes.get(0).count();
        for (Stripe stripe : stripes.subList(1, stripes.size())) {
            int[] renumbered = new int[stripe.count()];
            for (int row = stripe.from(), met = 0; row < stripe.to(); row++) {
                if (groups[row] == met) {
                    int known = all.putIfAbsent(row, count);
                    renumbered[met++] = known < 0 ? count++ : known;
                }
                groups[row] = renumbered[groups[row]];
            }
        }
        return new Groups(groups, count);
    }

    /** How many groups there are. */
    public int count() {
        return count;
    }

    /** The group of a row. */
    public int groupOf(int row) {
        return groups[row];
    }

    /** The first row of each group. */
    public Positions firstRows() {
        int[] firsts = new int[count];
        for (int row = 0, found = 0; found < count; row++) {
            if (groups[row] == found) {
                firsts[found++] = row;
            }
        }
        return Positions.adopt(groups.length, firsts);
    }

    /** The group of each row, without a copy; callers only read. */
    int[] ofRows() {
        return groups;
    }

    /** Where each group would end if the rows were arranged group after group. */
    int[] ends() {
        int[] ends = new int[count];
        for (int group : groups) {
            ends[group]++;
        }
        for (int group = 1; group < count; group++) {
            ends[group] += ends[group - 1];
        }
        return ends;
    }

    /** The values of the rows, group after group. */
    DoubleList arrange(DoubleList numbers, int[] ends) {
        int[] next = ends.clone();
        double[] arranged = new double[groups.length];
        for (int row = groups.length - 1; row >= 0; row--) {
            arranged[--next[groups[row]]] = numbers.values[numbers.offset + row];
        }
        return DoubleList.adopt(arranged);
    }
}
