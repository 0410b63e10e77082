package org.biocj.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.internal.Text;
import org.biocj.utils.textfile.TextFile;

/** Parses Matrix Market text. Memory grows with the entries found, not with those announced. */
final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile("%%?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+"
            + "(integer|real|double|pattern)\\s+(general|symmetric|skew-symmetric)\\s*");

    private final BufferedReader text;
    private final IntegerList.Builder rows = IntegerList.builder();
    private final IntegerList.Builder columns = IntegerList.builder();
    private final DoubleList.Builder values = DoubleList.builder();
    private String line = "";
    private long lineNumber = 1;
    private int at;

    private MatrixMarket(BufferedReader text) {
        this.text = text;
    }

    static boolean hasBanner(String head) {
        return head.regionMatches(true, 0, "%%MatrixMarket", 0, 14);
    }

    static Matrix read(TextFile file) throws IOException {
        return file.read(text -> new MatrixMarket(text).parse());
    }

    private Matrix parse() throws IOException {
        line = Objects.requireNonNullElse(text.readLine(), "");
        Matcher banner = BANNER.matcher(line.toLowerCase(Locale.ROOT));
        if (!banner.matches()) {
            throw bad("is not the banner of a Matrix Market matrix of integer, real or pattern entries");
        }
        boolean isArray = banner.group(1).equals("array");
        boolean isPattern = banner.group(2).equals("pattern");
        int mirror = banner.group(3).equals("general") ? 0 : banner.group(3).equals("symmetric") ? 1 : -1;
        requireLine();
        int rowCount = whole(0, Integer.MAX_VALUE - 9);
        int columnCount = whole(0, Integer.MAX_VALUE - 9);
        if (mirror != 0 && rowCount != columnCount) {
            throw bad("is not square, as a symmetric matrix must be");
        }
        if (isArray) {
            for (int column = 0; column < columnCount; column++) {
                for (int row = mirror == 0 ? 0 : mirror > 0 ? column : column + 1; row < rowCount; row++) {
                    requireLine();
                    add(row, column, number(), mirror);
                }
            }
        } else {
            for (int left = whole(0, Integer.MAX_VALUE); left > 0; left--) {
                requireLine();
                add(whole(1, rowCount) - 1, whole(1, columnCount) - 1, isPattern ? 1 : number(), mirror);
            }
        }
        if (nextLine()) {
            throw bad("follows the last entry that the size line announces");
        }
        Matrix matrix = SparseMatrix.fromTriplets(
                rowCount, columnCount, rows.build(), columns.build(), typed(values.build(), banner.group(2)));
        return isArray ? DenseMatrix.copyOf(matrix) : matrix;
    }

    private static AtomicList<?, ?> typed(DoubleList numbers, String field) {
        if (field.equals("pattern")) {
            return BooleanList.generate(numbers.length(), i -> false, i -> true);
        }
        boolean fits = field.equals("integer")
                && IntStream.range(0, numbers.length())
                        .mapToDouble(i -> numbers.getOrElse(i, 0))
                        .allMatch(value -> value == Math.rint(value) && Math.abs(value) <= Integer.MAX_VALUE);
        return fits ? Bioc.cast(numbers, IntegerList.class) : numbers;
    }

    private void add(int row, int column, double value, int mirror) {
        rows.add(row);
        columns.add(column);
        values.add(value);
        if (mirror != 0 && row != column) {
            add(/* row= */ column, /* column= */ row, mirror * value, 0);
        }
    }

    private boolean nextLine() throws IOException {
        if (lineNumber > 1 && !token().isEmpty()) {
            throw bad("has too many fields");
        }
        for (String next = text.readLine(); next != null; next = text.readLine()) {
            lineNumber++;
            if (!next.isBlank() && !next.startsWith("%")) {
                line = next;
                at = 0;
                return true;
            }
        }
        return false;
    }

    private void requireLine() throws IOException {
        if (!nextLine()) {
            throw new IOException("the file is cut short: it ends at line " + lineNumber + ", before its last entry");
        }
    }

    private String token() {
        while (at < line.length() && line.charAt(at) <= ' ') {
            at++;
        }
        int start = at;
        while (at < line.length() && line.charAt(at) > ' ') {
            at++;
        }
        return line.substring(start, at);
    }

    private double number() throws IOException {
        String token = token();
        if (Spelling.of(token) == Spelling.INTEGER && token.charAt(0) <= '9') {
            return Integer.parseInt(token);
        }
        Spelling kind = Spelling.ofNumber(token);
        if (kind == Spelling.WIDE || kind == Spelling.POINT) {
            return Spelling.number(token);
        }
        if (token.equals("NA")) {
            return DoubleList.MISSING;
        }
        throw bad(token.isEmpty() ? "has too few fields" : "has " + Text.quote(token) + " in place of a number");
    }

    private int whole(int least, int most) throws IOException {
        double value = number();
        if (value != Math.rint(value) || value < least || value > most) {
            throw bad("has a position or size that is not a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    private IOException bad(String fault) {
        return new IOException("line " + lineNumber + ": " + Text.quote(line) + " " + fault);
    }
}
