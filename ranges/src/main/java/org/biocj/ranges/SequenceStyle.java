package org.biocj.ranges;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A way to name chromosomes: those with a number up to 99 (also as in {@code 2L} or {@code 2A}) or a Roman numeral, X, Y,
 * W, Z and the mitochondrion. Other sequences, such as scaffolds, have the same name in each style. A chromosome
 * is recognised in any case, and also as in {@code Chr01} or {@code chrMT}.
 */
public enum SequenceStyle {
    /** {@code chr1}, {@code chrX}, {@code chrM}. */
    UCSC("chr", "chrM"),
    /** {@code 1}, {@code X}, {@code MT}, which Ensembl uses too. */
    NCBI("", "MT");

    private static final Pattern CHROMOSOME = Pattern.compile("[1-9][0-9]?[LRAB]?|[IVX]+|[YWZ]");
    private static final Set<String> MITOCHONDRION = Set.of("M", "MT", "MITO", "MTDNA", "MITOCHONDRION_GENOME");

    private final String prefix;
    private final String mitochondrion;

    SequenceStyle(String prefix, String mitochondrion) {
        this.prefix = prefix;
        this.mitochondrion = mitochondrion;
    }

    String spell(String name) {
        String stem = stem(name);
        if (stem.equals(NCBI.mitochondrion)) {
            return mitochondrion;
        }
        return CHROMOSOME.matcher(stem).matches() ? prefix + stem : name;
    }

    /** What is left of a name without its style: "1" of "Chr01", and "MT" of "chrM". */
    static String stem(String name) {
        String capitals = name.toUpperCase(Locale.ROOT);
        int start = capitals.startsWith("CHR") ? UCSC.prefix.length() : 0;
        String stem = capitals.substring(capitals.startsWith("0", start) ? start + 1 : start);
        return MITOCHONDRION.contains(stem) ? NCBI.mitochondrion : stem;
    }
}
