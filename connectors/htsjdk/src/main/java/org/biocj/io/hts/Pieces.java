package org.biocj.io.hts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.LongList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.parallel.Pipeline;
import org.biocj.utils.spi.Text;

/** Stretches of a genome, each with its place in an array. They are fetched in the order of the file, on all threads. */
final class Pieces {
    /** The most letters in one piece. */
    static final int LONGEST = 1 << 16;

    /** Pieces are read at once if they lie within so many bytes, and are no further apart than the gap. */
    private static final int WINDOW = 1 << 18;

    private static final int GAP = 1 << 13;

    /** A piece's last line is read to its end, which shows that the index fits there, unless lines are longer than this. */
    private static final int CHECKED_LINE = 1 << 10;

    /** So many pieces are worth a task. */
    private static final int STRIPE = 64;

    private static final byte[] FORWARD = table(Alphabet.DNA.letters());
    private static final byte[] REVERSE =
            table(XStringSet.dna(Alphabet.DNA.letters()).complement().get(0));

    // The numbers that make up a piece.
    private static final int CONTIG = 0;
    private static final int FROM = 1;
    private static final int COUNT = 2;
    private static final int TARGET = 3;
    private static final int STEP = 4;
    private static final int FIELDS = 5;

    private final List<Contig> contigs;
    private int[] pieces = new int[FIELDS];
    private int count;

    Pieces(List<Contig> contigs) {
        this.contigs = contigs;
    }

    /** What each letter of either case becomes; 0 for any other byte. */
    private static byte[] table(String results) {
        byte[] table = new byte[256];
        for (int i = 0; i < results.length(); i++) {
            char letter = Alphabet.DNA.letters().charAt(i);
            table[letter] = (byte) results.charAt(i);
            table[Character.toLowerCase(letter)] = table[letter];
        }
        return table;
    }

    /** Adds letters, counted from 0. The first goes to the target; a step of -1 goes back from there, with complements. */
    void add(int contig, int from, int letters, int target, int step) {
        int at = count++ * FIELDS;
        if (at == pieces.length) {
            pieces = Arrays.copyOf(pieces, Math.multiplyExact(at, 2));
        }
        pieces[at + CONTIG] = contig;
        pieces[at + FROM] = from;
        pieces[at + COUNT] = letters;
        pieces[at + TARGET] = target;
        pieces[at + STEP] = step;
    }

    void fetch(FastaFile file, byte[] target) throws IOException {
        long[] places = new long[count];
        Arrays.setAll(places, piece -> startOf(piece * FIELDS));
        Positions order = Bioc.order(LongList.adopt(places));
        int[] sorted = new int[count * FIELDS];
        for (int i = 0; i < count; i++) {
            System.arraycopy(pieces, order.get(i) * FIELDS, sorted, i * FIELDS, FIELDS);
        }
        pieces = sorted;
        try {
            Parallel.stripes(Math.max(1, Math.min(count / STRIPE, 8 * Parallel.threads())), 0, count, (from, to) -> {
                try (FileBytes bytes = file.reader()) {
                    fetch(bytes, from * FIELDS, to * FIELDS, target);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return to;
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void fetch(FileBytes file, int from, int to, byte[] target) throws IOException {
        byte[] window = {};
        for (int piece = from; piece < to; ) {
            Pipeline.checkInterruption();
            long start = startOf(piece);
            long end = endOf(piece);
            int after = piece + FIELDS;
            for (; after < to && startOf(after) - end < GAP && endOf(after) - start <= WINDOW; after += FIELDS) {
                end = Math.max(end, endOf(after));
            }
            int size = Math.toIntExact(end - start);
            window = size > window.length ? new byte[Math.max(size, Math.min(WINDOW, 2 * size))] : window;
            file.read(start, window, size);
            for (; piece < after; piece += FIELDS) {
                copy(piece, window, (int) (startOf(piece) - start), target);
            }
        }
    }

    private long startOf(int piece) {
        return contigs.get(pieces[piece + CONTIG]).placeOf(pieces[piece + FROM]);
    }

    private long endOf(int piece) {
        Contig contig = contigs.get(pieces[piece + CONTIG]);
        int last = pieces[piece + FROM] + pieces[piece + COUNT] - 1;
        int rest = contig.lineLetters() - last % contig.lineLetters();
        return contig.placeOf(last) + 1 + (isChecked(contig, last, rest) ? rest : 0);
    }

    /** Whether the line break that is so many bytes after a letter is looked at. */
    private static boolean isChecked(Contig contig, int letter, int distance) {
        return distance <= CHECKED_LINE && distance < contig.length() - letter;
    }

    private void copy(int piece, byte[] window, int start, byte[] target) throws BadFileException {
        Contig contig = contigs.get(pieces[piece + CONTIG]);
        int letter = pieces[piece + FROM];
        int end = letter + pieces[piece + COUNT];
        int step = pieces[piece + STEP];
        int filled = pieces[piece + TARGET];
        int onLine = contig.lineLetters() - letter % contig.lineLetters();
        for (int at = start; letter < end; onLine = contig.lineLetters()) {
            int letters = Math.min(onLine, end - letter);
            if (!(step > 0
                    ? forward(window, at, letters, target, filled)
                    : reverse(window, at, letters, target, filled))) {
                throw refusal(contig, letter, new String(window, at, letters, StandardCharsets.ISO_8859_1));
            }
            letter += letters;
            if (isChecked(contig, letter - 1, onLine - letters + 1) && !isBlank(window[at + onLine])) {
                throw misfit(contig, letter);
            }
            filled += step * letters;
            at += onLine + contig.lineBytes() - contig.lineLetters();
        }
    }

    private static boolean forward(byte[] source, int from, int count, byte[] target, int first) {
        int faults = 0;
        for (int i = 0; i < count; i++) {
            byte letter = FORWARD[source[from + i] & 0xFF];
            target[first + i] = letter;
            faults |= letter - 1;
        }
        return faults >= 0;
    }

    private static boolean reverse(byte[] source, int from, int count, byte[] target, int first) {
        int faults = 0;
        for (int i = 0; i < count; i++) {
            byte letter = REVERSE[source[from + i] & 0xFF];
            target[first - i] = letter;
            faults |= letter - 1;
        }
        return faults >= 0;
    }

    private static boolean isBlank(int code) {
        return code == '\n' || code == '\r' || code == ' ' || code == '\t';
    }

    private static BadFileException refusal(Contig contig, int firstLetter, String text) {
        int at = 0;
        while (FORWARD[text.charAt(at)] != 0) {
            at++;
        }
        char found = text.charAt(at);
        if (isBlank(found) || found == '>') {
            return misfit(contig, firstLetter + at + 1);
        }
        String shown = found > ' ' && found <= '~'
                ? "\"" + found + '"'
                : String.format(Locale.ROOT, "the byte 0x%02X", (int) found);
        return new BadFileException(Problem.of(Problem.Kind.INVALID, shown + " is no letter of DNA")
                .at(contig.name() + ":" + (firstLetter + at + 1)));
    }

    private static BadFileException misfit(Contig contig, int position) {
        return FileBytes.misfit(
                ".fai",
                "the lines of " + Text.quote(contig.name()) + " are not where it says, near position " + position);
    }
}
