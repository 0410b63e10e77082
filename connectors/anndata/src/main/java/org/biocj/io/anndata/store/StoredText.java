package org.biocj.io.anndata.store;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.StrayBytes;
import org.biocj.utils.spi.Numbers;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Strings;

/** Makes text and names fit for a store, and tells what that changes. */
public final class StoredText {
    private static final int FEWEST_DIGITS = 7;
    private static final int MOST_DIGITS = 17;

    private final FormatOptions options;
    private final StrayBytes strayBytes;

    /** For one file, whose losses go to these options. */
    public StoredText(FormatOptions options) {
        this.options = options;
        strayBytes = new StrayBytes(options::warn);
    }

    /** Any list as text. A number gets the digits that tell it from all others, of single precision if it was stored so. */
    public static StringList labels(Column column, boolean isSingle) {
        if (column instanceof StringList strings) {
            return strings;
        }
        IntFunction<String> spelling = column instanceof DoubleList numbers
                ? row -> exact(numbers.get(row), isSingle)
                : column instanceof Factor factor ? factor::get : column::cell;
        return StringList.generate(column.length(), row -> column.isMissing(row) ? null : spelling.apply(row));
    }

    private static String exact(double value, boolean isSingle) {
        for (int digits = FEWEST_DIGITS; digits < MOST_DIGITS && Double.isFinite(value); digits++) {
            String text = Numbers.format(value, digits);
            if (isSingle ? Float.parseFloat(text) == (float) value : Double.parseDouble(text) == value) {
                return text;
            }
        }
        return Numbers.format(value, MOST_DIGITS);
    }

    /** Refuses a NUL, at which HDF5 ends a string. */
    public StringList checked(String path, StringList strings) {
        Utf8Strings text = strings.utf8();
        if (text.mayHaveSurrogates()) {
            strings.forEach(strayBytes::check);
        }
        for (int row = 0; row < text.length(); row++) {
            if (text.entry(row) >= 0 && hasNul(text, text.entry(row))) {
                throw Problem.of(Problem.Kind.UNSUPPORTED, path + " has a NUL, which would end a string in HDF5")
                        .exception();
            }
        }
        return strings;
    }

    private static boolean hasNul(Utf8Strings text, int entry) {
        byte[] page = text.page(entry);
        for (int at = text.start(entry), end = text.end(entry); at < end; at++) {
            if (page[at] == 0) {
                return true;
            }
        }
        return false;
    }

    /** The strings as valid UTF-8, with "?" for each stray byte. {@link #checked} has warned of those. */
    public static StringList encodable(StringList strings) {
        return strings.utf8().mayHaveSurrogates()
                ? strings.map(text -> new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8))
                : strings;
    }

    /** For a place where no string can be missing. */
    public StringList complete(String path, StringList strings) {
        if (!strings.hasMissing()) {
            return strings;
        }
        if (strings.asList().stream().anyMatch("NA"::equals)) {
            throw Problem.of(
                            Problem.Kind.UNSUPPORTED,
                            path + " has both missing values and the name \"NA\", which the file cannot tell apart")
                    .withRemedy("give each a name")
                    .exception();
        }
        options.warn(path + " has missing values, which are written as \"NA\"");
        return Bioc.fillMissing(strings, StringList.of("NA"));
    }

    /** Distinct names that are allowed. One that is not, even with "_" for each slash, becomes its position from 1. */
    public List<String> keys(String path, Names names, int count, Predicate<String> isAllowed) {
        StringList given = names.isPresent()
                ? Bioc.fillMissing(checked("a name in " + path, names.values()), StringList.of(""))
                : Bioc.repeat(StringList.of(""), count);
        List<String> keys = UniqueNames.of(IntStream.range(0, count)
                .mapToObj(i -> {
                    // Encoding comes first, so that names which it makes equal are seen to be.
                    String name = new String(given.get(i).getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
                    return List.of(name, name.replace('/', '_'), name.replaceAll("[/\\\\]", "_"), name + "_").stream()
                            .filter(key -> !name.isEmpty() && isAllowed.test(key))
                            .findFirst()
                            .orElse(String.valueOf(i + 1));
                })
                .toList());
        List<String> changes = IntStream.range(0, count)
                .filter(i -> !keys.get(i).equals(given.get(i)))
                .mapToObj(i -> Text.quote(given.get(i)) + " to " + Text.quote(keys.get(i)))
                .toList();
        if (!changes.isEmpty()) {
            options.warn("names in " + path + " are changed: " + Text.abridge(changes.size(), changes::get, ", "));
        }
        return keys;
    }
}
