package org.biocj.io.wobbegong;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ReadPlan;
import org.biocj.ranges.GRangesList;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.AtomicFolder;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Lays an object out in folders, and warns of each part that has no place. A path names a part in those warnings. */
final class FolderWriter {
    private final FormatOptions options;

    FolderWriter(FormatOptions options) {
        this.options = options;
    }

    AtomicFolder.Content contentOf(Object value) {
        if (value instanceof SummarizedExperiment experiment) {
            return folder -> experiment(experiment, folder, "");
        } else if (value instanceof BiocFrame frame) {
            return folder -> new FrameWriter(options::warn).write(frame, folder);
        } else if (value instanceof Matrix matrix) {
            return folder -> {
                extrasLeftOut(matrix, "");
                leftOut(matrix.rowNames().isPresent(), "", "the matrix's row names");
                leftOut(matrix.columnNames().isPresent(), "", "the matrix's column names");
                new MatrixWriter(matrix).write(folder, "writing", options.progress());
            };
        }
        throw new IllegalArgumentException(
                "wobbegong holds a frame, a matrix or an experiment, but not " + typeOf(value));
    }

    private static String typeOf(@Nullable Object value) {
        if (value instanceof Column column) {
            return column.typeName();
        }
        return value == null ? "NULL" : value.getClass().getSimpleName();
    }

    private void leftOut(boolean present, String path, String part) {
        if (present) {
            options.warn(path + "wobbegong has no place for " + part);
        }
    }

    private void extrasLeftOut(Object value, String path) {
        Extras.describe(value).ifPresent(extras -> leftOut(true, path, extras));
    }

    private void experiment(SummarizedExperiment experiment, Path folder, String path) throws IOException {
        extrasLeftOut(experiment, path);
        experiment.assays().asList().stream()
                .filter(Objects::nonNull)
                .forEach(assay -> extrasLeftOut(assay, path + "an assay: "));
        Files.createDirectories(folder);
        Map<String, Object> summary = new HashMap<>(Map.of(
                "object",
                        experiment instanceof SingleCellExperiment ? "single_cell_experiment" : "summarized_experiment",
                "row_count", experiment.rowCount(),
                "column_count", experiment.columnCount(),
                "has_row_data", annotations(experiment.rowData(), folder.resolve("row_data"), path + "rowData: "),
                "has_column_data",
                        annotations(experiment.columnData(), folder.resolve("column_data"), path + "colData: ")));
        summary.put(
                "assay_names",
                parts(
                        experiment.assays(),
                        Matrix.class,
                        folder.resolve("assays"),
                        path,
                        "assay",
                        (assay, place, label) ->
                                new MatrixWriter(assay).write(place, "writing " + label, options.progress())));
        leftOut(experiment.metadata().length() > 0, path, "the metadata");
        leftOut(experiment instanceof RangedSummarizedExperiment ranged && hasRanges(ranged), path, "the row ranges");
        if (experiment instanceof SingleCellExperiment cells) {
            BiocFrame reduced = cells.reducedDimensions();
            summary.put(
                    "reduced_dimension_names",
                    parts(
                            NamedList.copyOf(reduced.columns()).withNames(reduced.columnNames()),
                            Matrix.class,
                            folder.resolve("reduced_dimensions"),
                            path,
                            "reduced dimension",
                            this::reducedDimension));
            summary.put(
                    "alternative_experiment_names",
                    parts(
                            cells.alternativeExperiments(),
                            SummarizedExperiment.class,
                            folder.resolve("alternative_experiments"),
                            path,
                            "alternative experiment",
                            (alternative, place, label) -> experiment(alternative, place, label + ": ")));
            leftOut(cells.rowPairs().columnCount() > 0, path, "the row pairs");
            leftOut(cells.columnPairs().columnCount() > 0, path, "the column pairs");
            leftOut(cells.mainExperimentName().isPresent(), path, "the main experiment's name");
            leftOut(cells.internals().metadata().length() > 0, path, "the internal metadata");
            leftOut(cells.internals().rowData().columnCount() > 0, path, "the internal row data");
            leftOut(cells.internals().columnData().columnCount() > 0, path, "the internal column data");
        }
        Summary.write(folder, summary);
    }

    private static boolean hasRanges(RangedSummarizedExperiment experiment) {
        return (experiment.rowRanges() instanceof GRangesList list ? list.unlist() : experiment.rowRanges()).length()
                > 0;
    }

    private boolean annotations(BiocFrame frame, Path folder, String path) throws IOException {
        boolean present = frame.columnCount() > 0 || frame.rowNames().isPresent();
        if (present) {
            new FrameWriter(warning -> options.warn(path + warning)).write(frame, folder);
        }
        return present;
    }

    private interface PartWriter<T> {
        void write(T part, Path folder, String label) throws IOException;
    }

    /** Writes the parts of one class into numbered folders, and gives their names. One without a name gets its position. */
    private <T> List<String> parts(
            NamedList parts, Class<T> type, Path folder, String path, String noun, PartWriter<T> writer)
            throws IOException {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < parts.length(); i++) {
            String name = Objects.requireNonNullElse(parts.names().getOrNull(i), Integer.toString(i));
            String label = noun + " " + Text.quote(name);
            Object part = parts.getOrNull(i);
            if (type.isInstance(part)) {
                writer.write(parts.get(i, type), folder.resolve(Integer.toString(names.size())), path + label);
                names.add(name);
            } else {
                leftOut(true, path, label + " (" + typeOf(part) + ")");
            }
        }
        return names;
    }

    private void reducedDimension(Matrix matrix, Path folder, String label) throws IOException {
        extrasLeftOut(matrix, label + ": ");
        leftOut(matrix.columnNames().isPresent(), label + ": ", "the column names");
        Encoding type = Encoding.of(matrix.valueType());
        MatrixReader reader = matrix.reader(ReadPlan.all(matrix, Axis.COLUMNS));
        double[] values = new double[matrix.rowCount()];
        Files.createDirectories(folder);
        try (SegmentWriter content = new SegmentWriter(folder.resolve("content"))) {
            for (int column = 0; column < matrix.columnCount(); column++) {
                reader.read(column, values);
                content.add(type.encode(values.length, i -> values[i]));
            }
            Summary.write(
                    folder,
                    Map.of(
                            "byte_order", "little_endian",
                            "row_count", matrix.rowCount(),
                            "type", type.label(),
                            "column_bytes", content.finish()));
        }
    }
}
