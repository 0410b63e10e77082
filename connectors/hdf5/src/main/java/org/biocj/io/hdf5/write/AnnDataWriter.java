package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.Pairs;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.io.hdf5.file.Node;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.Hits;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Writes an experiment as an .h5ad file, with its columns as observations, in the encodings of anndata 0.8. */
public final class AnnDataWriter {
    private static final String FORMAT = "h5ad";
    private static final String RAW = "raw";

    /** Where a SpatialExperiment has what scanpy looks for in obsm/spatial. */
    private static final String COORDINATES = "spatialCoords";

    private final AnnDataElements elements;
    private final AnnDataArrays arrays;
    private final Losses losses;

    /** What precedes a part's name in messages. It is empty for the main experiment. */
    private final String home;

    private final SingleCellExperiment experiment;

    private AnnDataWriter(AnnDataElements elements, String home, SummarizedExperiment experiment) {
        this.elements = elements;
        this.home = home;
        this.experiment = SingleCellExperiment.from(experiment.withExtras(Extras.NONE));
        arrays = elements.arrays();
        losses = elements.losses();
        losses.leaveExtras(home.isEmpty() ? "the experiment" : home, experiment);
    }

    /** Writes an experiment or a matrix. */
    public static void write(Object value, Path target, FormatOptions options) throws IOException {
        SummarizedExperiment experiment = Experiments.from(value, FORMAT);
        Optional<String> chosen = options.setting("assay");
        // Fails at once for an assay that is not there, or is no matrix.
        chosen.ifPresent(experiment::assay);
        Losses losses = new Losses(FORMAT, options);
        new WriteSettings(options).write(target, file -> {
            AnnDataElements elements =
                    new AnnDataElements(file, new AnnDataArrays(file, losses, StoredForms.of(value), options), losses);
            Node root = new AnnDataWriter(elements, "", experiment).whole(chosen);
            losses.report();
            return root;
        });
    }

    private Node whole(Optional<String> chosen) throws IOException {
        Node group = arrays.encoded(Node.group(), "anndata");
        NamedList assays = Experiments.matrices(experiment, losses);
        NamedList metadata = experiment.metadata();
        int main = Math.max(0, assays.names().indexOf(chosen.orElse("X")));
        if (assays.length() > 0 && (chosen.isPresent() || !arrays.wasLayerWithoutX(home, nameOf(assays, main)))) {
            String name = nameOf(assays, main);
            if (!name.equals("X")) {
                if (metadata.names().contains(AnnDataNames.MAIN_ASSAY)
                        && !StringList.of(name).equals(metadata.getOrNull(AnnDataNames.MAIN_ASSAY))) {
                    losses.leave("the earlier " + home + "uns/" + AnnDataNames.MAIN_ASSAY);
                }
                metadata = metadata.with(AnnDataNames.MAIN_ASSAY, StringList.of(name));
                if (home.isEmpty() && chosen.isEmpty()) {
                    losses.note("the assay " + name + " is written as X"
                            + (assays.length() > 1 ? "; the setting assay chooses another" : ""));
                }
            } else if (assays.length() > 1 && !assays.names().contains("X")) {
                losses.note("the first assay is written as " + home + "X");
            }
            group.put("X", mainAssay(assays, main));
            assays =
                    assays.take(Positions.range(assays.length(), main, main + 1).complement());
        }
        group.put("layers", elements.dictionary(home + "layers", assays, this::layer));
        addVariables(group);
        addObservations(group);
        group.put("obsp", elements.dictionary(home + "obsp", entries(experiment.columnPairs()), this::graph));
        group.put("varp", elements.dictionary(home + "varp", entries(experiment.rowPairs()), this::graph));
        leaveInternals();
        return group.put("uns", unstructured(metadata, alternativesBesidesRaw(group)));
    }

    private static String nameOf(NamedList assays, int position) {
        String name = assays.names().isPresent() ? assays.names().getOrNull(position) : null;
        return name == null || name.isEmpty() ? "X" : name;
    }

    private Node mainAssay(NamedList assays, int position) throws IOException {
        String name = nameOf(assays, position);
        Node x = arrays.transposed(home + "X", assays.get(position, Matrix.class));
        return name.equals("X") ? x : x.attribute(AnnDataNames.ASSAY, arrays.word(name));
    }

    private Optional<Node> layer(String path, @Nullable Object assay) throws IOException {
        return Optional.of(arrays.transposed(path, (Matrix) Objects.requireNonNull(assay)));
    }

    /** Matrices and frames among the row data go to varm, which is where the reader takes them from. */
    private void addVariables(Node group) throws IOException {
        BiocFrame data = experiment.rowData();
        Positions wide = columnsWhere(data, column -> column instanceof TwoWay);
        BiocFrame narrow = data.takeColumns(wide.complement());
        GenomicRanges ranges = experiment.rowRanges();
        if (ranges instanceof GRanges places) {
            GRanges bare = places.withElementMetadata(BiocFrame.empty(places.length()));
            narrow = Bioc.combineColumns(losses.flatten(home + "rowRanges", bare), narrow);
        } else if (((GRangesList) ranges).unlist().length() > 0) {
            losses.leave(home + "rowRanges", ranges);
        }
        Node table = elements.table(home + "var", narrow);
        boolean isWhole = ranges instanceof GRanges && !Bioc.isMissing(ranges).anyTrue();
        group.put("var", isWhole ? table.attribute(AnnDataNames.RANGES, arrays.word("GRanges")) : table);
        group.put("varm", aligned("varm", entries(data.takeColumns(wide)), data.rowNames()));
    }

    private void addObservations(Node group) throws IOException {
        BiocFrame data = experiment.columnData();
        Positions wide = columnsWhere(data, column -> column instanceof Matrix || column instanceof DenseArray<?>);
        group.put("obs", elements.table(home + "obs", data.takeColumns(wide.complement())));
        NamedList embeddings = Bioc.combine(entries(experiment.reducedDimensions()), entries(data.takeColumns(wide)));
        BiocFrame internal = experiment.internals().columnData();
        if (internal.columnNames().contains(COORDINATES)) {
            embeddings = Bioc.combine(
                    embeddings, NamedList.of(internal.column(COORDINATES)).withNames(Names.of("spatial")));
        }
        group.put("obsm", aligned("obsm", embeddings, data.rowNames()));
    }

    private Node aligned(String part, NamedList entries, Names rows) throws IOException {
        return elements.dictionary(home + part, entries, (path, value) -> elements.aligned(path, value, rows));
    }

    private static Positions columnsWhere(BiocFrame frame, Predicate<Column> test) {
        return Bioc.which(BooleanList.generate(frame.columnCount(), i -> false, i -> test.test(frame.column(i))));
    }

    private static NamedList entries(BiocFrame frame) {
        return NamedList.copyOf(frame.columns()).withNames(frame.columnNames());
    }

    /** Pairs as a square matrix of their first column of numbers, or else of ones. */
    private Optional<Node> graph(String path, @Nullable Object value) throws IOException {
        Hits hits = ((Pairs) Objects.requireNonNull(value)).hits();
        losses.leaveExtras(path, hits);
        BiocFrame data = hits.elementMetadata();
        AtomicList<?, ?> weights = null;
        for (int i = 0; i < data.columnCount(); i++) {
            Column column = data.column(i);
            if (weights == null && column instanceof NumberList && !(column instanceof LongList)) {
                weights = (AtomicList<?, ?>) column;
            } else {
                losses.leave("the column " + data.columnNames().getOrNull(i) + " of " + path);
            }
        }
        Positions from = hits.from();
        Positions to = hits.to();
        long[] cells = IntStream.range(0, hits.length())
                .mapToLong(i -> (long) from.get(i) << Integer.SIZE | to.get(i))
                .sorted()
                .toArray();
        if (IntStream.range(1, cells.length).anyMatch(i -> cells[i] == cells[i - 1])) {
            // A matrix would hold their sum, which could pass for the value of one pair.
            losses.leave(path + " (it repeats a pair)");
            return Optional.empty();
        }
        Matrix byTarget = SparseMatrix.fromTriplets(
                from.sourceLength(),
                from.sourceLength(),
                IntegerList.adopt(to.stream().toArray()),
                IntegerList.adopt(from.stream().toArray()),
                weights != null
                        ? weights
                        : IntegerList.adopt(from.stream().map(any -> 1).toArray()));
        return Optional.of(arrays.transposed(path, byTarget));
    }

    private void leaveInternals() {
        SingleCellExperiment.Internals internals = experiment.internals();
        Stream.of(
                        internals.rowData().columnNames().values(),
                        Bioc.setDiff(internals.columnData().columnNames().values(), StringList.of(COORDINATES)),
                        internals.metadata().names().values())
                .flatMap(names -> names.asList().stream())
                .forEach(name -> losses.leave("the internal field " + home + name));
        experiment
                .mainExperimentName()
                .ifPresent(name -> losses.leave("the main experiment's name " + Text.quote(name)));
    }

    /** Writes the alternative experiment raw, if AnnData's raw holds all of it, and gives the others. */
    private NamedList alternativesBesidesRaw(Node group) throws IOException {
        NamedList all = experiment.alternativeExperiments();
        if (!home.isEmpty()) {
            all.names().values().forEach(name -> losses.leave("the alternative experiment " + home + name));
            return NamedList.EMPTY;
        }
        if (!all.names().contains(RAW)) {
            return all;
        }
        AnnDataWriter raw = new AnnDataWriter(elements, RAW + "/", experiment.alternativeExperiment(RAW));
        if (!raw.fitsRaw()) {
            losses.note("the alternative experiment raw has more than one assay and row data, so it is written to uns/"
                    + AnnDataNames.ALTERNATIVES);
            return all;
        }
        Node node = arrays.encoded(Node.group(), RAW);
        NamedList assays = Experiments.matrices(raw.experiment, losses);
        node.put("X", raw.mainAssay(assays, 0));
        raw.addVariables(node);
        raw.leaveInternals();
        group.put(RAW, node);
        int position = all.names().indexOf(RAW);
        return all.take(Positions.range(all.length(), position, position + 1).complement());
    }

    private boolean fitsRaw() {
        return experiment.assays().length() == 1
                && experiment.assays().holdsOnly(Matrix.class)
                && experiment.metadata().length() == 0
                && !experiment.internals().columnData().columnNames().contains(COORDINATES)
                && experiment.alternativeExperiments().length() == 0
                && Stream.of(
                                experiment.columnData(),
                                experiment.reducedDimensions(),
                                experiment.columnPairs(),
                                experiment.rowPairs())
                        .allMatch(frame -> frame.columnCount() == 0);
    }

    /** Its cells get the main experiment's names, or else an index that counts would contradict them. */
    private Node alternative(String path, SummarizedExperiment given) throws IOException {
        losses.leaveNames("the column names of " + path, given.columnNames(), experiment.columnNames());
        return new AnnDataWriter(elements, path + "/", given.withColumnNames(experiment.columnNames()))
                .whole(Optional.empty());
    }

    /** The metadata, followed by the alternative experiments as AnnData objects of their own. */
    private Node unstructured(NamedList metadata, NamedList alternatives) throws IOException {
        if (alternatives.length() == 0) {
            return elements.dictionary(home + "uns", metadata, elements::anything);
        }
        Node written = elements.dictionary(
                "uns/" + AnnDataNames.ALTERNATIVES,
                alternatives,
                (path, value) -> Optional.of(alternative(path, (SummarizedExperiment) Objects.requireNonNull(value))));
        // Coming first, they keep their key if the metadata has the same.
        NamedList all = Bioc.combine(
                NamedList.builder().add(AnnDataNames.ALTERNATIVES, written).build(), metadata);
        return elements.dictionary(
                "uns",
                all,
                (path, value) -> value instanceof Node node ? Optional.of(node) : elements.anything(path, value));
    }
}
