package org.biocj.singlecell;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** An experiment whose main part holds only genes, and the name of its assay of counts. */
record GeneCounts(SingleCellExperiment cells, String assay) {
    private static final String COUNTS = "counts";
    private static final String RAW = "raw";
    /** The feature type of genes: Cell Ranger's, and its usual short forms. */
    private static final StringList GENE_TYPES = StringList.of("Gene Expression", "GEX", "RNA");
    /** The names that DropletUtils, scanpy and Cell Ranger give to the column of feature types. */
    private static final List<String> TYPE_COLUMNS = List.of("Type", "feature_types", "feature_type");

    /** Finds the counts, unless they are {@code chosen}, and sets other kinds of feature aside. */
    static GeneCounts of(
            SingleCellExperiment input, @Nullable String chosen, Consumer<String> notes, Consumer<String> warnings) {
        int position = chosen == null
                ? usual(input).orElse(-1)
                : input.assays().names().positionOf("the assays", chosen);
        String name = position < 0
                ? ""
                : input.assays().names().values().length() == 0
                        ? "without a name"
                        : input.assays().names().values().cell(position);
        boolean fit = position >= 0 && CountsCheck.looksLikeCounts(matrix(input, position));
        Optional<GeneCounts> raw = fit || chosen != null ? Optional.empty() : fromRaw(input);
        if (raw.isPresent()) {
            notes.accept("took the counts of raw"
                    + (position < 0 ? "" : ", because the values of " + name + " do not look like counts"));
            return raw.get().withGenesOnly(notes);
        } else if (position < 0) {
            throw new IllegalArgumentException("no assay is named \"counts\" or \"X\"; choose one (biocj: --assay) of "
                    + input.assays().names().values().asList());
        } else if (!fit) {
            warnings.accept(
                    "the values of the assay " + name + " do not look like counts, but like normalised or log values;"
                            + " if another assay has the counts, choose it (biocj: --assay)");
        }
        notes.accept("took the counts of the assay " + name);
        return (chosen == null ? new GeneCounts(renamed(input, position), COUNTS) : new GeneCounts(input, chosen))
                .withGenesOnly(notes);
    }

    /** "counts", or AnnData's "X", or the only assay. */
    private static Optional<Integer> usual(SummarizedExperiment experiment) {
        Names names = experiment.assays().names();
        boolean only = experiment.assays().length() == 1 && !names.contains("logcounts");
        return IntStream.of(names.indexOf(COUNTS), names.indexOf("X"), only ? 0 : -1)
                .filter(position -> position >= 0)
                .boxed()
                .findFirst();
    }

    private static SingleCellExperiment renamed(SingleCellExperiment input, int position) {
        Names names = input.assays().names();
        return input.withAssays(input.assays()
                .withNames(Names.copyOf(IntStream.range(0, input.assays().length())
                        .mapToObj(i -> i == position ? COUNTS : names.getOrNull(i))
                        .toList())));
    }

    /** scanpy's usual steps leave log values in X, and often fewer genes than the counts in raw have. */
    private static Optional<GeneCounts> fromRaw(SingleCellExperiment input) {
        if (!input.alternativeExperiments().names().contains(RAW)
                || input.assays().names().contains(COUNTS)) {
            return Optional.empty();
        }
        SummarizedExperiment raw = input.alternativeExperiment(RAW);
        return usual(raw)
                .map(position -> matrix(raw, position))
                .filter(CountsCheck::looksLikeCounts)
                .map(counts -> {
                    if (raw.rowNames().equals(input.rowNames()) && raw.rowCount() == input.rowCount()) {
                        return new GeneCounts(input.withAssay(COUNTS, counts), COUNTS);
                    }
                    SingleCellExperiment swapped = input.swapAlternativeExperiment(RAW, "processed");
                    return new GeneCounts(
                            renamed(swapped, usual(raw).orElseThrow())
                                    .withReducedDimensions(input.reducedDimensions())
                                    .withColumnPairs(input.columnPairs())
                                    .withMetadata(input.metadata()),
                            COUNTS);
                });
    }

    private GeneCounts withGenesOnly(Consumer<String> notes) {
        BiocFrame features = cells.rowData();
        for (String name : TYPE_COLUMNS) {
            if (features.columnNames().contains(name)
                    && (features.column(name) instanceof StringList || features.column(name) instanceof Factor)) {
                StringList types = Bioc.fillMissing(features.strings(name), StringList.of("Unknown"));
                StringList genes = Bioc.head(Bioc.intersect(GENE_TYPES, types), 1);
                StringList others = Bioc.setDiff(types, genes);
                if (genes.length() > 0 && others.length() > 0) {
                    notes.accept("set " + String.join(" and ", others) + " aside, in alternative experiments");
                    return new GeneCounts(cells.splitAlternativeExperiments(types, genes.get(0)), assay);
                }
            }
        }
        return this;
    }

    /**
     * The cells with sparse counts as a view of their packed copy, so that neither is a subset copied nor a file decoded
     * again. Other kinds of matrix, such as R's delayed ones, stay, since they are written in ways of their own.
     */
    SingleCellExperiment readFrom(Matrix packed) {
        Matrix counts = in(cells);
        Matrix view = packed.lazy();
        boolean plain = counts instanceof SparseMatrix || counts.getClass() == view.getClass();
        return plain && counts.isSparse() && view instanceof Extensible carrier
                ? cells.withAssay(assay, (Matrix) carrier.withExtras(Extras.on(counts)))
                : cells;
    }

    /** The counts of these cells, or of a subset of them. */
    Matrix in(SummarizedExperiment experiment) {
        return matrix(experiment, experiment.assays().names().indexOf(assay));
    }

    private static Matrix matrix(SummarizedExperiment experiment, int position) {
        if (!(experiment.assay(position, TwoWay.class) instanceof BiocFrame frame)) {
            return experiment.assay(position);
        }
        DoubleList values = Bioc.combine(frame.columns().stream()
                .map(column -> Bioc.cast(column, DoubleList.class))
                .toList());
        return DenseMatrix.of(frame.rowCount(), frame.columnCount(), values.withNames(Names.NONE))
                .withRowNames(experiment.rowNames())
                .withColumnNames(experiment.columnNames());
    }
}
