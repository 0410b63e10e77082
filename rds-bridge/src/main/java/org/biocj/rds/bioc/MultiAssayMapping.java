package org.biocj.rds.bioc;

import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.base.ListMapping;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.foreign.HeldESetMapping;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.NamedList;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** MultiAssayExperiment, whose eSets open as experiments. One that holds an experiment without a mapping stays literal as a whole. */
public final class MultiAssayMapping implements Mapping<MultiAssayExperiment> {
    @Override
    public Class<MultiAssayExperiment> type() {
        return MultiAssayExperiment.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "ExperimentList", "colData", "sampleMap")
                && in.peek("ExperimentList")
                        .map(MultiAssayMapping::experiments)
                        .filter(all -> all.asList().stream().allMatch(TwoWay.class::isInstance))
                        .isPresent();
    }

    private static NamedList experiments(NodeReader list) {
        NodeReader data = list.slot("listData");
        NamedList stored = data.value(NamedList.class);
        HeldESetMapping eSets = new HeldESetMapping();
        List<@Nullable Object> experiments = new ArrayList<>(stored.asList());
        for (int i = 0; i < stored.length(); i++) {
            if (stored.getOrNull(i) instanceof RNode node) {
                NodeReader experiment = data.child(Vectors.step(stored.names(), i), node);
                experiments.set(i, eSets.reads(experiment) ? experiment.value(eSets) : node);
            }
        }
        return NamedList.copyOf(experiments).withNames(stored.names()).withExtras(stored.extras());
    }

    @Override
    public MultiAssayExperiment read(NodeReader in) {
        in.claimClass("MultiAssayExperiment");
        return MultiAssayExperiment.of(
                        experiments(in.slot("ExperimentList")),
                        in.slot("colData").value(BiocFrame.class),
                        in.slot("sampleMap").value(BiocFrame.class))
                .withMetadata(VectorSlots.metadata(in));
    }

    @Override
    public RNode write(MultiAssayExperiment value, NodeWriter out) {
        S4Builder experiments = out.s4("ExperimentList", "MultiAssayExperiment")
                .slot("listData", out.write("@ExperimentList", value.experiments(), new ListMapping()))
                .slot("elementType", RString.of("ANY"));
        return out.s4("MultiAssayExperiment", "MultiAssayExperiment")
                .slot("colData", VectorSlots.frame(out, "colData", value.sampleData()))
                .slot("sampleMap", VectorSlots.frame(out, "sampleMap", value.sampleMap()))
                .slot("ExperimentList", VectorSlots.finish(experiments))
                .slot("drops", NamedList.EMPTY)
                .slot("metadata", out.write("@metadata", value.metadata(), new ListMapping()))
                .build();
    }
}
