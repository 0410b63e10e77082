package org.biocj.sequences;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How {@link XStringSet#translate(GeneticCode)} reads codons: one of NCBI's genetic codes, with a rule for the first codon and
 * one for codons that have a letter such as N.
 *
 * <pre>{@code
 * GeneticCode mitochondrial = GeneticCode.ncbi(2).withFuzzyCodons(GeneticCode.Fuzzy.SOLVE);
 * String protein = XStringSet.dna("ATTTGAGCNAGA").translate(mitochondrial).get(0); // MWA*
 * }</pre>
 */
public final class GeneticCode {
    /** What a codon with an IUPAC code for several bases gives: R's {@code if.fuzzy.codon}. */
    public enum Fuzzy {
        /** An error. This is the default, as in R. */
        ERROR,
        /** Its amino acid if all readings agree, as for GCN, which is A; otherwise X. */
        SOLVE,
        /** Always X. */
        X
    }

    /** The codons that mean something else than in the standard code, and those besides ATG that can start a protein. */
    private record Table(String changes, String starts) {}

    /** The standard code for AAA, AAC, AAG, AAT, ACA and so on. */
    private static final String AMINO_ACIDS = "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF";

    private static final Map<Integer, Table> TABLES = Map.ofEntries(
            table(1, "", "TTG CTG"),
            table(2, "TGA=W ATA=M AGA=* AGG=*", "ATT ATC ATA GTG"),
            table(3, "TGA=W ATA=M CTT=T CTC=T CTA=T CTG=T", "ATA"),
            table(4, "TGA=W", "TTA TTG CTG ATT ATC ATA GTG"),
            table(5, "TGA=W ATA=M AGA=S AGG=S", "TTG ATT ATC ATA GTG"),
            table(6, "TAA=Q TAG=Q", ""),
            table(9, "TGA=W AAA=N AGA=S AGG=S", "GTG"),
            table(10, "TGA=C", ""),
            table(11, "", "TTG CTG ATT ATC ATA GTG"),
            table(12, "CTG=S", "CTG"),
            table(13, "TGA=W ATA=M AGA=G AGG=G", "TTG ATA GTG"),
            table(14, "TAA=Y TGA=W AAA=N AGA=S AGG=S", ""),
            table(15, "TAG=Q", ""),
            table(16, "TAG=L", ""),
            table(21, "TGA=W ATA=M AAA=N AGA=S AGG=S", "GTG"),
            table(22, "TCA=* TAG=L", ""),
            table(23, "TTA=*", "ATT GTG"),
            table(24, "TGA=W AGA=S AGG=K", "TTG CTG GTG"),
            table(25, "TGA=G", "TTG GTG"),
            table(26, "CTG=A", "CTG"),
            table(27, "TAA=Q TAG=Q TGA=W", ""),
            table(28, "TAA=Q TAG=Q TGA=W", ""),
            table(29, "TAA=Y TAG=Y", ""),
            table(30, "TAA=E TAG=E", ""),
            table(31, "TAA=E TAG=E TGA=W", ""),
            table(32, "TAG=W", "TTG CTG ATT ATC ATA GTG"),
            table(33, "TAA=Y TGA=W AGA=S AGG=K", "TTG CTG GTG"));

    /** NCBI's code 1, in which a first codon TTG or CTG gives M, and a fuzzy codon is an error. */
    public static final GeneticCode STANDARD = ncbi(1);

    private final int number;
    private final boolean hasStarts;
    private final Fuzzy fuzzy;

    /** The amino acid of each three {@linkplain Bases#SETS sets of bases}; 0 for an error. */
    final byte[] codons;

    final byte[] firstCodons;

    private GeneticCode(int number, Table table, boolean hasStarts, Fuzzy fuzzy) {
        this.number = number;
        this.hasStarts = hasStarts;
        this.fuzzy = fuzzy;
        char[] plain = AMINO_ACIDS.toCharArray();
        words(table.changes).forEach(change -> plain[numberOf(change)] = change.charAt(4));
        codons = withFuzzy(plain, fuzzy);
        words(hasStarts ? table.starts : "").forEach(start -> plain[numberOf(start)] = 'M');
        firstCodons = withFuzzy(plain, fuzzy);
    }

    private static Map.Entry<Integer, Table> table(int number, String changes, String starts) {
        return Map.entry(number, new Table(changes, starts));
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : Arrays.asList(text.split(" ", -1));
    }

    private static int numberOf(String codon) {
        return 16 * Bases.NUMBERS[codon.charAt(0)]
                + 4 * Bases.NUMBERS[codon.charAt(1)]
                + Bases.NUMBERS[codon.charAt(2)];
    }

    private static byte[] withFuzzy(char[] plain, Fuzzy fuzzy) {
        byte[] all = new byte[1 << 12];
        for (int codon = 0; codon < plain.length; codon++) {
            int bases = (256 << (codon >> 4)) | (16 << ((codon >> 2) & 3)) | (1 << (codon & 3));
            // Each set of bits that includes the codon's own.
            for (int sets = bases; sets < all.length; sets = (sets + 1) | bases) {
                boolean agrees = all[sets] == 0 || all[sets] == plain[codon];
                if (sets == bases || (fuzzy == Fuzzy.SOLVE && agrees)) {
                    all[sets] = (byte) plain[codon];
                } else if (fuzzy != Fuzzy.ERROR) {
                    all[sets] = 'X';
                }
            }
        }
        return all;
    }

    /**
     * The code that has this number at NCBI, as in GenBank's {@code transl_table}: 1 is the standard code, 2 that of vertebrates'
     * mitochondria, and 11 that of bacteria and plastids. R's {@code getGeneticCode}.
     *
     * @throws IllegalArgumentException if no code has the number
     */
    public static GeneticCode ncbi(int number) {
        return of(number, true, Fuzzy.ERROR);
    }

    private static GeneticCode of(int number, boolean hasStarts, Fuzzy fuzzy) {
        Table table = TABLES.get(number);
        if (table == null) {
            throw new IllegalArgumentException(
                    "ncbi: there is no genetic code " + number + ", only " + new TreeSet<>(TABLES.keySet()));
        }
        return new GeneticCode(number, table, hasStarts, fuzzy);
    }

    /**
     * This code for pieces that do not begin at a protein's start: the first codon is read like any other, so CTG gives L and
     * not M. R's {@code no.init.codon = TRUE}.
     */
    public GeneticCode withoutStartCodons() {
        return of(number, false, fuzzy);
    }

    /** This code with another rule for codons such as GCN. */
    public GeneticCode withFuzzyCodons(Fuzzy rule) {
        return of(number, hasStarts, rule);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof GeneticCode other
                && number == other.number
                && hasStarts == other.hasStarts
                && fuzzy == other.fuzzy;
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return "genetic code " + number + (hasStarts ? "" : " without start codons") + ", fuzzy codons: " + fuzzy;
    }
}
