package org.biocj.io.hdf5.internal;

import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseReader;
import org.biocj.ranges.Hits;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.format.FormatOptions;

/** Reads an .h5ad file, with variables as rows and observations as columns. Only the assays stay in the file. */
final class AnnDataReader {
    private final Source source;
    private final AnnDataValues values;
    private SingleCellExperiment experiment;

    private AnnDataReader(AnnDataValues values, BiocFrame variables, BiocFrame observations) {
        this.source = values.source();
        this.values = values;
        this.experiment = SingleCellExperiment.of(variables, observations);
    }

    static boolean recognizes(Source source) throws IOException {
        return source.inspect(root -> Nodes.has(root, "obs", "var"));
    }

    static SingleCellExperiment read(Source source, FormatOptions options) throws IOException {
        AnnDataValues values = new AnnDataValues(source, options);
        return source.inspect(root -> new AnnDataReader(
                        values, values.frame(Nodes.get(root, "var")), values.frame(Nodes.get(root, "obs")))
                .read(root, "obs"));
    }

    /** Reads the root, or the group raw, which is laid out alike. */
    private SingleCellExperiment read(Group group, String... done) {
        Nodes.find(group, "X").filter(node -> !AnnDataValues.isNone(node)).ifPresent(node -> addAssay("X", node));
        List<String> parts = new ArrayList<>(Nodes.names(group));
        parts.removeAll(List.of("X", "var"));
        parts.removeAll(List.of(done));
        values.each(group, parts, (part, node) -> {
            if (AnnDataValues.isNone(node)) {
                return;
            }
            switch (part) {
                case "layers" -> each(node, this::addAssay);
                case "obsm" -> each(node, this::addEmbedding);
                case "varm" -> each(node, this::addLoadings);
                case "obsp" -> each(node, (name, pairs) -> experiment = experiment.withColumnPair(name, hits(pairs)));
                case "varp" -> each(node, (name, pairs) -> experiment = experiment.withRowPair(name, hits(pairs)));
                case "uns" ->
                    each(
                            node,
                            (name, child) -> experiment = experiment.withMetadata(
                                    experiment.metadata().with(name, values.value(child))));
                case "raw" -> addRaw(Nodes.group(node));
                default -> throw new IllegalArgumentException("an experiment has no place for it");
            }
        });
        return experiment;
    }

    private void each(Node node, BiConsumer<String, Node> action) {
        Group group = Nodes.group(node);
        values.each(group, Nodes.names(group), action);
    }

    private void addAssay(String name, Node node) {
        if (experiment.assays().names().contains(name)) {
            throw Nodes.refusal(node, "has the name of another assay");
        }
        experiment = experiment.withAssay(name, Matrices.of(source, node));
    }

    private void addEmbedding(String name, Node node) {
        experiment = experiment.withReducedDimensions(with(experiment.reducedDimensions(), name, node));
    }

    private void addLoadings(String name, Node node) {
        experiment = experiment.withRowData(with(experiment.rowData(), name, node));
    }

    private BiocFrame with(BiocFrame frame, String name, Node node) {
        if (frame.columnNames().contains(name)) {
            throw Nodes.refusal(node, "has the name of another column");
        }
        if (!(values.value(node) instanceof Column column)) {
            throw Nodes.refusal(node, "holds no values");
        }
        return frame.withColumn(name, column);
    }

    private void addRaw(Group raw) {
        if (!raw.getPath().equals("/raw/")
                || raw.getAddress() == raw.getHdfFile().getAddress()) {
            throw Nodes.refusal(raw, "is nested in itself");
        }
        BiocFrame cells = BiocFrame.empty(experiment.columnCount()).withRowNames(experiment.columnNames());
        experiment = experiment.withAlternativeExperiment(
                "raw", new AnnDataReader(values, values.frame(Nodes.get(raw, "var")), cells).read(raw));
    }

    /** The entries of a square matrix as pairs from row to column, with their values in x, as SingleCellExperiment has them. */
    private Hits hits(Node node) {
        Matrix matrix = Matrices.of(source, node).transpose();
        SparseReader reader = matrix.sparseReader(Axis.ROWS);
        int[] columns = new int[matrix.columnCount()];
        double[] cells = new double[columns.length];
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int row = 0; row < matrix.rowCount(); row++) {
            int count = reader.read(row, columns, cells);
            for (int i = 0; i < count; i++) {
                from.add(row);
                to.add(columns[i]);
                weights.add(cells[i]);
            }
        }
        return Hits.of(
                        Positions.adopt(matrix.rowCount(), from.build().toArray()),
                        Positions.adopt(columns.length, to.build().toArray()))
                .withElementMetadata(BiocFrame.builder()
                        .column("x", DoubleList.adopt(weights.build().toArray()))
                        .build());
    }
}
