package org.biocj.sequences;

/** The letters that the sequences of an {@link XStringSet} may have. */
public enum Alphabet {
    /** The bases A, C, G and T, the IUPAC codes for several bases, such as N, and the signs {@code - + .}: R's DNAStringSet. */
    DNA("DNAStringSet", "ACGTMRWSYKVHDBN-+."),
    /** As {@link #DNA}, with U in place of T: R's RNAStringSet. */
    RNA("RNAStringSet", "ACGUMRWSYKVHDBN-+."),
    /** The amino acids, which take all letters from A to Z, the stop {@code *} and the signs {@code - + .}: R's AAStringSet. */
    AA("AAStringSet", "ARNDCQEGHILKMFPSTWYVUOBJZX*-+."),
    /** Any text, of which each byte of UTF-8 counts as a letter, and whose case is kept: R's BStringSet. */
    BYTES("BStringSet", "");

    private final String setName;
    private final String letters;

    Alphabet(String setName, String letters) {
        this.setName = setName;
        this.letters = letters;
    }

    /** The letters in Bioconductor's order, such as {@code ACGTMRWSYKVHDBN-+.}; empty for {@link #BYTES}, which allows all. */
    public String letters() {
        return letters;
    }

    boolean hasBases() {
        return this == DNA || this == RNA;
    }

    String setName() {
        return setName;
    }
}
