package org.biocj.sequences;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Strings;

/** Turns codons into amino acids. */
final class Translator {
    /** The letter that hides a base, such as an intron's, and is passed over. */
    private static final String MASK = "+";

    private final StringList letters;
    private final GeneticCode code;
    private final AtomicBoolean hasUnknown = new AtomicBoolean();

    private Translator(StringList letters, GeneticCode code) {
        this.letters = letters;
        this.code = code;
    }

    static Utf8Strings translate(StringList letters, GeneticCode code) {
        Translator translator = new Translator(letters, code);
        Utf8Strings proteins = translator.proteins();
        if (!translator.hasUnknown.get()) {
            return proteins;
        }
        // Masks are rare, so they are looked for only now.
        translator = new Translator(letters.map(text -> text.replace(MASK, "")), code);
        proteins = translator.proteins();
        if (translator.hasUnknown.get()) {
            throw translator.firstUnknown(proteins);
        }
        return proteins;
    }

    private Utf8Strings proteins() {
        int[] widths = Letters.widths(letters.utf8());
        Arrays.setAll(widths, row -> widths[row] / 3);
        return Letters.derive(letters.utf8(), widths, (row, source, start, end, from, to, target, at) -> {
            int first = from == 0 ? 1 : 0;
            int signs = translate(source, start, code.firstCodons, target, at, first)
                    | translate(source, start + 3 * (from + first), code.codons, target, at + first, to - from - first);
            if (signs < 0) {
                hasUnknown.set(true);
            }
        });
    }

    /** Gives a negative number if a codon has no amino acid. */
    private static int translate(byte[] source, int start, byte[] table, byte[] target, int at, int count) {
        byte[] sets = Bases.SETS;
        int signs = 0;
        for (int i = 0, next = start; i < count; i++, next += 3) {
            byte acid = table[
                    (sets[source[next] & 0xFF] << 8)
                            | (sets[source[next + 1] & 0xFF] << 4)
                            | sets[source[next + 2] & 0xFF]];
            target[at + i] = acid;
            signs |= acid - 1;
        }
        return signs;
    }

    private IllegalArgumentException firstUnknown(Utf8Strings proteins) {
        for (int row = 0; ; row++) {
            int entry = proteins.entry(row);
            for (int at = 0; at < proteins.byteCount(row); at++) {
                if (proteins.page(entry)[proteins.start(entry) + at] == 0) {
                    return unknown(row, at);
                }
            }
        }
    }

    private IllegalArgumentException unknown(int row, int number) {
        Utf8Strings text = letters.utf8();
        int entry = text.entry(row);
        String codon = new String(text.page(entry), text.start(entry) + 3 * number, 3, StandardCharsets.US_ASCII);
        boolean isFuzzy = codon.chars().allMatch(letter -> Bases.SETS[letter] != 0);
        return new IllegalArgumentException(
                "translate: codon " + (number + 1) + " of " + Letters.label(letters, row) + " is " + codon
                        + (isFuzzy
                                ? ", which stands for several; to translate such codons, give a GeneticCode withFuzzyCodons(Fuzzy.SOLVE)"
                                : ", which has a gap"));
    }
}
