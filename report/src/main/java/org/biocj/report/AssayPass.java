package org.biocj.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;

/**
 * Reads an assay once, along its fast axis. It keeps three totals for each cell and, for the chosen genes, their values
 * in the drawn cells and their sums within groups.
 */
final class AssayPass {
    private final Assay assay;
    private final BooleanList mitochondrial;
    private final Categories groups;
    private final int[] slotOfRow;
    private final int[] placeOfCell;

    private final double[] sums;
    private final double[] detected;
    private final double[] mitochondrialSums;

    /** By gene, and then by drawn cell or by group. */
    private final float[][] drawnValues;

    private final double[][] groupSums;
    private final int[][] groupPositives;
    private final int[][] groupGaps;

    AssayPass(Assay assay, BooleanList mitochondrial, List<Integer> genes, Positions drawn, Categories groups) {
        this.assay = assay;
        this.mitochondrial = mitochondrial;
        this.groups = groups;
        int cells = assay.matrix().columnCount();
        slotOfRow = places(assay.matrix().rowCount(), genes.size(), genes::get);
        placeOfCell = places(cells, drawn.length(), drawn::get);
        sums = new double[cells];
        detected = new double[cells];
        mitochondrialSums = new double[cells];
        drawnValues = new float[genes.size()][drawn.length()];
        groupSums = new double[genes.size()][groups.levels().size()];
        groupPositives = new int[genes.size()][groups.levels().size()];
        groupGaps = new int[genes.size()][groups.levels().size()];
    }

    private static int[] places(int length, int count, IntUnaryOperator chosen) {
        int[] places = new int[length];
        Arrays.fill(places, -1);
        IntStream.range(0, count).forEach(place -> places[chosen.applyAsInt(place)] = place);
        return places;
    }

    AssayPass run(Progress progress) {
        Axis axis = assay.matrix().fastAxis();
        boolean byCell = axis == Axis.COLUMNS;
        SparseReader reader = assay.matrix().sparseReader(ReadPlan.all(assay.matrix(), axis));
        int[] indices = new int[axis.lineLength(assay.matrix())];
        double[] values = new double[indices.length];
        boolean[] isMitochondrial = mitochondrial.toArray();
        int lines = byCell || assay.holdsCounts() ? axis.lineCount(assay.matrix()) : 0;
        for (int line = 0; line < lines; line++) {
            int count = reader.read(line, indices, values);
            for (int i = 0; i < count; i++) {
                tally(byCell ? line : indices[i], values[i], isMitochondrial[byCell ? indices[i] : line]);
            }
            for (int i = 0; byCell && i < count; i++) {
                keep(slotOfRow[indices[i]], line, values[i]);
            }
            progress.update("reading the assay", line + 1L, lines);
        }
        // Along rows, a cell's total is known only now, so the few chosen rows are read again.
        for (int row = 0; !byCell && row < slotOfRow.length; row++) {
            int count = slotOfRow[row] < 0 ? 0 : reader.read(row, indices, values);
            for (int i = 0; i < count; i++) {
                keep(slotOfRow[row], indices[i], values[i]);
            }
        }
        return this;
    }

    private void tally(int cell, double value, boolean isMitochondrial) {
        if (Double.isFinite(value)) {
            sums[cell] += value;
            detected[cell] += value > 0 ? 1 : 0;
            mitochondrialSums[cell] += isMitochondrial ? value : 0;
        }
    }

    private void keep(int slot, int cell, double stored) {
        if (slot < 0) {
            return;
        }
        double value = assay.shown(stored, sums[cell]);
        if (placeOfCell[cell] >= 0) {
            drawnValues[slot][placeOfCell[cell]] = (float) value;
        }
        int group = groups.levelOf(cell);
        if (Double.isFinite(value)) {
            groupSums[slot][group] += value;
            groupPositives[slot][group] += value > 0 ? 1 : 0;
        } else {
            groupGaps[slot][group]++;
        }
    }

    /** As scuttle's, for an assay of counts. */
    List<Measure> metrics() {
        DoubleList totals = DoubleList.adopt(sums);
        List<Measure> metrics = new ArrayList<>();
        metrics.add(new Measure("total count (computed)", totals));
        metrics.add(new Measure("detected features (computed)", DoubleList.adopt(detected)));
        if (mitochondrial.anyTrue()) {
            metrics.add(new Measure(
                    "mitochondrial % (computed)",
                    DoubleList.adopt(mitochondrialSums).times(100).dividedBy(totals)));
        }
        return metrics;
    }

    Page.Gene gene(int row, GeneNames names) {
        return Packing.gene(names.label(row), names.id(row), drawnValues[slotOfRow[row]]);
    }

    Page.Dots dots(int row, GeneNames names) {
        int slot = slotOfRow[row];
        return new Page.Dots(
                names.label(row),
                names.id(row),
                perCell(slot, group -> groupSums[slot][group]),
                perCell(slot, group -> groupPositives[slot][group]));
    }

    private double[] perCell(int slot, IntToDoubleFunction total) {
        return IntStream.range(0, groups.levels().size())
                .mapToDouble(group ->
                        total.applyAsDouble(group) / (groups.levels().get(group).count() - groupGaps[slot][group]))
                .toArray();
    }
}
