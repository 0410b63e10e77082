package org.biocj.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Stretches;
import org.biocj.utils.text.Stretches.Stretch;
import org.biocj.utils.text.Utf8Strings;

/** Counts letters, and words of k bases. */
final class Frequencies {
    /** 65,536 columns. */
    private static final int LONGEST_IN_FRAME = 8;

    /** 16 million counts. */
    private static final int LONGEST_IN_TOTAL = 12;

    /** Adds to the tallies what starts in some bytes of a sequence, which ends at {@code end}. */
    @FunctionalInterface
    private interface Counter {
        void count(byte[] bytes, int from, int to, int end, int[] tallies);
    }

    private Frequencies() {}

    static BiocFrame ofAlphabet(XStringSet set) {
        if (set.alphabet() == Alphabet.BYTES) {
            throw new IllegalArgumentException(
                    "alphabetFrequency: a BStringSet has no alphabet; name its letters to letterFrequency");
        }
        return ofLetters(
                set,
                set.alphabet().letters().chars().mapToObj(Character::toString).toList());
    }

    /** Each letter that is asked for gets a tally, and all others share the last one. */
    static BiocFrame ofLetters(XStringSet set, List<String> asked) {
        List<String> groups =
                asked.stream().map(group -> checked(set.alphabet(), group)).toList();
        int[] letters = String.join("", groups).chars().distinct().toArray();
        int[] tallyOf = new int[256];
        Arrays.fill(tallyOf, letters.length);
        for (int i = 0; i < letters.length; i++) {
            tallyOf[letters[i]] = i;
        }
        int[][] counts = byRow(set, letters.length + 1, (bytes, from, to, end, tallies) -> {
            for (int at = from; at < to; at++) {
                tallies[tallyOf[bytes[at] & 0xFF]]++;
            }
        });
        List<int[]> columns = new ArrayList<>();
        for (String group : groups) {
            columns.add(group.chars()
                    .distinct()
                    .mapToObj(letter -> counts[tallyOf[letter]])
                    .reduce(Frequencies::sum)
                    .orElseThrow());
        }
        List<String> names = groups.stream()
                .map(group -> group.chars().mapToObj(Character::toString).collect(Collectors.joining("|")))
                .toList();
        return frame(set, StringList.copyOf(names), columns);
    }

    private static String checked(Alphabet alphabet, String group) {
        String letters = alphabet == Alphabet.BYTES ? group : group.toUpperCase(Locale.ROOT);
        if (group.isEmpty()
                || !letters.chars()
                        .allMatch(letter -> alphabet == Alphabet.BYTES
                                ? letter < 128
                                : alphabet.letters().indexOf(letter) >= 0)) {
            throw new IllegalArgumentException("letterFrequency: found " + Text.quote(group) + ", but letters of "
                    + (alphabet == Alphabet.BYTES ? "ASCII" : alphabet.letters()) + " are expected");
        }
        return letters;
    }

    private static int[] sum(int[] one, int[] other) {
        int[] sum = new int[one.length];
        Arrays.setAll(sum, row -> one[row] + other[row]);
        return sum;
    }

    static BiocFrame ofWords(XStringSet set, int k) {
        StringList words = words("oligonucleotideFrequency", set.alphabet(), k, LONGEST_IN_FRAME);
        return frame(set, words, Arrays.asList(byRow(set, words.length(), wordCounter(k))));
    }

    /** Each thread has tallies of its own, which it empties into the totals before they can overflow. */
    static LongList totalsOfWords(XStringSet set, int k) {
        StringList words = words("oligonucleotideTotals", set.alphabet(), k, LONGEST_IN_TOTAL);
        Utf8Strings text = set.letters().utf8();
        Counter counter = wordCounter(k);
        List<Stretch> all = Stretches.map(text, stretch -> stretch);
        int stripes = Math.max(Math.min(all.size(), Parallel.threads()), (int) (text.byteCount() >> 29));
        long[] totals = new long[words.length()];
        Parallel.stripes(stripes, 0, all.size(), (from, to) -> {
            int[] tallies = new int[totals.length];
            for (Stretch stretch : all.subList(from, to)) {
                for (int row = stretch.fromRow(); row < stretch.toRow(); row++) {
                    count(text, stretch, row, counter, tallies);
                }
            }
            synchronized (totals) {
                Arrays.setAll(totals, word -> totals[word] + Integer.toUnsignedLong(tallies[word]));
            }
            return true;
        });
        return LongList.adopt(totals).withNames(Names.from(words));
    }

    private static Counter wordCounter(int k) {
        int mask = (1 << (2 * k)) - 1;
        return (bytes, from, to, end, tallies) -> {
            int word = 0;
            int firstWhole = from + k - 1;
            for (int at = from, last = (int) Math.min(end, to + (k - 1L)); at < last; at++) {
                int base = Bases.NUMBERS[bytes[at] & 0xFF];
                word = (word << 2) | (base & 3);
                if (base < 0) {
                    firstWhole = at + Math.min(k, end - at);
                } else if (at >= firstWhole) {
                    tallies[word & mask]++;
                }
            }
        };
    }

    private static StringList words(String operation, Alphabet alphabet, int k, int longest) {
        Bases.require(operation, alphabet);
        if (k < 1 || k > longest) {
            throw new IllegalArgumentException(
                    operation + ": the width is " + k + ", but 1 to " + longest + " is expected");
        }
        int[] widths = new int[1 << (2 * k)];
        Arrays.fill(widths, k);
        return StringList.adopt(Stretches.generate(widths, (word, from, to, target, at) -> {
            for (int i = 0; i < k; i++) {
                target[at + i] = (byte) alphabet.letters().charAt((word >> (2 * (k - 1 - i))) & 3);
            }
        }));
    }

    private static void count(Utf8Strings text, Stretch stretch, int row, Counter counter, int[] tallies) {
        int entry = text.entry(row);
        if (entry >= 0) {
            int start = text.start(entry);
            int end = text.end(entry);
            counter.count(text.page(entry), start + stretch.from(), start + stretch.to(end - start), end, tallies);
        }
    }

    /** A column for each tally. */
    private static int[][] byRow(XStringSet set, int size, Counter counter) {
        Utf8Strings text = set.letters().utf8();
        int[][] columns = Parallel.map(size, tally -> new int[text.length()]).toArray(int[][]::new);
        Stretches.map(text, stretch -> {
            // Rows are written sixteen at a time, which is a line of the processor's cache in each column.
            int[][] tallies = new int[Math.min(16, stretch.toRow() - stretch.fromRow())][size];
            for (int first = stretch.fromRow(); first < stretch.toRow(); first += tallies.length) {
                int rows = Math.min(tallies.length, stretch.toRow() - first);
                for (int i = 0; i < rows; i++) {
                    Arrays.fill(tallies[i], 0);
                    count(text, stretch, first + i, counter, tallies[i]);
                }
                // Several stretches may share a long row.
                synchronized (stretch.toRow() - stretch.fromRow() == 1 ? columns : tallies) {
                    add(tallies, rows, columns, first);
                }
            }
            return true;
        });
        return columns;
    }

    private static void add(int[][] tallies, int rows, int[][] columns, int first) {
        for (int tally = 0; tally < columns.length; tally++) {
            int[] column = columns[tally];
            for (int i = 0; i < rows; i++) {
                column[first + i] += tallies[i][tally];
            }
        }
    }

    private static BiocFrame frame(XStringSet set, StringList names, List<int[]> columns) {
        Bioc.which(Bioc.isMissing(set.letters())).stream()
                .forEach(row -> columns.forEach(column -> column[row] = IntegerList.MISSING));
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(set.length());
        for (int i = 0; i < columns.size(); i++) {
            frame.column(names.get(i), IntegerList.adopt(columns.get(i)));
        }
        return frame.build().withRowNames(set.names());
    }
}
