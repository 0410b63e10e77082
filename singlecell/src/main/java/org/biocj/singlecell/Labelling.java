package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.labels.Assignment;
import org.biocj.utils.Bioc;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Progress;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;

/**
 * Gives each cell the label of the reference samples that it correlates with best, by SingleR's method (Aran et al. 2019).
 * Immutable: each {@code with} gives a changed copy.
 *
 * <pre>{@code
 * Factor types = Labelling.by(LabelReference.of(atlas, "cell_type")).assign(cells).factor("label");
 * }</pre>
 */
public final class Labelling {
    private final Map<String, LabelReference> references;
    private final Assignment settings;
    /** The fewest genes to share with a reference, or 0 for the usual limit. */
    private final int leastShared;

    private final Notices notices;

    private Labelling(Map<String, LabelReference> references, Assignment settings, int leastShared, Notices notices) {
        this.references = references;
        this.settings = settings;
        this.leastShared = leastShared;
        this.notices = notices;
    }

    /** Labels by one reference, with SingleR's defaults. */
    public static Labelling by(LabelReference reference) {
        return by(Map.of("reference", reference));
    }

    /** Labels by each of several named references, and then chooses among their labels. A tie goes to the map's first. */
    public static Labelling by(Map<String, LabelReference> references) {
        if (references.isEmpty()) {
            throw new IllegalArgumentException("labels: there is no reference");
        }
        return new Labelling(
                new LinkedHashMap<>(references), new Assignment(0, 0.8, 0.05, Progress.NONE), 0, Notices.LOGGED);
    }

    private Labelling with(int markerCount, double quantile, double tolerance, Progress progress) {
        return new Labelling(
                references, new Assignment(markerCount, quantile, tolerance, progress), leastShared, notices);
    }

    /**
     * Uses this many markers for each label against each other. The default is 333 for two labels and a third less for each
     * doubling of their number, or 20 for a reference read from files.
     */
    public Labelling withMarkerCount(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("withMarkerCount: got " + count + ", but 1 or more is expected");
        }
        return with(count, settings.quantile(), settings.tolerance(), settings.progress());
    }

    /** Scores a label by this quantile of the cell's correlations with its samples, instead of 0.8. */
    public Labelling withQuantile(double quantile) {
        if (!(quantile >= 0 && quantile <= 1)) {
            throw new IllegalArgumentException("withQuantile: got " + quantile + ", but 0 to 1 is expected");
        }
        return with(settings.markerCount(), quantile, settings.tolerance(), settings.progress());
    }

    /** Fine-tunes among the labels whose scores are this near to the best, instead of 0.05. */
    public Labelling withFineTuning(double tolerance) {
        if (!(tolerance >= 0)) {
            throw new IllegalArgumentException("withFineTuning: got " + tolerance + ", but 0 or more is expected");
        }
        return with(settings.markerCount(), settings.quantile(), tolerance, settings.progress());
    }

    /** Takes the label with the best first score. */
    public Labelling withoutFineTuning() {
        return with(settings.markerCount(), settings.quantile(), -1, settings.progress());
    }

    /** Tells this listener how far the work has come. */
    public Labelling withProgress(Progress listener) {
        return with(settings.markerCount(), settings.quantile(), settings.tolerance(), listener);
    }

    /**
     * Labels from as few shared genes as this. By default it is a doubt if the cells share fewer with a reference than a
     * tenth of the smaller side; or than half of it, up to 200; or than half of the larger side, up to 30.
     */
    public Labelling withSharedGenes(int least) {
        if (least < 1) {
            throw new IllegalArgumentException("withSharedGenes: got " + least + ", but 1 or more is expected");
        }
        return new Labelling(references, settings, least, notices);
    }

    /** Tells this listener how names were matched, and how many cells got no label. */
    public Labelling withNotes(Consumer<String> listener) {
        return new Labelling(references, settings, leastShared, notices.withNotes(listener));
    }

    /**
     * Labels the columns of a matrix with named rows, which is read once. Only the order of a cell's values matters, so
     * counts do as well as log-expression.
     *
     * <p>The result has a row for each cell: its "label"; "delta", its lead over the next label in the last round; "scores",
     * a matrix of the scores before fine-tuning; and "pruned", the label again, but missing where it is doubtful. A cell
     * whose markers are all equal, as when it has none, gets no label.
     *
     * <p>With several references, "scores" and "delta" compare the references, "reference" names the winner, and "each" holds
     * a frame as above for each of them.
     *
     * @throws IllegalArgumentException if too few genes are shared with a reference, or a marker has missing values
     */
    public BiocFrame assign(Matrix values) {
        return assign(values, LabelReference.namingsOf(values.rowNames()));
    }

    /**
     * As {@link #assign(Matrix)}, for the assay "logcounts", or else the counts, or else the first. Features are matched by the
     * row names or by names in the row data, whichever shares the most with the reference.
     */
    public BiocFrame assign(SummarizedExperiment cells) {
        LabelValues chosen = LabelValues.of(cells);
        return assign(chosen.values(), LabelReference.namingsOf(chosen.experiment()));
    }

    BiocFrame assign(Matrix values, List<StringList> namings) {
        List<Assignment.Match> matches = new ArrayList<>();
        references.forEach((name, reference) -> matches.add(new Assignment.Match(
                name,
                reference.samples(),
                match(
                        namings,
                        reference,
                        references.size() == 1 ? "the reference" : "the reference \"" + name + '"'))));
        BiocFrame result = settings.run(MatrixLines.byColumn(values), matches);
        int unlabelled = Bioc.which(Bioc.isMissing(result.column("label"))).length();
        if (unlabelled > 0) {
            notices.note("no label for " + unlabelled + " of " + result.rowCount()
                    + " cells, in which all markers have the same value");
        }
        return result;
    }

    private Positions match(List<StringList> namings, LabelReference reference, String which) {
        int featureCount = reference.samples().values().rowCount();
        SharedGenes shared = SharedGenes.of(namings, reference.namings(), featureCount);
        String examples = ": theirs have " + example(namings) + ", and its have " + example(reference.namings());
        if (shared.count() == 0) {
            throw new IllegalArgumentException("labels: the cells share no feature with " + which + examples);
        } else if (shared.count() < (leastShared > 0 ? leastShared : shared.usualLeast(featureCount))) {
            throw Problem.doubt("the cells share only " + shared.count() + " of their "
                            + shared.rows().length() + " features with " + which + examples)
                    .withRemedy(
                            "check the species and the kind of name; to label from so few, use %s",
                            Setting.option("withSharedGenes", Integer.toString(shared.count())))
                    .exception();
        } else if (shared.respelt()) {
            notices.note("matched " + shared.count() + " genes with " + which
                    + ", in spite of case, punctuation and the versions of IDs");
        }
        return shared.rows();
    }

    private static String example(List<StringList> namings) {
        return namings.isEmpty() || namings.get(0).length() == 0
                ? "no names"
                : "names like \"" + namings.get(0).cell(0) + '"';
    }
}
