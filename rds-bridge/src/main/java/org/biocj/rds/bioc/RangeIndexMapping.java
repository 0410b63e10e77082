package org.biocj.rds.bioc;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Extras;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;

/** NCList and GNCList, as the ranges that they index. The index rides along, and goes with the class at an edit. */
public final class RangeIndexMapping implements Mapping<Named> {
    @Override
    public Class<Named> type() {
        return Named.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "nclist", "ranges") || VectorSlots.isS4With(in, "nclists", "granges");
    }

    @Override
    public Named read(NodeReader in) {
        if (in.has("granges")) {
            GRanges ranges = in.slot("granges").value(GRanges.class);
            return ranges.withElementMetadata(VectorSlots.elementMetadata(in, ranges.length()))
                    .withMetadata(VectorSlots.metadata(in));
        }
        IRanges ranges = in.slot("ranges").value(IRanges.class);
        return ranges.withElementMetadata(VectorSlots.elementMetadata(in, ranges.length()))
                .withMetadata(VectorSlots.metadata(in));
    }

    @Override
    public boolean writes(Named value, NodeWriter out) {
        return UnclaimedParts.of(value)
                .filter(riding -> riding.slotNames().stream().anyMatch(List.of("nclist", "nclists")::contains))
                .isPresent();
    }

    @Override
    public RNode write(Named value, NodeWriter out) {
        BiocFrame none = BiocFrame.empty(value.length());
        if (value instanceof GRanges ranges) {
            GRanges bare = ranges.withElementMetadata(none)
                    .withMetadata(NamedList.EMPTY)
                    .withExtras(Extras.NONE);
            return VectorSlots.finish(
                    out.s4("GNCList", "GenomicRanges").slot("granges", bare),
                    out,
                    ranges.elementMetadata(),
                    ranges.metadata());
        }
        IRanges ranges = (IRanges) value;
        IRanges bare =
                ranges.withElementMetadata(none).withMetadata(NamedList.EMPTY).withExtras(Extras.NONE);
        return VectorSlots.finish(
                out.s4("NCList", "IRanges").slot("ranges", bare), out, ranges.elementMetadata(), ranges.metadata());
    }
}
