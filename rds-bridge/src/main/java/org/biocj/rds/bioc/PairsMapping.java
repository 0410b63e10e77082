package org.biocj.rds.bioc;

import org.biocj.experiments.Pairs;
import org.biocj.ranges.Hits;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;

/** SingleCellExperiment's DualSubset, which wraps the hits among rows or among cells. */
public final class PairsMapping implements Mapping<Pairs> {
    @Override
    public Class<Pairs> type() {
        return Pairs.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return in.classes().contains("DualSubset") && in.has("hits");
    }

    @Override
    public Pairs read(NodeReader in) {
        return Pairs.of(in.slot("hits").value(Hits.class));
    }

    @Override
    public RNode write(Pairs pairs, NodeWriter out) {
        return out.s4("DualSubset", "SingleCellExperiment")
                .slot("hits", out.write("@hits", pairs.hits(), new HitsMapping(true)))
                .build();
    }
}
