package org.biocj.io.hts.vcf;

import java.util.Arrays;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Words;

/** Numbers, with the count of each cell's as its mark. Values that break the header widen the key to doubles, or to lists. */
final class NumberCells extends Cells {
    private static final long ZEROS = '0' * Words.ONES;

    private final Key key;
    private final Decimals decimals = new Decimals();
    private int[] wholes = {};
    private double[] reals = {};
    private int size;
    private boolean isReal;
    private boolean isList;

    NumberCells(Key key, byte separator) {
        super(separator);
        this.key = key;
        reset();
    }

    private void reset() {
        size = 0;
        isReal = key.kind() == Key.Kind.FLOAT;
        isList = key.isList();
    }

    /** Up to seven digits take no loop, whose end the processor could not foresee. */
    @Override
    int read(byte[] text, int from, int to, int cell) {
        int first = size;
        int end = from - 1;
        do {
            int start = end + 1;
            long word = Words.at(text, start);
            int digits = Words.first(~Words.below(word ^ ZEROS, 10) & Words.MARKS);
            end = start + digits;
            if (!isReal && digits > 0 && digits < Long.BYTES && isEnd(text, end, to)) {
                add((int) Numeral.unsigned(text, start, end));
                continue;
            }
            while (!isEnd(text, end, to)) {
                end++;
            }
            if (start == from
                    && text[end] != ','
                    && (key.isList() ? end == start : Fields.isMissing(text, start, end))) {
                // Since VCF 4.5, nothing at all is a list without values.
                mark(cell, key.isList() ? 0 : IntegerList.MISSING);
                return end;
            }
            add(decimals.read(text, start, end));
        } while (text[end] == ',');
        isList |= size - first > 1;
        mark(cell, size - first);
        return end;
    }

    private boolean isEnd(byte[] text, int at, int to) {
        return text[at] == separator || text[at] == ',' || at == to;
    }

    private void add(int value) {
        if (size == wholes.length) {
            wholes = Arrays.copyOf(wholes, grown(size));
        }
        wholes[size++] = value;
    }

    private void add(double value) {
        if (!isReal) {
            if (DoubleList.isMissingValue(value)) {
                add(IntegerList.MISSING);
                return;
            } else if (value == (int) value && (int) value != IntegerList.MISSING) {
                add((int) value);
                return;
            }
            reals = new double[grown(size)];
            for (int i = 0; i < size; i++) {
                reals[i] = wholes[i] == IntegerList.MISSING ? DoubleList.MISSING : wholes[i];
            }
            isReal = true;
        }
        if (key.kind() == Key.Kind.INTEGER && Math.abs(value) >= 0x1p53 && Double.isFinite(value)) {
            throw Problem.of(Problem.Kind.LIMIT, "a whole number has more digits than a double holds")
                    .withRemedy("give the key the type String in the header")
                    .exception();
        } else if (size == reals.length) {
            reals = Arrays.copyOf(reals, grown(size));
        }
        reals[size++] = value;
    }

    @Override
    Part finish(int records, int width) {
        int cells = records * width;
        int[] lengths = takeMarks(cells);
        Part part = isList
                ? new Part(
                        isReal
                                ? DoubleList.adopt(Arrays.copyOf(reals, size))
                                : IntegerList.adopt(Arrays.copyOf(wholes, size)),
                        IntegerList.adopt(lengths))
                : new Part(isReal ? spreadReals(lengths) : spreadWholes(lengths), null);
        reset();
        return part;
    }

    private Column spreadWholes(int[] lengths) {
        for (int cell = 0, next = 0; cell < lengths.length; cell++) {
            lengths[cell] = lengths[cell] == 1 ? wholes[next++] : IntegerList.MISSING;
        }
        return IntegerList.adopt(lengths);
    }

    private Column spreadReals(int[] lengths) {
        double[] values = new double[lengths.length];
        for (int cell = 0, next = 0; cell < lengths.length; cell++) {
            values[cell] = lengths[cell] == 1 ? reals[next++] : DoubleList.MISSING;
        }
        return DoubleList.adopt(values);
    }
}
