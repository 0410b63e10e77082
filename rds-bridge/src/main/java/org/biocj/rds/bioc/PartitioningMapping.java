package org.biocj.rds.bioc;

import org.biocj.lists.Partitioning;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;

/** IRanges' PartitioningByEnd. */
public final class PartitioningMapping implements Mapping<Partitioning> {
    @Override
    public Class<Partitioning> type() {
        return Partitioning.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "end", "NAMES", "elementType");
    }

    @Override
    public Partitioning read(NodeReader in) {
        in.claimClass("PartitioningByEnd");
        VectorSlots.claimOldElementType(in);
        return Partitioning.fromEnds(in.slot("end").value(IntegerList.class))
                .withNames(Vectors.names(in.claim("NAMES")));
    }

    @Override
    public RNode write(Partitioning parts, NodeWriter out) {
        if (parts.lengths().hasMissing()) {
            out.warn(
                    "missing elements are written as empty ones, because R's compressed lists have no missing elements");
        }
        return VectorSlots.finish(out.s4("PartitioningByEnd", "IRanges")
                .slot("end", parts.ends().withNames(Names.NONE))
                .slot("NAMES", Vectors.orNull(parts.names(), out))
                .slot("elementType", RString.of("ANY")));
    }
}
