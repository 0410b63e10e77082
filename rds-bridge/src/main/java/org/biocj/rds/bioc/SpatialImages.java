package org.biocj.rds.bioc;

import java.util.ArrayList;
import java.util.List;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.NamedList;
import org.biocj.utils.Subscript;

/** The images of a SpatialExperiment, which lie in its internal metadata with a row for each image of each sample. */
final class SpatialImages {
    private static final String IMAGES = "imgData";
    private static final String SAMPLE = "sample_id";

    private SpatialImages() {}

    /** The internal metadata with one table of images, of the samples that have cells, as the class demands. */
    static NamedList fitted(SingleCellExperiment experiment, NodeWriter out) {
        NamedList metadata = experiment.internals().metadata();
        if (!UnclaimedParts.isEdited(experiment, Along.COLUMNS)
                || !(metadata.getOrNull(IMAGES) instanceof BiocFrame)
                || !experiment.columnData().columnNames().contains(SAMPLE)) {
            return metadata;
        }
        // A combine leaves a table for each input whose images differ, and R would read only the first.
        List<BiocFrame> tables = new ArrayList<>();
        NamedList rest = metadata;
        for (; rest.getOrNull(IMAGES) instanceof BiocFrame table; rest = rest.without(IMAGES)) {
            tables.add(table);
        }
        BiocFrame images = Bioc.combineRowsRelaxed(tables);
        if (!images.columnNames().contains(SAMPLE)) {
            return rest.with(IMAGES, images);
        }

        BiocFrame kept = images.subsetRows(Subscript.mask(
                Bioc.isIn(images.column(SAMPLE), experiment.columnData().column(SAMPLE))));
        if (kept.rowCount() < images.rowCount()) {
            out.note("left out the images of samples that have no cells left");
        }
        return rest.with(IMAGES, kept);
    }
}
