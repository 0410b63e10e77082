package org.biocj.rds.base;

import java.util.Optional;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Column;

/** A column of vctrs' records, which is a list of fields of one length, as the frame of those fields. */
final class RecordMapping implements Mapping<BiocFrame> {
    /** The number of records; empty if the node holds none. */
    static Optional<Integer> rowCount(NodeReader in) {
        return in.classes().contains("vctrs_rcrd") && in.node() instanceof RList fields && fields.length() > 0
                ? Vectors.element(in, 0).flatMap(FrameColumns::anyColumn).map(Column::length)
                : Optional.empty();
    }

    @Override
    public Class<BiocFrame> type() {
        return BiocFrame.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return rowCount(in).isPresent();
    }

    @Override
    public BiocFrame read(NodeReader in) {
        return FrameColumns.read(in, rowCount(in).orElseThrow());
    }

    /** Without its class, a list of fields would be no column. */
    @Override
    public boolean writes(BiocFrame fields, NodeWriter out) {
        return UnclaimedParts.of(fields)
                .filter(riding -> riding.classes().contains("vctrs_rcrd"))
                .isPresent();
    }

    @Override
    public RNode write(BiocFrame fields, NodeWriter out) {
        return FrameColumns.write(fields, out, (step, column) -> column);
    }
}
