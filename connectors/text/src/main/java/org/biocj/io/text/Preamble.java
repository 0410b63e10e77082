package org.biocj.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.io.text.Records.Fields;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;

/**
 * What a GCT file, a GEO series matrix or an Illumina sample sheet says around its table.
 *
 * @param lines the lines above the header
 * @param inner the lines that are no rows, though they follow the header
 * @param annotations the number of leading columns that hold no samples, or 0 if that is not said
 * @param rows the number of rows, or -1 if that is not said
 * @param samples a name and then a value for each sample
 * @param metadata what concerns the whole table
 */
record Preamble(
        long lines,
        char delimiter,
        Set<Long> inner,
        int annotations,
        long rows,
        List<List<String>> samples,
        NamedList metadata) {
    static final Preamble NONE = new Preamble(0, '\t', Set.of(), 0, -1, List.of(), NamedList.EMPTY);

    private static final Pattern SECTION = Pattern.compile("\\[(\\w+)][,;\t ]*");
    private static final String BEGIN = "!series_matrix_table_begin";
    private static final String END = "!series_matrix_table_end";

    /** With {@code hasColumnData}, the rows of GCT 1.3 that describe samples are taken out of the table. */
    static Preamble read(TextFile file, boolean hasColumnData) throws IOException {
        return file.read(text -> {
            String first = Objects.requireNonNullElse(text.readLine(), "").strip();
            if (first.equals("#1.2") || first.equals("#1.3")) {
                return gct(text, hasColumnData);
            } else if (first.matches("\\[(Header|Data)][,;\t]*")) {
                return illumina(first, text);
            }
            return first.matches("(?s)!(Series_|Sample_|series_matrix_table_begin).*") ? geo(first, text) : NONE;
        });
    }

    boolean covers(long line) {
        return !inner.isEmpty() && inner.contains(line);
    }

    private static Preamble gct(BufferedReader text, boolean hasColumnData) throws IOException {
        String line = Objects.requireNonNullElse(text.readLine(), "").strip();
        if (!line.matches("[0-9]{1,9}\t[0-9]{1,9}(\t[0-9]{1,9}\t[0-9]{1,9})?")) {
            return NONE;
        }
        int[] sizes =
                Stream.of(line.split("\t", -1)).mapToInt(Integer::parseInt).toArray();
        int annotations = sizes.length == 2 ? 2 : 1 + sizes[2];
        int described = sizes.length == 2 ? 0 : sizes[3];
        Set<Long> inner = new HashSet<>();
        List<List<String>> samples = new ArrayList<>();
        if (hasColumnData && text.readLine() != null) {
            while (samples.size() < described && (line = text.readLine()) != null) {
                Fields row = Records.split(line, '\t', 4L + samples.size());
                inner.add(row.line());
                if (row.size() < annotations + sizes[1]) {
                    throw damage("line " + row.line() + " does not describe all " + sizes[1] + " samples");
                }
                samples.add(Stream.concat(
                                Stream.of(row.get(0)),
                                row.values().stream().skip(annotations).limit(sizes[1]))
                        .toList());
            }
        }
        long rows = (long) sizes[0] + described - samples.size();
        return new Preamble(2, '\t', inner, annotations, rows, samples, NamedList.EMPTY);
    }

    private static Preamble geo(String first, BufferedReader text) throws IOException {
        List<List<String>> samples = new ArrayList<>();
        List<List<String>> series = new ArrayList<>();
        long number = 1;
        long begin = 0;
        int width = 0;
        for (String line = first; line != null; line = text.readLine(), number++) {
            if (line.startsWith(BEGIN)) {
                begin = number;
            } else if (begin > 0 && line.startsWith(END)) {
                return geo(begin, number, width, samples, series);
            } else if (begin > 0 && width == 0 && !line.isBlank()) {
                width = line.stripTrailing().split("\t", -1).length;
            } else if (begin == 0 && line.startsWith("!")) {
                boolean isSample = line.startsWith("!Sample_");
                // GEO does not double the quotes within a value.
                (isSample ? samples : series)
                        .add(Stream.of(line.substring(isSample ? "!Sample_".length() : 1)
                                        .stripTrailing()
                                        .split("\t", -1))
                                .map(field -> field.replaceFirst("(?s)^\"(.*)\"$", "$1"))
                                .toList());
            }
        }
        if (begin > 0) {
            throw damage("the series matrix is cut short: there is no line " + END);
        }
        return NONE;
    }

    /** A line about the samples that lacks a value for one of them cannot be column data, and is metadata. */
    private static Preamble geo(
            long begin, long end, int width, List<List<String>> samples, List<List<String>> series) {
        Map<Boolean, List<List<String>>> fits =
                samples.stream().collect(Collectors.partitioningBy(line -> line.size() == width));
        series.addAll(fits.getOrDefault(false, List.of()));
        List<String> names =
                UniqueNames.of(series.stream().map(line -> line.get(0)).toList());
        NamedList.Builder metadata = NamedList.builder();
        for (int i = 0; i < names.size(); i++) {
            metadata.add(
                    names.get(i),
                    StringList.copyOf(series.get(i).subList(1, series.get(i).size())));
        }
        return new Preamble(begin, '\t', Set.of(end), 1, -1, fits.getOrDefault(true, List.of()), metadata.build());
    }

    /** The table is the first section of data. Each other section is metadata, as its lines. */
    private static Preamble illumina(String first, BufferedReader text) throws IOException {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        Set<Long> after = new HashSet<>();
        List<String> open = null;
        long begin = 0;
        char delimiter = ',';
        long number = 1;
        for (String line = first; line != null; line = text.readLine(), number++) {
            Matcher section = SECTION.matcher(line);
            if (section.matches()) {
                boolean isTable = begin == 0 && section.group(1).matches("(?!Cloud_)(.*_)?Data");
                begin = isTable ? number : begin;
                open = isTable ? null : sections.computeIfAbsent(section.group(1), unused -> new ArrayList<>());
            } else if (open != null && !line.matches("[,;\\s]*")) {
                open.add(line.replaceFirst("[,;\\s]+$", ""));
            } else if (number == begin + 1) {
                delimiter = line.contains("\t") ? '\t' : line.contains(";") ? ';' : ',';
            }
            if (open != null && begin > 0) {
                after.add(number);
            }
        }
        NamedList.Builder metadata = NamedList.builder();
        sections.forEach((name, lines) -> metadata.add(name, StringList.copyOf(lines)));
        return begin == 0 ? NONE : new Preamble(begin, delimiter, after, 0, -1, List.of(), metadata.build());
    }

    private static IOException damage(String cause) {
        return new BadFileException(Problem.of(Problem.Kind.DAMAGE, cause));
    }
}
