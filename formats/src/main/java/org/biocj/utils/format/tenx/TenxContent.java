package org.biocj.utils.format.tenx;

import java.util.Collections;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** The parts of an experiment that 10x's folders and HDF5 files hold. */
public final class TenxContent {
    private final String format;
    private final FormatOptions options;
    private final String assay;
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
        assay = options.setting("assay")
                .or(() -> first(experiment.assays().names(), "counts", "X"))
                .orElseThrow(() -> new IllegalArgumentException("the format " + format
                        + " holds an experiment with an assay named counts or X;"
                        + " choose another with the setting assay"));
        counts = experiment.assay(assay);
        genes = experiment.rowData();
        names = identifiers(format, genes, "ID");
        barcodes = identifiers(format, experiment.columnData(), "Barcode");
        // After Bioconductor's names come those of scanpy and CELLxGENE, whose feature_type is a biotype instead.
        id = first(genes.columnNames(), "gene_ids");
        symbol = first(genes.columnNames(), "Symbol", "feature_name", "gene_symbols");
        type = first(genes.columnNames(), "Type", "feature_types");
    }

    /** Chooses the parts, by the setting assay too. Messages call the format by this name. */
    public static TenxContent of(SummarizedExperiment experiment, String format, FormatOptions options) {
        return new TenxContent(experiment, format, options);
    }

    /** The chosen assay. */
    public Matrix counts() {
        return counts;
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
     * Says what is kept, and if X stands in for the counts.
     *
     * @param holdsCounts whether the assay is free of fractions and negative values; asked only of such an X
     * @param alsoKept further columns of the row data that the format holds
     */
    public void warnOfLosses(BooleanSupplier holdsCounts, String... alsoKept) {
        if (assay.equals("X") && options.setting("assay").isEmpty()) {
            options.warn("the assay X is written as the counts"
                    + (holdsCounts.getAsBoolean() ? "" : ", though it has fractions or negative values")
                    + "; the setting assay chooses another");
        }
        options.warn("the format " + format + " keeps only the main counts, the "
                + (id.isPresent() && symbol.isPresent() ? "" : "row and ") + "column names, and the row data "
                + Stream.concat(id.stream(), Stream.of(alsoKept))
                        .map(name -> name + ", ")
                        .reduce("", String::concat)
                + symbol.orElse("Symbol") + " and " + type.orElse("Type"));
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
