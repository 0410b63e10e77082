package org.biocj.rds.foreign;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** Converts Seurat objects of versions 2 to 5, on request only. */
public final class SeuratMapping implements Mapping<SingleCellExperiment> {
    @Override
    public Class<SingleCellExperiment> type() {
        return SingleCellExperiment.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return false;
    }

    @Override
    public boolean readsOnRequest(NodeReader in) {
        return in.node() instanceof RS4 && (in.has("assays", "active.assay", "meta.data") || isVersion2(in));
    }

    /** Then the object was its own main assay. */
    private static boolean isVersion2(NodeReader in) {
        return in.has("raw.data", "cell.names", "ident");
    }

    @Override
    public SingleCellExperiment read(NodeReader in) {
        ConversionLosses losses = new ConversionLosses();
        TrackedSlots slots = new TrackedSlots(in, "version", "cell.names", "is.expr");
        Map<String, SeuratAssay> assays = new LinkedHashMap<>();
        slots.elements("assays", "assay").forEach((name, assay) -> {
            TrackedSlots own = new TrackedSlots(assay, "key", "default", "assay.orig");
            assays.put(name, new SeuratAssay(name, own, losses));
            own.leaveRest(name, losses);
        });
        String active = isVersion2(in) ? "RNA" : activeName(slots);
        SeuratAssay main = isVersion2(in) ? new SeuratAssay(active, slots, losses) : assays.remove(active);
        if (main == null) {
            throw new IllegalArgumentException(
                    "the active assay is " + Text.quote(active) + ", but the assays are " + assays.keySet());
        }
        NodeReader metaData = slots.require("meta.data", "data.info");
        Names listed = metaData.value(BiocFrame.class).rowNames();
        boolean namesCells = Bioc.isIn(main.cells().values(), listed.values()).anyTrue();
        SeuratCells cells =
                new SeuratCells(namesCells && !isVersion2(in) && main.fits(listed) ? listed : main.cells(), losses);
        Map<String, NodeReader> graphs = new LinkedHashMap<>(slots.elements("graphs"));
        slots.filled("snn").ifPresent(graph -> graphs.put("snn", graph));
        SingleCellExperiment bare =
                main.on(BiocFrame.empty(cells.cells().length()).withRowNames(cells.cells()));
        BiocFrame data = namesCells
                ? NameAlignment.frame("meta.data", Optional.of(metaData), cells.cells(), losses)
                : SeuratMetadata.aligned(metaData, bare, active, losses);
        SingleCellExperiment experiment = bare.withColumnData(
                        cells.withIdentities(data, slots.filled("active.ident", "ident")))
                .withMainExperimentName(active)
                .withReducedDimensions(cells.reductions(slots.elements("reductions", "dr")))
                .withColumnPairs(cells.graphs(graphs))
                .withMetadata(slots.filled("project.name")
                        .map(name -> NamedList.EMPTY.with("project.name", name.value()))
                        .orElse(NamedList.EMPTY));
        for (Map.Entry<String, SeuratAssay> other : assays.entrySet()) {
            experiment = withOther(experiment, other.getKey(), other.getValue(), losses);
        }

        slots.leaveRest("", losses);
        losses.report(in);
        return experiment;
    }

    private static String activeName(TrackedSlots slots) {
        StringList name = slots.require("active.assay").value(StringList.class);
        Sizes.require("conversion", "active.assay", name.length(), "name", 1);
        return name.cell(0);
    }

    private static SingleCellExperiment withOther(
            SingleCellExperiment experiment, String name, SeuratAssay assay, ConversionLosses losses) {
        boolean fits = assay.fits(experiment.columnNames());
        Names cells = fits ? experiment.columnNames() : assay.cells();
        SingleCellExperiment other = assay.on(BiocFrame.empty(cells.length()).withRowNames(cells));
        if (fits) {
            return experiment.withAlternativeExperiment(name, other);
        }
        losses.remark("assay " + name + " lacks too many cells for an alternative experiment, and is in the metadata");
        return experiment.withMetadata(experiment.metadata().with(name, other));
    }

    @Override
    public boolean writes(SingleCellExperiment value, NodeWriter out) {
        return false;
    }

    @Override
    public RNode write(SingleCellExperiment value, NodeWriter out) {
        throw new UnsupportedOperationException("Seurat objects are only read");
    }
}
