package org.biocj.rds.foreign;

import java.util.Optional;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** Converts a phyloseq object to an experiment with the taxa in its rows. Taxa and samples are matched by name. */
final class Phyloseq {
    private Phyloseq() {}

    static boolean isOne(NodeReader in) {
        return in.node() instanceof RS4 && in.has("otu_table", "tax_table", "sam_data");
    }

    static SummarizedExperiment convert(NodeReader in, ConversionLosses losses) {
        TrackedSlots slots = new TrackedSlots(in);
        NodeReader table = slots.require("otu_table");
        Matrix stored = table.value(DenseMatrix.class).withExtras(Extras.NONE);
        Matrix counts = table.slot("taxa_are_rows").value(BooleanList.class).anyTrue()
                ? stored
                : stored.transpose().realize();
        Names taxa = counts.rowNames();
        BiocFrame rows = BiocFrame.empty(counts.rowCount()).withRowNames(taxa);
        Optional<NodeReader> taxonomy = slots.filled("tax_table");
        if (taxonomy.isPresent()) {
            DenseArray<?> ranks = taxonomy.get().value(DenseArray.class).withExtras(Extras.NONE);
            Positions found = positions("tax_table", taxa, ranks.rowNames(), losses);
            for (int rank = 0; rank < ranks.columnCount(); rank++) {
                Column names = ranks.takeColumns(Positions.range(ranks.columnCount(), rank, rank + 1))
                        .values();
                String name = ranks.columnNames().getOrNull(rank);
                rows = NameAlignment.append(rows, name == null ? "ta" + (rank + 1) : name, names.take(found));
            }
        }
        Optional<StringList> sequences = slots.filled("refseq").map(slot -> slot.value(StringList.class));
        if (sequences.isPresent()) {
            Positions found = positions("refseq", taxa, sequences.get().names(), losses);
            rows = NameAlignment.append(
                    rows, "refseq", sequences.get().take(found).withNames(Names.NONE));
        }
        BiocFrame columns = NameAlignment.frame("sam_data", slots.filled("sam_data"), counts.columnNames(), losses);
        NamedList metadata = slots.take("phy_tree")
                .map(tree -> NamedList.EMPTY.with("phy_tree", tree.value()))
                .orElse(NamedList.EMPTY);
        slots.leaveRest("", losses);
        return SummarizedExperiment.of(rows, columns)
                .withAssay("counts", counts)
                .withMetadata(metadata);
    }

    private static Positions positions(String part, Names taxa, Names own, ConversionLosses losses) {
        Positions found = NameAlignment.positions(part, taxa, own);
        NameAlignment.account(part, found, "row", losses);
        return found;
    }
}
