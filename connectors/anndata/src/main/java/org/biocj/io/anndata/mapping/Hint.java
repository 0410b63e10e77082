package org.biocj.io.anndata.mapping;

import java.time.DateTimeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * Says what plain values stood for: a JSON object of facts, which may hold the hints of parts. Python knows nothing of
 * hints and edits the values freely, so whoever follows one checks each step, within {@link #attempt}.
 */
record Hint(Map<?, ?> facts) {
    static final Hint NONE = new Hint(Map.of());

    /** The entry of uns that holds an experiment's hint. */
    static final String ENTRY = "biocj";

    /** What the value is called in the file. */
    static final String KEY = "key";

    /** What it is called in the experiment, if that is not its key. */
    static final String NAME = "name";

    static final String KIND = "kind";
    static final String PARTS = "parts";

    /** Its rows, or its columns, have the names of those around it. */
    static final String ROWS_NAMED = "rowsNamed";

    static final String COLUMNS_NAMED = "columnsNamed";

    /** A table has no row names, or a list no names. */
    static final String UNNAMED = "unnamed";

    private static final String VERSION = "hints";
    private static final Set<String> MINOR = Set.of(KEY, ROWS_NAMED, COLUMNS_NAMED);

    /** The hint in an entry of uns, unless the entry is somebody else's. */
    static Optional<Hint> in(@Nullable Object entry) {
        return attempt(() -> {
            StringList text = as(entry, StringList.class);
            require(text.length() == 1 && !text.hasMissing());
            Hint hint = of(Json.parse(text.get(0)));
            require(hint.number(VERSION) == 1);
            return hint;
        });
    }

    StringList toEntry() {
        return StringList.of(Json.write(with(VERSION, 1)));
    }

    static Hint of(@Nullable Object tree) {
        return new Hint(as(tree, Map.class));
    }

    /** What following a hint gives, or nothing if the hint is no longer true. */
    static <T> Optional<T> attempt(Supplier<T> following) {
        try {
            return Optional.of(following.get());
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException
                | DateTimeException untrue) {
            return Optional.empty();
        }
    }

    static void require(boolean isTrue) {
        if (!isTrue) {
            throw new IllegalArgumentException("the hint does not fit the value");
        }
    }

    static <T> T as(@Nullable Object value, Class<T> type) {
        require(type.isInstance(value));
        return type.cast(Objects.requireNonNull(value));
    }

    /** With a fact, unless that says nothing: false, or an empty hint. */
    Hint with(String fact, @Nullable Object value) {
        if (Boolean.FALSE.equals(value) || NONE.equals(value)) {
            return this;
        }
        Map<Object, @Nullable Object> more = new LinkedHashMap<>(facts);
        more.put(fact, value);
        return new Hint(more);
    }

    Hint withParts(List<Hint> parts) {
        return parts.isEmpty() ? this : with(PARTS, parts);
    }

    /** Whether a file needs it. Nobody misses a matrix's own copy of the names around it. */
    boolean isNeeded() {
        return facts.entrySet().stream()
                .anyMatch(fact -> fact.getValue() instanceof Hint inner
                        ? inner.isNeeded()
                        : fact.getKey().equals(PARTS)
                                ? parts().stream().anyMatch(Hint::isNeeded)
                                : !MINOR.contains(fact.getKey()));
    }

    boolean has(String fact) {
        return facts.containsKey(fact);
    }

    @Nullable
    Object get(String fact) {
        return facts.get(fact);
    }

    /** Empty if it is not stated. */
    String text(String fact) {
        return get(fact) instanceof String text ? text : "";
    }

    /** -1 if it is not stated. */
    int number(String fact) {
        return get(fact) instanceof Number number ? number.intValue() : -1;
    }

    List<?> list(String fact) {
        return get(fact) instanceof List<?> items ? items : List.of();
    }

    Hint hint(String fact) {
        return nested(get(fact));
    }

    List<Hint> parts() {
        return list(PARTS).stream().map(Hint::nested).toList();
    }

    private static Hint nested(@Nullable Object tree) {
        return tree instanceof Hint hint ? hint : tree instanceof Map<?, ?> inner ? new Hint(inner) : NONE;
    }

    /** The stated name, which may be missing, or else the usual one. */
    @Nullable
    String nameOr(String usual) {
        return !has(NAME) ? usual : get(NAME) instanceof String name ? name : null;
    }
}
