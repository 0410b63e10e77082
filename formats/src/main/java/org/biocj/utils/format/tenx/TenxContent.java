package org.biocj.utils.format.tenx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.FeatureSymbols;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** The parts of an experiment that 10x's folders and HDF5 files hold. */
public final class TenxContent {
    private final String format;
    private final FormatOptions options;
    private final SummarizedExperiment experiment;
    private final SummarizedExperiment holder;
    private final int position;
    private final boolean inRaw;
    private final Matrix counts;
    private final BiocFrame genes;
    private final Column names;
    private final Column barcodes;
    private final Optional<String> id;
    private final Optional<String> symbol;
    private final Optional<String> type;

    private TenxContent(SummarizedExperiment experiment, String format, FormatOptions options) {
        this.format = format;
        this.options = options;
        this.experiment = experiment;
        Optional<String> chosen = options.setting("assay");
        if (chosen.isPresent()) {
            holder = experiment;
            inRaw = false;
            position = experiment.assays().names().positionOf("the assays", chosen.get());
            counts = experiment.assay(position);
        } else {
            CountsAssay found = countsOf(experiment);
            holder = found.experiment();
            inRaw = found.isInRaw();
            position = found.position();
            counts = found.values();
            if (inRaw || !found.name().equals("counts")) {
                options.note("took the counts of " + found);
            }
        }
        genes = holder.rowData();
        id = FeatureSymbols.idColumn(genes);
        symbol = FeatureSymbols.symbolColumn(genes);
        names = identifiers(format, genes, id.orElse("ID"));
        barcodes = identifiers(format, experiment.columnData(), "Barcode");
        // After Bioconductor's name comes scanpy's. CELLxGENE's feature_type is a biotype instead.
        type = first(genes.columnNames(), "Type", "feature_types");
    }

    private static CountsAssay countsOf(SummarizedExperiment experiment) {
        try {
            return CountsAssay.of(experiment);
        } catch (ProblemException e) {
            throw e.problem()
                    .withRemedy(
                            "10x's files hold counts; name the assay to write with %s",
                            Setting.writing("assay", "NAME"))
                    .exception();
        }
    }

    /** Chooses the parts: the {@link CountsAssay}, or whatever the setting assay names. Messages call the format by this name. */
    public static TenxContent of(SummarizedExperiment experiment, String format, FormatOptions options) {
        return new TenxContent(experiment, format, options);
    }

    /** The chosen assay. */
    public Matrix counts() {
        return counts;
    }

    /** The row data of the chosen assay. */
    public BiocFrame rowData() {
        return genes;
    }

    /** The names of the cells. */
    public Column barcodes() {
        return barcodes;
    }

    /** The IDs of the features. Merged files lack those of some, which then go by their names. */
    public Column ids() {
        if (id.isEmpty()) {
            return names;
        }
        Column ids = genes.column(id.get());
        return StringList.copyOf(IntStream.range(0, ids.length())
                .mapToObj(row -> (ids.isMissing(row) || ids.cell(row).isEmpty() ? names : ids).cell(row))
                .toList());
    }

    /** The symbols of the features, or else their names. */
    public Column symbols() {
        return symbol.<Column>map(genes::column).orElse(names);
    }

    /** The types of the features, which are genes unless the row data tells. */
    public Column types() {
        return type.<Column>map(genes::column)
                .orElseGet(() -> StringList.copyOf(Collections.nCopies(names.length(), "Gene Expression")));
    }

    /**
     * Warns of what the format has no place for, if there is any. Call it before the target is replaced.
     *
     * @param alsoKept further columns of the row data that the format holds
     */
    public void warnOfLosses(String... alsoKept) {
        List<String> lost = new ArrayList<>();
        NamedList assays = experiment.assays();
        list(
                lost,
                "assays",
                IntStream.range(0, assays.length())
                        .filter(i -> inRaw || i != position)
                        .mapToObj(i -> Objects.requireNonNullElse(assays.names().getOrNull(i), "without a name")));
        List<String> kept = Stream.concat(Stream.of(id, symbol, type).flatMap(Optional::stream), Stream.of(alsoKept))
                .toList();
        list(
                lost,
                "row data",
                Stream.of(genes, experiment.rowData())
                        .flatMap(data -> others(data, "ID", ids()))
                        .filter(name -> !kept.contains(name))
                        .distinct());
        // The readers note in Sample and Samples which folder they read.
        BiocFrame cells = experiment.columnData();
        boolean oneFolder = experiment.metadata().names().contains("Samples")
                && cells.columnNames().contains("Sample")
                && Bioc.unique(cells.column("Sample")).length() <= 1;
        list(
                lost,
                "column data",
                others(cells, "Barcode", barcodes).filter(name -> !(oneFolder && name.equals("Sample"))));
        list(
                lost,
                "metadata",
                each(experiment.metadata().names()).filter(name -> !(oneFolder && name.equals("Samples"))));
        if (experiment instanceof SingleCellExperiment single) {
            list(lost, "reduced dimensions", each(single.reducedDimensions().columnNames()));
            list(
                    lost,
                    "alternative experiments",
                    each(single.alternativeExperiments().names()).filter(name -> !inRaw || !name.equals("raw")));
            list(
                    lost,
                    "pairs",
                    Stream.of(single.rowPairs(), single.columnPairs()).flatMap(pairs -> each(pairs.columnNames())));
        }
        if (!haveSameText(names, ids()) && !haveSameText(names, symbols())) {
            lost.add("the row names");
        }
        if (hasRangesBeyondNames()) {
            lost.add("the row ranges");
        }
        Extras.describe(experiment).ifPresent(lost::add);
        if (!lost.isEmpty()) {
            options.warn("the format " + format + " has no place for " + String.join("; ", lost));
        }
    }

    /** The name of a peak, such as chr1:100-200, spells its range. */
    private boolean hasRangesBeyondNames() {
        if (!(holder instanceof RangedSummarizedExperiment ranged)) {
            return false;
        } else if (ranged.rowRanges() instanceof GRanges ranges) {
            IntegerList ends = ranges.ranges().ends();
            return IntStream.range(0, names.length())
                    .anyMatch(row -> !names.cell(row).endsWith("-" + ends.get(row)));
        }
        return ranged.rowRanges() instanceof GRangesList groups
                && groups.unlist().length() > 0;
    }

    private static void list(List<String> lost, String kind, Stream<String> parts) {
        List<String> all = parts.toList();
        if (!all.isEmpty()) {
            lost.add("the " + kind + " " + String.join(", ", all));
        }
    }

    private static Stream<String> each(Names names) {
        return IntStream.range(0, names.length()).mapToObj(names.values()::cell);
    }

    /** The names of the columns, but for one that only repeats what is written. */
    private static Stream<String> others(BiocFrame data, String copy, Column written) {
        return each(data.columnNames())
                .filter(name -> !(name.equals(copy) && haveSameText(data.column(name), written)));
    }

    private static boolean haveSameText(Column a, Column b) {
        return a.length() == b.length()
                && IntStream.range(0, a.length()).allMatch(row -> a.cell(row).equals(b.cell(row)));
    }

    private static Optional<String> first(Names present, String... wanted) {
        return Stream.of(wanted).filter(present::contains).findFirst();
    }

    private static Column identifiers(String format, BiocFrame data, String fallback) {
        if (data.rowNames().isPresent()) {
            return data.rowNames().values();
        } else if (data.columnNames().contains(fallback)) {
            return data.column(fallback);
        }
        throw new IllegalArgumentException(
                "the format " + format + " needs row and column names, or else a column " + fallback);
    }
}
