package org.biocj.singlecell.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;

/** Labels cells by one reference. Genes are numbered as the rows of the cells' matrix. */
final class Classifier {
    private final List<List<BitSet>> markers;
    private final BitSet shared;
    private final int geneCount;
    private final List<List<Profile>> samples;
    private final Panel whole;
    private final Panels panels;

    private record Key(Classifier owner, BitSet labels, BitSet genes) {}

    /** Keeps the samples' order on the wanted genes, which are the markers of all references. */
    Classifier(
            Reference reference,
            Positions rows,
            List<List<BitSet>> markers,
            BitSet wanted,
            Panels panels,
            Progress progress) {
        this.markers = markers;
        this.panels = panels;
        shared = Reference.setOf(Reference.shared(rows));
        geneCount = rows.length();
        int[] geneOfRow = new int[reference.values().rowCount()];
        Arrays.fill(geneOfRow, -1);
        shared.stream().filter(wanted::get).forEach(gene -> geneOfRow[rows.get(gene)] = gene);
        Profile[] all = new Profile[reference.values().columnCount()];
        new Profiles(reference.values(), geneOfRow, "the reference")
                .forEach(
                        "ranking the reference",
                        progress,
                        (first, batch) -> System.arraycopy(batch.toArray(Profile[]::new), 0, all, first, batch.size()));
        samples = IntStream.range(0, reference.labelCount())
                .mapToObj(label -> reference.samplesOf(label).stream()
                        .mapToObj(sample -> all[sample])
                        .toList())
                .toList();
        whole = new Panel(samples, union(markers), geneCount);
    }

    static BitSet union(List<List<BitSet>> markers) {
        return markers.stream().flatMap(List::stream).collect(BitSet::new, BitSet::or, BitSet::or);
    }

    /** The genes that set a label above any other. */
    BitSet markersOf(int label) {
        return union(List.of(markers.get(label)));
    }

    /** The samples of these labels, on those of the genes that the reference has. */
    Panel panel(BitSet labels, BitSet genes) {
        return panels.get(new Key(this, labels, genes), () -> {
            BitSet known = (BitSet) genes.clone();
            known.and(shared);
            return new Panel(labels.stream().mapToObj(samples::get).toList(), known, geneCount);
        });
    }

    /**
     * Scores all labels. Then, round by round, the labels within the tolerance of the best are scored again on the markers
     * among themselves, until one is left or none drops out. Cells with the same contenders share that work.
     */
    void classify(List<Profile> cells, double quantile, double tolerance, ScoreTable outcome, int first) {
        double[][] scores = whole.score(cells, quantile);
        BestScore[] verdicts = new BestScore[cells.size()];
        Map<BitSet, List<Integer>> open = new LinkedHashMap<>();
        int[] everyLabel = IntStream.range(0, samples.size()).toArray();
        for (int cell = 0; cell < verdicts.length; cell++) {
            verdicts[cell] = BestScore.of(scores[cell]);
            narrow(open, cell, everyLabel, scores[cell], tolerance);
        }
        while (!open.isEmpty()) {
            Map<BitSet, List<Integer>> next = new LinkedHashMap<>();
            open.forEach((contenders, members) -> {
                int[] labels = contenders.stream().toArray();
                double[][] again = panel(contenders, markersAmong(labels))
                        .score(members.stream().map(cells::get).toList(), quantile);
                for (int i = 0; i < again.length; i++) {
                    BestScore verdict = BestScore.of(again[i]);
                    // A cell without any order on these genes keeps the verdict of the round before.
                    if (verdict.best() >= 0) {
                        verdicts[members.get(i)] = new BestScore(labels[verdict.best()], verdict.lead());
                        narrow(next, members.get(i), labels, again[i], tolerance);
                    }
                }
            });
            open = next;
        }
        for (int cell = 0; cell < verdicts.length; cell++) {
            outcome.set(first + cell, scores[cell], verdicts[cell]);
        }
    }

    /** Enters a cell for another round if some of its labels drop out, but several stay. */
    private static void narrow(
            Map<BitSet, List<Integer>> round, int cell, int[] labels, double[] scores, double tolerance) {
        double least = Arrays.stream(scores).max().orElseThrow() - tolerance;
        BitSet contenders = Reference.setOf(IntStream.range(0, labels.length)
                .filter(i -> scores[i] >= least)
                .map(i -> labels[i]));
        if (contenders.cardinality() > 1 && contenders.cardinality() < labels.length) {
            round.computeIfAbsent(contenders, key -> new ArrayList<>()).add(cell);
        }
    }

    private BitSet markersAmong(int[] labels) {
        BitSet genes = new BitSet(geneCount);
        for (int high : labels) {
            for (int low : labels) {
                genes.or(markers.get(high).get(low));
            }
        }
        return genes;
    }
}
