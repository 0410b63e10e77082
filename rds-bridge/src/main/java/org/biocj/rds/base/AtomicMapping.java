package org.biocj.rds.base;

import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.AtomicList;
import org.biocj.utils.RawList;

/** Logical, integer, double, complex, raw and character vectors. */
public final class AtomicMapping implements Mapping<AtomicList<?, ?>> {
    @Override
    public Class<AtomicList<?, ?>> type() {
        return Vectors.generic(AtomicList.class);
    }

    @Override
    public boolean reads(NodeReader in) {
        return Vectors.isFlat(in) && !(in.node() instanceof RList);
    }

    @Override
    public AtomicList<?, ?> read(NodeReader in) {
        return Vectors.values(in.node()).withNames(Vectors.claimNames(in));
    }

    @Override
    public RNode write(AtomicList<?, ?> values, NodeWriter out) {
        if (values instanceof RawList && values.hasMissing()) {
            out.warn("missing bytes are written as 00, because R's raw vectors have no missing value");
        }
        return Vectors.named(Vectors.node(values), values.names(), out);
    }
}
