package org.biocj.rds.bioc;

import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.Column;
import org.biocj.utils.Names;

/** GenomicRanges' GRanges, and its GPos, which has the same slots and an IPos for its ranges. */
public final class GRangesMapping implements Mapping<GRanges> {
    @Override
    public Class<GRanges> type() {
        return GRanges.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "seqnames", "strand", "seqinfo")
                && in.peek("ranges").filter(new IRangesMapping()::reads).isPresent();
    }

    @Override
    public GRanges read(NodeReader in) {
        in.claimClass("GRanges", "GPos", "StitchedGPos", "UnstitchedGPos");
        GRanges ranges = GRanges.of(
                in.slot("seqnames").value(Column.class),
                in.slot("ranges").value(IRanges.class),
                in.slot("strand").value(Column.class),
                in.slot("seqinfo").value(Seqinfo.class));
        BiocFrame columns = VectorSlots.elementMetadata(in, ranges.length());
        RangeColumns.remember(columns, in);
        return ranges.withElementMetadata(columns).withMetadata(VectorSlots.metadata(in));
    }

    @Override
    public RNode write(GRanges ranges, NodeWriter out) {
        RNode coordinates = out.write("@ranges", ranges.ranges());
        String inner = VectorSlots.className(coordinates);
        S4Builder object = out.s4(
                        inner.matches("(S|Uns)titchedIPos") ? inner.replace("IPos", "GPos") : "GRanges",
                        "GenomicRanges")
                .slot("seqnames", ranges.sequences())
                .slot("ranges", coordinates)
                .slot("strand", ranges.strands())
                .slot("seqinfo", ranges.seqinfo())
                .slot("elementType", RString.of("ANY"));
        return VectorSlots.finish(
                object,
                out,
                RangeColumns.write(ranges.elementMetadata().withRowNames(Names.NONE), out),
                ranges.metadata());
    }
}
