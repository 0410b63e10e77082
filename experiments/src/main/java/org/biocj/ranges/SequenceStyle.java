package org.biocj.ranges;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A way to name chromosomes: those with a number up to 99 (also as in {@code 2L} or {@code 2A}) or a Roman numeral, X, Y,
 * W, Z and the mitochondrion. Other sequences, such as scaffolds, have the same name in each style.
 */
public enum SequenceStyle {
    /** {@code chr1}, {@code chrX}, {@code chrM}. */
    UCSC("chr", "chrM"),
    /** {@code 1}, {@code X}, {@code MT}, which Ensembl uses too. */
    NCBI("", "MT");

    private static final Pattern CHROMOSOME = Pattern.compile("(?:chr)?([1-9][0-9]?[LRAB]?|[IVX]+|[YWZ])");

    private final String prefix;
    private final String mitochondrion;

    SequenceStyle(String prefix, String mitochondrion) {
        this.prefix = prefix;
        this.mitochondrion = mitochondrion;
    }

    String spell(String name) {
        if (name.equals(UCSC.mitochondrion) || name.equals(NCBI.mitochondrion)) {
            return mitochondrion;
        }
        Matcher chromosome = CHROMOSOME.matcher(name);
        return chromosome.matches() ? prefix + chromosome.group(1) : name;
    }
}
