package org.biocj.ranges;

import static org.biocj.ranges.FeatureLines.NONE;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/**
 * Which lines make up each transcript, and which genes it has. An ID counts within its sequence, so a gene of both X and Y
 * gives transcripts on each.
 */
abstract sealed class Lineage permits GtfLineage, Gff3Lineage {
    static final String OPERATION = "GeneModels";

    final FeatureLines lines;
    final FeatureIds ids = new FeatureIds();

    /** For each transcript, its own line or else its first part, and the number of its ID. */
    final GrowingInts transcriptRows = new GrowingInts(OPERATION);

    final GrowingInts transcriptIds = new GrowingInts(OPERATION);

    /** Pairs of a transcript and one of its lines. */
    final GrowingInts owners = new GrowingInts(OPERATION);

    final GrowingInts members = new GrowingInts(OPERATION);

    /** Triples of a transcript, its gene's ID and that gene's line. The first or the last may be none. */
    final GrowingInts linkedTranscripts = new GrowingInts(OPERATION);

    final GrowingInts linkedIds = new GrowingInts(OPERATION);
    final GrowingInts linkedRows = new GrowingInts(OPERATION);

    /** The parts that name no transcript. */
    final GrowingInts orphans = new GrowingInts(OPERATION);

    /** The transcripts that have parts on other sequences than their own line's. */
    final BitSet scattered = new BitSet();

    private final FeatureIds.PairMap transcripts = new FeatureIds.PairMap();

    Lineage(FeatureLines lines) {
        this.lines = lines;
    }

    static Lineage of(FeatureLines lines) {
        boolean gtf = lines.has("gene_id") || lines.has("transcript_id");
        boolean gff3 = lines.uses("Parent") || lines.uses("ID");
        return gtf && !gff3 ? new GtfLineage(lines) : new Gff3Lineage(lines);
    }

    /** The name of each transcript. */
    abstract StringList transcriptNames();

    /** What the gene of each link is called in the results. */
    abstract StringList geneIds();

    /** The names of the exons or CDS on these lines. */
    abstract StringList partNames(int[] rows, FeatureRole role);

    final int transcriptCount() {
        return transcriptRows.size;
    }

    /** The transcript with this ID in a scope, such as a sequence. If it is new, or has no ID, this row stands for it. */
    final int transcript(int id, int scope, int row) {
        int transcript = id == NONE ? transcriptCount() : transcripts.getOrPut(id, scope, transcriptCount());
        if (transcript == transcriptCount()) {
            transcriptRows.add(row);
            transcriptIds.add(id);
        }
        return transcript;
    }

    final void addMember(int transcript, int row) {
        owners.add(transcript);
        members.add(row);
    }

    final void link(int transcript, int geneId, int geneRow) {
        linkedTranscripts.add(transcript);
        linkedIds.add(geneId);
        linkedRows.add(geneRow);
    }

    /** The number of each line's ID in a column, for the lines that have a role. */
    final int[] numbered(String key) {
        IntUnaryOperator numbers = ids.in(lines.text(key));
        int[] all = new int[lines.size()];
        for (int row = 0; row < all.length; row++) {
            all[row] = lines.role(row) == FeatureRole.OTHER ? NONE : numbers.applyAsInt(row);
        }
        return all;
    }

    static StringList textsOf(StringList texts, GrowingInts numbers) {
        return texts.take(Positions.adopt(texts.length(), numbers.toArray()));
    }
}
