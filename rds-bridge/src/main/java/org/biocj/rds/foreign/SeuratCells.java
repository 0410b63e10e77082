package org.biocj.rds.foreign;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.biocj.experiments.Pairs;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.Hits;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** What a Seurat object knows of its cells beyond the assays: identities, reductions and graphs. */
record SeuratCells(Names cells, ConversionLosses losses) {
    BiocFrame withIdentities(BiocFrame data, Optional<NodeReader> identities) {
        if (identities.isEmpty()) {
            return data;
        }
        AtomicList<?, ?> values = identities.get().value(Factor.class);
        if (values.names().isPresent()) {
            Positions rows = NameAlignment.positions("ident", cells, values.names());
            NameAlignment.account("ident", rows, "cell", losses);
            values = values.withNames(Names.NONE).take(rows);
        }
        Sizes.require("conversion", "ident", values.length(), "cell", cells.length());
        return NameAlignment.append(data, "ident", values);
    }

    /** The embeddings under names in capitals, with the attributes "stdev" and, as in scater, "rotation". */
    BiocFrame reductions(Map<String, NodeReader> reductions) {
        BiocFrame all = BiocFrame.empty(cells.length());
        for (Map.Entry<String, NodeReader> reduction : reductions.entrySet()) {
            all = NameAlignment.append(
                    all,
                    reduction.getKey().toUpperCase(Locale.ROOT),
                    reduction(reduction.getKey(), reduction.getValue()));
        }
        return all;
    }

    private Matrix reduction(String name, NodeReader in) {
        TrackedSlots slots = new TrackedSlots(in, "key", "global", "assay.used");
        NodeReader embeddings = slots.require("cell.embeddings");
        RVector node = embeddings.value(RVector.class);
        for (NodeReader stdev : slots.filled("stdev", "sdev").stream().toList()) {
            node = node.withAttribute("stdev", stdev.node());
        }
        for (NodeReader loadings :
                slots.filled("feature.loadings", "gene.loadings").stream().toList()) {
            node = node.withAttribute("rotation", loadings.node());
        }
        slots.leaveRest(name, losses);
        DenseMatrix values = embeddings.child("", node).value(DenseMatrix.class);
        if (!values.rowNames().isPresent()) {
            throw new IllegalArgumentException("reduction " + Text.quote(name) + " lacks the names of its cells");
        }
        Positions rows = NameAlignment.positions(name, cells, values.rowNames());
        NameAlignment.account(name, rows, "cell", losses);
        // The attributes describe the columns, so they hold in any order of cells.
        return values.withRowNames(Names.NONE).take(rows).withRowNames(cells).withExtras(values.extras());
    }

    /** Each graph as links between cells, with the weight in "x". */
    BiocFrame graphs(Map<String, NodeReader> graphs) {
        BiocFrame all = BiocFrame.empty(cells.length());
        for (Map.Entry<String, NodeReader> graph : graphs.entrySet()) {
            String name = graph.getKey();
            if (graph.getValue().value() instanceof Matrix links
                    && hasOnlyCells(links.rowNames())
                    && hasOnlyCells(links.columnNames())) {
                all = NameAlignment.append(all, name, pairs(name, SparseMatrix.copyOf(links)));
            } else {
                losses.leave("graph " + name);
            }
        }
        return all;
    }

    private boolean hasOnlyCells(Names names) {
        return names.isPresent() && Bioc.isIn(names.values(), cells.values()).allTrue();
    }

    private Pairs pairs(String name, SparseMatrix links) {
        int[] columns = new int[links.rowIndices().length()];
        for (int column = 0; column < links.columnCount(); column++) {
            Arrays.fill(
                    columns,
                    links.columnPointers().get(column),
                    links.columnPointers().get(column + 1),
                    column);
        }
        Positions from =
                Positions.adopt(links.rowCount(), links.rowIndices().stream().toArray());
        Positions to = Positions.adopt(links.columnCount(), columns);
        return Pairs.of(Hits.of(
                        NameAlignment.positions(name, links.rowNames(), cells).then(from),
                        NameAlignment.positions(name, links.columnNames(), cells)
                                .then(to))
                .withElementMetadata(
                        BiocFrame.builder().column("x", links.values()).build()));
    }
}
