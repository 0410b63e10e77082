package org.biocj.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.biocj.io.text.Records.Fields;
import org.biocj.utils.format.text.TextFile;

/**
 * What a GCT file or a GEO series matrix says around its table.
 *
 * @param lines the lines above the header
 * @param inner the lines that are no rows, though they follow the header
 * @param annotations the number of leading columns that hold no samples, or 0 if that is not said
 * @param rows the number of rows, or -1 if that is not said
 * @param samples a name and then a value for each sample
 * @param series a name and then values that concern the whole table
 */
record Preamble(
        long lines,
        Set<Long> inner,
        int annotations,
        long rows,
        List<List<String>> samples,
        List<List<String>> series) {
    static final Preamble NONE = new Preamble(0, Set.of(), 0, -1, List.of(), List.of());

    private static final String BEGIN = "!series_matrix_table_begin";
    private static final String END = "!series_matrix_table_end";

    /** With {@code hasColumnData}, the rows of GCT 1.3 that describe samples are taken out of the table. */
    static Preamble read(TextFile file, boolean hasColumnData) throws IOException {
        return file.read(text -> {
            String first = Objects.requireNonNullElse(text.readLine(), "").strip();
            if (first.equals("#1.2") || first.equals("#1.3")) {
                return gct(text, hasColumnData);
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
                samples.add(Stream.concat(
                                Stream.of(row.get(0)),
                                row.values().stream().skip(annotations).limit(sizes[1]))
                        .toList());
            }
        }
        return new Preamble(2, inner, annotations, (long) sizes[0] + described - samples.size(), samples, List.of());
    }

    private static Preamble geo(String first, BufferedReader text) throws IOException {
        List<List<String>> samples = new ArrayList<>();
        List<List<String>> series = new ArrayList<>();
        long number = 1;
        long begin = 0;
        for (String line = first; line != null; line = text.readLine(), number++) {
            if (line.startsWith(BEGIN)) {
                begin = number;
            } else if (begin > 0 && line.startsWith(END)) {
                return new Preamble(begin, Set.of(number), 1, -1, samples, series);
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
            throw new IOException("the series matrix is cut short: there is no line " + END);
        }
        return NONE;
    }
}
