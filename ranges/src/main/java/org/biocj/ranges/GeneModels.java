package org.biocj.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.NotABean;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Derived;
import org.biocj.utils.spi.Text;

/**
 * The genes of an annotation with their transcripts, exons and coding sequences (CDS); GenomicFeatures' {@code TxDb}.
 * Immutable, and safe to share between threads. Coordinates are 1-based and closed.
 *
 * <pre>{@code
 * GRanges annotation = GRanges.parse("chr1:100-200:+", "chr1:301-400:+")
 *         .withElementMetadata(BiocFrame.builder()
 *                 .column("type", StringList.of("exon", "exon"))
 *                 .column("gene_id", StringList.of("g1", "g1"))
 *                 .column("transcript_id", StringList.of("t1", "t1"))
 *                 .build());
 * String intron = GeneModels.from(annotation).intronsByTranscript().get("t1").cell(0); // chr1:201-300:+
 * }</pre>
 *
 * <p>A list by transcript is in the order of {@link #transcripts}, and has their names and columns. A list by gene is in the
 * order of the genes' IDs, and has those as names, and the columns of {@link #genes}. As in R, only the list of introns has
 * empty elements: {@link #cdsByTranscript} lacks the transcripts that code for nothing.
 */
public final class GeneModels implements NotABean {
    private final GRanges transcripts;
    private final GeneTable genes;
    private final TranscriptParts exons;
    private final TranscriptParts cds;
    private final StringList exonNames;
    private final StringList cdsNames;
    private final IntegerList phases;
    private final Derived<TranscriptMap> map = new Derived<>();

    private GeneModels(GRanges annotation, Notices notices) {
        FeatureLines lines = new FeatureLines(annotation);
        Lineage lineage = Lineage.of(lines);
        if (lines.size() > 0 && lineage.transcriptCount() == 0 && lineage.linkedIds.size == 0) {
            throw Problem.of(
                            Problem.Kind.INVALID,
                            "GeneModels: no range is a gene or a transcript, or an exon or CDS that names its transcript by transcript_id or Parent")
                    .exception();
        }
        List<Splicer> splicers = Splicer.run(lineage);
        StringList names = lineage.transcriptNames();
        reportLosses(lineage, splicers, names, notices);

        int[] lanes = GrowingInts.join(Lineage.OPERATION, splicers, splicer -> splicer.lanes);
        int[] starts = GrowingInts.join(Lineage.OPERATION, splicers, splicer -> splicer.spanStarts);
        int[] ends = GrowingInts.join(Lineage.OPERATION, splicers, splicer -> splicer.spanEnds);
        int[] order =
                Bioc.order(IntegerList.adopt(lanes), IntegerList.adopt(starts), IntegerList.adopt(ends), names).stream()
                        .filter(transcript -> lanes[transcript] != FlatRanges.NO_LANE)
                        .toArray();
        FlatRanges places = new FlatRanges(
                annotation.seqinfo(),
                TranscriptParts.pick(lanes, order),
                TranscriptParts.pick(starts, order),
                TranscriptParts.pick(ends, order),
                null);
        genes = new GeneTable(lineage, order, places);
        StringList sortedNames = names.take(Positions.adopt(names.length(), order));
        BiocFrame own = BiocFrame.builder()
                .column("tx_name", sortedNames)
                .column(
                        "tx_biotype",
                        lines.firstOf(
                                TranscriptParts.pick(lineage.transcriptRows.values, order),
                                "transcript_biotype",
                                "transcript_type",
                                "biotype"))
                .build();
        transcripts = places.toGRanges()
                .withElementMetadata(Bioc.combineColumns(own, genes.ofTranscripts))
                .withNames(Names.from(sortedNames));

        exons = TranscriptParts.of(splicers, splicer -> splicer.exons, order, places);
        cds = TranscriptParts.of(splicers, splicer -> splicer.cds, order, places);
        exonNames = lineage.partNames(exons.sources(), FeatureRole.EXON);
        cdsNames = lineage.partNames(cds.sources(), FeatureRole.CDS);
        phases = lines.phases().take(Positions.adopt(lines.size(), cds.sources()));
    }

    /**
     * The models in the ranges of a GTF or GFF3 file, as {@code Formats.read} gives them. A transcript that cannot be spliced,
     * such as one whose exons overlap, is left out with a logged warning.
     *
     * @throws IllegalArgumentException if the ranges have no column {@code type}, or hold no gene or transcript
     */
    public static GeneModels from(GRanges annotation) {
        return from(annotation, Notices.LOGGED);
    }

    /** As {@link #from(GRanges)}, but tells these notices of what is left out. Under {@link Notices#withStrict} that is an error. */
    public static GeneModels from(GRanges annotation, Notices notices) {
        return new GeneModels(annotation, notices);
    }

    private static void reportLosses(Lineage lineage, List<Splicer> splicers, StringList names, Notices notices) {
        GrowingInts orphans = lineage.orphans;
        if (orphans.size > 0) {
            notices.warn("GeneModels: " + Text.count(orphans.size, "feature") + " left out for naming no transcript: "
                    + Text.abridge(orphans.size, i -> lineage.lines.place(orphans.values[i]), ", "));
        }
        for (Splicer.Fault fault : Splicer.Fault.values()) {
            int[] found = GrowingInts.join(Lineage.OPERATION, splicers, splicer -> splicer.having(fault));
            if (found.length > 0) {
                notices.warn("GeneModels: " + fault.loss.replace("%s", Text.count(found.length, "transcript")) + ": "
                        + Text.abridge(found.length, i -> names.get(found[i]), ", "));
            }
        }
    }

    /**
     * Each gene from the first to the last base of its transcripts, named and sorted by ID, with the columns {@code gene_id},
     * {@code gene_name} and {@code gene_biotype}. A gene on several sequences or strands has a range on each, and one without
     * transcripts has that of its own line.
     */
    public GRanges genes() {
        return genes.genes;
    }

    /**
     * The transcripts, sorted by sequence, strand and position, and named. The columns are {@code tx_name}, {@code tx_biotype}
     * and those of their {@link #genes}. An ID that stands on several sequences gives a transcript on each.
     */
    public GRanges transcripts() {
        return transcripts;
    }

    /** The first base of each of the {@link #transcripts}, with its name and columns. For {@code chr1:100-200:-} it is 200. */
    public GRanges startSites() {
        return transcripts.resize(1);
    }

    /** The exons, sorted, with the column {@code exon_name}. Those of the same place and name count once. */
    public GRanges exons() {
        return pooled(exons, "exon_name", exonNames);
    }

    /** The pieces of all CDS, sorted, with the column {@code cds_name}. Those of the same place and name count once. */
    public GRanges cds() {
        return pooled(cds, "cds_name", cdsNames);
    }

    /** Each transcript's exons from its 5' end on, with the columns {@code exon_name} and {@code exon_rank}, which counts from 1. */
    public GRangesList exonsByTranscript() {
        return byTranscript(exons, BiocFrame.builder().column("exon_name", exonNames));
    }

    /**
     * Each coding transcript's CDS from its 5' end on, with the stop codon. The columns are {@code cds_name}, {@code phase} and
     * {@code exon_rank}. The phase is the file's: how many bases of a piece come before its first whole codon.
     */
    public GRangesList cdsByTranscript() {
        return byTranscript(
                cds, BiocFrame.builder().column("cds_name", cdsNames).column("phase", phases));
    }

    /** What no exon covers of each transcript. As in R, the introns are in the order of the genome on either strand. */
    public GRangesList intronsByTranscript() {
        FlatRanges gaps = CoordinateSets.gapsWithin(transcripts.flatRanges(), exons.ranges());
        return GRangesList.of(listOf(gaps, gaps.toGRanges()));
    }

    /** The parts of each transcript's exons before its CDS, with the order and columns of {@link #exonsByTranscript}. */
    public GRangesList fiveUtrsByTranscript() {
        return untranslated(true);
    }

    /** The parts of each transcript's exons after its stop codon, with the order and columns of {@link #exonsByTranscript}. */
    public GRangesList threeUtrsByTranscript() {
        return untranslated(false);
    }

    /** Each gene's {@link #transcripts}, sorted. */
    public GRangesList transcriptsByGene() {
        CompressedList<IntegerList> sorted = genes.members.sortWithin();
        return GRangesList.of(sorted.relist(transcripts.take(
                Positions.adopt(transcripts.length(), sorted.unlist().toArray()))));
    }

    /** Each gene's {@link #exons}, sorted. Those of different transcripts may overlap; {@code reduce()} merges them. */
    public GRangesList exonsByGene() {
        return byGene(exons, "exon_name", exonNames);
    }

    /** Each coding gene's pieces of {@link #cds}, sorted. */
    public GRangesList cdsByGene() {
        return byGene(cds, "cds_name", cdsNames);
    }

    /** {@link #mapToTranscripts(GRanges, GRangesList) Maps} ranges of the genome onto these models' spliced transcripts. */
    public GRanges mapToTranscripts(GRanges ranges) {
        return map().toTranscripts(ranges);
    }

    /** {@link #mapFromTranscripts(GRanges, GRangesList) Maps} ranges of these models' spliced transcripts onto the genome. */
    public GRanges mapFromTranscripts(GRanges ranges) {
        return map().fromTranscripts(ranges);
    }

    /**
     * Where ranges of the genome lie in spliced transcripts, counted from their 5' ends. With {@link #cdsByTranscript}, 1 is the
     * first coding base. A range gives one result for each transcript whose exons hold both of its ends, unless their strands
     * are opposite. The result's sequence is the transcript's name, and its strand the transcript's. The columns {@code xHits}
     * and {@code transcriptsHits} are the positions, from 0, of the range and the transcript.
     *
     * @throws IllegalArgumentException if a transcript has no name, or lies on several sequences or strands
     */
    public static GRanges mapToTranscripts(GRanges ranges, GRangesList transcripts) {
        return new TranscriptMap("mapToTranscripts", transcripts).toTranscripts(ranges);
    }

    /**
     * The reverse of {@link #mapToTranscripts(GRanges, GRangesList)}, with the same columns: {@code t1:1-3} gives the place
     * of the first three bases of {@code t1}, with any intron between them. As in R, a range gives no result if it passes the
     * transcript's end, or if its strand is the opposite of the transcript's in the genome.
     *
     * @throws IllegalArgumentException if a range's sequence is not the name of a transcript
     */
    public static GRanges mapFromTranscripts(GRanges ranges, GRangesList transcripts) {
        return new TranscriptMap("mapFromTranscripts", transcripts).fromTranscripts(ranges);
    }

    private TranscriptMap map() {
        return map.get(() -> new TranscriptMap("GeneModels", exonsByTranscript()));
    }

    private GRangesList untranslated(boolean before) {
        TranscriptParts parts = exons.untranslated(cds, before);
        return byTranscript(
                parts,
                BiocFrame.builder()
                        .column("exon_name", exonNames.take(Positions.adopt(exonNames.length(), parts.sources()))));
    }

    private GRangesList byTranscript(TranscriptParts parts, BiocFrame.Builder columns) {
        BiocFrame ranked =
                columns.column("exon_rank", IntegerList.adopt(parts.ranks())).build();
        return withoutEmpty(listOf(parts.ranges(), parts.ranges().toGRanges().withElementMetadata(ranked)));
    }

    private CompressedList<GRanges> listOf(FlatRanges shape, GRanges ranges) {
        return CompressedList.of(
                        ranges,
                        Partitioning.fromEnds(
                                IntegerList.adopt(FlatRanges.generate(transcripts.length(), shape::endRow))))
                .withNames(transcripts.names())
                .withElementMetadata(transcripts.elementMetadata());
    }

    private static GRangesList withoutEmpty(CompressedList<GRanges> list) {
        Partitioning parts = list.partitioning();
        int[] filled = IntStream.range(0, list.length())
                .filter(i -> parts.start(i) < parts.end(i))
                .toArray();
        return GRangesList.of(
                filled.length == list.length() ? list : list.take(Positions.adopt(list.length(), filled)));
    }

    private static GRanges pooled(TranscriptParts parts, String column, StringList names) {
        int[] all = IntStream.range(0, names.length()).toArray();
        return parts.toRanges(parts.distinct(all, new int[all.length], names), column, names);
    }

    private GRangesList byGene(TranscriptParts parts, String column, StringList names) {
        Partitioning members = genes.members.partitioning();
        IntegerList owned = genes.members.unlist();
        GrowingInts rows = new GrowingInts(Lineage.OPERATION);
        GrowingInts owners = new GrowingInts(Lineage.OPERATION);
        for (int gene = 0; gene < members.length(); gene++) {
            for (int member = members.start(gene); member < members.end(gene); member++) {
                int transcript = owned.get(member);
                for (int row = parts.ranges().firstRow(transcript);
                        row < parts.ranges().endRow(transcript);
                        row++) {
                    rows.add(row);
                    owners.add(gene);
                }
            }
        }
        int[] kept = parts.distinct(rows.toArray(), owners.toArray(), names);
        int[] counts = new int[members.length()];
        Arrays.stream(kept).forEach(i -> counts[owners.values[i]]++);
        return withoutEmpty(CompressedList.of(
                        parts.toRanges(TranscriptParts.pick(rows.values, kept), column, names),
                        Partitioning.fromLengths(IntegerList.adopt(counts)))
                .withNames(genes.members.names())
                .withElementMetadata(genes.members.elementMetadata()));
    }

    @Override
    public String toString() {
        return "GeneModels with " + Text.count(genes().length(), "gene") + " and "
                + Text.count(transcripts.length(), "transcript") + "\nseqinfo: "
                + transcripts.seqinfo().summary();
    }
}
