package org.biocj.io.text.ranges;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.biocj.frame.BiocFrame;
import org.biocj.io.text.ranges.FeatureTree.Texts;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;

/** Gives GFF3's features the {@code gene_id} and {@code transcript_id} by which GTF links them. */
final class GtfIds {
    /** Either is empty if there is none. */
    private record Ids(String gene, String transcript) {}

    private final FeatureTree tree;
    private final Texts genes;
    private final Texts transcripts;
    private final boolean[] hasExons;
    private final List<List<Ids>> ofRows;

    private GtfIds(BiocFrame data) {
        tree = new FeatureTree(data);
        genes = new Texts(data, "gene_id");
        transcripts = new Texts(data, "transcript_id");
        hasExons = new boolean[data.rowCount()];
        for (int row = 0; row < hasExons.length; row++) {
            if (isExon(tree.types.joined(row))) {
                tree.parents.all(row).stream()
                        .mapToInt(tree::rowOf)
                        .filter(parent -> parent >= 0)
                        .forEach(parent -> hasExons[parent] = true);
            }
        }
        ofRows = new ArrayList<>(Collections.nCopies(hasExons.length, List.of()));
        for (int row : tree.parentsFirst(hasExons.length)) {
            ofRows.set(row, idsOf(row));
        }
    }

    /** IDs that are there stay. A feature of several transcripts is repeated for each. */
    static GRanges complete(GRanges ranges, FormatOptions options) {
        if (!FeatureTree.isIn(ranges.elementMetadata())) {
            return ranges;
        }
        List<List<Ids>> ofRows = new GtfIds(ranges.elementMetadata()).ofRows;
        List<Ids> lines = ofRows.stream().flatMap(List::stream).toList();
        GRanges result = ranges;
        if (lines.size() > ranges.length()) {
            options.warn("GTF cannot hold a feature of several transcripts; it gets a line for each");
            int[] rows = new int[lines.size()];
            for (int row = 0, line = 0; row < ofRows.size(); row++) {
                for (int i = 0; i < ofRows.get(row).size(); i++) {
                    rows[line++] = row;
                }
            }
            result = Bioc.subset(ranges, Subscript.positions(rows));
        }
        return result.withElementMetadata(result.elementMetadata()
                .withColumn("gene_id", column(lines, Ids::gene))
                .withColumn("transcript_id", column(lines, Ids::transcript)));
    }

    private static StringList column(List<Ids> lines, Function<Ids, String> part) {
        return StringList.generate(lines.size(), line -> {
            String id = part.apply(lines.get(line));
            return id.isEmpty() ? null : id;
        });
    }

    private List<Ids> idsOf(int row) {
        String type = tree.types.joined(row);
        String id = tree.ids.joined(row);
        if (type.endsWith("gene")) {
            return List.of(new Ids(or(genes.joined(row), id), transcripts.joined(row)));
        }
        boolean isTranscript = hasExons[row] || type.endsWith("RNA") || type.endsWith("transcript");
        Set<Ids> inherited = new LinkedHashSet<>();
        for (String name : tree.parents.all(row)) {
            int parent = tree.rowOf(name);
            for (Ids above : parent < 0 ? List.of(new Ids(name, name)) : ofRows.get(parent)) {
                // A bacterial gene is the transcript of its CDS.
                inherited.add(new Ids(above.gene, isTranscript ? id : or(above.transcript, above.gene)));
            }
        }
        if (inherited.isEmpty()) {
            inherited.add(new Ids(id, isTranscript || isExon(type) ? id : ""));
        }
        // A shared exon may name just one of its transcripts.
        String transcript = inherited.size() == 1 ? transcripts.joined(row) : "";
        return inherited.stream()
                .map(ids -> new Ids(or(genes.joined(row), ids.gene), or(transcript, ids.transcript)))
                .distinct()
                .toList();
    }

    private static boolean isExon(String type) {
        return type.equals("exon") || type.equals("CDS");
    }

    private static String or(String first, String second) {
        return first.isEmpty() ? second : first;
    }
}
