package org.biocj.utils.format.select;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.NamedList;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** Visits the matrices that may be lazy: the assays of experiments, and the elements of lists, at any depth. */
public final class Matrices {
    private Matrices() {}

    /** The value with each such matrix replaced. Alternative experiments come first, as they do in R's files. */
    public static @Nullable Object replace(@Nullable Object value, UnaryOperator<Matrix> change) {
        if (value instanceof Matrix matrix) {
            return change.apply(matrix);
        } else if (value instanceof NamedList list) {
            return replaceAll(list, change);
        } else if (value instanceof MultiAssayExperiment study) {
            NamedList experiments = replaceAll(study.experiments(), change);
            MultiAssayExperiment changed = study;
            for (String name : experiments.names().values()) {
                changed = changed.withExperiment(name, experiments.get(name, TwoWay.class));
            }
            return changed;
        } else if (value instanceof SingleCellExperiment cells) {
            return cells.withAlternativeExperiments(replaceAll(cells.alternativeExperimentsAsGiven(), change))
                    .withAssays(replaceAll(cells.assaysAsGiven(), change));
        }
        return value instanceof SummarizedExperiment experiment
                ? experiment.withAssays(replaceAll(experiment.assaysAsGiven(), change))
                : value;
    }

    @SuppressWarnings("ReferenceEquality") // Equal matrices may differ in where their values are.
    private static NamedList replaceAll(NamedList list, UnaryOperator<Matrix> change) {
        List<@Nullable Object> changed = new ArrayList<>();
        boolean same = true;
        for (Object element : list) {
            changed.add(replace(element, change));
            same &= changed.get(changed.size() - 1) == element;
        }
        return same ? list : NamedList.copyOf(changed).withNames(list.names()).withExtras(list.extras());
    }

    static @Nullable Object inMemory(@Nullable Object value) {
        return replace(value, matrix -> matrix.isSparse() ? SparseMatrix.copyOf(matrix) : DenseMatrix.copyOf(matrix));
    }
}
