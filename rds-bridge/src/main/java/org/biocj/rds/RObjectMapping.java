package org.biocj.rds;

import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;

/** Writes a view as the object that it shows. Views are made on request, by {@link ClassConversions}. */
final class RObjectMapping implements Mapping<RObject> {
    @Override
    public Class<RObject> type() {
        return RObject.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return false;
    }

    @Override
    public RObject read(NodeReader in) {
        throw new IllegalArgumentException("a view is made only on request");
    }

    @Override
    public RNode write(RObject view, NodeWriter out) {
        return out.write("", view.subject());
    }
}
