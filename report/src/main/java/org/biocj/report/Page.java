package org.biocj.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the page's script is given, as JSON. Text in here is plain, never markup. */
@SuppressWarnings("ArrayRecordComponent") // These records are only written, never compared.
record Page(String title, List<String> notes, List<View> views) {
    /** What the page shows at one time: the whole object, whose path is empty, or an experiment within it. */
    record View(String path, Node structure, @Nullable Experiment experiment) {}

    /** A value, with its own text or table, and the values within it. The note says what was left out. */
    record Node(
            String name,
            String type,
            String size,
            @Nullable String text,
            @Nullable Table table,
            List<Node> parts,
            @Nullable String note) {}

    /** The first rows and columns of a table, and the summaries of the first of {@code flatCount} columns. */
    record Table(
            int rowCount,
            int columnCount,
            List<Header> headers,
            List<Row> rows,
            int flatCount,
            List<Summary> summaries) {}

    /** The ranks order the rows that are shown; without them, their text does. */
    record Header(String name, String type, boolean isNumeric, int[] ranks) {}

    /** A cell is text, a {@link Node} to unfold, or null where it is missing. */
    record Row(String name, List<@Nullable Object> cells) {}

    /** One column. {@code numbers} describes its finite values, and {@code common} its most frequent ones. */
    record Summary(
            String name,
            String type,
            int missing,
            int notFinite,
            @Nullable Integer distinct,
            @Nullable Numbers numbers,
            List<Level> common,
            @Nullable String text) {}

    /** The quartiles run from the minimum to the maximum, as do the histogram's bins. */
    record Numbers(double[] quartiles, double mean, int[] histogram) {}

    /** A level that is not real stands for missing values, or pools rare ones. */
    record Level(String label, int count, boolean isReal) {}

    /**
     * {@code unit} is "cell" or "sample". Vectors are {@link Packing packed}, and cover the {@code drawn} columns, which
     * have names if they are few.
     */
    record Experiment(
            String unit,
            int rowCount,
            int columnCount,
            List<Fact> contents,
            List<String> notes,
            int drawn,
            List<String> drawnNames,
            List<Embedding> embeddings,
            List<Colouring> colourings,
            String uncoloured,
            @Nullable Genes genes,
            List<Grouping> groupings,
            String ungrouped,
            @Nullable MarkerView markers,
            Table columnData,
            Table rowData) {}

    record Fact(String term, List<String> values) {}

    /** The first two dimensions, as floats. */
    record Embedding(String name, String origin, List<String> axes, byte[] x, byte[] y) {}

    /** An annotation: a short for each cell's level or, without levels, a float. */
    record Colouring(String name, List<Level> levels, byte[] values) {}

    /** {@code scale} says which assay the values are from, and how they were transformed. */
    record Genes(String scale, String origin, List<Gene> list) {}

    /** A byte for each cell: 0 to 254 span the values from min to max, and 255 is missing. */
    record Gene(String label, String id, double min, double max, byte[] steps) {}

    record Grouping(String name, List<Level> levels, List<Metric> metrics) {}

    /** For each level: the minimum, the percentiles 5, 25, 50, 75 and 95, and the maximum; or nothing. */
    record Metric(String name, List<double[]> boxes) {}

    record MarkerView(String origin, @Nullable DotPlot dots, List<MarkerTable> tables) {}

    /** For each gene, a mean and a share for each level. */
    record DotPlot(String grouping, List<Level> levels, List<Dots> genes) {}

    record Dots(String label, String id, double[] means, double[] shares) {}

    /** {@code ids} has, for each row, the id of its {@link Gene}. */
    record MarkerTable(String group, Table table, List<String> ids) {}
}
