package org.biocj.utils.format.counts;

import java.util.Collection;
import java.util.regex.Pattern;

/** What the name of a row or a column can say about it. */
public enum Label {
    /** Heads the identifiers of features. */
    FEATURE(
            "(?i)#?(id_ref|entrez.*|ensembl.*|(gene|feature|probe|probeset|transcript|protein|otu|tax)s?[_. -]?(id|name|symbol)?)"),
    /** Heads the identifiers of any rows. R and pandas give the last three to a column of row names. */
    ID("(?i:#?((.*[_. -])?id|name|symbol|barcode|index|(cell|row)s?[_. -]?(id|index|names?)?|sample[_. -]?(id|name)"
            + "|rn|unnamed: 0|[.]{3}1))|.*[a-z](ID|Id)"),
    /** Heads names, even if they are spelled like 1.10 or 1E2. */
    NAME("(?i:#?((.*[_. -])?(id|name)|(sample|patient|subject|donor|well|plate|clone|gene)(id|name)?))|.*[a-z](ID|Id)"),
    /** Heads cells or samples. */
    OBSERVATION("(?i)#?(cell[_. ]?)?(barcode|cell|spot|sample|patient|subject|donor)s?([_. -]?(id|index|name))?"),
    /** Heads some other column of labels. */
    GROUP("(?i)(group|condition|cluster|time|country|region|species|taxon|peak)s?(id)?"),
    /** Heads a column that describes features. */
    ANNOTATION("(?i)(gene[_. ]?)?(chr|chrom|chromosome|seqnames|start|end|stop|pos|position|strand|length|width"
            + "|description|biotype|type|name|symbol|gc([_. ]?content)?)|(eff|effective|transcript|exon)[_. ]?length"
            + "|(gene|transcript|tax)[_. ]?id|.*[_. ]id|gene|entrez.*"),
    /** Heads the result of a test, or an average. */
    STATISTIC(
            "(?i)(.*[_. ])?(base_?mean.?|log[_. ]?(2|10)?[_. ]?(fc|fold.?change|cpm|ratio)|fold.?change|lfc(se)?|padj"
                    + "|[pq][_. -]?val(ue)?s?|adj.p(.val)?|fdr|aveexpr|(row)?means?|average|avg|median|st.?dev|variance"
                    + "|dispersions?)([_. ].*)?|sd|pct.[12]|(total|n)_(counts?|reads|cells|genes).*|n(count|feature)_.*|percent.mt"),
    /** A statistic if it follows one, as limma's t does. Anywhere else it may be a sample or a gene. */
    LESSER_STATISTIC("(?i)[tbfzpq]|lr|fc|se|sem|cv|var|std|stat|statistic|score|rank|min|max"),
    /** Normalised values, which often stand beside the counts of the same sample. */
    MEASURE("(?i)(.*[^a-z])?(tpm|[fr]pkm|cpm)([^a-z].*)?"),
    /** Names a sum of the other rows or columns. */
    TOTAL("(?i)(grand |row.?|col(umn)?.?)?(totals?|sums?):?"),
    /** A total if the values agree, and otherwise a name like any other. */
    POSSIBLE_TOTAL("(?i)(.*[^a-z])?(total|sum|summe|gesamt|all|overall|lib(rary)?.?size)([^a-z].*)?|"),
    /** The rows that are no genes: what htseq-count and STAR could not assign, and a spreadsheet's averages. */
    SUMMARY("(__)?(no_feature|ambiguous(\\[.*)?|too_low_aQual|not_aligned|alignment_not_unique)"
            + "|N_(unmapped|multimapping|noFeature|ambiguous)|(?i:mean|average|median|stdev)"),
    /** The barcode of a cell. */
    BARCODE("(.*[^A-Za-z])?[ACGT]{12,16}([^A-Za-z].*)?"),
    /** The accession or number of a sample. */
    SAMPLE("(?i)(gsm|[sed]r[rxs]|sample|cell|patient|donor)[_. -]?[0-9]+|(tcga|gtex)[-.].*"),
    /** The accession of a gene or a transcript. */
    GENE_ID("(ENS[A-Z]*[GT]|FBgn|WBGene|[NX][MR]_|AT[1-5]G)[0-9]+([^0-9].*)?"),
    /** A gene that nearly every table of all genes has. */
    COMMON_GENE("(?i)mt-\\w+|rp[ls][0-9]+|actb|gapdh|malat1|a1bg");

    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Pattern BASES = Pattern.compile("[ACGT]{4,}");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    private final Pattern pattern;

    Label(String regex) {
        pattern = Pattern.compile(regex);
    }

    /** Whether a name is of this sort. */
    public boolean fits(String name) {
        return pattern.matcher(name).matches();
    }

    boolean fitsAll(Collection<String> names) {
        return !names.isEmpty() && names.stream().allMatch(this::fits);
    }

    /** Whether a column of this name holds labels rather than measurements. */
    public static boolean headsLabels(String name) {
        return FEATURE.fits(name) || ID.fits(name) || OBSERVATION.fits(name) || GROUP.fits(name);
    }

    /** Whether two labels differ at most in their digits or their bases, as ENSG01 and ENSG02 do. */
    public static boolean areAlike(String one, String other) {
        return shape(one).equals(shape(other));
    }

    /** Whether there are labels, and all are alike in that way. */
    public static boolean areAlike(Collection<String> labels) {
        return labels.stream().map(Label::shape).distinct().limit(2).count() == 1;
    }

    private static String shape(String label) {
        return BASES.matcher(DIGITS.matcher(label).replaceAll("0")).replaceAll("ACGT");
    }
}
