package org.biocj.rds.bioc;

import org.biocj.ranges.Seqinfo;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.sequences.GAlignments;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;

/** GenomicAlignments' GAlignments, which was called GappedAlignments before Bioconductor 2.13. */
public final class GAlignmentsMapping implements Mapping<GAlignments> {
    @Override
    public Class<GAlignments> type() {
        return GAlignments.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "seqnames", "start", "cigar", "strand", "seqinfo");
    }

    @Override
    public GAlignments read(NodeReader in) {
        in.claimClass("GAlignments", "GappedAlignments");
        in.claim("elementType");
        GAlignments reads = GAlignments.of(
                in.slot("seqnames").value(Column.class),
                in.slot("start").value(IntegerList.class),
                in.slot("cigar").value(StringList.class),
                in.slot("strand").value(Column.class),
                in.slot("seqinfo").value(Seqinfo.class));
        return reads.withNames(Vectors.names(in.claim("NAMES")))
                .withElementMetadata(VectorSlots.elementMetadata(in, reads.length()))
                .withMetadata(VectorSlots.metadata(in));
    }

    @Override
    public RNode write(GAlignments reads, NodeWriter out) {
        VectorSlots.requireNoMissing(reads, "alignment");
        S4Builder object = out.s4("GAlignments", "GenomicAlignments")
                .slot("seqnames", reads.sequences())
                .slot("start", reads.starts())
                .slot("cigar", reads.cigars())
                .slot("strand", reads.strands())
                .slot("NAMES", reads.names().isPresent() ? Vectors.orNull(reads.names(), out) : null)
                .slot("seqinfo", reads.seqinfo())
                .slot("elementType", RString.of("ANY"));
        RNode columns = VectorSlots.frame(
                out, "elementMetadata", reads.elementMetadata().withRowNames(Names.NONE));
        return VectorSlots.finish(object, out, columns, reads.metadata());
    }
}
