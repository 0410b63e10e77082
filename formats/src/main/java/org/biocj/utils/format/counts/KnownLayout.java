package org.biocj.utils.format.counts;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The table of one tool, known by its first row.
 *
 * @param tool what messages call it
 * @param traits how its table differs from the usual one
 * @param signature matches the fields of the first row, joined by tabs; its group, if any, spans the columns of counts
 */
public record KnownLayout(String tool, Pattern signature, List<Trait> traits) {
    /** How a tool's table differs from a header above a row for each feature. */
    public enum Trait {
        /** The first row holds values. */
        NO_HEADER,
        /** The three columns of counts are one sample: unstranded, forward and reverse. */
        STRANDS,
        /** The columns are features. */
        CELLS_IN_ROWS,
        /** Counts may have fractions, so a point separates no thousands. */
        ESTIMATES,
        /** Any row that starts with "#" is a comment. */
        COMMENTS
    }

    private static final List<KnownLayout> ALL = List.of(
            row("salmon", "Name,Length,(?:EffectiveLength,)?TPM,(NumReads)", Trait.ESTIMATES),
            row("kallisto", "target_id,length,eff_length,(est_counts),tpm", Trait.ESTIMATES),
            row("RSEM", "(?:gene|transcript)_id,.*,effective_length,(expected_count),TPM,FPKM.*", Trait.ESTIMATES),
            row("featureCounts", "Geneid,Chr,Start,End,Strand,Length,(.+)"),
            row("STAR", "N_unmapped,(\\d+,\\d+,\\d+)", Trait.NO_HEADER, Trait.STRANDS),
            row("STAR, with a header as at GDC", ".*?,((?i)unstranded,[^,]+,[^,]+)(?:,.*)?", Trait.STRANDS),
            row("STAR or htseq-count", "(?:N_unmapped|__no_feature|__alignment_not_unique),[\\d,]+", Trait.NO_HEADER),
            row("BD Rhapsody", "Cell_Index,.+", Trait.CELLS_IN_ROWS),
            row("Space Ranger", "[ACGT]{16}-\\d+,[01](?:,-?[\\d.]+){4}", Trait.NO_HEADER),
            row("mosdepth", "#chrom,start,end,(?:region,)?(.+)"),
            row("mosdepth", "chrom,length,bases,(mean),min,max"),
            row("QIIME", "(?:#Sample ?ID|#OTU ?ID|(?i:sample-id|feature-id)),.+", Trait.COMMENTS),
            row("cBioPortal", "(?:.*,)?(?:PATIENT|SAMPLE)_ID(?:,.*)?"),
            row("cBioPortal", "Hugo_Symbol,Entrez_Gene_Id,(.+)"));

    private static KnownLayout row(String tool, String fields, Trait... traits) {
        return new KnownLayout(tool, Pattern.compile(fields.replace(',', '\t')), List.of(traits));
    }

    /** The layout of the tool whose tables start with these fields, if there is one. */
    public static Optional<KnownLayout> of(List<String> firstRow) {
        String line = String.join("\t", firstRow);
        return ALL.stream()
                .filter(known -> known.signature.matcher(line).matches())
                .findFirst();
    }

    /** The positions of the columns that may hold counts. */
    IntStream counts(List<String> firstRow) {
        String line = String.join("\t", firstRow);
        Matcher match = signature.matcher(line);
        return match.matches() && match.groupCount() > 0
                ? IntStream.rangeClosed(column(line, match.start(1)), column(line, match.end(1)))
                : IntStream.range(0, firstRow.size());
    }

    private static int column(String line, int offset) {
        return (int) line.chars().limit(offset).filter(c -> c == '\t').count();
    }
}
