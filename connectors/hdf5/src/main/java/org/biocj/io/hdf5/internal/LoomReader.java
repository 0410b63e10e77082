package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.Hits;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.select.Request;

/** Reads a .loom file of version 2 or 3, whose matrices have a row for each gene. Only the assays stay in the file. */
final class LoomReader {
    /** The attributes that serve as names: loom's convention, then those of anndata and of the Human Cell Atlas. */
    private static final List<String> ROW_NAMES = List.of("Gene", "var_names", "gene_names", "Accession");

    private static final List<String> COLUMN_NAMES = List.of("CellID", "obs_names", "cell_names");
    private static final Pattern REFERENCE = Pattern.compile("&(#[0-9]{1,7}|#x\\p{XDigit}{1,6}|[a-z]{2,4});");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    private final Source source;
    private final OptionalParts parts;
    private final Request request;
    private SingleCellExperiment experiment;

    private LoomReader(Source source, FormatOptions options, Matrix matrix) {
        this.source = source;
        parts = new OptionalParts(options);
        request = options.request();
        experiment = SingleCellExperiment.of(BiocFrame.empty(matrix.rowCount()), BiocFrame.empty(matrix.columnCount()))
                .withAssay("X", matrix);
    }

    static boolean recognizes(Source source) throws IOException {
        return source.inspect(root -> Nodes.has(root, "matrix", "row_attrs", "col_attrs"));
    }

    static SingleCellExperiment read(Source source, FormatOptions options) throws IOException {
        return source.inspect(root ->
                new LoomReader(source, options, matrix(source, Nodes.dataset(root, "matrix"))).read(root));
    }

    private SingleCellExperiment read(Group root) {
        // The global attributes are HDF5's own up to version 2, and datasets since.
        new TreeMap<>(root.getAttributes())
                .forEach((name, attribute) -> parts.attempt(
                        "the attribute " + name, () -> addMetadata(name, unescaped(Columns.read(attribute)))));
        List<String> names = new ArrayList<>(Nodes.names(root));
        names.removeIf(name -> name.equals("matrix") || !isNeeded(name));
        parts.each(root, names, (part, node) -> parts.each(node, readerOf(part)));
        return experiment
                .withRowNames(names(experiment.rowData(), ROW_NAMES))
                .withColumnNames(names(experiment.columnData(), COLUMN_NAMES));
    }

    /** Assays and reduced dimensions take their names from the attributes. */
    private boolean isNeeded(String group) {
        return switch (group) {
            case "layers" -> request.needs("assays");
            case "attrs" -> request.needs("metadata");
            case "row_attrs" -> request.needs("assays", "rowData", "rowRanges");
            case "col_attrs" -> request.needs("assays", "colData", "reducedDims");
            default -> request.needs();
        };
    }

    private BiConsumer<String, Node> readerOf(String part) {
        return switch (part) {
            case "layers" -> this::addLayer;
            case "attrs" -> (name, node) -> addMetadata(name, value(node));
            case "row_attrs" ->
                (name, node) ->
                        experiment = experiment.withRowData(experiment.rowData().withColumn(name, value(node)));
            case "col_attrs" -> this::addColumnAttribute;
            case "row_graphs", "row_edges" ->
                (name, node) -> experiment = experiment.withRowPair(name, graph(node, experiment.rowCount()));
            case "col_graphs", "col_edges" ->
                (name, node) -> experiment = experiment.withColumnPair(name, graph(node, experiment.columnCount()));
            default ->
                throw Problem.of(Problem.Kind.UNSUPPORTED, "an experiment has no place for it")
                        .exception();
        };
    }

    private void addLayer(String name, Node node) {
        if (experiment.assays().names().contains(name)) {
            throw Nodes.unsupported(node, "has the name of another assay");
        }
        experiment = experiment.withAssay(name, matrix(source, node));
    }

    private void addMetadata(String name, Column value) {
        experiment = experiment.withMetadata(experiment.metadata().with(name, value));
    }

    private void addColumnAttribute(String name, Node node) {
        if (!request.needs("reducedDims") && node instanceof Dataset table && table.getDimensionsAsLong().length == 2) {
            return;
        }
        Column value = value(node);
        experiment = value instanceof Matrix
                ? experiment.withReducedDimensions(
                        experiment.reducedDimensionsAsGiven().withColumn(name, value))
                : experiment.withColumnData(experiment.columnData().withColumn(name, value));
    }

    private static Matrix matrix(Source source, Node node) {
        return Matrices.of(source, node).transpose();
    }

    private Column value(Node node) {
        if (!(node instanceof Dataset dataset) || new Hdf5Array(source, dataset).isNothing()) {
            throw Nodes.unsupported(node, "holds no values");
        }
        if (dataset.getDimensionsAsLong().length == 2) {
            return matrix(source, dataset).realize();
        }
        return Columns.holdsRecords(dataset)
                ? Columns.records(source, dataset)
                : unescaped(parts.vector(source, dataset));
    }

    /** The edges lead from a to b, with the weights w. */
    private Hits graph(Node node, int vertices) {
        Group graph = Nodes.group(node);
        return Hits.of(ends(Nodes.dataset(graph, "a"), vertices), ends(Nodes.dataset(graph, "b"), vertices))
                .withElementMetadata(BiocFrame.builder()
                        .column("x", Columns.read(source, Nodes.dataset(graph, "w")))
                        .build());
    }

    private Positions ends(Dataset dataset, int vertices) {
        long[] ends = Columns.wholes(source, dataset);
        if (Arrays.stream(ends).anyMatch(end -> end < 0 || end >= vertices)) {
            throw Nodes.damage(dataset, "has a position outside 0 to " + (vertices - 1));
        }
        return Positions.adopt(
                vertices, Arrays.stream(ends).mapToInt(Math::toIntExact).toArray());
    }

    private static Names names(BiocFrame attributes, List<String> candidates) {
        return candidates.stream()
                .filter(attributes.columnNames()::contains)
                .findFirst()
                .map(name -> Names.from(Columns.text(attributes.column(name))))
                .orElse(Names.NONE);
    }

    /** loompy writes the characters beyond ASCII as XML's references. */
    private static Column unescaped(Column column) {
        return column instanceof StringList strings
                ? StringList.copyOf(strings.asList().stream()
                        .map(text ->
                                REFERENCE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(meaning(found))))
                        .toList())
                : column;
    }

    private static String meaning(MatchResult reference) {
        String name = reference.group(1);
        if (!name.startsWith("#")) {
            return ENTITIES.getOrDefault(name, reference.group());
        }
        int code =
                name.startsWith("#x") ? Integer.parseInt(name.substring(2), 16) : Integer.parseInt(name.substring(1));
        return Character.isValidCodePoint(code) ? Character.toString(code) : reference.group();
    }
}
