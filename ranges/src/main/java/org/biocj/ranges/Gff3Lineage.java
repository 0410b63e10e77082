package org.biocj.ranges;

import static org.biocj.ranges.FeatureLines.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/**
 * In GFF3 each line names its parents. Whatever is the parent of an exon or a CDS is a transcript, even a gene, and so is a
 * CDS without a parent.
 */
final class Gff3Lineage extends Lineage {
    private final Values parents;
    private final IntUnaryOperator idOf;
    private final FeatureIds.PairMap rowOfId = new FeatureIds.PairMap();

    /** By ID: those that have a line, and those that are the parent of an exon or a CDS. */
    private final BitSet declared = new BitSet();

    private final BitSet strayParents = new BitSet();
    private final FeatureIds.PairMap spliced = new FeatureIds.PairMap();
    private final StringList texts;

    /** The numbers of each line's values of one attribute. */
    private record Values(Partitioning parts, IntUnaryOperator numbers) {
        Values(CompressedList<StringList> list, FeatureIds ids) {
            this(list.partitioning(), ids.in(list.unlist()));
        }

        IntStream of(int row) {
            return IntStream.range(parts.start(row), parts.end(row))
                    .map(numbers)
                    .filter(id -> id != NONE);
        }
    }

    Gff3Lineage(FeatureLines lines) {
        super(lines);
        parents = new Values(lines.list("Parent"), ids);
        idOf = ids.in(lines.text("ID"));
        for (int row = 0; row < lines.size(); row++) {
            if (isWhole(row) && idOf.applyAsInt(row) != NONE) {
                rowOfId.getOrPut(idOf.applyAsInt(row), lines.sequence(row), row);
                declared.set(idOf.applyAsInt(row));
            }
        }
        for (int row = 0; row < lines.size(); row++) {
            if (lines.role(row).isPart()) {
                addPart(row);
            }
        }
        for (int row = 0; row < lines.size(); row++) {
            if (isWhole(row)) {
                addWhole(row);
            }
        }
        linkGenes();
        texts = ids.texts();
    }

    private boolean isWhole(int row) {
        return !lines.role(row).isPart() && lines.places.lanes[row] != FlatRanges.NO_LANE;
    }

    private void addPart(int row) {
        int sequence = lines.sequence(row);
        int before = members.size;
        boolean named = false;
        for (int at = parents.parts.start(row); at < parents.parts.end(row); at++) {
            int parent = parents.numbers.applyAsInt(at);
            if (parent == NONE) {
                continue;
            }
            named = true;
            int line = rowOfId.get(parent, sequence);
            if (line == NONE && declared.get(parent)) {
                strayParents.set(parent);
            }
            addMember(transcript(parent, sequence, line == NONE ? row : line), row);
            spliced.getOrPut(parent, sequence, 0);
        }
        if (!named && lines.role(row) == FeatureRole.CDS) {
            addMember(transcript(idOf.applyAsInt(row), sequence, row), row);
        } else if (members.size == before) {
            orphans.add(row);
        }
    }

    private void addWhole(int row) {
        int id = idOf.applyAsInt(row);
        int sequence = lines.sequence(row);
        if (lines.role(row) == FeatureRole.TRANSCRIPT || (id != NONE && spliced.get(id, sequence) != NONE)) {
            addMember(transcript(id, sequence, row), row);
        }
        if (lines.role(row) == FeatureRole.GENE) {
            link(NONE, id, row);
        }
    }

    /** A transcript without a parent may share a Dbxref with its gene, as in older files of NCBI, or name it as gffread does. */
    private void linkGenes() {
        Values references = new Values(lines.list("Dbxref"), ids);
        FeatureIds.PairMap geneOfReference = new FeatureIds.PairMap();
        for (int gene : linkedRows.toArray()) {
            references.of(gene).forEach(reference -> geneOfReference.getOrPut(reference, lines.sequence(gene), gene));
        }
        IntUnaryOperator namedGene = ids.in(lines.firstOf(transcriptRows.toArray(), "geneID", "gene_id"));
        for (int transcript = 0; transcript < transcriptCount(); transcript++) {
            int row = transcriptRows.values[transcript];
            int id = transcriptIds.values[transcript];
            int sequence = lines.sequence(row);
            int before = linkedIds.size;
            scattered.set(transcript, id != NONE && strayParents.get(id));
            if (lines.role(row) == FeatureRole.GENE) {
                link(transcript, id, row);
            } else if (parents.of(row).findAny().isEmpty()) {
                for (int gene : references
                        .of(row)
                        .map(reference -> geneOfReference.get(reference, sequence))
                        .distinct()
                        .toArray()) {
                    if (gene != NONE) {
                        link(transcript, idOf.applyAsInt(gene), gene);
                    }
                }
            } else if (isWhole(row)) {
                for (int parent : parents.of(row).distinct().toArray()) {
                    int line = rowOfId.get(parent, sequence);
                    if (line == NONE || lines.role(line) == FeatureRole.GENE) {
                        link(transcript, parent, line);
                    }
                }
            }
            if (linkedIds.size == before && namedGene.applyAsInt(transcript) != NONE) {
                int gene = namedGene.applyAsInt(transcript);
                int line = rowOfId.get(gene, sequence);
                link(transcript, gene, line != NONE && lines.role(line) == FeatureRole.GENE ? line : NONE);
            }
        }
    }

    @Override
    StringList transcriptNames() {
        int[] rows = transcriptRows.toArray();
        // The line of a part has the part's name, unless that part is a CDS which is its own transcript.
        int[] own = Arrays.stream(rows)
                .map(row -> isWhole(row) || parents.parts.start(row) == parents.parts.end(row) ? row : NONE)
                .toArray();
        StringList names = lines.firstOf(own, "transcript_id", "Name");
        StringList plainIds = textsOf(texts, transcriptIds);
        return StringList.generate(rows.length, i -> {
            if (!names.isMissing(i)) {
                return names.get(i);
            }
            return plainIds.isMissing(i) ? lines.place(rows[i]) : withoutPrefix(plainIds.get(i), lines.type(rows[i]));
        });
    }

    /** As in GenomicFeatures: the gene_id or else the Name, if all genes have one and it tells them apart; or else the ID. */
    @Override
    StringList geneIds() {
        int[] rows = linkedRows.toArray();
        StringList plainIds = textsOf(texts, linkedIds);
        StringList byId = StringList.generate(
                rows.length,
                i -> plainIds.isMissing(i) ? lines.place(rows[i]) : withoutPrefix(plainIds.get(i), "gene"));
        Positions withLine = Positions.adopt(
                rows.length,
                IntStream.range(0, rows.length).filter(i -> rows[i] != NONE).toArray());
        StringList distinct = byId.take(withLine);
        for (String key : new String[] {"gene_id", "Name"}) {
            StringList names = lines.firstOf(rows, key);
            StringList given = names.take(withLine);
            if (!given.hasMissing() && Bioc.match(given, given).equals(Bioc.match(distinct, distinct))) {
                return Bioc.fillMissing(names, byId);
            }
        }
        return byId;
    }

    @Override
    StringList partNames(int[] rows, FeatureRole role) {
        StringList names = lines.firstOf(rows, "Name");
        StringList plainIds = lines.firstOf(rows, "ID");
        return StringList.generate(
                rows.length,
                i -> !names.isMissing(i) || plainIds.isMissing(i)
                        ? names.getOrNull(i)
                        : withoutPrefix(plainIds.get(i), lines.type(rows[i])));
    }

    /** Ensembl writes gene:ENSG1, and NCBI gene-TP53. */
    private static String withoutPrefix(String id, String type) {
        boolean prefixed =
                id.length() > type.length() + 1 && id.startsWith(type) && ":-".indexOf(id.charAt(type.length())) >= 0;
        return prefixed ? id.substring(type.length() + 1) : id;
    }
}
