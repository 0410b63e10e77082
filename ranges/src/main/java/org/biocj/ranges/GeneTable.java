package org.biocj.ranges;

import static org.biocj.ranges.FeatureLines.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** The genes in the order of their IDs, with their places, names and transcripts. */
final class GeneTable {
    /** One for each gene and strand of a sequence that it is on. */
    final GRanges genes;

    /** The columns of each transcript's first gene. */
    final BiocFrame ofTranscripts;

    /** The transcripts of each gene that has any, with the gene's ID and columns. */
    final CompressedList<IntegerList> members;

    /**
     * Takes the transcripts that are kept.
     *
     * @param order their numbers in the lineage
     */
    GeneTable(Lineage lineage, int[] order, FlatRanges transcripts) {
        BiocFrame all = columns(lineage);
        Positions kept = Positions.adopt(lineage.transcriptCount(), order).inverse();
        int[] owners = Arrays.stream(lineage.linkedTranscripts.toArray())
                .map(number -> number == NONE ? NONE : kept.get(number))
                .toArray();
        int[] firstLinks = new int[order.length];
        Arrays.fill(firstLinks, NONE);
        for (int link = owners.length - 1; link >= 0; link--) {
            if (owners[link] != NONE) {
                firstLinks[owners[link]] = link;
            }
        }
        ofTranscripts = all.take(Positions.adopt(owners.length, firstLinks));

        StringList ids = all.strings("gene_id");
        StringList sortedIds = Bioc.sort(Bioc.unique(ids));
        int[] geneOf = Bioc.match(ids, sortedIds).stream().toArray();
        int[] links = placingLinks(lineage, owners, geneOf);
        int[] linked = Arrays.stream(links).filter(link -> owners[link] != NONE).toArray();
        CompressedList<IntegerList> byGene = grouped(linked, geneOf);
        BiocFrame described = all.take(firsts(byGene, owners.length));
        members = byGene.relist(byGene.unlist().map(link -> owners[link]))
                .withNames(Names.from(described.strings("gene_id")))
                .withElementMetadata(described);
        genes = spans(lineage, transcripts, owners, grouped(links, geneOf), all);
    }

    /** A row for each link. What a gene's line lacks may stand on its transcript's. */
    private static BiocFrame columns(Lineage lineage) {
        FeatureLines lines = lineage.lines;
        int[] own = lineage.linkedRows.toArray();
        int[] others = Arrays.stream(lineage.linkedTranscripts.toArray())
                .map(transcript -> transcript == NONE ? NONE : lineage.transcriptRows.values[transcript])
                .toArray();
        return BiocFrame.builder()
                .column("gene_id", lineage.geneIds())
                .column(
                        "gene_name",
                        Bioc.fillMissing(
                                lines.firstOf(own, "gene_name", "Name", "gene"),
                                lines.firstOf(others, "gene_name", "gene")))
                .column(
                        "gene_biotype",
                        Bioc.fillMissing(
                                lines.firstOf(own, "gene_biotype", "gene_type", "biotype"),
                                lines.firstOf(others, "gene_biotype", "gene_type")))
                .build();
    }

    /** The links to transcripts, and the lines of the genes that have none on their sequence. */
    private static int[] placingLinks(Lineage lineage, int[] owners, int[] geneOf) {
        FeatureIds.PairMap transcribed = new FeatureIds.PairMap();
        BitSet placing = new BitSet();
        for (int link = 0; link < owners.length; link++) {
            if (owners[link] != NONE) {
                int row = lineage.transcriptRows.values[lineage.linkedTranscripts.values[link]];
                transcribed.getOrPut(geneOf[link], lineage.lines.sequence(row), link);
                placing.set(link);
            }
        }
        for (int link = 0; link < owners.length; link++) {
            if (lineage.linkedTranscripts.values[link] == NONE
                    && transcribed.get(geneOf[link], lineage.lines.sequence(lineage.linkedRows.values[link])) == NONE) {
                placing.set(link);
            }
        }
        return placing.stream().toArray();
    }

    /** The links of each gene that has any. */
    private static CompressedList<IntegerList> grouped(int[] links, int[] geneOf) {
        int[] sorted = Bioc.order(IntegerList.adopt(TranscriptParts.pick(geneOf, links))).stream()
                .map(i -> links[i])
                .toArray();
        int[] ends = IntStream.rangeClosed(1, sorted.length)
                .filter(end -> end == sorted.length || geneOf[sorted[end]] != geneOf[sorted[end - 1]])
                .toArray();
        return CompressedList.of(IntegerList.adopt(sorted), Partitioning.fromEnds(IntegerList.adopt(ends)));
    }

    private static Positions firsts(CompressedList<IntegerList> groups, int linkCount) {
        IntegerList links = groups.unlist();
        return Positions.adopt(
                linkCount, groups.partitioning().starts().map(links::get).toArray());
    }

    private static GRanges spans(
            Lineage lineage,
            FlatRanges transcripts,
            int[] owners,
            CompressedList<IntegerList> byGene,
            BiocFrame columns) {
        int[] links = byGene.unlist().toArray();
        FlatRanges placed = new FlatRanges(
                transcripts.seqinfo,
                new int[links.length],
                new int[links.length],
                new int[links.length],
                byGene.partitioning());
        for (int i = 0; i < links.length; i++) {
            FlatRanges source = owners[links[i]] == NONE ? lineage.lines.places : transcripts;
            int row = owners[links[i]] == NONE ? lineage.linkedRows.values[links[i]] : owners[links[i]];
            placed.lanes[i] = source.lanes[row];
            placed.starts[i] = source.starts[row];
            placed.ends[i] = source.ends[row];
        }
        SortedRanges sorted = new SortedRanges(placed);
        int count = sorted.groupCount();
        FlatRanges spans = new FlatRanges(
                placed.seqinfo,
                FlatRanges.generate(count, sorted::lane),
                FlatRanges.generate(count, group -> sorted.start(sorted.from(group))),
                FlatRanges.generate(
                        count,
                        group -> IntStream.range(sorted.from(group), sorted.to(group))
                                .map(sorted::end)
                                .max()
                                .orElseThrow()),
                null);
        BiocFrame described = columns.take(Positions.adopt(
                owners.length, FlatRanges.generate(count, group -> links[sorted.rows[sorted.from(group)]])));
        return spans.toGRanges().withElementMetadata(described).withNames(Names.from(described.strings("gene_id")));
    }
}
