package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.io.hdf5.write.AnnDataNames;
import org.biocj.io.hdf5.write.StoredForms;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Hits;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.select.Request;

/** Reads an .h5ad file, with variables as rows and observations as columns. Only the assays stay in the file. */
final class AnnDataReader {
    private static final String OLD_RAW = "raw.";
    private static final List<String> COORDINATES = List.of("seqnames", "start", "end", "width", "strand");

    private final Source source;
    private final AnnDataValues values;
    private final OptionalParts parts;
    private final Request request;
    private SingleCellExperiment experiment;

    private AnnDataReader(AnnDataValues values, Node variables, BiocFrame observations, Request request) {
        this.request = request;
        this.source = values.source();
        this.values = values;
        this.parts = values.parts();
        this.experiment = withVariables(variables, observations);
    }

    private SingleCellExperiment withVariables(Node table, BiocFrame observations) {
        BiocFrame variables = values.frame(table);
        parts.skipAttributes(table);
        if (Nodes.word(table, AnnDataNames.RANGES).isEmpty()
                || !variables.columnNames().values().asList().containsAll(COORDINATES)) {
            return SingleCellExperiment.of(variables, observations);
        }
        Subscript coordinates = Subscript.names(COORDINATES.toArray(String[]::new));
        return SingleCellExperiment.of(BiocFrame.empty(variables.rowCount()), observations)
                .withRowRanges(
                        GRanges.fromFrame(variables.subsetColumns(coordinates).withMetadata(NamedList.EMPTY)))
                .withRowData(variables.subsetColumns(coordinates.complement()));
    }

    static boolean recognizes(Source source) throws IOException {
        return source.inspect(root -> Nodes.has(root, "obs", "var"));
    }

    static SingleCellExperiment read(Source source, FormatOptions options) throws IOException {
        AnnDataValues values = new AnnDataValues(source, new OptionalParts(options), new StoredForms());
        SingleCellExperiment experiment = source.inspect(root -> whole(values, root, options.request()));
        return experiment.withExtras(experiment.extras().withOrigin(values.forms()));
    }

    private static SingleCellExperiment whole(AnnDataValues values, Group root, Request request) {
        Node observations = Nodes.get(root, "obs");
        AnnDataReader reader = new AnnDataReader(values, Nodes.get(root, "var"), values.frame(observations), request);
        values.parts().take(observations);
        values.parts().skipAttributes(root);
        values.parts().skipAttributes(observations);
        if (Columns.holdsRecords(observations)) {
            reader.addOldNeighbors(root);
        }
        return reader.read(root, "");
    }

    /** Reads the root, or raw, which is laid out alike: as a group, or before anndata 0.7 in the root with a prefix. */
    private SingleCellExperiment read(Group group, String prefix) {
        Nodes.find(group, prefix + "X")
                .filter(node -> !AnnDataValues.isNone(node))
                .ifPresent(this::addMainAssay);
        boolean skipsOldRaw = prefix.isEmpty() && Nodes.has(group, OLD_RAW + "var");
        List<String> names = Nodes.names(group).stream()
                .filter(name -> name.startsWith(prefix) && !(skipsOldRaw && name.startsWith(OLD_RAW)))
                .filter(name ->
                        !List.of(prefix + "X", prefix + "var", OLD_RAW + "cat").contains(name))
                .toList();
        parts.each(group, names, (name, node) -> {
            if (isNeeded(name.substring(prefix.length())) && !AnnDataValues.isNone(node)) {
                add(name.substring(prefix.length()), node);
            }
        });
        if (skipsOldRaw && isNeeded("raw")) {
            parts.attempt("raw", () -> addRaw(group, OLD_RAW));
        }
        return experiment;
    }

    private boolean isNeeded(String element) {
        return switch (element) {
            case "layers" -> request.needs("assays");
            case "obsm" -> request.needs("reducedDims");
            case "varm" -> request.needs("rowData", "rowRanges");
            case "uns" -> request.needs("metadata", "altExps");
            case "raw" -> request.needs("altExps");
            default -> request.needs();
        };
    }

    private void add(String part, Node node) {
        switch (part) {
            case "layers" -> parts.each(node, this::addAssay);
            case "obsm" ->
                eachColumn(
                        node,
                        (name, column) -> experiment = experiment.withReducedDimensions(
                                with(experiment.reducedDimensionsAsGiven(), name, column)));
            case "varm" ->
                eachColumn(
                        node,
                        (name, column) ->
                                experiment = experiment.withRowData(with(experiment.rowData(), name, column)));
            case "obsp" -> parts.each(node, (name, pairs) -> experiment = experiment.withColumnPair(name, hits(pairs)));
            case "varp" -> parts.each(node, (name, pairs) -> experiment = experiment.withRowPair(name, hits(pairs)));
            case "uns" -> parts.each(node, this::addUnstructured);
            case "raw" -> {
                if (!node.getPath().equals("/raw/")
                        || node.getAddress() == node.getHdfFile().getAddress()) {
                    throw Nodes.unsupported(node, "is not a group of its own in the root");
                }
                addRaw(Nodes.group(node), "");
            }
            default ->
                throw Problem.of(Problem.Kind.UNSUPPORTED, "an experiment has no place for it")
                        .exception();
        }
    }

    /** Before anndata 0.7 there is no obsp, and scanpy keeps its graphs in uns. */
    private void addOldNeighbors(Group root) {
        for (String name : List.of("connectivities", "distances")) {
            Nodes.find(root, "uns/neighbors/" + name).ifPresent(node -> {
                parts.take(node);
                if (isNeeded("obsp")) {
                    parts.attempt(node.getPath(), () -> experiment = experiment.withColumnPair(name, hits(node)));
                }
            });
        }
    }

    /** Our writer notes the name that X had, and repeats it in uns for others. */
    private void addMainAssay(Node node) {
        String name = Nodes.word(node, AnnDataNames.ASSAY);
        if (!name.isEmpty()) {
            Nodes.find(node.getParent(), "uns/" + AnnDataNames.MAIN_ASSAY).ifPresent(parts::take);
        }
        addAssay(name.isEmpty() ? "X" : name, node);
        parts.skipAttributes(node);
    }

    private void addUnstructured(String name, Node node) {
        if (node.getPath().equals("/uns/" + AnnDataNames.ALTERNATIVES + "/") && holdsExperiments(Nodes.group(node))) {
            // A link from here to the root would otherwise lead in a circle.
            parts.take(node);
            parts.each(
                    node,
                    (key, child) -> experiment = experiment.withAlternativeExperiment(
                            key, whole(values, Nodes.group(child), Request.EVERYTHING)));
        } else if (request.needs("metadata")) {
            experiment = experiment.withMetadata(experiment.metadata().with(name, values.value(node)));
        }
    }

    private static boolean holdsExperiments(Group group) {
        return Nodes.names(group).stream()
                .anyMatch(name ->
                        Nodes.word(Nodes.get(group, name), "encoding-type").equals("anndata"));
    }

    private void addAssay(String name, Node node) {
        if (experiment.assays().names().contains(name)) {
            throw Nodes.unsupported(node, "has the name of another assay");
        }
        experiment = experiment.withAssay(name, values.matrix(node));
    }

    /** The children of a group, or before anndata 0.7 the fields of records. */
    private void eachColumn(Node node, BiConsumer<String, Column> action) {
        if (node instanceof Dataset dataset && Columns.holdsRecords(dataset)) {
            BiocFrame fields = Columns.records(source, dataset);
            for (String name : fields.columnNames().values()) {
                parts.attempt(node.getPath() + "/" + name, () -> action.accept(name, fields.column(name)));
            }
            return;
        }
        parts.each(node, (name, child) -> {
            if (!(values.value(child) instanceof Column column)) {
                throw Nodes.unsupported(child, "holds no values");
            }
            action.accept(name, column);
        });
    }

    private static BiocFrame with(BiocFrame frame, String name, Column column) {
        if (frame.columnNames().contains(name)) {
            throw Problem.of(Problem.Kind.UNSUPPORTED, "it has the name of another column")
                    .exception();
        }
        return frame.withColumn(name, column);
    }

    private void addRaw(Group group, String prefix) {
        BiocFrame cells = BiocFrame.empty(experiment.columnCount()).withRowNames(experiment.columnNames());
        Node variables = Nodes.get(group, prefix + "var");
        experiment = experiment.withAlternativeExperiment(
                "raw", new AnnDataReader(values, variables, cells, Request.EVERYTHING).read(group, prefix));
    }

    /** The entries of a square matrix as pairs from row to column, with their values in x, as SingleCellExperiment has them. */
    private Hits hits(Node node) {
        Matrix matrix = values.matrix(node).transpose();
        if (!matrix.isSparse()) {
            parts.warn(node.getPath() + " is a dense graph, and is read as the pairs that are not zero");
        }
        SparseReader reader = matrix.sparseReader(ReadPlan.all(matrix, Axis.ROWS));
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
