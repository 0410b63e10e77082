package org.biocj.io.anndata.elements;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.utils.StringList;
import org.biocj.utils.format.spi.StoredForm;

/** The words of a {@link StoredForm}: a type as NumPy names it, such as {@code uint8}, and any of the constants here. */
record Form(List<String> words) {
    static final Form NONE = new Form(List.of());

    /** A nullable array of pandas. */
    static final String MASKED = "masked";

    /** Nullable strings that show a missing one as NaN. */
    static final String NAN = "nan";

    /** An array of one value, where a scalar would be written. */
    static final String ARRAY = "array";

    /** Strings that Python sees as bytes. */
    static final String BYTES = "bytes";

    /** Strings that pandas takes for objects. */
    static final String OBJECTS = "objects";

    /** A factor. The type is that of its levels. */
    static final String CATEGORICAL = "categorical";

    /** A data frame, where a record array would be written. */
    static final String TABLE = "table";

    /** A sparse matrix that is compressed by Python's columns. */
    static final String CSC = "csc";

    /** The value was combined with one that had no form, so it must not become narrower than its class. */
    static final String PARTLY = StoredForm.NONE.words();

    /** A categorical index whose levels have an order. */
    static final String ORDERED = "ordered";

    private static final String LEVEL = "level:";
    private static final String INDEX = "index:";
    private static final Pattern NUMBER = Pattern.compile("u?int(8|16|32|64)|float(16|32|64)|complex(64|128)");

    static Form of(ElementType type) {
        return NONE.with(type.toString());
    }

    /** A value that was combined from several has the words of all. */
    static Form of(Object value) {
        return new Form(StoredForm.of(value).stream()
                .map(StoredForm::words)
                .filter(words -> !words.startsWith("slot "))
                .flatMap(words -> Arrays.stream(words.split(" ")))
                .toList());
    }

    <T> T on(T value) {
        return new StoredForm(String.join(" ", words)).on(value);
    }

    Form with(String word) {
        return new Form(Stream.concat(words.stream(), Stream.of(word)).toList());
    }

    Form with(String word, boolean condition) {
        return condition ? with(word) : this;
    }

    boolean has(String word) {
        return words.contains(word);
    }

    /** Adds the form of a table's index, or of a sparse matrix's indices. */
    Form withIndex(Form index) {
        return new Form(Stream.concat(words.stream(), index.words.stream().map(INDEX::concat))
                .toList());
    }

    Form index() {
        return new Form(after(INDEX).toList());
    }

    /** Adds the levels of a categorical index, for which row names have no place. */
    Form withLevels(StringList levels) {
        Stream<String> escaped = levels.stream().map(level -> LEVEL + URLEncoder.encode(level, StandardCharsets.UTF_8));
        return new Form(Stream.concat(words.stream(), escaped).toList());
    }

    StringList levels() {
        return StringList.copyOf(after(LEVEL)
                .map(level -> URLDecoder.decode(level, StandardCharsets.UTF_8))
                .toList());
    }

    private Stream<String> after(String prefix) {
        return words.stream().filter(word -> word.startsWith(prefix)).map(word -> word.substring(prefix.length()));
    }

    /** The widest type of numbers or booleans among the words. */
    Optional<ElementType> type() {
        return words.stream()
                .flatMap(word -> type(word).stream())
                .max(Comparator.comparing((ElementType type) -> type.kind() == ElementType.Kind.FLOAT)
                        .thenComparing(ElementType::bytes));
    }

    private static Optional<ElementType> type(String word) {
        if (!NUMBER.matcher(word).matches()) {
            return Optional.of(ElementType.BOOLEAN)
                    .filter(type -> type.toString().equals(word));
        }
        String kind = word.replaceAll("\\d", "");
        return Optional.of(ElementType.of(
                ElementType.Kind.valueOf(kind.toUpperCase(Locale.ROOT)),
                Integer.parseInt(word.substring(kind.length())) / Byte.SIZE));
    }
}
