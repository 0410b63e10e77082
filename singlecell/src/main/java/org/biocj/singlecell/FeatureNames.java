package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.experiments.FeatureSymbols;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;

/** Tells what feature names are, by their spelling. */
public final class FeatureNames {
    /** A way of naming genes. */
    public enum Scheme {
        /** Such as ENSG00000141510. */
        HUMAN_ENSEMBL("ENSG\\d{11}(\\.\\d+)?"),
        /** Such as ENSMUSG00000059552. */
        MOUSE_ENSEMBL("ENSMUSG\\d{11}(\\.\\d+)?"),
        /** Such as TP53. */
        HUMAN_SYMBOL("(?!ENS[A-Z]*\\d{11})([A-Z][A-Z0-9.-]+|C[0-9XY]+orf\\d+)"),
        /** Such as Trp53. */
        MOUSE_SYMBOL("[A-Z][0-9.-]*[a-z](?!rf\\d)[a-z0-9.-]*|mt-[A-Z]\\w+|\\d{7}[A-Z]\\d\\dRik");

        @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
        private final Pattern spelling;

        Scheme(String spelling) {
            this.spelling = Pattern.compile(spelling);
        }
    }

    /**
     * The scheme that fits the most names.
     *
     * @param scheme the way of naming
     * @param confidence the share of all names that fit it
     */
    public record Guess(Scheme scheme, double confidence) {}

    /**
     * Symbols with the prefix, which is "mt:" in the fly; Ensembl's 13 protein-coding genes of human; its 37 genes of mouse.
     * Cell Ranger puts the genome's name first if there are several. Seurat turns its underscores into dashes, and R's
     * make.names turns dashes into points.
     */
    private static final Pattern MITOCHONDRIAL = Pattern.compile("([A-Za-z0-9.-]+(_+|-))?((?i:mt([-:].|[._][a-z]).*)"
            + "|(ENSG00000(198(695|712|727|763|786|804|840|886|888|899|938)|212907|228253)"
            + "|ENSMUSG000000(643(3[6-9]|[45]\\d|6[013-9]|7[0-2])|65947))(\\.\\d+)?)");

    private static final StringList MITOCHONDRIAL_SEQUENCES = StringList.of("chrM", "chrMT", "MT", "M");

    private FeatureNames() {}

    /** The best guess; empty if no scheme fits any name. */
    public static Optional<Guess> guess(StringList names) {
        return Stream.of(Scheme.values())
                .map(scheme -> new Guess(
                        scheme, names.test(scheme.spelling.asMatchPredicate()).countTrue() / (double) names.length()))
                .filter(guess -> guess.confidence() > 0)
                .max(Comparator.comparingDouble(Guess::confidence));
    }

    static boolean anyMitochondrial(Names names) {
        return names.values().test(MITOCHONDRIAL.asMatchPredicate()).anyTrue();
    }

    /** Which features are mitochondrial genes, as of human, mouse or fly: by row name, by {@link FeatureSymbols symbol or ID}, or by sequence. */
    public static BooleanList mitochondrial(SummarizedExperiment experiment) {
        List<BooleanList> evidence = new ArrayList<>();
        if (experiment.rowNames().isPresent()) {
            evidence.add(experiment.rowNames().values().test(MITOCHONDRIAL.asMatchPredicate()));
        }
        for (Names alias : FeatureSymbols.aliases(experiment.rowData())) {
            evidence.add(alias.values().test(MITOCHONDRIAL.asMatchPredicate()));
        }
        if (experiment instanceof RangedSummarizedExperiment ranged && ranged.rowRanges() instanceof GRanges ranges) {
            evidence.add(Bioc.isIn(ranges.sequences(), MITOCHONDRIAL_SEQUENCES));
        }
        return BooleanList.generate(
                experiment.rowCount(),
                row -> false,
                row -> evidence.stream().anyMatch(mask -> mask.getOrElse(row, false)));
    }
}
