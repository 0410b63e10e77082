package org.biocj.rds.base;

import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Column;
import org.biocj.utils.Named;
import org.biocj.utils.Names;

/** Writes a column type that has no mapping of its own as a frame of its parts. */
public final class PartsMapping implements Mapping<Column> {
    private final DataFrameMapping base = new DataFrameMapping();

    @Override
    public Class<Column> type() {
        return Column.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return false;
    }

    @Override
    public Column read(NodeReader in) {
        throw new IllegalArgumentException("a column's parts are only written");
    }

    @Override
    public boolean writes(Column column, NodeWriter out) {
        return !column.parts().isEmpty();
    }

    /** A data frame can stand in both kinds of frame, but has no place for names that repeat. */
    @Override
    public RNode write(Column column, NodeWriter out) {
        Names names = column instanceof Named named ? named.names() : Names.NONE;
        BiocFrame frame = BiocFrame.fromParts(column.length(), column.parts()).withRowNames(names);
        return base.writes(frame, out) && !names.isPresent() ? out.write("", frame, base) : out.write("", frame);
    }
}
