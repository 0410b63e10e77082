package org.biocj.rds.bioc;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.edits.Nodes;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.Names;

/** InteractionSet's GInteractions, on request only, as a frame: the ranges anchor1 and anchor2, then the metadata columns. */
public final class InteractionsConversion implements Mapping<BiocFrame> {
    private static final String[] KNOWN = {
        "class", "anchor1", "anchor2", "regions", "NAMES", "elementMetadata", "metadata", "elementType"
    };

    @Override
    public Class<BiocFrame> type() {
        return BiocFrame.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return false;
    }

    @Override
    public boolean readsOnRequest(NodeReader in) {
        return VectorSlots.isS4With(in, "anchor1", "anchor2", "regions");
    }

    @Override
    public BiocFrame read(NodeReader in) {
        GRanges regions = in.slot("regions").value(GRanges.class);
        BiocFrame anchors = BiocFrame.builder()
                .column("anchor1", regions.take(HitsMapping.positions(in, "anchor1", regions.length())))
                .column("anchor2", regions.take(HitsMapping.positions(in, "anchor2", regions.length())))
                .build();
        BiocFrame columns = VectorSlots.elementMetadata(in, anchors.rowCount()).withRowNames(Names.NONE);
        List<String> others = List.copyOf(in.node().attributes().without(KNOWN).names());
        in.warn("converted " + Nodes.className(in.node())
                + " to a frame, which drops its class and the regions that no pair uses"
                + (others.isEmpty() ? "" : "; left behind " + String.join(", ", others)));
        return Bioc.combineColumns(anchors, columns)
                .withRowNames(Vectors.names(in.claim("NAMES")))
                .withMetadata(VectorSlots.metadata(in));
    }

    @Override
    public boolean writes(BiocFrame value, NodeWriter out) {
        return false;
    }

    @Override
    public RNode write(BiocFrame value, NodeWriter out) {
        throw new UnsupportedOperationException("conversions are only read");
    }
}
