package org.biocj.io.hdf5.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FormatOptions;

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

    /** The assays that are matrices. The others are a loss, as is all of a matrix but its cells. */
    static NamedList matrices(SummarizedExperiment experiment, String format, FormatOptions options) {
        NamedList assays = experiment.assays();
        IntStream.Builder kept = IntStream.builder();
        List<String> lost = new ArrayList<>();
        for (int i = 0; i < assays.length(); i++) {
            String name = assays.names().getOrNull(i);
            String path = "the assay " + (name == null || name.isEmpty() ? String.valueOf(i + 1) : name);
            if (assays.getOrNull(i) instanceof Matrix matrix) {
                Extras.describe(matrix).ifPresent(extras -> lost.add(extras + " of " + path));
                if (differ(matrix.rowNames(), experiment.rowNames())
                        || differ(matrix.columnNames(), experiment.columnNames())) {
                    lost.add("the own names of " + path);
                }
                kept.add(i);
            } else {
                lost.add(path + " (" + assays.get(i, Column.class).typeName() + ")");
            }
        }
        if (!lost.isEmpty()) {
            options.warn("the format " + format + " has no place for " + String.join("; ", lost));
        }
        return assays.take(Positions.adopt(assays.length(), kept.build().toArray()));
    }

    private static boolean differ(Names own, Names written) {
        return own.length() > 0 && !own.equals(written);
    }
}
