package org.biocj.rds.variants;

import org.biocj.experiments.CallValues;
import org.biocj.experiments.Genotypes;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.TwoWay;

/** Writes a FORMAT field that stands alone as a matrix of text or of lists. */
public final class CallsMapping implements Mapping<TwoWay> {
    @Override
    public Class<TwoWay> type() {
        return TwoWay.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return false;
    }

    @Override
    public TwoWay read(NodeReader in) {
        throw new IllegalArgumentException("fields of calls are read only with their variants");
    }

    @Override
    public boolean writes(TwoWay value, NodeWriter out) {
        return value instanceof Genotypes || value instanceof CallValues;
    }

    @Override
    public RNode write(TwoWay value, NodeWriter out) {
        return out.write("", (Object) ((Extensible) CallArrays.toArray(value)).withExtras(Extras.NONE));
    }
}
