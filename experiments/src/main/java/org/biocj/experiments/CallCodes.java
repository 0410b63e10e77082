package org.biocj.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A column of texts of which few are common, in a byte each. The rows of texts that a byte cannot number are listed
 * apart, so that a site with many alleles does not widen all the others.
 */
final class CallCodes implements Column {
    /** The byte of a row that is listed apart. */
    static final int RARE = 255;

    private static final int[] NONE = {};

    private final StringList texts;
    private final byte[] bytes;
    private final int[] rareRows;
    private final int[] rareCodes;

    private CallCodes(StringList texts, byte[] bytes, int[] rareRows, int[] rareCodes) {
        this.texts = texts;
        this.bytes = bytes;
        this.rareRows = rareRows;
        this.rareCodes = rareCodes;
    }

    static CallCodes adopt(StringList texts, byte[] bytes) {
        int highest = -1;
        for (byte code : bytes) {
            highest = Math.max(highest, code & 0xFF);
        }
        if (texts.length() > RARE || highest >= texts.length()) {
            throw new IllegalArgumentException("Genotypes: there are " + Text.count(texts.length(), "distinct call")
                    + " and the highest code is " + highest + ", but each code must be the place of a call, of at most "
                    + RARE);
        }
        return new CallCodes(texts, bytes, NONE, NONE);
    }

    /** Rows with these places among the texts. The commonest get the bytes. */
    static CallCodes of(StringList texts, int length, IntUnaryOperator code) {
        byte[] bytes = new byte[length];
        if (texts.length() <= RARE) {
            for (int row = 0; row < length; row++) {
                bytes[row] = (byte) code.applyAsInt(row);
            }
            return new CallCodes(texts, bytes, NONE, NONE);
        }
        int[] absences = new int[texts.length()];
        for (int row = 0; row < length; row++) {
            absences[code.applyAsInt(row)]--;
        }
        Positions commonestFirst = Bioc.order(IntegerList.adopt(absences));
        Positions ranks = commonestFirst.inverse();
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder codes = IntStream.builder();
        for (int row = 0; row < length; row++) {
            int rank = ranks.get(code.applyAsInt(row));
            bytes[row] = (byte) Math.min(rank, RARE);
            if (rank >= RARE) {
                rows.add(row);
                codes.add(rank);
            }
        }
        return new CallCodes(
                texts.take(commonestFirst),
                bytes,
                rows.build().toArray(),
                codes.build().toArray());
    }

    StringList texts() {
        return texts;
    }

    int code(int row) {
        int code = bytes[row] & 0xFF;
        return code < RARE ? code : rareCodes[Arrays.binarySearch(rareRows, row)];
    }

    /** The rows that a function chooses. Where it gives {@link Positions#MISSING}, the call is ".". */
    CallCodes take(int length, boolean hasMissing, IntUnaryOperator source) {
        StringList all = !hasMissing || texts.asList().contains(".") ? texts : Bioc.combine(texts, StringList.of("."));
        int missing = all.asList().indexOf(".");
        return of(all, length, row -> {
            int from = source.applyAsInt(row);
            return from == Positions.MISSING ? missing : code(from);
        });
    }

    @Override
    public CallCodes take(Positions rows) {
        return take(rows.length(), rows.hasMissing(), rows::get);
    }

    @Override
    public CallCodes concatenate(Inputs<?> inputs) {
        List<CallCodes> parts = inputs.as(CallCodes.class).list();
        StringList all =
                Bioc.unique(Bioc.combine(parts.stream().map(CallCodes::texts).toList()));
        int[] starts = new int[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            starts[i + 1] =
                    Sizes.checked("Genotypes", (long) starts[i] + parts.get(i).length());
        }
        int[][] recoded = parts.stream()
                .map(part -> Bioc.match(part.texts, all).stream().toArray())
                .toArray(int[][]::new);
        int length = starts[parts.size()];
        if (all.length() > RARE) {
            int[] at = {0};
            return of(all, length, row -> {
                while (row < starts[at[0]] || row >= starts[at[0] + 1]) {
                    at[0] = (at[0] + 1) % parts.size();
                }
                return recoded[at[0]][parts.get(at[0]).code(row - starts[at[0]])];
            });
        }
        byte[] joined = new byte[length];
        Parallel.forEach(parts.size(), i -> parts.get(i).copyTo(recoded[i], joined, starts[i]));
        return new CallCodes(all, joined, NONE, NONE);
    }

    private void copyTo(int[] recoded, byte[] target, int start) {
        if (rareRows.length == 0 && IntStream.range(0, recoded.length).allMatch(code -> recoded[code] == code)) {
            System.arraycopy(bytes, 0, target, start, bytes.length);
            return;
        }
        for (int row = 0; row < bytes.length; row++) {
            target[start + row] = (byte) recoded[code(row)];
        }
    }

    @Override
    public int length() {
        return bytes.length;
    }

    @Override
    public boolean isMissing(int row) {
        return cell(row).chars().noneMatch(Character::isDigit);
    }

    @Override
    public String cell(int row) {
        return texts.cell(code(row));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof CallCodes other) || other.length() != length()) {
            return false;
        }
        Positions own = Bioc.match(texts, texts);
        Positions others = Bioc.match(other.texts, texts);
        return IntStream.range(0, length()).allMatch(row -> own.get(code(row)) == others.get(other.code(row)));
    }

    @Override
    public int hashCode() {
        return length() == 0 ? 0 : 31 * length() + cell(0).hashCode();
    }
}
