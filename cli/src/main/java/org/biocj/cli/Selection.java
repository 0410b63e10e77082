package org.biocj.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.BadFileException;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The command line's way to choose rows or columns: positions, ranges and names, given in place or in a file. */
final class Selection {
    private static final Pattern POSITIONS = Pattern.compile("([0-9]+)(?::([0-9]+))?");
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

    private static final Pattern SYMBOLS = Pattern.compile("(?i).*symbols?|(gene|feature)[._]?names?|gene_ids");

    private Selection() {}

    static Subscript parse(String text) {
        return parse(text, Subscript::names);
    }

    /** The file that holds a selection, if it is not given in place. */
    static Stream<Path> listFile(@Nullable String text) {
        return text != null && text.startsWith("@") ? Stream.of(Path.of(text.substring(1))) : Stream.empty();
    }

    /** Rows of an experiment. A name that no row has stands for all rows that have it as their symbol. */
    static Subscript ofRows(String text, SummarizedExperiment experiment) {
        BiocFrame data = experiment.rowData();
        List<StringList> symbols = IntStream.range(0, data.columnCount())
                .filter(i ->
                        SYMBOLS.matcher(data.columnNames().values().cell(i)).matches())
                .mapToObj(data::column)
                .filter(column -> column instanceof StringList || column instanceof Factor)
                .map(column -> Bioc.cast(column, StringList.class))
                .toList();
        return parse(
                text,
                name -> symbols.stream()
                        .filter(column -> !experiment.rowNames().contains(name))
                        .map(column -> Bioc.which(column.isEqualTo(name)))
                        .filter(found -> found.length() > 0)
                        .<Subscript>map(found -> found)
                        .findFirst()
                        .orElse(Subscript.names(name)));
    }

    private static Subscript parse(String text, Function<String, Subscript> byName) {
        Stream<String> items =
                listFile(text).findFirst().map(Selection::linesOf).orElseGet(() -> Stream.of(text));
        List<Subscript> parts = items.flatMap(Selection::split)
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .map(item -> item(item, byName))
                .toList();
        return (operation, length, names) -> Positions.adopt(
                length,
                parts.stream()
                        .flatMapToInt(part -> part.resolve(operation, length, names).stream())
                        .toArray());
    }

    private static Stream<String> split(String line) {
        return Arrays.stream(line.indexOf('"') < 0 ? line.split(",", -1) : COMMA_OUTSIDE_QUOTES.split(line, -1));
    }

    private static Subscript item(String item, Function<String, Subscript> byName) {
        if (item.length() > 1 && item.startsWith("\"") && item.endsWith("\"")) {
            return byName.apply(item.substring(1, item.length() - 1));
        }
        Matcher numbers = POSITIONS.matcher(item);
        if (!numbers.matches()) {
            return byName.apply(item);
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
