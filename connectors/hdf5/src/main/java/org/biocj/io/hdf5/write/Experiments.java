package org.biocj.io.hdf5.write;

import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;

/** Finds what the writers of experiments can write. */
final class Experiments {
    private Experiments() {}

    /** Refuses a value that is no experiment. {@code Formats} has converted whatever opens as one. */
    static SummarizedExperiment from(Object value, String format) {
        if (value instanceof SummarizedExperiment experiment) {
            return experiment;
        }
        throw Problem.of(
                        Problem.Kind.INVALID,
                        "the format " + format + " holds an experiment, but this is "
                                + (value instanceof Column column
                                        ? column.typeName()
                                        : value.getClass().getSimpleName()))
                .withRemedy(
                        "convert it to an experiment first, or choose a part with %s",
                        Setting.option("withPart", "PATH"))
                .exception();
    }

    /** The assays that are matrices. The others are left out. */
    static NamedList matrices(SummarizedExperiment experiment, Losses losses) {
        NamedList assays = experiment.assays();
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0; i < assays.length(); i++) {
            String name = assays.names().isPresent() ? assays.names().getOrNull(i) : null;
            String path = "the assay " + (name == null || name.isEmpty() ? String.valueOf(i + 1) : name);
            if (assays.getOrNull(i) instanceof Matrix matrix) {
                losses.leaveExtras(path, matrix);
                losses.leaveNames("the own row names of " + path, matrix.rowNames(), experiment.rowNames());
                losses.leaveNames("the own column names of " + path, matrix.columnNames(), experiment.columnNames());
                kept.add(i);
            } else {
                losses.leave(path, assays.getOrNull(i));
            }
        }
        return assays.take(Positions.adopt(assays.length(), kept.build().toArray()));
    }
}
