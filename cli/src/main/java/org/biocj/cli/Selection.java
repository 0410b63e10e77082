package org.biocj.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The command line's way to choose rows or columns: positions, ranges, names and regions, given in place or in a file. */
final class Selection {
    private static final Pattern POSITIONS = Pattern.compile("([0-9]+)(?::([0-9]+))?");
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

    private Selection() {}

    /** The file that holds a selection, if it is not given in place. */
    static Stream<Path> listFile(@Nullable String text) {
        return text != null && text.startsWith("@") ? Stream.of(Path.of(text.substring(1))) : Stream.empty();
    }

    static Subscript parse(String text) {
        Stream<String> items =
                listFile(text).findFirst().map(Selection::linesOf).orElseGet(() -> Stream.of(text));
        return Subscript.concatenate(items.flatMap(Selection::split)
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .map(Selection::item)
                .toList());
    }

    /** A range, a whole sequence, or the ranges of a file. */
    static GRanges regions(String text, FormatOptions options) {
        return listFile(text)
                .findFirst()
                .map(file -> Failure.about(file, () -> Formats.read(file, GRanges.class, options)))
                .orElseGet(() -> GRanges.parse(text.contains(":") ? text : text + ":1-" + (Integer.MAX_VALUE - 1)));
    }

    private static Stream<String> split(String line) {
        return Arrays.stream(line.indexOf('"') < 0 ? line.split(",", -1) : COMMA_OUTSIDE_QUOTES.split(line, -1));
    }

    private static Subscript item(String item) {
        if (item.length() > 1 && item.startsWith("\"") && item.endsWith("\"")) {
            return Subscript.names(item.substring(1, item.length() - 1));
        }
        Matcher numbers = POSITIONS.matcher(item);
        if (!numbers.matches()) {
            return Subscript.names(item);
        }
        return numbers.group(2) == null
                ? Subscript.positions(number(numbers.group(1)))
                : Subscript.range(number(numbers.group(1)), number(numbers.group(2)));
    }

    private static int number(String digits) {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "position " + digits + " is too large; put it in double quotes if it is a name", e);
        }
    }

    private static Stream<String> linesOf(Path file) {
        return Failure.about(file, () -> {
            List<String> lines;
            try {
                lines = TextFile.open(file, FormatOptions.defaults()).lines();
            } catch (BadFileException e) {
                // No setting reaches a list of names.
                throw e.problem().settings().isEmpty()
                        ? e
                        : new BadFileException(e.problem().withRemedy("save it as UTF-8"), e);
            }
            if (lines.stream().allMatch(String::isBlank)) {
                throw new IOException("the list is empty");
            }
            return lines.stream();
        });
    }
}
