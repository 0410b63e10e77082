package org.biocj.rds.bioc;

import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.sequences.Alphabet;

/** How Biostrings stores letters: nucleotides as sets of four bits, and everything else as it is. */
enum LetterCode {
    DNA(Alphabet.DNA, "ACMGRSVTWYHKDBN"),
    RNA(Alphabet.RNA, "ACMGRSVUWYHKDBN"),
    AA(Alphabet.AA, ""),
    B(Alphabet.BYTES, "");

    private final Alphabet alphabet;
    private final boolean isPlain;

    /** The letter of each code; 0 if it has none. */
    @SuppressWarnings("ImmutableEnumChecker") // Only the constructor writes to it.
    private final byte[] letters = new byte[256];

    @SuppressWarnings("ImmutableEnumChecker") // Only the constructor writes to it.
    private final byte[] codes = new byte[256];

    /** The bases are the letters of the codes 1 to 15; the gap, the mask and the dot have a further bit each. */
    LetterCode(Alphabet alphabet, String bases) {
        this.alphabet = alphabet;
        isPlain = bases.isEmpty();
        String all = bases + "-+.";
        for (int i = 0; !isPlain && i < all.length(); i++) {
            int code = i < bases.length() ? i + 1 : 16 << (i - bases.length());
            letters[code] = (byte) all.charAt(i);
            codes[all.charAt(i)] = (byte) code;
        }
    }

    static LetterCode of(Alphabet alphabet) {
        return Stream.of(values())
                .filter(each -> each.alphabet == alphabet)
                .findFirst()
                .orElseThrow();
    }

    /** The code of a class of single sequences. Other subclasses of XString, as in Modstrings, have codes of their own. */
    static Optional<LetterCode> ofClass(String name) {
        return name.equals("DotBracketString")
                ? Optional.of(B)
                : Stream.of(values())
                        .filter(each -> name.equals(each.elementType()))
                        .findFirst();
    }

    Alphabet alphabet() {
        return alphabet;
    }

    /** Whether each code is its letter. */
    boolean isPlain() {
        return isPlain;
    }

    String elementType() {
        return name() + "String";
    }

    String setClass() {
        return elementType() + "Set";
    }

    /** Replaces codes by their letters. */
    void decode(byte[] bytes, int from, int to) {
        for (int i = from; !isPlain && i < to; i++) {
            byte letter = letters[bytes[i] & 0xFF];
            if (letter == 0) {
                throw new IllegalArgumentException(
                        setClass() + ": the code " + (bytes[i] & 0xFF) + " stands for no letter");
            }
            bytes[i] = letter;
        }
    }

    /** Replaces letters of this alphabet by their codes. */
    void encode(byte[] bytes, int from, int to) {
        for (int i = from; !isPlain && i < to; i++) {
            bytes[i] = codes[bytes[i] & 0xFF];
        }
    }
}
