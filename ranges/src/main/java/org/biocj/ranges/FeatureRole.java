package org.biocj.ranges;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a line of an annotation is to a gene model, by the name of its type in the Sequence Ontology. */
enum FeatureRole {
    GENE,
    TRANSCRIPT,
    EXON,
    CDS,
    STOP_CODON,
    UTR,
    OTHER;

    private static final Set<String> CODING = Set.of("cds", "transposable_element_cds", "cds_predicted", "edited_cds");

    static FeatureRole of(@Nullable String type) {
        String name = type == null ? "" : type.toLowerCase(Locale.ROOT);
        if (name.equals("exon") || name.endsWith("_exon") || name.equals("exon_of_single_exon_gene")) {
            return EXON;
        }
        if (CODING.contains(name)) {
            return CDS;
        }
        if (name.equals("stop_codon")) {
            return STOP_CODON;
        }
        if (name.matches("(five_prime_|three_prime_|[53]'?-?)?utr")) {
            return UTR;
        }
        if (name.matches("(.*_)?(pseudo)?gene(_(with|by)_.*)?|bidirectional_promoter_lncrna")) {
            return GENE;
        }
        return name.matches(".*(rna|transcript|gene_segment|receptor_segment)|antisense|transcript_region")
                ? TRANSCRIPT
                : OTHER;
    }

    /** Whether it is a piece of a transcript. */
    boolean isPart() {
        return this == EXON || this == CDS || this == STOP_CODON || this == UTR;
    }
}
