package org.biocj.io.hts.vcf;

import java.util.List;
import java.util.stream.IntStream;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.format.spi.TextView;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Strings;

/** Writes the values of one INFO key, or of one column of the fixed ones, or the calls of a FORMAT key. Any thread may use it. */
abstract class Spelling {
    /** Whether a cell has a value that is not missing. */
    abstract boolean hasValue(int cell);

    /** Whether a cell is an empty text or list, which takes no letters. */
    boolean isEmpty(int cell) {
        return false;
    }

    /** Whether a cell is a list that is absent, which a dot would turn into a list of one missing value. */
    boolean isAbsentList(int cell) {
        return false;
    }

    /** Whether a cell has no value, nor a place for one in a list. */
    boolean isMissing(int cell) {
        return !hasValue(cell);
    }

    /** Writes a cell, and a dot for a missing one. */
    abstract void put(int cell, TextBuffer text);

    /**
     * The spelling of any list of values, or list of lists.
     *
     * @param reserved the letters that would end a text, besides tabs and line breaks
     * @param escaped is told, on any thread, if a text had one
     */
    static Spelling of(Column column, String reserved, Runnable escaped) {
        if (column instanceof Rle<?> runs) {
            return of(runs.decode(), reserved, escaped);
        } else if (column instanceof IntegerList integers) {
            return new Wholes(integers);
        } else if (column instanceof DoubleList doubles) {
            return new Reals(doubles);
        } else if (column instanceof XStringSet sequences) {
            return of(sequences.letters(), reserved, escaped);
        } else if (column instanceof AtomicList) {
            StringList strings = column instanceof StringList given
                    ? given
                    : TextView.of(column).toList();
            return new Texts(strings.utf8(), reserved, escaped);
        } else if (column instanceof CompressedList<?> list && !(list.unlist() instanceof CompressedList)) {
            return new Lists(list.partitioning(), of(list.unlist(), reserved + ",", escaped));
        } else if (column instanceof NamedList list && list.holdsOnly(AtomicList.class)) {
            List<Column> elements = IntStream.range(0, list.length())
                    .mapToObj(element -> list.get(element, Column.class))
                    .toList();
            return of(elements.isEmpty() ? StringList.of() : CompressedList.copyOf(elements), reserved, escaped);
        }
        throw new IllegalArgumentException(
                "it is " + column.typeName() + ", but VCF holds only numbers, text and lists of them");
    }

    /** With the fewest digits that give the same double. */
    static void putNumber(double value, TextBuffer text) {
        long whole = (long) value;
        if (DoubleList.isMissingValue(value)) {
            text.put('.');
        } else if (Math.abs(value) <= 0x1p53 && Double.compare((double) whole, value) == 0) {
            text.putWhole(whole);
        } else {
            text.putDouble(value, '.');
        }
    }

    private static final class Wholes extends Spelling {
        private final IntegerList values;

        Wholes(IntegerList values) {
            this.values = values;
        }

        @Override
        boolean hasValue(int cell) {
            return !values.isMissing(cell);
        }

        @Override
        void put(int cell, TextBuffer text) {
            int value = values.getOrElse(cell, IntegerList.MISSING);
            if (value == IntegerList.MISSING) {
                text.put('.');
            } else {
                text.putWhole(value);
            }
        }
    }

    private static final class Reals extends Spelling {
        private final DoubleList values;

        Reals(DoubleList values) {
            this.values = values;
        }

        @Override
        boolean hasValue(int cell) {
            return !DoubleList.isMissingValue(values.getOrElse(cell, DoubleList.MISSING));
        }

        @Override
        void put(int cell, TextBuffer text) {
            putNumber(values.getOrElse(cell, DoubleList.MISSING), text);
        }
    }

    private static final class Texts extends Spelling {
        private final Utf8Strings values;
        private final boolean[] isReserved = new boolean[1 << Byte.SIZE];
        private final Runnable escaped;

        Texts(Utf8Strings values, String reserved, Runnable escaped) {
            this.values = values;
            this.escaped = escaped;
            (reserved + "\t\n\r").chars().forEach(letter -> isReserved[letter] = true);
        }

        @Override
        boolean hasValue(int cell) {
            int entry = values.entry(cell);
            return entry != Utf8Strings.MISSING
                    && (values.end(entry) - values.start(entry) != 1 || values.page(entry)[values.start(entry)] != '.');
        }

        @Override
        void put(int cell, TextBuffer text) {
            int entry = values.entry(cell);
            if (entry == Utf8Strings.MISSING) {
                text.put('.');
                return;
            }
            byte[] page = values.page(entry);
            int from = values.start(entry);
            int to = values.end(entry);
            for (int at = from; at < to; at++) {
                if (isReserved[page[at] & 0xFF]) {
                    escaped.run();
                    putPlain(page, from, at, text);
                    text.put("%%%02X".formatted(page[at]));
                    from = at + 1;
                }
            }
            putPlain(page, from, to, text);
        }

        @Override
        boolean isEmpty(int cell) {
            int entry = values.entry(cell);
            return entry != Utf8Strings.MISSING && values.start(entry) == values.end(entry);
        }

        private void putPlain(byte[] page, int from, int to, TextBuffer text) {
            if (values.mayHaveSurrogates() && !Utf8Strings.isValid(page, from, to)) {
                throw new IllegalArgumentException(Text.quote(Fields.text(page, from, to)) + " is not valid Unicode");
            }
            text.put(page, from, to);
        }
    }

    private static final class Lists extends Spelling {
        private final Partitioning cells;
        private final Spelling values;

        Lists(Partitioning cells, Spelling values) {
            this.cells = cells;
            this.values = values;
        }

        @Override
        boolean hasValue(int cell) {
            for (int value = cells.start(cell); value < cells.end(cell); value++) {
                if (values.hasValue(value)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        boolean isAbsentList(int cell) {
            return cells.isMissing(cell);
        }

        @Override
        boolean isMissing(int cell) {
            return cells.isMissing(cell);
        }

        @Override
        boolean isEmpty(int cell) {
            return cells.start(cell) == cells.end(cell) && !cells.isMissing(cell);
        }

        @Override
        void put(int cell, TextBuffer text) {
            int first = cells.start(cell);
            int end = cells.end(cell);
            if (first == end && cells.isMissing(cell)) {
                text.put('.');
            }
            for (int value = first; value < end; value++) {
                if (value > first) {
                    text.put(',');
                }
                values.put(value, text);
            }
        }
    }
}
