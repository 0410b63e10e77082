package org.biocj.io.hts.vcf;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.biocj.experiments.VcfHeader;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The keys of INFO or of FORMAT: those that the header declares, and those that the caller wants. */
final class Section {
    /** Each key takes a place in every record, so a field of free text would soon fill the heap. */
    private static final int MOST_UNDECLARED = 2000;

    private final boolean isFormat;
    private final Map<String, VcfHeader.Field> declared;

    /** Null for all. */
    private final @Nullable Set<String> chosen;

    Section(boolean isFormat, VcfHeader header, Optional<String> setting) {
        this.isFormat = isFormat;
        declared = new LinkedHashMap<>(isFormat ? header.format() : header.info());
        // Some programs declare a whole FORMAT, which no record can have as a key.
        declared.keySet().removeIf(key -> !Key.isName(key, isFormat ? ":" : ";"));
        chosen = setting.<Set<String>>map(keys -> Arrays.stream(keys.split(","))
                        .map(String::strip)
                        .filter(key -> !key.isEmpty() && !key.equals("."))
                        .collect(Collectors.toCollection(LinkedHashSet::new)))
                .orElse(null);
    }

    String name() {
        return isFormat ? "FORMAT" : "INFO";
    }

    byte separator() {
        return (byte) (isFormat ? ':' : ';');
    }

    boolean wants(String key) {
        return chosen == null || chosen.contains(key);
    }

    /** False for the header's line about a key of this section that is not wanted. */
    boolean keeps(VcfHeader.Line line) {
        return chosen == null
                || !line.key().equals(name())
                || wants(line.fields().getOrDefault("ID", ""));
    }

    boolean wantsNone() {
        return chosen != null && chosen.isEmpty();
    }

    Key key(String name) {
        return Key.of(name, declared.get(name), isFormat);
    }

    VcfHeader.@Nullable Field declared(String name) {
        return declared.get(name);
    }

    /** The keys that a result has whatever its records hold, in their order there. */
    Set<String> certain() {
        return chosen == null ? declared.keySet() : chosen;
    }

    void requireFew(int keys) {
        if (keys > declared.size() + MOST_UNDECLARED) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            "more than " + MOST_UNDECLARED + " keys of " + name() + " are not in the header")
                    .withRemedy("choose some with %s", Setting.reading(isFormat ? "geno" : "info", "KEYS"))
                    .exception();
        }
    }

    /** A chosen key that neither the header nor any record has is likely misspelt. */
    void requireChosenAmong(Set<String> met) {
        for (String key : certain()) {
            if (!declared.containsKey(key) && !met.contains(key)) {
                throw new IllegalArgumentException("neither the header nor any record that was read has the " + name()
                        + " key " + Text.quote(key) + "; the header has "
                        + (declared.isEmpty() ? "none" : Text.fit(String.join(", ", declared.keySet()), 200)));
            }
        }
    }
}
