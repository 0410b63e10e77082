package org.biocj.io.hts;

/**
 * Where a sequence lies in a FASTA file: a line of a .fai index.
 *
 * @param offset the place of its first letter
 * @param lineLetters the letters on each line but the last
 * @param lineBytes the same, with the line break
 */
record Contig(String name, int length, long offset, int lineLetters, int lineBytes) {
    /** The place of a letter, counted from 0. */
    long placeOf(int letter) {
        return offset + (long) (letter / lineLetters) * lineBytes + letter % lineLetters;
    }

    /** The place after the last letter. */
    long end() {
        return length == 0 ? offset : placeOf(length - 1) + 1;
    }
}
