package org.biocj.singlecell;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.UniqueNames;
import org.jspecify.annotations.Nullable;

/** An experiment whose main part holds only genes, and the position of its assay of counts. */
record GeneCounts(SingleCellExperiment cells, int assay) {
    private static final String COUNTS = "counts";
    /** What Cell Ranger, Seurat and muon call genes, as a type of feature or a part of an experiment. */
    private static final Pattern GENES = Pattern.compile("(?i)gene.?expression|gex|rna");
    /** And what they call antibodies, hashtags and guides. */
    private static final Pattern TAGS =
            Pattern.compile("(?i).*(antibod|crispr|multiplexing).*|adts?|htos?|cite|prot(eins?)?|abseq");
    /** How antibodies are named where nothing else tells them from genes, as in CD3_TotalSeqB. */
    private static final Pattern ANTIBODY_NAMES =
            Pattern.compile("(?i:.*total.?seq.*)|(ADT|CITE|HTO)[-_].+|.+[-_.](ADT|PROT)|.+\\|pAbO");
    /** The names that DropletUtils, scanpy and Cell Ranger give to the column of feature types. */
    private static final List<String> TYPE_COLUMNS = List.of("Type", "feature_types", "feature_type", "modality");

    /** Finds the genes and their counts, unless the assay is {@code chosen}, and sets other kinds of feature aside. */
    static GeneCounts of(SingleCellExperiment input, @Nullable String chosen, Notices notices) {
        SingleCellExperiment cells = withGenesInFront(input, chosen, notices);
        CountsAssay found = chosen == null ? CountsAssay.of(cells) : CountsAssay.named(cells, chosen);
        notices.note("took the counts of " + found);
        GeneCounts counts = found.isInRaw()
                ? fromRaw(cells, found)
                : new GeneCounts(chosen == null ? named(cells, found) : cells, found.position());
        return counts.withGenesOnly(chosen != null, notices);
    }

    /** The active assay of a Seurat object may be its antibodies, or values that were derived from those of RNA. */
    private static SingleCellExperiment withGenesInFront(
            SingleCellExperiment input, @Nullable String chosen, Notices notices) {
        Optional<String> main = input.mainExperimentName();
        Optional<String> genes = Bioc.dropMissing(
                        input.alternativeExperiments().names().values())
                .stream()
                .filter(GENES.asMatchPredicate())
                .findFirst();
        if (genes.isEmpty() || main.filter(GENES.asMatchPredicate()).isPresent()) {
            return input;
        }
        SummarizedExperiment other = input.alternativeExperiment(genes.get());
        if (chosen == null
                ? CountsAssay.find(other).isEmpty()
                : !other.assays().names().contains(chosen)) {
            return input;
        }
        String saved = main.orElse("main");
        notices.note("took the genes of " + genes.get() + ", and kept " + saved + " as an alternative experiment");
        return swapped(input, genes.get(), saved);
    }

    /** What describes the cells stays with the main experiment. */
    private static SingleCellExperiment swapped(SingleCellExperiment input, String name, String saved) {
        UniqueNames names = UniqueNames.besides(
                Bioc.dropMissing(input.alternativeExperiments().names().values())
                        .asList());
        SingleCellExperiment main = input.swapAlternativeExperiment(name, names.take(saved));
        return main.withReducedDimensions(
                        Bioc.combineColumns(input.reducedDimensionsAsGiven(), main.reducedDimensionsAsGiven()))
                .withColumnPairs(Bioc.combineColumns(input.columnPairs(), main.columnPairs()))
                .withMetadata(Bioc.combine(input.metadata(), main.metadata()))
                .withInternals(new SingleCellExperiment.Internals(
                        main.internals().rowData(),
                        input.internals().columnData(),
                        input.internals().metadata()));
    }

    /** AnnData's "X" and an only assay get the name by which R finds counts. */
    private static SingleCellExperiment named(SingleCellExperiment cells, CountsAssay found) {
        Names names = cells.assays().names();
        if (names.contains(COUNTS)
                || !(found.name().equals("X") || cells.assays().length() == 1)) {
            return cells;
        }
        return cells.withAssays(cells.assaysAsGiven()
                .withNames(Names.copyOf(IntStream.range(0, cells.assays().length())
                        .mapToObj(i -> i == found.position() ? COUNTS : names.getOrNull(i))
                        .toList())));
    }

    /** scanpy's usual steps leave log values in X, and often fewer genes than the counts in raw have. */
    private static GeneCounts fromRaw(SingleCellExperiment cells, CountsAssay found) {
        SummarizedExperiment raw = found.experiment();
        boolean sameGenes = raw.rowCount() == cells.rowCount() && raw.rowNames().equals(cells.rowNames());
        return sameGenes && !cells.assays().names().contains(COUNTS)
                ? new GeneCounts(
                        cells.withAssay(COUNTS, found.values()), cells.assays().length())
                : new GeneCounts(named(swapped(cells, "raw", "processed"), found), found.position());
    }

    private GeneCounts withGenesOnly(boolean chosen, Notices notices) {
        StringList types = featureTypes();
        StringList kinds = Bioc.unique(types);
        Optional<String> genes = kinds.stream().filter(GENES.asMatchPredicate()).findFirst();
        if (genes.isPresent() && kinds.length() > 1) {
            notices.note("set " + String.join(" and ", Bioc.setDiff(kinds, StringList.of(genes.get())))
                    + " aside, in alternative experiments");
            return new GeneCounts(cells.splitAlternativeExperiments(types, genes.get()), assay);
        }
        Optional<String> tags = Stream.concat(kinds.stream(), cells.mainExperimentName().stream())
                .filter(TAGS.asMatchPredicate())
                .findFirst();
        if (tags.isPresent() && !chosen) {
            throw Problem.doubt("the analysis is made for genes, but the features are " + tags.get())
                    .withRemedy(
                            "to treat them as genes, name their assay with %s",
                            Setting.option(
                                    "withAssay",
                                    Objects.requireNonNullElse(
                                            cells.assays().names().getOrNull(assay), "NAME")))
                    .exception();
        }
        return this;
    }

    /** Each feature's type, by the row data or else by its name. */
    private StringList featureTypes() {
        BiocFrame features = cells.rowData();
        Predicate<String> known = GENES.asMatchPredicate().or(TAGS.asMatchPredicate());
        return TYPE_COLUMNS.stream()
                .filter(name -> features.columnNames().contains(name)
                        && (features.column(name) instanceof StringList || features.column(name) instanceof Factor))
                .map(name -> Bioc.fillMissing(features.strings(name), StringList.of("Unknown")))
                .filter(types -> Bioc.unique(types).stream().anyMatch(known))
                .findFirst()
                .orElseGet(() -> Bioc.fillMissing(cells.rowNames().values(), StringList.of(""))
                        .map(name -> ANTIBODY_NAMES.matcher(name).matches() ? "Antibody Capture" : "Gene Expression"));
    }

    /**
     * The cells with sparse counts as a view of their packed copy, so that neither is a subset copied nor a file decoded
     * again. Other kinds of matrix, such as R's delayed ones, stay, since they are written in ways of their own.
     */
    SingleCellExperiment readFrom(Matrix packed) {
        Matrix counts = in(cells);
        Matrix view = packed.lazy();
        String name = cells.assays().names().getOrNull(assay);
        boolean plain = counts instanceof SparseMatrix || counts.getClass() == view.getClass();
        return plain
                        && counts.isSparse()
                        && cells.assays().names().indexOf(name) == assay
                        && name != null
                        && view instanceof Extensible carrier
                ? cells.withAssay(name, (Matrix) carrier.withExtras(Extras.on(counts)))
                : cells;
    }

    /** The counts of these cells, or of a subset of them. */
    Matrix in(SummarizedExperiment experiment) {
        return experiment.assay(assay, TwoWay.class) instanceof BiocFrame frame
                ? DenseMatrix.fromFrame(frame)
                        .withRowNames(experiment.rowNames())
                        .withColumnNames(experiment.columnNames())
                : experiment.assay(assay);
    }
}
