package org.biocj.rds.base;

import org.biocj.utils.Column;
import org.biocj.utils.Inputs;
import org.biocj.utils.Positions;

/**
 * A frame's column that has no mapping. It goes back unchanged while the frame's rows stay; after that nothing is known
 * of its rows, and it is written as missing values, with a warning.
 */
record OpaqueColumn(Object content, String typeName, int length, boolean intact) implements Column {
    @Override
    public OpaqueColumn take(Positions rows) {
        return new OpaqueColumn(content, typeName, rows.length(), rows.isAllOf(length) && intact);
    }

    @Override
    public OpaqueColumn concatenate(Inputs<?> inputs) {
        return new OpaqueColumn(content, typeName, inputs.as(OpaqueColumn.class).totalLength(), false);
    }

    @Override
    public boolean isMissing(int row) {
        return !intact;
    }

    @Override
    public String cell(int row) {
        return intact ? "####" : "NA";
    }
}
