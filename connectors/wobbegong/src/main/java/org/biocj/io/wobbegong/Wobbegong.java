package org.biocj.io.wobbegong;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.spi.Text;

/**
 * A frame, matrix or experiment in a wobbegong folder, on disk or on a web server. Opening reads its summary alone, and
 * each method fetches only what it returns. Safe to share between threads; there is nothing to close.
 *
 * <p>A method for another {@link Kind} throws {@link IllegalStateException}. A lazy matrix reports a failed read as an
 * {@link UncheckedIOException}.
 */
public final class Wobbegong {
    /** What a folder holds. */
    public enum Kind {
        /** A frame. */
        DATA_FRAME,
        /** A matrix. */
        MATRIX,
        /** An experiment without reduced dimensions or alternative experiments. */
        SUMMARIZED_EXPERIMENT,
        /** An experiment that may have them. */
        SINGLE_CELL_EXPERIMENT
    }

    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

    private final Summary summary;
    private final Kind kind;

    private Wobbegong(Summary summary) throws IOException {
        this.summary = summary;
        String object =
                summary.choice("object", "data_frame", "matrix", "summarized_experiment", "single_cell_experiment");
        kind = Kind.valueOf(object.toUpperCase(Locale.ROOT));
    }

    /** Opens a folder on disk. */
    public static Wobbegong open(Path folder) throws IOException {
        return new Wobbegong(Summary.read(new Source.Folder(folder), ""));
    }

    /** Opens a folder at an http or https address, with a time-out of 30 seconds. */
    public static Wobbegong open(URI folder) throws IOException {
        return open(folder, DEFAULT_TIMEOUT);
    }

    /** As {@link #open(URI)}, with the longest wait for a connection, and for the next bytes of an answer. */
    public static Wobbegong open(URI folder, Duration timeout) throws IOException {
        return new Wobbegong(Summary.read(new HttpSource(folder, timeout), ""));
    }

    /** What this folder holds. */
    public Kind kind() {
        return kind;
    }

    /** The names of a frame's columns. */
    public Names columnNames() throws IOException {
        return Names.copyOf(storedFrame("columnNames").names);
    }

    /** A frame's first column of this name, in one request. */
    public AtomicList<?, ?> column(String name) throws IOException {
        StoredFrame frame = storedFrame("column");
        return frame.column(position("column", frame.names, name));
    }

    /** A frame's row names, in one request. */
    public Names rowNames() throws IOException {
        return storedFrame("rowNames").rowNames();
    }

    /** A whole frame, in memory. */
    public BiocFrame frame() throws IOException {
        return storedFrame("frame").whole();
    }

    /** A lazy matrix without names. A row costs one request; a column costs all rows. */
    public Matrix matrix() throws IOException {
        require("matrix", Kind.MATRIX);
        return StoredMatrix.assay(summary);
    }

    /** The names of a matrix's statistics, among them row_sum, row_nonzero, column_sum and column_nonzero. */
    public Names statisticNames() throws IOException {
        require("statisticNames", Kind.MATRIX);
        return Names.copyOf(summary.names("statistics.names"));
    }

    /** One of a matrix's stored statistics, in one request. */
    public AtomicList<?, ?> statistic(String name) throws IOException {
        require("statistic", Kind.MATRIX);
        List<String> names = statisticNames().values().asList();
        int position = position("statistic", names, name);
        Encoding type = summary.types("statistics.types", names.size()).get(position);
        Segments stats = new Segments(summary, "stats", summary.sizes("statistics.bytes", names.size()));
        String label = "statistic " + Text.quote(name);
        if (name.startsWith("row_") || name.startsWith("column_")) {
            return stats.read(
                    position, label, type, summary.count(name.startsWith("row_") ? "row_count" : "column_count"));
        }
        return type.decode(stats.fetch(position, position + 1).atMost(position, label, type, Integer.MAX_VALUE));
    }

    /** An experiment's frame about its rows, which holds their names too. */
    public Optional<Wobbegong> rowData() throws IOException {
        return annotations("rowData", "row");
    }

    /** An experiment's frame about its columns, which holds their names too. */
    public Optional<Wobbegong> columnData() throws IOException {
        return annotations("columnData", "column");
    }

    /** The names of an experiment's assays. */
    public Names assayNames() throws IOException {
        requireExperiment("assayNames");
        return Names.copyOf(summary.names("assay_names"));
    }

    /** An experiment's first assay of this name, for its {@link #matrix} and its {@link #statistic statistics}. */
    public Wobbegong assay(String name) throws IOException {
        int position = position("assay", assayNames().values().asList(), name);
        // wobbegong-R leaves a gap in the numbers where it skips an assay, and then each later name has the wrong
        // folder.
        for (int earlier = 0; earlier < position; earlier++) {
            assaySummary(earlier);
        }
        return new Wobbegong(assaySummary(position));
    }

    /** The names of an experiment's reduced dimensions. */
    public Names reducedDimensionNames() throws IOException {
        return Names.copyOf(singleCellNames("reducedDimensionNames", "reduced_dimension_names"));
    }

    /** A lazy matrix with a row for each cell. A column costs one request. */
    public Matrix reducedDimension(String name) throws IOException {
        return StoredMatrix.reducedDimension(reducedSummary(
                position("reducedDimension", reducedDimensionNames().values().asList(), name)));
    }

    /** The names of an experiment's alternative experiments. */
    public Names alternativeExperimentNames() throws IOException {
        return Names.copyOf(singleCellNames("alternativeExperimentNames", "alternative_experiment_names"));
    }

    /** The first alternative experiment of this name. */
    public Wobbegong alternativeExperiment(String name) throws IOException {
        return alternative(position(
                "alternativeExperiment", alternativeExperimentNames().values().asList(), name));
    }

    /** A whole experiment. Its frames and reduced dimensions are read now, and its assays stay lazy. */
    public SingleCellExperiment experiment() throws IOException {
        requireExperiment("experiment");
        return SingleCellExperiment.from(experimentAsStored(Request.EVERYTHING));
    }

    /** The object, without those parts of an experiment that the request does not need. */
    Object read(Request request) throws IOException {
        return switch (kind) {
            case DATA_FRAME -> frame();
            case MATRIX -> matrix();
            default -> experimentAsStored(request);
        };
    }

    private SummarizedExperiment experimentAsStored(Request request) throws IOException {
        NamedList.Builder assays = NamedList.builder();
        List<String> names = request.needs("assays") ? assayNames().values().asList() : List.of();
        for (int i = 0; i < names.size(); i++) {
            assays.add(names.get(i), StoredMatrix.assay(assaySummary(i)));
        }
        // Assays, reduced dimensions and alternative experiments take their names from the frames.
        Optional<Wobbegong> rows = request.needs("assays", "rowData", "rowRanges") ? rowData() : Optional.empty();
        Optional<Wobbegong> columns =
                request.needs("assays", "colData", "reducedDims", "altExps") ? columnData() : Optional.empty();
        SummarizedExperiment experiment = SummarizedExperiment.of(
                        frameOrEmpty(rows, "row_count"), frameOrEmpty(columns, "column_count"))
                .withAssays(assays.build());
        if (kind != Kind.SINGLE_CELL_EXPERIMENT) {
            return experiment;
        }
        // Each row gets an empty list of ranges, even if no file bears the number of rows out.
        if (experiment.rowCount() > MemoryBudget.WORKSPACE.bytes() / Integer.BYTES) {
            throw new BadFileException(MemoryBudget.exceededBy("an experiment of " + experiment.rowCount() + " rows"));
        }
        return withCellParts(SingleCellExperiment.from(experiment), request);
    }

    private SingleCellExperiment withCellParts(SingleCellExperiment experiment, Request request) throws IOException {
        BiocFrame.Builder reduced = BiocFrame.builder();
        List<String> reducedNames =
                request.needs("reducedDims") ? reducedDimensionNames().values().asList() : List.of();
        for (int i = 0; i < reducedNames.size(); i++) {
            reduced.column(reducedNames.get(i), reducedInMemory(reducedSummary(i)));
        }
        NamedList.Builder alternatives = NamedList.builder();
        List<String> alternativeNames =
                request.needs("altExps") ? alternativeExperimentNames().values().asList() : List.of();
        for (int i = 0; i < alternativeNames.size(); i++) {
            alternatives.add(alternativeNames.get(i), alternative(i).experimentAsStored(Request.EVERYTHING));
        }
        return (reducedNames.isEmpty() ? experiment : experiment.withReducedDimensions(reduced.build()))
                .withAlternativeExperiments(alternatives.build());
    }

    /** Text, which no matrix holds, becomes a frame. */
    private static Column reducedInMemory(Summary reduced) throws IOException {
        int rows = reduced.count("row_count");
        if (reduced.type() == Encoding.STRING) {
            Segments content = new Segments(reduced, "content", reduced.sizes("column_bytes"));
            BiocFrame frame = BiocFrame.empty(rows);
            for (int i = 0; i < content.count(); i++) {
                frame = frame.withColumn("V" + (i + 1), content.read(i, "column " + i, Encoding.STRING, rows));
            }
            return frame;
        }
        try {
            return DenseMatrix.copyOf(StoredMatrix.reducedDimension(reduced));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private BiocFrame frameOrEmpty(Optional<Wobbegong> frame, String countKey) throws IOException {
        return frame.isPresent() ? frame.get().frame() : BiocFrame.empty(summary.count(countKey));
    }

    private Optional<Wobbegong> annotations(String operation, String side) throws IOException {
        requireExperiment(operation);
        if (!summary.flag("has_" + side + "_data")) {
            return Optional.empty();
        }
        Summary frame = summary.child(side + "_data");
        frame.choice("object", "data_frame");
        frame.requireCount("row_count", summary.count(side + "_count"));
        return Optional.of(new Wobbegong(frame));
    }

    private Summary assaySummary(int position) throws IOException {
        Summary assay = summary.child("assays/" + position);
        assay.choice("object", "matrix");
        assay.requireCount("row_count", summary.count("row_count"));
        assay.requireCount("column_count", summary.count("column_count"));
        return assay;
    }

    private Summary reducedSummary(int position) throws IOException {
        Summary reduced = summary.child("reduced_dimensions/" + position);
        reduced.requireCount("row_count", summary.count("column_count"));
        return reduced;
    }

    private Wobbegong alternative(int position) throws IOException {
        Summary alternative = summary.child("alternative_experiments/" + position);
        alternative.choice("object", "summarized_experiment", "single_cell_experiment");
        alternative.requireCount("column_count", summary.count("column_count"));
        return new Wobbegong(alternative);
    }

    private List<String> singleCellNames(String operation, String key) throws IOException {
        requireExperiment(operation);
        return kind == Kind.SINGLE_CELL_EXPERIMENT ? summary.names(key) : List.of();
    }

    private StoredFrame storedFrame(String operation) throws IOException {
        require(operation, Kind.DATA_FRAME);
        return new StoredFrame(summary);
    }

    private static int position(String operation, List<String> names, String name) {
        return Names.copyOf(names).positionOf(operation, name);
    }

    private void requireExperiment(String operation) {
        if (kind != Kind.SINGLE_CELL_EXPERIMENT) {
            require(operation, Kind.SUMMARIZED_EXPERIMENT);
        }
    }

    private void require(String operation, Kind expected) {
        if (kind != expected) {
            throw new IllegalStateException(operation + ": found " + this + ", but " + expected + " is expected");
        }
    }

    @Override
    public String toString() {
        return kind + " at " + summary.source().locate(summary.folder());
    }
}
