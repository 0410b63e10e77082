package org.biocj.rds.base;

import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Problem;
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
            throw Problem.of(Problem.Kind.UNSUPPORTED, "a byte is missing, and R's raw vectors have no missing value")
                    .withRemedy("fill it in, or cast the bytes to integers")
                    .exception();
        }
        return Vectors.named(Vectors.node(values), values.names(), out);
    }
}
