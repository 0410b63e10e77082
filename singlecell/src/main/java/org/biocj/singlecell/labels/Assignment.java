package org.biocj.singlecell.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;
import org.biocj.utils.StringList;

/**
 * Labels cells by one or more references, in one pass over the cells.
 *
 * @param markerCount markers for each ordered pair of labels; 0 for the usual number
 * @param quantile which quantile of a cell's correlations with a label's samples is its score
 * @param tolerance how near to the best score a label stays in fine-tuning; negative for no fine-tuning
 * @param progress hears how many cells are done
 */
public record Assignment(int markerCount, double quantile, double tolerance, Progress progress) {
    /**
     * A reference, matched with the cells.
     *
     * @param name what results call it
     * @param reference its samples
     * @param rows for each row of the cells' matrix, the reference's row or a missing position; none comes twice
     */
    public record Match(String name, Reference reference, Positions rows) {}

    /** A row for each cell. */
    public BiocFrame run(Matrix cells, List<Match> matches) {
        List<List<List<BitSet>>> markers = matches.stream().map(this::markers).toList();
        BitSet wanted = markers.stream().map(Classifier::union).collect(BitSet::new, BitSet::or, BitSet::or);
        Panels panels = new Panels();
        List<Classifier> classifiers = new ArrayList<>();
        List<ScoreTable> outcomes = new ArrayList<>();
        for (int r = 0; r < matches.size(); r++) {
            Reference reference = matches.get(r).reference();
            classifiers.add(new Classifier(reference, matches.get(r).rows(), markers.get(r), wanted, panels, progress));
            outcomes.add(new ScoreTable(reference.labels().levels(), cells.columnCount()));
        }
        StringList names = StringList.copyOf(matches.stream().map(Match::name).toList());
        ScoreTable winners = new ScoreTable(names, cells.columnCount());
        int[] geneOfRow = IntStream.range(0, cells.rowCount())
                .map(row -> wanted.get(row) ? row : -1)
                .toArray();
        new Profiles(cells, geneOfRow, "the cells").forEach("labelling cells", progress, (first, batch) -> {
            for (int r = 0; r < classifiers.size(); r++) {
                classifiers.get(r).classify(batch, quantile, tolerance, outcomes.get(r), first);
            }
            if (classifiers.size() > 1) {
                integrate(batch, first, classifiers, outcomes, winners);
            }
        });
        List<BiocFrame> frames = outcomes.stream()
                .map(outcome -> outcome.frame("label").withColumn("pruned", outcome.pruned()))
                .toList();
        return (frames.size() == 1 ? frames.get(0) : combine(winners, names, frames)).withRowNames(cells.columnNames());
    }

    private List<List<BitSet>> markers(Match match) {
        progress.update("choosing markers", 0, -1);
        List<List<BitSet>> markers = match.reference().markers(match.rows(), markerCount);
        int count = Classifier.union(markers).cardinality();
        if (count < 2) {
            throw new IllegalArgumentException(
                    "labels: of the " + Reference.shared(match.rows()).count()
                            + " features that the cells share with the reference, " + count
                            + " tell its labels apart, but two or more are needed");
        }
        return markers;
    }

    /** Scores each reference's label again, on the markers of all the labels that the cell got. */
    private void integrate(
            List<Profile> cells,
            int first,
            List<Classifier> classifiers,
            List<ScoreTable> outcomes,
            ScoreTable winners) {
        Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            int cell = first + i;
            alike.computeIfAbsent(outcomes.stream().map(own -> own.best(cell)).toList(), key -> new ArrayList<>())
                    .add(i);
        }
        alike.forEach((labels, members) -> {
            int[] voters = IntStream.range(0, labels.size())
                    .filter(r -> labels.get(r) >= 0)
                    .toArray();
            BitSet genes = new BitSet();
            Arrays.stream(voters).forEach(r -> genes.or(classifiers.get(r).markersOf(labels.get(r))));
            double[][] scores = new double[members.size()][labels.size()];
            Arrays.stream(scores).forEach(own -> Arrays.fill(own, Double.NaN));
            for (int r : voters) {
                double[][] again = classifiers
                        .get(r)
                        .panel(Reference.setOf(IntStream.of(labels.get(r))), genes)
                        .score(members.stream().map(cells::get).toList(), quantile);
                for (int i = 0; i < again.length; i++) {
                    scores[i][r] = again[i][0];
                }
            }
            for (int i = 0; i < scores.length; i++) {
                winners.set(first + members.get(i), scores[i], BestScore.of(scores[i]));
            }
        });
    }

    private static BiocFrame combine(ScoreTable winners, StringList names, List<BiocFrame> frames) {
        BiocFrame.Builder each = BiocFrame.builder();
        for (int r = 0; r < frames.size(); r++) {
            each.column(names.get(r), frames.get(r));
        }
        BiocFrame chosen = winners.frame("reference");
        return BiocFrame.builder()
                .column("label", pick(winners, frames, "label"))
                .column("delta", chosen.column("delta"))
                .column("scores", chosen.column("scores"))
                .column("pruned", pick(winners, frames, "pruned"))
                .column("reference", chosen.column("reference"))
                .column("each", each.build())
                .build();
    }

    /** Each cell's value in its winner's frame. */
    private static Factor pick(ScoreTable winners, List<BiocFrame> frames, String column) {
        Factor all =
                Bioc.combine(frames.stream().map(frame -> frame.factor(column)).toList());
        int cellCount = frames.get(0).rowCount();
        return all.take(Positions.adopt(
                all.length(),
                IntStream.range(0, cellCount)
                        .map(cell -> winners.best(cell) < 0 ? Positions.MISSING : winners.best(cell) * cellCount + cell)
                        .toArray()));
    }
}
