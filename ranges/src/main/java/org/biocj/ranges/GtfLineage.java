package org.biocj.ranges;

import static org.biocj.ranges.FeatureLines.NONE;

import java.util.Arrays;
import org.biocj.utils.StringList;

/**
 * In GTF each line names its gene and its transcript. A transcript's ID counts within its gene, since NCBI gives all CDS of a
 * bacterium the same one.
 */
final class GtfLineage extends Lineage {
    private final StringList texts;

    GtfLineage(FeatureLines lines) {
        super(lines);
        int[] genes = numbered("gene_id");
        int[] transcripts = numbered("transcript_id");
        texts = ids.texts();
        FeatureIds.PairMap geneRows = new FeatureIds.PairMap();
        int[] usualGenes = new int[texts.length()];
        Arrays.fill(usualGenes, NONE);
        for (int row = 0; row < genes.length; row++) {
            if (genes[row] != NONE && lines.role(row) == FeatureRole.GENE) {
                geneRows.getOrPut(genes[row], lines.sequence(row), row);
                link(NONE, genes[row], row);
            } else if (genes[row] != NONE && transcripts[row] != NONE) {
                usualGenes[transcripts[row]] = genes[row];
            }
        }
        FeatureIds.PairMap scopes = new FeatureIds.PairMap();
        for (int row = 0; row < genes.length; row++) {
            FeatureRole role = lines.role(row);
            if (role == FeatureRole.GENE || role == FeatureRole.OTHER) {
                continue;
            }
            int id = transcripts[row] == NONE ? genes[row] : transcripts[row];
            if (id == NONE) {
                orphans.add(row);
                continue;
            }
            int gene = genes[row] == NONE ? usualGenes[id] : genes[row];
            int known = transcriptCount();
            int transcript = transcript(id, scopes.getOrPut(gene, lines.sequence(row), scopes.size()), row);
            addMember(transcript, row);
            if (transcript == known && gene != NONE) {
                link(transcript, gene, geneRows.get(gene, lines.sequence(row)));
            }
            if (role == FeatureRole.TRANSCRIPT) {
                transcriptRows.values[transcript] = row;
            }
        }
    }

    @Override
    StringList transcriptNames() {
        return textsOf(texts, transcriptIds);
    }

    @Override
    StringList geneIds() {
        return textsOf(texts, linkedIds);
    }

    @Override
    StringList partNames(int[] rows, FeatureRole role) {
        return role == FeatureRole.EXON ? lines.firstOf(rows, "exon_id") : lines.firstOf(rows);
    }
}
