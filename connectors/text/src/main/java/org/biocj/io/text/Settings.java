package org.biocj.io.text;

import java.util.List;
import java.util.Optional;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;

/** Reads the settings of the text formats. */
final class Settings {
    private Settings() {}

    /** A setting that is one of some words. */
    static Optional<String> choice(FormatOptions options, String name, String... words) {
        Optional<String> value = options.setting(name);
        if (value.isPresent() && !List.of(words).contains(value.get())) {
            throw bad(name, value.get(), String.join(" or ", words));
        }
        return value;
    }

    static Optional<Character> delimiter(FormatOptions options) {
        return options.setting("delimiter").map(value -> switch (value) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            default -> {
                if (!value.matches("[^\"\r\n]")) {
                    throw bad("delimiter", value, "one character, tab or space");
                }
                yield value.charAt(0);
            }
        });
    }

    static Optional<Character> decimal(FormatOptions options) {
        return choice(options, "decimal", ".", ",").map(mark -> mark.charAt(0));
    }

    static Optional<Boolean> flag(FormatOptions options, String name) {
        return choice(options, name, "true", "false").map(Boolean::parseBoolean);
    }

    static boolean guardsFormulas(FormatOptions options) {
        return choice(options, "formulas", "guard", "keep").orElse("guard").equals("guard");
    }

    static Optional<Long> skip(FormatOptions options) {
        return options.setting("skip").map(value -> {
            if (!value.matches("[0-9]{1,18}")) {
                throw bad("skip", value, "a number of lines");
            }
            return Long.valueOf(value);
        });
    }

    static IllegalArgumentException bad(String name, String value, String expected) {
        return new IllegalArgumentException(
                "the setting " + name + " is " + Text.quote(value) + ", but " + expected + " is expected");
    }
}
