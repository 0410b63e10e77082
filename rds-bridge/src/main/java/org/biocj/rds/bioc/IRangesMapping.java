package org.biocj.rds.bioc;

import org.biocj.ranges.IRanges;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.IntegerList;

/** IRanges' class of the same name, and its IPos. */
public final class IRangesMapping implements Mapping<IRanges> {
    @Override
    public Class<IRanges> type() {
        return IRanges.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "start", "width", "NAMES") || PositionSlots.areIn(in);
    }

    @Override
    public IRanges read(NodeReader in) {
        in.claimClass("IRanges");
        VectorSlots.claimOldElementType(in);
        IRanges ranges = !in.has("start", "width", "NAMES")
                ? PositionSlots.read(in)
                : IRanges.fromWidths(
                        in.slot("start").value(IntegerList.class),
                        in.slot("width").value(IntegerList.class));
        return ranges.withNames(Vectors.names(in.claim("NAMES")))
                .withElementMetadata(VectorSlots.elementMetadata(in, ranges.length()))
                .withMetadata(VectorSlots.metadata(in));
    }

    @Override
    public RNode write(IRanges ranges, NodeWriter out) {
        VectorSlots.requireNoMissing(ranges, "range");
        S4Builder object = PositionSlots.write(ranges, out)
                .orElseGet(() -> out.s4("IRanges", "IRanges")
                        .slot("start", ranges.starts())
                        .slot("width", ranges.widths()))
                .slot("NAMES", Vectors.orNull(ranges.names(), out))
                .slot("elementType", RString.of("ANY"));
        return VectorSlots.finish(object, out, ranges.elementMetadata(), ranges.metadata());
    }
}
