package org.biocj.rds.foreign;

import org.biocj.experiments.SummarizedExperiment;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Extras;

/** An eSet within a container that needs it as an experiment. Until it changes, it is written as it was read. */
public final class HeldESetMapping implements Mapping<SummarizedExperiment> {
    private record Original(RNode node, SummarizedExperiment value, String warning) {}

    @Override
    public Class<SummarizedExperiment> type() {
        return SummarizedExperiment.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return ESets.isESet(in);
    }

    @Override
    public SummarizedExperiment read(NodeReader in) {
        ConversionLosses losses = new ConversionLosses();
        SummarizedExperiment value = ESets.convert(in, losses);
        for (String slot : in.node().attributes().names()) {
            in.claim(slot);
        }
        in.remember(new Original(
                in.node(),
                value,
                "the changed " + TrackedSlots.className(in) + " is written as a SummarizedExperiment"
                        + losses.clause()));
        return value;
    }

    @Override
    public RNode write(SummarizedExperiment value, NodeWriter out) {
        Original original = out.recall(Original.class).orElseThrow();
        if (original.value().equals(value)) {
            return original.node();
        }
        out.warn(original.warning());
        return out.write("", value.withExtras(Extras.NONE));
    }
}
