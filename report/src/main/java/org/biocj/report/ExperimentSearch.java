package org.biocj.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.rds.RObject;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.NamedList;
import org.jspecify.annotations.Nullable;

/** Finds the experiments in an object: itself, those of a MultiAssayExperiment, and those in a workspace or list. */
final class ExperimentSearch {
    private static final int DEEPEST = 2;
    private static final int MOST = 12;

    /** An experiment, and the object that it was made from. */
    record Found(String path, Object original, SummarizedExperiment experiment, boolean hasCells) {
        Found withoutMetadata() {
            return new Found(path, original, experiment.withMetadata(NamedList.EMPTY), hasCells);
        }

        String unit() {
            return hasCells ? "cell" : "sample";
        }
    }

    private final List<Found> found = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    ExperimentSearch(Object subject) {
        visit("", subject, 0);
        if (!leftOut.isEmpty()) {
            notes.add("Only the first " + MOST + " experiments have charts. These have none: " + Prose.list(leftOut)
                    + ".");
        }
    }

    List<Found> found() {
        return found;
    }

    List<String> notes() {
        return notes;
    }

    boolean isSubjectAnExperiment() {
        return !found.isEmpty() && found.get(0).path().isEmpty();
    }

    private void visit(String path, @Nullable Object given, int depth) {
        Object value = Outline.unwrap(given);
        if (value instanceof SummarizedExperiment experiment) {
            // That subclass is made for the samples of microbiomes.
            boolean hasCells = value instanceof SingleCellExperiment
                    && !RObject.of(value).classes().contains("TreeSummarizedExperiment");
            add(path, () -> new Found(path, experiment, experiment, hasCells));
        } else if (value instanceof MultiAssayExperiment study) {
            NamedList all = study.experiments();
            for (int i = 0; i < all.length(); i++) {
                String name = all.names().get(i);
                visit(
                        within(path, Prose.label(name)),
                        withSampleData(all.getOrNull(i), study.sampleDataOf(name)),
                        depth);
            }
        } else if (value instanceof NamedList list && depth < DEEPEST) {
            for (int i = 0; i < list.length(); i++) {
                visit(within(path, Prose.name(list.names(), i)), list.getOrNull(i), depth + 1);
            }
        } else if (value instanceof RNode node) {
            convert(path, node);
        }
    }

    private void add(String path, Supplier<Found> experiment) {
        if (found.size() < MOST) {
            found.add(experiment.get());
        } else {
            leftOut.add(path);
        }
    }

    /** A Seurat object, an ExpressionSet or the like. */
    private void convert(String path, RNode node) {

        try {
            // The page shows the structure of the original too, so the conversion loses nothing.
            RObject view = RObject.of(node, RdsOptions.defaults().withWarnings(loss -> {}));
            if (view.canBe(SingleCellExperiment.class)) {
                boolean hasCells = view.classes().stream().anyMatch("Seurat"::equalsIgnoreCase);
                add(path, () -> new Found(path, node, view.as(SingleCellExperiment.class), hasCells));
            }
        } catch (IllegalArgumentException e) {
            notes.add((path.isEmpty() ? "The object" : path) + " has no charts, as it does not open as an experiment.");
        }
    }

    private static @Nullable Object withSampleData(@Nullable Object part, BiocFrame samples) {
        Object value = part instanceof Matrix matrix ? SummarizedExperiment.of("values", matrix) : part;
        if (!(value instanceof SummarizedExperiment experiment)) {
            return value;
        }
        BiocFrame data = experiment.columnData();
        for (int i = 0; i < samples.columnCount(); i++) {
            String name = Prose.name(samples.columnNames(), i);
            data = data.columnNames().contains(name) ? data : data.withColumn(name, samples.column(i));
        }
        return experiment.withColumnData(data);
    }

    private static String within(String path, String name) {
        return path.isEmpty() ? name : path + "/" + name;
    }
}
