package org.biocj.rds.edits;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Inputs;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;

/** Keeps the tissue sections of SpatialExperiments apart in a combine, as the class's {@code cbind} does. */
final class SpatialSamples {
    private static final String CLASS = "SpatialExperiment";
    private static final String IMAGES = "imgData";
    private static final String SAMPLE = "sample_id";

    private SpatialSamples() {}

    /** If two inputs share a sample's ID, each ID gets its input's number from 1, as in "sample01.2". */
    static Inputs<?> keptApart(Inputs<?> given) {
        if (!given.list().stream().allMatch(SpatialSamples::isSpatial)) {
            return given;
        }
        Inputs<SingleCellExperiment> inputs = given.as(SingleCellExperiment.class);
        List<StringList> ids = inputs.list().stream()
                .map(input -> Bioc.unique(ids(input.columnData())))
                .toList();
        if (!Bioc.duplicated(Bioc.combine(ids)).anyTrue()) {
            return given;
        } else if (!inputs.list().stream().map(UnclaimedParts::subclass).allMatch(CLASS::equals)) {
            // A subclass may have further parts by sample, such as graphs and geometries.
            throw given.error("has a " + SAMPLE + " in several inputs; give each sample an ID of its own first");
        }
        Iterator<Integer> numbers = IntStream.rangeClosed(1, ids.size()).iterator();
        return inputs.map(input -> renamed(input, "." + numbers.next()));
    }

    private static boolean isSpatial(Column input) {
        return input instanceof SingleCellExperiment cells
                && hasIds(cells.columnData())
                && (UnclaimedParts.subclass(cells).equals(CLASS)
                        || (!UnclaimedParts.subclass(cells).isEmpty()
                                && cells.internals().columnData().columnNames().contains("spatialCoords")));
    }

    private static boolean hasIds(BiocFrame frame) {
        return frame.columnNames().contains(SAMPLE) && frame.column(SAMPLE) instanceof AtomicList;
    }

    private static StringList ids(BiocFrame frame) {
        return ((AtomicList<?, ?>) frame.column(SAMPLE)).asText();
    }

    private static SingleCellExperiment renamed(SingleCellExperiment input, String suffix) {
        SingleCellExperiment.Internals internals = input.internals();
        NamedList metadata = internals.metadata();
        // An earlier combine left a table of images for each of its inputs.
        NamedList changed = NamedList.copyOf(IntStream.range(0, metadata.length())
                        .mapToObj(i -> IMAGES.equals(metadata.names().getOrNull(i))
                                        && metadata.getOrNull(i) instanceof BiocFrame images
                                ? renamed(images, suffix)
                                : metadata.getOrNull(i))
                        .toList())
                .withNames(metadata.names());
        return input.withColumnData(renamed(input.columnData(), suffix))
                .withInternals(
                        new SingleCellExperiment.Internals(internals.rowData(), internals.columnData(), changed));
    }

    private static BiocFrame renamed(BiocFrame frame, String suffix) {
        return hasIds(frame) ? frame.withColumn(SAMPLE, ids(frame).map(id -> id + suffix)) : frame;
    }
}
