package org.biocj.io.hts.sam;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.spi.Sizes;

/**
 * Counts the reads of SAM, BAM or CRAM files for each gene, as Bioconductor's {@code summarizeOverlaps} does in the mode
 * "Union": a read counts for a gene if its blocks overlap that gene and no other. Immutable; each {@code with} method returns a
 * changed copy.
 *
 * <pre>{@code
 * GRanges genes = GRanges.parse("chr1:100-700:+", "chr1:900-1200:-");
 * ReadCounter counter = ReadCounter.of(genes).withPairs().withStrandedness(ReadCounter.Strandedness.REVERSE);
 * }</pre>
 *
 * <p>Files may be in any order, and need no index. Memory does not grow with their size.
 */
public final class ReadCounter {
    /** How the strand of a read, or of the first read of a pair, relates to its gene's. */
    public enum Strandedness {
        /** It may be either: R's {@code ignore.strand = TRUE}. */
        UNSTRANDED,
        /** It is the same, as R assumes by default. */
        FORWARD,
        /** It is the opposite, as with dUTP kits such as Illumina's TruSeq Stranded: R's {@code invertStrand}. */
        REVERSE
    }

    private final GenomicRanges features;
    private final Strandedness strandedness;
    private final boolean isPaired;

    private ReadCounter(GenomicRanges features, Strandedness strandedness, boolean isPaired) {
        this.features = features;
        this.strandedness = strandedness;
        this.isPaired = isPaired;
    }

    /**
     * A counter with R's defaults: each alignment counts on its own, and only on its own strand.
     *
     * @param features a {@link GRangesList} with the exons of each gene, or a {@link GRanges} with one range for each
     */
    public static ReadCounter of(GenomicRanges features) {
        return new ReadCounter(features, Strandedness.FORWARD, false);
    }

    /** Counts by this protocol. */
    public ReadCounter withStrandedness(Strandedness protocol) {
        return new ReadCounter(features, protocol, isPaired);
    }

    /** Counts each pair of mates once, and leaves out reads without a mate: R's {@code singleEnd = FALSE}. */
    public ReadCounter withPairs() {
        return new ReadCounter(features, strandedness, true);
    }

    /**
     * The assay "counts", with a row for each feature and a column for each file, named by the file's name. The column data
     * has the totals {@code assigned}, {@code ambiguous} and {@code no_feature}, and for pairs the reads that are
     * {@code unpaired}.
     *
     * @throws IOException if a file cannot be read
     * @throws IllegalArgumentException if a file names its sequences in another style than the features, or gives them other
     *     lengths, or has only single reads where pairs are counted
     */
    public RangedSummarizedExperiment count(List<Path> files) throws IOException {
        return count(files, FormatOptions.defaults());
    }

    /** As {@link #count(List)}, with the settings that reading takes, such as "min-mapq", "exclude-flags" or "reference". */
    public RangedSummarizedExperiment count(List<Path> files, FormatOptions options) throws IOException {
        if (!options.request().steps().isEmpty()) {
            throw new IllegalArgumentException(
                    "count: the options choose rows, regions or parts; choose the features instead");
        }
        FeatureFinder.Exons exons = new FeatureFinder.Exons(features);
        int[] counts = new int[Sizes.checked("count", (long) features.length() * files.size())];
        double[][] totals = new double[4][files.size()];
        for (int column = 0; column < files.size(); column++) {
            Path file = files.get(column);
            FileCounts own = Formats.pass(file, options.withFormat("bam"), () -> count(file, exons, options));
            System.arraycopy(own.counts, 0, counts, column * features.length(), features.length());
            totals[0][column] = (double) own.assigned;
            totals[1][column] = (double) own.ambiguous;
            totals[2][column] = (double) own.elsewhere;
            totals[3][column] = (double) (own.reads - 2 * (own.assigned + own.ambiguous + own.elsewhere));
        }
        Names names = Names.copyOf(
                files.stream().map(file -> String.valueOf(file.getFileName())).toList());
        BiocFrame samples = BiocFrame.builder()
                .column("assigned", DoubleList.adopt(totals[0]))
                .column("ambiguous", DoubleList.adopt(totals[1]))
                .column("no_feature", DoubleList.adopt(totals[2]))
                .build();
        return SummarizedExperiment.of(
                        "counts", DenseMatrix.of(features.length(), files.size(), IntegerList.adopt(counts)))
                .withRowRanges(features)
                .withColumnData(isPaired ? samples.withColumn("unpaired", DoubleList.adopt(totals[3])) : samples)
                .withRowNames(features.names())
                .withColumnNames(names);
    }

    private FileCounts count(Path file, FeatureFinder.Exons exons, FormatOptions options) throws IOException {
        int direction = strandedness == Strandedness.UNSTRANDED ? 0 : strandedness == Strandedness.FORWARD ? 1 : -1;
        FileCounts counts = new FileCounts(exons, features.length(), isPaired, direction);
        try (Scan scan = new Scan(file, options)) {
            counts.count(scan, MemoryBudget.KEPT.bytes());
        }
        if (isPaired && counts.reads > 0 && counts.readsOfPairs == 0) {
            throw Problem.of(Problem.Kind.INVALID, "pairs are to be counted, but no read has a mate")
                    .withRemedy("count it without withPairs")
                    .exception();
        } else if (!isPaired && counts.readsOfPairs > 0) {
            options.note(file.getFileName()
                    + " has pairs, and each mate was counted on its own; withPairs counts a pair once");
        }
        return counts;
    }
}
