package org.biocj.rds.bioc;

import java.util.Optional;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GenomicRanges;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.rds.matrix.DelayedMapping;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;

/** SummarizedExperiment, its ranged form and SingleCellExperiment, told apart by their slots. */
public final class ExperimentMapping implements Mapping<SummarizedExperiment> {
    /** Slots that hold nothing in a valid object, but which of their empty forms they have shows in identical(). */
    private record Layout(boolean hadEmptyAssays, BiocFrame unusedRowData, boolean hadMissingNames) {}

    @Override
    public Class<SummarizedExperiment> type() {
        return SummarizedExperiment.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "assays", "colData", "NAMES")
                && in.peek("rowRanges")
                        .map(ranges -> isRanges(ranges.peek("unlistData").orElse(ranges)))
                        .orElse(true);
    }

    private static boolean isRanges(NodeReader in) {
        return new GRangesMapping().reads(in);
    }

    @Override
    public SummarizedExperiment read(NodeReader in) {
        in.claimClass(
                "SummarizedExperiment", "SummarizedExperiment0", "RangedSummarizedExperiment", "SingleCellExperiment");
        BiocFrame ownRowData = in.slot("elementMetadata").value(BiocFrame.class);
        Names ownNames = Vectors.names(in.claim("NAMES"));
        GenomicRanges ranges = in.claim("rowRanges")
                .map(slot -> slot.value(GenomicRanges.class))
                .orElse(null);
        BiocFrame rowData = ranges == null
                ? ownRowData.withRowNames(ownNames)
                : ranges.elementMetadata().withRowNames(ranges.names());
        BiocFrame columnData = in.slot("colData").value(BiocFrame.class);
        Optional<NamedList> assays = in.claim("assays")
                .map(slot -> DelayedMapping.withShape(assays(slot), slot, rowData.rowCount(), columnData.rowCount()));
        in.remember(new Layout(
                assays.filter(list -> list.length() == 0).isPresent(),
                ranges == null ? BiocFrame.empty(0) : ownRowData,
                rowData.rowNames().values().hasMissing()));
        SummarizedExperiment plain = SummarizedExperiment.of(rowData, columnData)
                .withAssays(assays.orElse(NamedList.EMPTY))
                .withMetadata(VectorSlots.metadata(in));
        SummarizedExperiment experiment = ranges == null ? plain : plain.withRowRanges(ranges);
        return in.has("int_colData") ? SingleCellSlots.read(in, SingleCellExperiment.from(experiment)) : experiment;
    }

    /** Before Bioconductor 3.10 the list lay in the environment of a reference class. */
    private static NamedList assays(NodeReader in) {
        NodeReader list = in.peek(".xData")
                .map(environment -> environment.value(REnvironment.class).bindings())
                .map(fields ->
                        in.child("$data", fields.getOrDefault(".->data", fields.getOrDefault("data", RNull.INSTANCE))))
                .orElseGet(() -> in.slot("data"));
        return list.value(NamedList.class);
    }

    @Override
    public RNode write(SummarizedExperiment experiment, NodeWriter out) {
        Layout layout = out.recall(Layout.class).orElse(new Layout(false, BiocFrame.empty(0), false));
        S4Builder object = experiment instanceof SingleCellExperiment cells
                ? SingleCellSlots.write(cells, out)
                : out.s4(experiment.typeName(), "SummarizedExperiment");
        BiocFrame rowData = experiment.rowData().withRowNames(Names.NONE);
        Names rowNames = experiment.rowNames();
        if (experiment instanceof RangedSummarizedExperiment ranged) {
            boolean spell = experiment instanceof SingleCellExperiment && !layout.hadMissingNames();
            object.slot(
                    "rowRanges",
                    (spell ? ranged.withRowNames(DFrameMapping.withoutMissing(rowNames, out)) : ranged).rowRanges());
            rowNames = Names.NONE;
            rowData = layout.unusedRowData().rowCount() == rowData.rowCount()
                            && !UnclaimedParts.isEdited(experiment, Along.ROWS)
                    ? layout.unusedRowData()
                    : BiocFrame.empty(rowData.rowCount());
        }
        RNode assays = experiment.assaysAsGiven().length() == 0 && !layout.hadEmptyAssays()
                ? null
                : out.s4("SimpleAssays", "SummarizedExperiment")
                        .slot("data", out.write("@assays", experiment.assaysAsGiven(), new SimpleListMapping()))
                        .build();
        object.slot("colData", VectorSlots.frame(out, "colData", experiment.columnData()))
                .slot("assays", assays)
                .slot("NAMES", Vectors.orNull(rowNames, out));
        return VectorSlots.finish(
                object, out, VectorSlots.frame(out, "elementMetadata", rowData), experiment.metadata());
    }
}
