package org.biocj.singlecell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.singlecell.labels.Assignment;
import org.biocj.utils.Bioc;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;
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
    /** Sharing less than one in so many features points to another species or another kind of name. */
    private static final int FEW_SHARED = 10;

    private final Map<String, LabelReference> references;
    private final Assignment settings;
    private final Consumer<String> warnings;

    private Labelling(Map<String, LabelReference> references, Assignment settings, Consumer<String> warnings) {
        this.references = references;
        this.settings = settings;
        this.warnings = warnings;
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
                new LinkedHashMap<>(references),
                new Assignment(0, 0.8, 0.05, Progress.NONE),
                warning -> System.getLogger("org.biocj.singlecell").log(System.Logger.Level.WARNING, warning));
    }

    private Labelling with(int markerCount, double quantile, double tolerance, Progress progress) {
        return new Labelling(references, new Assignment(markerCount, quantile, tolerance, progress), warnings);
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

    /** Sends warnings to this listener instead of {@link System.Logger}. */
    public Labelling withWarnings(Consumer<String> listener) {
        return new Labelling(references, settings, listener);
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
     * @throws IllegalArgumentException if no markers are shared with a reference, or a marker has missing values
     */
    public BiocFrame assign(Matrix values) {
        return assign(values, LabelReference.namingsOf(values.rowNames()));
    }

    /**
     * As {@link #assign(Matrix)}, for the assay "logcounts", or else "counts", or else the first. Features are matched by the
     * row names or by names in the row data, whichever shares the most with the reference.
     */
    public BiocFrame assign(SummarizedExperiment cells) {
        return assign(LabelReference.assayOf(cells), LabelReference.namingsOf(cells));
    }

    private BiocFrame assign(Matrix values, List<StringList> namings) {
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
            warnings.accept("no label for " + unlabelled + " of " + result.rowCount()
                    + " cells, in which all markers have the same value");
        }
        return result;
    }

    private Positions match(List<StringList> namings, LabelReference reference, String which) {
        int featureCount = reference.samples().values().rowCount();
        int[] best = {};
        long most = 0;
        for (StringList ours : namings) {
            for (StringList theirs : reference.namings()) {
                int[] rows = firstWithFirst(ours, theirs);
                long shared = Arrays.stream(rows).filter(row -> row >= 0).count();
                if (shared > most) {
                    most = shared;
                    best = rows;
                }
            }
        }
        if (most == 0) {
            throw new IllegalArgumentException("labels: the cells share no feature with " + which + ": theirs have "
                    + example(namings) + ", and its have " + example(reference.namings()));
        } else if (most * FEW_SHARED < Math.min(best.length, featureCount)) {
            warnings.accept("the cells share only " + most + " of their " + best.length + " features with " + which
                    + "; check that both are of one species");
        }
        return Positions.adopt(featureCount, best);
    }

    private static String example(List<StringList> namings) {
        return namings.isEmpty() || namings.get(0).length() == 0
                ? "no names"
                : "names like \"" + namings.get(0).cell(0) + '"';
    }

    /** Of a repeated name only the first counts, and a missing or empty one matches nothing. */
    private static int[] firstWithFirst(StringList ours, StringList theirs) {
        Names own = Names.from(ours);
        Names other = Names.from(theirs);
        int[] rows = new int[ours.length()];
        Arrays.setAll(rows, row -> {
            String name = own.getOrNull(row);
            return name == null || name.isEmpty() || own.indexOf(name) != row ? Positions.MISSING : other.indexOf(name);
        });
        return rows;
    }
}
