package org.biocj.sequences;

import org.jspecify.annotations.Nullable;

/**
 * What {@link XStringSet#matchPattern(Motif)} looks for: some letters, and how closely they must match.
 *
 * <pre>{@code
 * Motif site = Motif.of("GANTC").withMismatches(1).onPlusStrand();
 * int found = XStringSet.dna("TTGACTCAGATTG").countPattern(site).get(0); // 2
 * }</pre>
 *
 * <p>By default there is no mismatch. In DNA and RNA, both strands are searched, and an IUPAC code in the pattern stands for its
 * bases, while an N in a sequence matches only an N in the pattern.
 */
public final class Motif {
    /** Where an IUPAC code, such as N or R, stands for its bases. Proteins and other text are always compared letter by letter. */
    public enum Codes {
        /** Nowhere: a letter matches only itself. R's {@code fixed = TRUE}. */
        NONE,
        /** In the pattern: its letter must allow every base of the sequence's. R's {@code fixed = "subject"}, and the default. */
        PATTERN,
        /** In the sequences: their letter must allow every base of the pattern's. R's {@code fixed = "pattern"}. */
        SUBJECT,
        /** In both: two letters match if they share a base, so a run of N matches anything. R's {@code fixed = FALSE}. */
        BOTH
    }

    final String letters;
    final int mismatches;
    final Codes codes;
    final boolean bothStrands;

    private Motif(String letters, int mismatches, Codes codes, boolean bothStrands) {
        this.letters = letters;
        this.mismatches = mismatches;
        this.codes = codes;
        this.bothStrands = bothStrands;
    }

    /**
     * A search for these letters. A search checks them against its alphabet, as {@link XStringSet#of} does.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static Motif of(String letters) {
        if (letters.isEmpty()) {
            throw new IllegalArgumentException("Motif: the pattern is empty, but a letter at least is expected");
        }
        return new Motif(letters, 0, Codes.PATTERN, true);
    }

    /**
     * This search, in which up to so many letters may differ: R's {@code max.mismatch}. Letters are never inserted or deleted.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Motif withMismatches(int most) {
        if (most < 0) {
            throw new IllegalArgumentException("withMismatches: found " + most + ", but 0 or more is expected");
        }
        return new Motif(letters, most, codes, bothStrands);
    }

    /** This search with another rule for IUPAC codes. */
    public Motif withCodes(Codes rule) {
        return new Motif(letters, mismatches, rule, bothStrands);
    }

    /** This search, without that for the reverse complement. */
    public Motif onPlusStrand() {
        return new Motif(letters, mismatches, codes, false);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Motif other && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return letters + ", mismatches: " + mismatches + ", codes: " + codes + (bothStrands ? "" : ", plus strand");
    }
}
