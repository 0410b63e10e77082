package org.biocj.singlecell.labels;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Numeral;

/** Reads a reference from the three files of scran.js. They hold whole numbers only, and count from 0. */
public final class ReferenceFiles {
    private static final List<String> SEPARATORS = List.of("\t", ";", ",");
    private static final int LONGEST_QUOTE = 30;

    private final StringList features;
    private final StringList names;
    private final FormatOptions options;

    /** The files name neither their features nor their labels. */
    public ReferenceFiles(StringList features, StringList labelNames, FormatOptions options) {
        this.features = features;
        this.names = labelNames;
        this.options = options;
    }

    /** Reads the files, and checks them against each other. */
    public Reference read(Path ranks, Path markers, Path labels) throws IOException {
        Factor labelled = labels(labels);
        List<List<int[]>> given = markers(markers);
        List<int[]> samples = new ArrayList<>();
        lines(ranks, line -> {
            require(
                    line.length == features.length(),
                    line.length + " ranks, but there are " + features.length() + " features");
            samples.add(line);
            options.progress().update("reading ranks", samples.size(), labelled.length());
        });
        if (samples.size() != labelled.length()) {
            throw new IOException(ranks + " has " + samples.size() + " samples, but " + labels + " has labels for "
                    + labelled.length());
        }
        IntegerList values =
                IntegerList.adopt(samples.stream().flatMapToInt(Arrays::stream).toArray());
        return new Reference(
                DenseMatrix.of(features.length(), samples.size(), values).withRowNames(Names.from(features)),
                labelled,
                given);
    }

    private Factor labels(Path file) throws IOException {
        List<Integer> codes = new ArrayList<>();
        lines(file, line -> {
            require(line.length == 1, line.length + " numbers, but one label is expected");
            codes.add(within(line[0], names.length(), "label"));
        });
        for (int label = 0; label < names.length(); label++) {
            if (!codes.contains(label)) {
                throw new IOException(file + ": no sample has label " + label + ", \"" + names.cell(label) + '"');
            }
        }
        return Factor.fromCodes(
                IntegerList.adopt(codes.stream().mapToInt(Integer::intValue).toArray()), names);
    }

    private List<List<int[]>> markers(Path file) throws IOException {
        int count = names.length();
        int[][][] pairs = new int[count][count][];
        lines(file, line -> {
            require(line.length >= 2, "one number, but two labels and their markers are expected");
            int high = within(line[0], count, "label");
            int low = within(line[1], count, "label");
            require(pairs[high][low] == null, "the markers of label " + high + " against " + low + " a second time");
            pairs[high][low] = Arrays.stream(line, 2, line.length)
                    .map(marker -> within(marker, features.length(), "feature"))
                    .toArray();
        });
        if (Stream.of(pairs).flatMap(Stream::of).allMatch(Objects::isNull)) {
            throw new IOException(file + " has no markers");
        }
        for (int high = 0; high < count; high++) {
            for (int low = 0; low < count; low++) {
                if (pairs[high][low] == null && high != low) {
                    throw new IOException(file + " has no line for label " + high + " against " + low
                            + "; a pair without markers needs a line with just its two labels");
                }
                pairs[high][low] = Objects.requireNonNullElse(pairs[high][low], new int[0]);
            }
        }
        return Stream.of(pairs).map(List::of).toList();
    }

    private static int within(int number, int count, String what) {
        require(number < count, what + " " + number + ", but the " + count + " " + what + "s are numbered from 0");
        return number;
    }

    private static void require(boolean condition, String found) {
        if (!condition) {
            throw new IllegalArgumentException("found " + found);
        }
    }

    /** Hands over the numbers of each line that has any. */
    private void lines(Path file, Consumer<int[]> listener) throws IOException {
        try {
            TextFile.open(file, options).read(text -> {
                long number = 1;
                for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
                    try {
                        int[] numbers = numbers(line);
                        if (numbers.length > 0) {
                            listener.accept(numbers);
                        }
                    } catch (IllegalArgumentException e) {
                        throw new BadFileException(Problem.of(e).at("line " + number), e);
                    }
                }
                return number;
            });
        } catch (IOException e) {
            Problem problem =
                    e instanceof NoSuchFileException ? Problem.of(Problem.Kind.INVALID, "no such file") : Problem.of(e);
            throw new BadFileException(problem.at(file.toString()), e);
        }
    }

    /** Spreadsheets pad short lines with empty fields, so those at the end are passed over. */
    private static int[] numbers(String line) {
        String separator =
                SEPARATORS.stream().filter(line::contains).findFirst().orElse(" +");
        String[] fields = (separator.equals(" +") ? line.strip() : line).split(separator, -1);
        int end = fields.length;
        while (end > 0 && bare(fields[end - 1]).isEmpty()) {
            end--;
        }
        return Arrays.stream(fields, 0, end)
                .map(ReferenceFiles::bare)
                .mapToInt(ReferenceFiles::number)
                .toArray();
    }

    private static String bare(String field) {
        String text = field.strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    /** R and NumPy write some whole numbers with a point or an exponent. */
    private static int number(String field) {
        double value = Numeral.finite(field).orElse(Double.NaN);
        if (value < 0 || value != (int) value) {
            throw new IllegalArgumentException("found \"" + field.substring(0, Math.min(field.length(), LONGEST_QUOTE))
                    + "\", but only whole numbers from 0 are expected, with no header");
        }
        return (int) value;
    }
}
