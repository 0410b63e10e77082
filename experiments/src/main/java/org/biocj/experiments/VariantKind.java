package org.biocj.experiments;

import java.util.Locale;
import org.biocj.lists.CompressedStringList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.BooleanList;
import org.biocj.utils.StringList;

/**
 * What an alternative allele does to REF, for {@link Variants#is} and {@link Variants#hasAllele}. The kinds overlap as
 * VariantAnnotation's {@code isSNV} and its kin do. An allele that is not spelled in bases is only {@link #SYMBOLIC}.
 */
public enum VariantKind {
    /** One base for another: A to G. */
    SNV,
    /** An SNV between A and G, or between C and T. */
    TRANSITION,
    /** An SNV between A or G and C or T. */
    TRANSVERSION,
    /** As many bases as REF has, one or more: AC to GT. */
    SUBSTITUTION,
    /** More bases after REF's single one: A to ATT. */
    INSERTION,
    /** Only the first base of REF is left: ATT to A. */
    DELETION,
    /** An insertion or a deletion. */
    INDEL,
    /** Any other change of length: AT to GCC, and also GTC to GTCT, whose shared bases were not trimmed. */
    DELINS,
    /** An allele such as {@code <DEL>} or {@code <NON_REF>}, a breakend, or {@code *}. */
    SYMBOLIC;

    BooleanList test(StringList ref, CompressedStringList alt, boolean singleOnly) {
        Partitioning parts = alt.partitioning();
        StringList alleles = alt.unlist();
        return BooleanList.generate(ref.length(), ref::isMissing, row -> {
            int end = parts.end(row);
            if (ref.isMissing(row) || (singleOnly && end - parts.start(row) != 1)) {
                return false;
            }
            for (int i = parts.start(row); i < end; i++) {
                if (!alleles.isMissing(i) && test(ref.get(row), alleles.get(i).toUpperCase(Locale.ROOT))) {
                    return true;
                }
            }
            return false;
        });
    }

    private boolean test(String ref, String alt) {
        for (int i = 0; i < alt.length(); i++) {
            if (alt.charAt(i) < 'A' || alt.charAt(i) > 'Z') {
                return this == SYMBOLIC;
            }
        }
        if (ref.isEmpty() || alt.isEmpty()) {
            return false;
        }
        boolean single = ref.length() == 1 && alt.length() == 1;
        boolean anchored = ref.charAt(0) == alt.charAt(0);
        boolean insertion = anchored && ref.length() == 1 && alt.length() > 1;
        boolean deletion = anchored && alt.length() == 1 && ref.length() > 1;
        return switch (this) {
            case SNV -> single;
            case TRANSITION -> single && "AG GA CT TC".contains(ref + alt);
            case TRANSVERSION -> single && "AC CA AT TA GC CG GT TG".contains(ref + alt);
            case SUBSTITUTION -> ref.length() == alt.length();
            case INSERTION -> insertion;
            case DELETION -> deletion;
            case INDEL -> insertion || deletion;
            case DELINS -> ref.length() != alt.length() && !insertion && !deletion;
            case SYMBOLIC -> false;
        };
    }
}
