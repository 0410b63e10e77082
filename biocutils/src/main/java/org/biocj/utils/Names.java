package org.biocj.utils;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collection;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.TextDictionary;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/**
 * The names of a list's elements, or of the rows or the columns of a table. An object without names has {@link #NONE},
 * never null.
 *
 * <pre>{@code
 * DoubleList levels = DoubleList.of(2.5, 7).withNames(Names.of("MYC", "EGFR"));
 * int position = levels.names().indexOf("EGFR"); // 1
 * boolean named = DoubleList.of(1).names().isPresent(); // false
 * }</pre>
 *
 * <p>Names may repeat, be empty or be missing. Look-up finds the first, in constant time after the first call; as in R,
 * it never finds an empty or missing name.
 */
public final class Names implements NotABean {
    /** No names, whatever the length of the object. */
    public static final Names NONE = new Names(null);

    private final @Nullable StringList values;
    private final @Nullable GrowingNames growing;
    private volatile @Nullable Index index;

    /** The distinct names, and the first position of each. */
    private record Index(TextDictionary names, IntArrayList firsts) {
        static Index of(Utf8Strings values) {
            Index index = new Index(new TextDictionary(), new IntArrayList());
            for (int i = 0; i < values.length(); i++) {
                if (values.entry(i) >= 0 && index.names.numberOf(values, i) == index.firsts.size()) {
                    index.firsts.add(i);
                }
            }
            return index;
        }
    }

    private Names(@Nullable StringList values) {
        this(values, null);
    }

    private Names(@Nullable StringList values, @Nullable GrowingNames growing) {
        this.values = values;
        this.growing = growing;
    }

    /** These names; null is a missing name. */
    public static Names of(@Nullable String... names) {
        return new Names(StringList.of(names));
    }

    /** These names; null is a missing name. */
    public static Names copyOf(Collection<? extends @Nullable String> names) {
        return new Names(StringList.copyOf(names));
    }

    /** The values of a string list as names, without a copy. Its own names are kept, but take no part in equality. */
    public static Names from(StringList names) {
        return new Names(names);
    }

    /** Whether there are names: false for {@link #NONE} alone. */
    public boolean isPresent() {
        return values != null;
    }

    /** How many names there are; 0 for {@link #NONE}. */
    public int length() {
        return values == null ? 0 : values.length();
    }

    /**
     * The name at a position, counted from 0.
     *
     * @throws NoSuchElementException if it is missing, or there are no names
     */
    public String get(int position) {
        if (values == null) {
            throw new NoSuchElementException("get: there are no names");
        }
        return values.get(position);
    }

    /** One name, or null if it is missing or there are no names. */
    public @Nullable String getOrNull(int position) {
        return values == null ? null : values.getOrNull(position);
    }

    /** The names as a string list, which is empty for {@link #NONE}. */
    public StringList values() {
        return values == null ? StringList.of() : values;
    }

    /** The first position of a name, counted from 0; -1 if it is not there, or is null or empty. */
    public int indexOf(@Nullable String name) {
        if (name == null || name.isEmpty()) {
            return -1;
        } else if (growing != null) {
            return growing.indexOf(name, length());
        }
        Index known = index;
        if (known == null) {
            known = Index.of(values().utf8());
            index = known;
        }
        int number = known.names.find(name);
        return number < 0 ? -1 : known.firsts.getInt(number);
    }

    /** Whether look-up finds this name. */
    public boolean contains(@Nullable String name) {
        return indexOf(name) >= 0;
    }

    /**
     * The first position of a name.
     *
     * @param operation what an error's text begins with
     * @throws IllegalArgumentException if there is no such name
     */
    public int positionOf(String operation, @Nullable String name) {
        int position = indexOf(name);
        if (position < 0) {
            String there = length() == 0
                    ? "there are no names"
                    : "the names are " + Text.abridge(length(), i -> Text.quote(getOrNull(i)), ", ");
            throw new IllegalArgumentException(operation + ": nothing is named " + Text.quote(name) + "; " + there);
        }
        return position;
    }

    /** These names with one more at the end. A loop that appends, and looks names up, takes linear time in all. */
    public Names append(String name) {
        StringList longer = growing == null ? null : growing.append(length(), name);
        if (longer != null) {
            return new Names(longer, growing);
        }
        GrowingNames own = new GrowingNames(values());
        return new Names(own.append(length(), name), own);
    }

    /** The names at these positions. A missing row has a missing name. */
    public Names take(Positions positions) {
        return values == null || positions.isAllOf(length()) ? this : new Names(values.take(positions));
    }

    /**
     * These names, if they are absent or there are as many as expected.
     *
     * @param operation what an error's text begins with
     * @throws IllegalArgumentException if there are names, but another number of them
     */
    public Names requireLength(String operation, int expected) {
        if (values != null) {
            Sizes.require(operation, "the list of names", length(), "name", expected);
        }
        return this;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A short cut.
    public boolean equals(@Nullable Object object) {
        return object instanceof Names other && (values == other.values || Objects.equals(plain(), other.plain()));
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(plain());
    }

    private @Nullable StringList plain() {
        return values == null ? null : values.plain();
    }

    @Override
    public String toString() {
        return values == null ? "no names" : Text.summary("names", length(), this::getOrNull);
    }
}
