package org.biocj.rds.base;

import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;

/** S4 classes that extend the data frame, such as phyloseq's sample_data, on request. Their class and slots ride along. */
public final class S4FrameMapping implements ViewMapping<BiocFrame> {
    private final DataFrameMapping base = new DataFrameMapping();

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
        return in.node() instanceof RList && in.node().flags().isS4() && in.has("names", "row.names");
    }

    @Override
    public BiocFrame read(NodeReader in) {
        return base.read(in);
    }

    @Override
    public boolean writes(BiocFrame frame, NodeWriter out) {
        return base.writes(frame, out);
    }

    @Override
    public RNode write(BiocFrame frame, NodeWriter out) {
        return base.write(frame, out);
    }
}
