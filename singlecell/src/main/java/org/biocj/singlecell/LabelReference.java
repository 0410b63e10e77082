package org.biocj.singlecell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.labels.Reference;
import org.biocj.singlecell.labels.ReferenceFiles;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** Samples or cells of known type, for {@link Labelling} to compare cells with. Immutable. */
public final class LabelReference {
    private final Reference samples;
    private final List<StringList> namings;

    private LabelReference(Reference samples, List<StringList> namings) {
        if (samples.labels().levels().length() < 2) {
            throw new IllegalArgumentException("labels: a reference needs two or more labels, but has "
                    + samples.labels().levels().length());
        }
        this.samples = samples;
        this.namings = namings;
    }

    /**
     * An experiment whose column data has the labels. It gives its assay "logcounts", or else its counts, or else its first;
     * counts are log-normalised, and other values on a linear scale are logged. Its features go by their row names, and by any names in the row data. Samples whose
     * label is missing are left out.
     */
    public static LabelReference of(SummarizedExperiment experiment, String labelColumn) {
        Column labels = experiment.columnData().column(labelColumn);
        LabelValues chosen = LabelValues.of(experiment);
        Reference known = labelled(chosen.values(), labels);
        return new LabelReference(
                new Reference(chosen.logsOf(known.values()), known.labels(), null), namingsOf(chosen.experiment()));
    }

    /** Log-expression with a named row for each feature, and a label for each column. Columns whose label is missing are left out. */
    public static LabelReference of(Matrix logValues, Column labels) {
        return new LabelReference(labelled(logValues, labels), namingsOf(logValues.rowNames()));
    }

    /** As {@link #read(Path, Path, Path, StringList, StringList, FormatOptions)}, with the default options. */
    public static LabelReference read(Path ranks, Path markers, Path labels, StringList features, StringList labelNames)
            throws IOException {
        return read(ranks, markers, labels, features, labelNames, FormatOptions.defaults());
    }

    /**
     * Reads the three files of a reference for scran.js, gzipped or not. Their labels and features are numbered from 0.
     *
     * @param ranks a line for each sample, with the rank of each feature
     * @param markers a line for each ordered pair of labels: both labels, then the features that are higher in the first,
     *     best first
     * @param labels a line for each sample, with its label
     * @param features the name of each feature
     * @param labelNames the name of each label
     * @param options the encoding, and the listener for progress
     * @throws IOException if a file cannot be read or does not fit the others; the message names the file and the line
     */
    public static LabelReference read(
            Path ranks, Path markers, Path labels, StringList features, StringList labelNames, FormatOptions options)
            throws IOException {
        return new LabelReference(
                new ReferenceFiles(features, labelNames, options).read(ranks, markers, labels), List.of(features));
    }

    /** Adds another name for each feature, such as its symbol. The naming that the cells share most of is used. */
    public LabelReference withSynonyms(StringList features) {
        if (features.length() != samples.values().rowCount()) {
            throw new IllegalArgumentException("withSynonyms: there are " + features.length() + " names, but "
                    + samples.values().rowCount() + " features");
        }
        return new LabelReference(
                samples, Stream.concat(namings.stream(), Stream.of(features)).toList());
    }

    /** The label of each sample. */
    public Factor labels() {
        return samples.labels();
    }

    Reference samples() {
        return samples;
    }

    List<StringList> namings() {
        return namings;
    }

    private static Reference labelled(Matrix values, Column labels) {
        if (labels.length() != values.columnCount()) {
            throw new IllegalArgumentException("labels: there are " + labels.length()
                    + " labels, but the reference has " + values.columnCount() + " samples");
        }
        Factor all = Bioc.factorize(labels);
        Positions known = Bioc.which(Bioc.isMissing(all).not());
        return new Reference(
                MatrixLines.byColumn(values).lazy().takeColumns(known),
                all.take(known).dropUnusedLevels(),
                null);
    }

    static List<StringList> namingsOf(Names rowNames) {
        return rowNames.isPresent() ? List.of(rowNames.values()) : List.of();
    }

    /** Text that mostly repeats, such as the chromosome, names no features. */
    static List<StringList> namingsOf(SummarizedExperiment experiment) {
        List<StringList> namings = new ArrayList<>(namingsOf(experiment.rowNames()));
        for (Column column : experiment.rowData().columns()) {
            Column text = column instanceof Factor factor ? StringList.copyOf(factor.asList()) : column;
            if (text instanceof StringList names
                    && 2 * Bioc.unique(names).length() > Bioc.dropMissing(names).length()) {
                namings.add(names);
            }
        }
        return List.copyOf(namings);
    }
}
