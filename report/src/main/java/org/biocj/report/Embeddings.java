package org.biocj.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;

/** The reduced dimensions and spatial coordinates that can be drawn, those made for the eye first. */
final class Embeddings {
    private static final List<String> PREFERRED = List.of("umap", "tsne", "spatial");

    private record Entry(String name, Matrix matrix) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<String> undrawable = new ArrayList<>();

    Embeddings(SummarizedExperiment experiment) {
        if (experiment instanceof SingleCellExperiment cells) {
            BiocFrame reduced = cells.reducedDimensions();
            for (int i = 0; i < reduced.columnCount(); i++) {
                add(Prose.name(reduced.columnNames(), i), reduced.column(i));
            }
            BiocFrame internal = cells.internals().columnData();
            if (internal.columnNames().contains("spatialCoords")) {
                add("spatialCoords", internal.column("spatialCoords"));
            }
        }
        // An analysis gives the prefix "previous" to embeddings that no longer fit its results.
        entries.sort(Comparator.comparingLong(entry -> PREFERRED.stream()
                .takeWhile(kind -> entry.name().startsWith("previous")
                        || !entry.name().toLowerCase(Locale.ROOT).contains(kind))
                .count()));
    }

    private void add(String name, Column column) {
        if (Frames.holdsNumbers(column) && ((TwoWay) column).columnCount() >= 2) {
            entries.add(new Entry(name, Frames.asMatrix(column)));
        } else {
            undrawable.add(name);
        }
    }

    int count() {
        return entries.size();
    }

    /** The names of those that lack two columns of numbers. */
    List<String> undrawable() {
        return undrawable;
    }

    List<Page.Embedding> of(Positions cells) {
        return entries.stream()
                .map(entry -> {
                    int dimensions = entry.matrix().columnCount();
                    return pack(
                            entry.name(),
                            dimensions > 2 ? "The first two of " + dimensions + " dimensions." : "",
                            List.of(entry.name() + " 1", entry.name() + " 2"),
                            entry.matrix().lazy().take(cells));
                })
                .toList();
    }

    static Page.Embedding pack(String name, String origin, List<String> axes, Matrix coordinates) {
        return new Page.Embedding(name, origin, axes, floats(coordinates.column(0)), floats(coordinates.column(1)));
    }

    private static byte[] floats(DoubleList values) {
        return Packing.floats(values.length(), cell -> values.getOrElse(cell, Double.NaN));
    }
}
