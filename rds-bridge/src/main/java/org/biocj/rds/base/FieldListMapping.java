package org.biocj.rds.base;

import org.biocj.rds.edits.ClassNotes;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.NamedList;

/** A list with a class of its own, such as a fitted model, on request. Its class rides along while it has all its fields. */
public final class FieldListMapping implements ViewMapping<NamedList> {
    @Override
    public Class<NamedList> type() {
        return NamedList.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return false;
    }

    @Override
    public boolean readsOnRequest(NodeReader in) {
        return in.node() instanceof RList && Vectors.isFlat(in);
    }

    @Override
    public NamedList read(NodeReader in) {
        NamedList fields = new ListMapping().read(in);
        in.remember(new ClassNotes.Fields(fields.names(), fields.length()));
        return fields;
    }

    @Override
    public RNode write(NamedList fields, NodeWriter out) {
        return new ListMapping().write(fields, out);
    }
}
