package org.biocj.rds.foreign;

import java.util.List;
import java.util.Set;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.edits.ClassRules;
import org.biocj.rds.edits.CompressedMatrices;
import org.biocj.rds.edits.Container;
import org.biocj.rds.literal.RList;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.parts.LiteralParts;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;

/** Converts edgeR's DGEList and limma's lists of expression values. The class rules say where each field belongs. */
final class ExpressionLists {
    private static final Set<String> CLASSES = Set.of("DGEList", "EList", "EListRaw", "RGList", "MAList");

    private final TwoWay main;
    private final ConversionLosses losses;
    private NamedList assays = NamedList.EMPTY;
    private NamedList metadata = NamedList.EMPTY;
    private BiocFrame rows;
    private BiocFrame columns;

    private ExpressionLists(TwoWay main, ConversionLosses losses) {
        this.main = main;
        this.losses = losses;
        rows = BiocFrame.empty(main.rowCount()).withRowNames(main.rowNames());
        columns = BiocFrame.empty(main.columnCount()).withRowNames(main.columnNames());
    }

    static boolean isOne(NodeReader in) {
        return in.node() instanceof RList
                && in.classes().stream().anyMatch(CLASSES::contains)
                && Container.of(in, ClassRules.BUILT_IN).isPresent();
    }

    static SummarizedExperiment convert(NodeReader in, ConversionLosses losses) {
        Container container = Container.of(in, ClassRules.BUILT_IN).orElseThrow();
        ExpressionLists parts = new ExpressionLists(container.main(), losses);
        // The first assay is the one that R's functions take.
        parts.assays = parts.assays.with(container.mainName(), container.main());
        for (LiteralParts.Part field : container.parts()) {
            Container.Layout layout = container.layout(field.name());
            boolean bundle = layout == Container.Layout.CELLS && Container.isBundle(field.node());
            for (LiteralParts.Part part : bundle ? LiteralParts.of(field.node()) : List.of(field)) {
                if (part.isListed() && !(part.equals(field) && part.name().equals(container.mainName()))) {
                    parts.add(part.name(), in.child("$" + part.name(), part.node()), layout);
                }
            }
        }
        return SummarizedExperiment.of(parts.rows, parts.columns)
                .withAssays(parts.assays)
                .withMetadata(parts.metadata);
    }

    /** Whatever fits no other place goes into the metadata. */
    private void add(String name, NodeReader in, Container.Layout layout) {
        Object value = CompressedMatrices.isOne(in)
                ? CompressedMatrices.expand(in, main.rowCount(), main.columnCount())
                : in.value();
        if (layout == Container.Layout.CELLS
                && value instanceof TwoWay assay
                && assay.rowCount() == main.rowCount()
                && assay.columnCount() == main.columnCount()) {
            assays = Bioc.combine(assays, NamedList.builder().add(name, assay).build());
        } else if (layout == Container.Layout.ROWS
                && value instanceof Column data
                && data.length() == main.rowCount()) {
            rows = joined(rows, name, data);
        } else if (layout == Container.Layout.COLUMNS
                && value instanceof Column data
                && data.length() == main.columnCount()) {
            columns = joined(columns, name, data);
        } else {
            metadata =
                    Bioc.combine(metadata, NamedList.builder().add(name, value).build());
        }
    }

    /** These classes join by position, whatever the row names say. */
    private BiocFrame joined(BiocFrame frame, String name, Column data) {
        if (!(data instanceof BiocFrame more)) {
            return NameAlignment.append(frame, name, data);
        }
        BiocFrame all = frame.rowNames().isPresent() ? frame : frame.withRowNames(more.rowNames());
        Names own = more.rowNames();
        if (own.isPresent() && !own.equals(all.rowNames())) {
            losses.leave("the row names of " + name + ", which differ from the matrix's");
        }
        losses.leaveExtras(name, more);
        for (int i = 0; i < more.columnCount(); i++) {
            all = NameAlignment.append(all, more.columnNames().values().cell(i), more.column(i));
        }
        return all;
    }
}
