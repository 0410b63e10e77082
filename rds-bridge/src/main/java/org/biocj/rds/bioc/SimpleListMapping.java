package org.biocj.rds.bioc;

import org.biocj.rds.base.ListMapping;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.NamedList;

/** S4Vectors' SimpleList. Its typed forms are subclasses, which ride along. */
public final class SimpleListMapping implements Mapping<NamedList> {
    @Override
    public Class<NamedList> type() {
        return NamedList.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "listData", "elementType") && !in.has("nrows");
    }

    @Override
    public NamedList read(NodeReader in) {
        in.claimClass("SimpleList");
        return new ListMapping().read(in.slot("listData"));
    }

    @Override
    public RNode write(NamedList list, NodeWriter out) {
        return VectorSlots.finish(out.s4("SimpleList", "S4Vectors")
                .slot("listData", new ListMapping().write(list, out))
                .slot("elementType", RString.of("ANY")));
    }
}
