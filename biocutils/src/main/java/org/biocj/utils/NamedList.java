package org.biocj.utils;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.internal.ElementLines;
import org.biocj.utils.spi.SharingList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A list of values of any class, with optional names: R's list and Bioconductor's SimpleList. It holds an object's
 * metadata, and the objects of a workspace.
 *
 * <pre>{@code
 * NamedList run = NamedList.builder().add("lab", "Oslo").add("depths", IntegerList.of(10, 30)).build();
 * String lab = run.get("lab", String.class); // Oslo
 * StringList names = run.with("checked", true).without("lab").names().values(); // [depths, checked]
 * }</pre>
 *
 * <p>Null is R's NULL, and a missing row. The list is as immutable as its elements.
 */
public final class NamedList implements Named, Extensible, Iterable<@Nullable Object> {
    /** The list without elements or names. */
    public static final NamedList EMPTY = new NamedList(List.of(), Names.NONE, Extras.NONE);

    private final List<@Nullable Object> values;
    private final Names names;

    /** A change of columns stands for elements that came from elsewhere, and so may be of any class. */
    private final Extras extras;

    private NamedList(List<@Nullable Object> values, Names names, Extras extras) {
        this.values = values;
        this.names = names;
        this.extras = extras;
    }

    /** These elements, without names. */
    public static NamedList of(@Nullable Object... values) {
        return copyOf(Arrays.asList(values));
    }

    /** These elements, without names. */
    public static NamedList copyOf(Collection<? extends @Nullable Object> values) {
        return new NamedList(new ArrayList<>(values), Names.NONE, Extras.NONE);
    }

    /** The values of a map, named by its keys, in its order. */
    public static NamedList copyOf(Map<String, ? extends @Nullable Object> values) {
        return copyOf(values.values()).withNames(Names.copyOf(values.keySet()));
    }

    /** Starts an empty list whose elements have names. */
    public static Builder builder() {
        return new Builder();
    }

    /** The element at a position, counted from 0; null where R has NULL. */
    public @Nullable Object getOrNull(int position) {
        return values.get(position);
    }

    /** The first element that has this name; null if there is none, or it is null. */
    public @Nullable Object getOrNull(String name) {
        return names.contains(name) ? values.get(names.indexOf(name)) : null;
    }

    /**
     * The element at a position, counted from 0, as a known class. R has no single values, so a typed list of one value
     * also serves as a Double, a String and so on.
     *
     * @throws IllegalArgumentException if it is null or of another class
     */
    public <T> T get(int position, Class<T> type) {
        Object value = values.get(position);
        if (!type.isInstance(value)
                && value instanceof AtomicList<?, ?> list
                && list.length() == 1
                && type.isInstance(list.getOrNull(0))) {
            value = list.getOrNull(0);
        }
        if (!type.isInstance(value) && value instanceof Spelled spelled && type.isInstance(spelled.asText())) {
            value = spelled.asText();
        }
        if (!type.isInstance(value)) {
            String name = names.getOrNull(position);
            throw new IllegalArgumentException(
                    "get: element " + (name == null ? Integer.toString(position) : Text.quote(name)) + " is "
                            + (value == null ? "null" : value.getClass().getSimpleName()) + ", but "
                            + type.getSimpleName() + " is expected");
        }
        return type.cast(value);
    }

    /**
     * The first element that has this name, as by {@link #get(int, Class)}.
     *
     * @throws IllegalArgumentException if none has the name, or it is null or of another class
     */
    public <T> T get(String name, Class<T> type) {
        return get(names.positionOf("get", name), type);
    }

    /** An unmodifiable view of the elements. */
    public List<@Nullable Object> asList() {
        return Collections.unmodifiableList(values);
    }

    /** The elements, for a for-each loop. */
    @Override
    public Iterator<@Nullable Object> iterator() {
        return asList().iterator();
    }

    /** Whether every element is of this class. Null is of none; {@link Bioc#dropMissing} leaves it out. */
    public boolean holdsOnly(Class<?> type) {
        return values.stream().allMatch(type::isInstance);
    }

    /**
     * This list with the first element of this name replaced, or with a new one at the end. A loop that sets
     * or adds many elements takes about linear time in all.
     */
    public NamedList with(String name, @Nullable Object value) {
        int position = names.indexOf(name);
        if (position >= 0) {
            return new NamedList(changed(position, value), names, extras.afterColumnChange());
        }
        Names before = names.isPresent() ? names : Names.copyOf(Collections.nCopies(length(), ""));
        return new NamedList(changed(length(), value), before.append(name), extrasAfterAppending());
    }

    private List<@Nullable Object> changed(int position, @Nullable Object value) {
        return SharingList.<@Nullable Object>copyOf(values).with(position, value);
    }

    private Extras extrasAfterAppending() {
        if (extras.get(Extras.Follower.class).isEmpty()) {
            return extras.afterColumnChange();
        }
        int[] grown = IntStream.rangeClosed(0, length()).toArray();
        grown[length()] = Positions.MISSING;
        return extras.afterTaking(Along.ROWS, Positions.adopt(length(), grown)).afterColumnChange();
    }

    /** This list without the first element of this name, if it has one. */
    public NamedList without(String name) {
        return names.contains(name) ? Bioc.subset(this, Subscript.names(name).complement()) : this;
    }

    @Override
    public int length() {
        return values.size();
    }

    @Override
    public Names names() {
        return names;
    }

    @Override
    public NamedList withNames(Names newNames) {
        return new NamedList(values, newNames.requireLength("withNames", length()), extras);
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public NamedList withExtras(Extras newExtras) {
        return new NamedList(values, names, newExtras);
    }

    @Override
    public NamedList take(Positions rows) {
        if (rows.isAllOf(length())) {
            return this;
        }
        List<@Nullable Object> taken = rows.isRange()
                ? values.subList(rows.start(), rows.start() + rows.length())
                : rows.stream()
                        .mapToObj(row -> row == Positions.MISSING ? null : values.get(row))
                        .toList();
        Extras kept = extras.afterTaking(Along.ROWS, rows);
        return new NamedList(taken, names.take(rows), rows.hasMissing() ? kept.afterColumnChange() : kept);
    }

    @Override
    public NamedList concatenate(Inputs<?> inputs) {
        Inputs<NamedList> parts = inputs.as(NamedList.class);
        List<@Nullable Object> joined = new ArrayList<>(parts.totalLength());
        parts.list().forEach(part -> joined.addAll(part.values));
        Extras combined = Extras.combine(Along.ROWS, parts);
        return new NamedList(
                joined,
                parts.combineNames(NamedList::names, NamedList::length),
                parts.isAssignment() ? combined.afterColumnChange() : combined);
    }

    @Override
    public boolean isMissing(int row) {
        return values.get(row) == null;
    }

    @Override
    public String cell(int row) {
        Object value = values.get(row);
        if (value instanceof AtomicList<?, ?> list) {
            return Text.abridge(list.length(), list::cell, ",");
        }
        if (value instanceof TwoWay twoWay) {
            return "<" + twoWay.typeName() + " " + twoWay.rowCount() + " x " + twoWay.columnCount() + ">";
        }
        if (value instanceof Column column) {
            return "<" + column.typeName() + " of " + column.length() + ">";
        }
        if (value instanceof Collection || value instanceof Map) {
            return "<" + value.getClass().getSimpleName() + ">";
        }
        return value == null ? "NULL" : value.toString().lines().findFirst().orElse("");
    }

    @Override
    public String typeName() {
        return "list";
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof NamedList other && names.equals(other.names) && values.equals(other.values);
    }

    @Override
    public int hashCode() {
        return 31 * names.hashCode() + values.hashCode();
    }

    @Override
    public String toString() {
        return "NamedList of length " + length() + ElementLines.lines(length(), names::getOrNull, this::cell);
    }

    /** Collects named elements one at a time. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>();
        private final List<@Nullable Object> values = new ArrayList<>();

        private Builder() {}

        /** Appends an element. Names may repeat. */
        public Builder add(String name, @Nullable Object value) {
            names.add(name);
            values.add(value);
            return this;
        }

        /** The elements added so far. */
        public NamedList build() {
            return copyOf(values).withNames(Names.copyOf(names));
        }
    }
}
