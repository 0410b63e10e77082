package org.biocj.rds.bioc;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.utils.text.Utf8;

/** How Biostrings stores letters: nucleotides as sets of four bits, and everything else as it is. */
enum Alphabet {
    DNA(nucleotides("ACMGRSVTWYHKDBN")),
    RNA(nucleotides("ACMGRSVUWYHKDBN")),
    AA(latin1()),
    B(latin1());

    private static final char UNUSED = '\uFFFF';

    /** The letter of each code. */
    private final String letters;

    Alphabet(String letters) {
        this.letters = letters;
    }

    /** The letters of the codes 1 to 15; the gap, the mask and the dot have a further bit each. */
    private static String nucleotides(String bases) {
        StringBuilder letters = new StringBuilder(String.valueOf(UNUSED).repeat(256)).replace(1, 16, bases);
        letters.setCharAt(16, '-');
        letters.setCharAt(32, '+');
        letters.setCharAt(64, '.');
        return letters.toString();
    }

    private static String latin1() {
        return new String(IntStream.range(0, 256).toArray(), 0, 256);
    }

    static Optional<Alphabet> ofElementType(RNode type) {
        return Stream.of(values())
                .filter(each -> type.equals(RString.of(each.elementType())))
                .findFirst();
    }

    String elementType() {
        return name() + "String";
    }

    String setClass() {
        return elementType() + "Set";
    }

    boolean spells(String sequence) {
        return sequence.chars().allMatch(letter -> letter != UNUSED && letters.indexOf(letter) >= 0);
    }

    /** The code of a letter of this alphabet. */
    byte code(char letter) {
        return (byte) (letter < 256 && letters.charAt(letter) == letter ? letter : letters.indexOf(letter));
    }

    /** The UTF-8 of the text that these codes stand for. They are overwritten. */
    byte[] decode(byte[] codes) {
        for (int i = 0; i < codes.length; i++) {
            char letter = letters.charAt(codes[i] & 0xFF);
            if (letter == UNUSED) {
                throw new IllegalArgumentException(
                        setClass() + ": the code " + (codes[i] & 0xFF) + " stands for no letter");
            }
            codes[i] = (byte) letter;
        }
        return Utf8.isAscii(codes, 0, codes.length)
                ? codes
                : new String(codes, StandardCharsets.ISO_8859_1).getBytes(StandardCharsets.UTF_8);
    }
}
