package org.biocj.sequences;

/** The IUPAC codes as sets of four bits: A is 1, C is 2, G is 4, and T or U is 8. */
final class Bases {
    /** The letter of each set. */
    static final String CODES = " ACMGRSVTWYHKDBN";

    /** The set of each letter; empty for {@code - + .} and for what is no code. */
    static final byte[] SETS = new byte[256];

    /** The number of each plain base, in the order A, C, G, T; -1 for all other letters. */
    static final byte[] NUMBERS = new byte[256];

    private static final byte[] DNA_COMPLEMENTS = Letters.SAME.clone();
    private static final byte[] RNA_COMPLEMENTS = Letters.SAME.clone();

    static {
        String rna = CODES.replace('T', 'U');
        for (int set = 1; set < CODES.length(); set++) {
            // Reversing the four bits swaps A with T, and C with G.
            int complement = Integer.reverse(set) >>> (Integer.SIZE - 4);
            SETS[CODES.charAt(set)] = (byte) set;
            SETS[rna.charAt(set)] = (byte) set;
            DNA_COMPLEMENTS[CODES.charAt(set)] = (byte) CODES.charAt(complement);
            RNA_COMPLEMENTS[rna.charAt(set)] = (byte) rna.charAt(complement);
        }
        for (int letter = 0; letter < NUMBERS.length; letter++) {
            NUMBERS[letter] =
                    (byte) (Integer.bitCount(SETS[letter]) == 1 ? Integer.numberOfTrailingZeros(SETS[letter]) : -1);
        }
    }

    private Bases() {}

    static void require(String operation, Alphabet alphabet) {
        if (!alphabet.hasBases()) {
            throw new IllegalArgumentException(
                    operation + ": found " + alphabet.setName() + ", but DNA or RNA is expected");
        }
    }

    /** The complement of each letter. */
    static byte[] complements(String operation, Alphabet alphabet) {
        require(operation, alphabet);
        return alphabet == Alphabet.DNA ? DNA_COMPLEMENTS : RNA_COMPLEMENTS;
    }
}
