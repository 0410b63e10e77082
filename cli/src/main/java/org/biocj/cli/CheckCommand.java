package org.biocj.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Loads files, and goes on past a bad one. */
@Command(name = "check", description = "Load every value into the typed classes and validate it.")
@SuppressWarnings("NullAway.Init")
final class CheckCommand extends ReadingCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*")
    private List<Path> files;

    @Override
    int run() {
        int exitCode = 0;
        for (Path file : files) {
            try {
                NamedList objects = read(file, Object.class, options -> options);
                Failure.about(file, () -> readValues(file, objects));
                out().println(file + ": ok, "
                        + Text.abridge(objects.length(), i -> describe(objects.getOrNull(i)), ", "));
            } catch (Failure failure) {
                exitCode = Failure.report(err(), failure);
            }
        }
        return exitCode;
    }

    /** Reads what lazy matrices have left in their files, and gives the number of entries. */
    private long readValues(Path file, @Nullable Object value) {
        if (value instanceof NamedList list) {
            return list.asList().stream()
                    .mapToLong(element -> readValues(file, element))
                    .sum();
        } else if (value instanceof MultiAssayExperiment study) {
            return readValues(file, study.experiments());
        } else if (value instanceof SummarizedExperiment experiment) {
            return readValues(file, experiment.assaysAsGiven())
                    + (value instanceof SingleCellExperiment cells
                            ? readValues(file, cells.alternativeExperiments())
                            : 0);
        } else if (value instanceof Matrix matrix && !(value instanceof DenseMatrix || value instanceof SparseMatrix)) {
            try {
                return matrix.nonZeroCount();
            } catch (UnsupportedOperationException e) {
                notices()
                        .warn(file + ": values were not checked: "
                                + Problem.of(e).message(Flags::spell));
            }
        }
        return 0;
    }

    private static String describe(@Nullable Object value) {
        if (value instanceof TwoWay twoWay) {
            return twoWay.typeName() + " " + twoWay.rowCount() + " x " + twoWay.columnCount();
        }
        return value instanceof Column column
                ? column.typeName() + " of length " + column.length()
                : Objects.toString(value, "NULL");
    }
}
