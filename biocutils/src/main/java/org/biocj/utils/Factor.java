package org.biocj.utils;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.arrays.Gather;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A list of categories, such as cell types: R's factor. Each row holds a code, counted from 0, that points to one of
 * the distinct <em>levels</em>.
 *
 * <pre>{@code
 * Factor types = Factor.of("T cell", "B cell", "T cell", null);
 * StringList levels = types.levels(); // [B cell, T cell]
 * IntegerList codes = types.codes(); // [1, 0, 1, null]
 * BooleanList isT = types.isEqualTo("T cell"); // [true, false, true, null]
 * int count = Bioc.table(types).get("T cell"); // 2
 * }</pre>
 *
 * <p>A missing code is a missing row. A level may itself be the missing string, as after R's {@code addNA}; its rows
 * are not missing, though their label is null.
 */
public final class Factor extends AtomicList<Factor, String> {
    private final int[] codes;
    private final StringList levels;
    private final boolean ordered;

    private Factor(int[] codes, StringList levels, boolean ordered, View view) {
        super(view);
        this.codes = codes;
        this.levels = levels;
        this.ordered = ordered;
    }

    /**
     * A factor of these labels, whose levels are the distinct ones, sorted by Unicode code point. Null is a missing
     * row. For another order of levels, go on with {@link #withLevels}.
     */
    public static Factor of(@Nullable String... labels) {
        return Bioc.factorize(StringList.of(labels));
    }

    /**
     * A factor of these labels, whose levels are the distinct ones, sorted by Unicode code point. Null is a missing
     * row. For another order of levels, go on with {@link #withLevels}.
     */
    public static Factor copyOf(Collection<? extends @Nullable String> labels) {
        return Bioc.factorize(StringList.copyOf(labels));
    }

    /** Starts an empty factor, whose levels will be sorted. */
    public static Builder<Factor, String> builder() {
        return new Builder<>(Factor::copyOf);
    }

    /**
     * A factor from codes, counted from 0, and levels. It shares the codes' storage and has their names.
     *
     * @throws IllegalArgumentException if a code has no level, or a level repeats
     */
    public static Factor fromCodes(IntegerList codes, StringList levels) {
        int[] storage = codes.storage();
        for (int i = 0; i < codes.length(); i++) {
            int code = storage[codes.offset + i];
            if (code != IntegerList.MISSING && (code < 0 || code >= levels.length())) {
                throw new IllegalArgumentException(
                        "Factor: code " + code + " at position " + i + " has no level; there "
                                + (levels.length() == 1 ? "is " : "are ") + Text.count(levels.length(), "level"));
            }
        }
        return ofChecked(codes, distinct("Factor", levels));
    }

    static Factor ofChecked(IntegerList codes, StringList levels) {
        return new Factor(
                codes.storage(), levels, false, new View(codes.offset, codes.length(), codes.names(), Extras.NONE));
    }

    private static StringList distinct(String operation, StringList levels) {
        Positions repeats = Bioc.which(Bioc.duplicated(levels));
        if (repeats.length() > 0) {
            throw new IllegalArgumentException(
                    operation + ": level " + Text.quote(levels.getOrNull(repeats.get(0))) + " appears more than once");
        }
        return levels;
    }

    /**
     * The label at a position, counted from 0.
     *
     * @throws NoSuchElementException if the row, or its level, is missing; see {@link #getOrNull}
     */
    public String get(int row) {
        String label = levels.getOrNull(code(row));
        if (label == null) {
            throw new NoSuchElementException("get: the level at position " + row + " is the missing string");
        }
        return label;
    }

    /**
     * The label of the first row that has this name.
     *
     * @throws IllegalArgumentException if no row has the name
     * @throws NoSuchElementException if the row, or its level, is missing
     */
    public String get(String name) {
        return get(named(name));
    }

    /**
     * The position among the {@link #levels}, counted from 0, of one row's label.
     *
     * @throws NoSuchElementException if the row is missing
     */
    public int code(int row) {
        return codes[present(row)];
    }

    /**
     * The {@link #code} of each row, with its name, without a copy. It is missing where the row is. R's codes are 1
     * higher.
     */
    public IntegerList codes() {
        return IntegerList.adopt(codes).view(new View(offset, length, names(), Extras.NONE));
    }

    /**
     * The distinct labels that a row can have, in the order in which rows are sorted and counted. Some may be unused.
     */
    public StringList levels() {
        return levels;
    }

    /** Whether the order of the levels has a meaning, which allows comparisons by it. */
    public boolean isOrdered() {
        return ordered;
    }

    /** This factor, ordered or not. Only an ordered one allows comparisons such as {@code isLessThan}. */
    public Factor withOrdered(boolean isOrdered) {
        return new Factor(codes, levels, isOrdered, currentView());
    }

    /**
     * The same labels under other levels, which may reorder, add, and leave out unused ones. If they include the missing
     * string, missing rows get that level.
     *
     * @throws IllegalArgumentException if a label in use is left out
     */
    public Factor withLevels(StringList newLevels) {
        StringList checked = distinct("withLevels", newLevels);
        Positions moved = Bioc.match(Bioc.combine(levels, StringList.of((String) null)), checked);
        int[] recoded = new int[length];
        for (int i = 0; i < length; i++) {
            int code = moved.get(isMissing(i) ? levels.length() : code(i));
            if (code < 0 && getOrNull(i) != null) {
                throw new IllegalArgumentException(
                        "withLevels: " + Text.quote(get(i)) + " at position " + i + " is not among the new levels");
            }
            recoded[i] = code < 0 ? IntegerList.MISSING : code;
        }
        return new Factor(recoded, checked, ordered, new View(0, length, names(), extrasUnder(checked)));
    }

    /**
     * The same codes with a new name for each level. Levels that get the same name are merged.
     *
     * @param newNames one for each of the {@link #levels}, in their order
     */
    public Factor renameLevels(StringList newNames) {
        Sizes.require("renameLevels", "the list of levels", newNames.length(), "level", levels.length());
        Groups merged = Groups.of(newNames);
        Factor renamed =
                recode(merged::groupOf, newNames.take(merged.firstRows()).plain());
        return renamed.levels.equals(levels)
                ? renamed
                : renamed.withExtras(renamed.extras().withForms(List.of()));
    }

    /** The same labels without the levels that no row uses. */
    public Factor dropUnusedLevels() {
        int[] counts = countLevels();
        Positions used = Positions.adopt(
                counts.length,
                IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray());
        int[] moved = new int[counts.length];
        for (int i = 0; i < used.length(); i++) {
            moved[used.get(i)] = i;
        }
        return recode(code -> moved[code], levels.take(used));
    }

    /** Labels under this factor's order, if it has one that covers them; otherwise as they are. */
    Factor onOwnScale(Factor labels) {
        if (!ordered) {
            return labels;
        }
        Factor used = labels.dropUnusedLevels();
        Positions moved = Bioc.match(used.levels, levels);
        return moved.hasMissing() ? labels : used.recode(moved::get, levels).withOrdered(true);
    }

    private Factor recode(IntUnaryOperator newCode, StringList newLevels) {
        return new Factor(
                codes().map(newCode).storage(),
                newLevels,
                ordered,
                new View(0, length, names(), extrasUnder(newLevels)));
    }

    private Extras extrasUnder(StringList newLevels) {
        return newLevels.equals(levels) ? extras() : extras().afterColumnChange();
    }

    int[] countLevels() {
        int[] counts = new int[levels.length()];
        for (int i = 0; i < length; i++) {
            if (!isMissing(i)) {
                counts[codes[offset + i]]++;
            }
        }
        return counts;
    }

    StringList labels() {
        return levels.plain().take(positionsInLevels());
    }

    Positions positionsInLevels() {
        return Subscript.positions(codes()).resolve("cast", levels.length(), Names.NONE);
    }

    private View currentView() {
        return new View(offset, length, names(), extras());
    }

    @Override
    public boolean isMissing(int row) {
        return codes[at(row)] == IntegerList.MISSING;
    }

    @Override
    public String typeName() {
        return "factor";
    }

    @Override
    public String toString() {
        return super.toString() + "\n"
                + Text.summary(ordered ? "Ordered levels" : "Levels", levels.length(), levels::getOrNull);
    }

    @Override
    Factor view(View view) {
        return new Factor(codes, levels, ordered, view);
    }

    @Override
    Factor gather(Positions rows) {
        return new Factor(Gather.ints(codes, offset, rows.array()), levels, ordered, View.whole(rows.length()));
    }

    @Override
    Factor join(List<Factor> parts, int total) {
        // Parts that were cut from one factor share their levels, which then need matching only once.
        IdentityHashMap<StringList, Integer> starts = new IdentityHashMap<>();
        List<StringList> distinctLevels = new ArrayList<>();
        int count = 0;
        for (Factor part : parts) {
            if (starts.putIfAbsent(part.levels, count) == null) {
                distinctLevels.add(part.levels.plain());
                count += part.levels.length();
            }
        }
        if (distinctLevels.stream().skip(1).allMatch(distinctLevels.get(0)::equals)) {
            int[] joined = Bioc.combine(
                            parts.stream().map(part -> part.codes().plain()).toList())
                    .storage();
            return new Factor(joined, levels, parts.stream().allMatch(Factor::isOrdered), View.whole(total));
        }
        StringList all = Bioc.combine(distinctLevels);
        Groups united = Groups.of(all);
        int[] joined = new int[total];
        int filled = 0;
        for (Factor part : parts) {
            int start = Objects.requireNonNull(starts.get(part.levels));
            for (int i = 0; i < part.length; i++) {
                joined[filled++] = part.isMissing(i) ? IntegerList.MISSING : united.groupOf(start + part.code(i));
            }
        }
        return new Factor(joined, all.take(united.firstRows()), false, View.whole(total));
    }

    @Override
    Extras extrasAfterJoining(Inputs<Factor> parts) {
        return Extras.combine(Along.ROWS, parts.map(part -> part.withExtras(part.extrasUnder(levels))));
    }

    @Override
    Factor single(String label) {
        int code = levels.asList().indexOf(label);
        return code < 0 ? of(label) : new Factor(new int[] {code}, levels, ordered, View.whole(1));
    }

    @Override
    @Nullable
    String boxed(int row) {
        return levels.getOrNull(code(row));
    }

    @Override
    String label(int row) {
        return Objects.requireNonNullElse(boxed(row), "<NA>");
    }

    @Override
    long key(int row) {
        return codes[offset + row];
    }

    @Override
    List<?> typeDetails() {
        return List.of(Names.from(levels), ordered);
    }
}
