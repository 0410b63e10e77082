package org.biocj.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseMatrix;
import org.biocj.singlecell.Aggregation;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;

/** Sums by group of cells. A group may have cells in many files. */
record Pseudobulk(List<String> keys) implements Summary {
    private static final String SIZE = "ncells";
    private static final int ENTRIES_PER_BLOCK = 1 << 22;

    Pseudobulk {
        if (keys.isEmpty() || keys.contains(SIZE) || Set.copyOf(keys).size() < keys.size()) {
            throw new IllegalArgumentException("pseudobulk: the keys are " + keys
                    + ", but one or more different names other than ncells are expected");
        }
    }

    @Override
    public SummarizedExperiment of(OpenFile file, OpenFile.Assay assay) {
        BiocFrame all = file.share(keysOf(assay.main().columnData(), file));
        Positions complete = Bioc.which(all.columns().stream()
                .map(Bioc::isMissing)
                .reduce(BooleanList::or)
                .orElseThrow()
                .not());
        Matrix values = assay.values().withRowNames(Names.NONE);
        if (complete.length() == all.rowCount()) {
            return sum(values, all, file.name());
        }
        file.notices().warn("cells with a missing value in " + keys + " are left out");
        return sum(values.lazy().takeColumns(complete), all.take(complete), file.name());
    }

    private BiocFrame keysOf(BiocFrame cells, OpenFile file) {
        BiocFrame.Builder frame = BiocFrame.builder();
        for (String key : keys) {
            Column column = key.equals(Tables.FILE)
                    ? Bioc.repeat(StringList.of(file.name()), cells.rowCount())
                    : cells.column(key);
            Column decoded = column instanceof Rle<?> runs ? runs.decode() : column;
            if (!(decoded instanceof AtomicList<?, ?> plain)) {
                throw new IllegalArgumentException(
                        "the key " + key + " is " + column.typeName() + ", but a vector or a factor is expected");
            }
            frame.column(key, plain.withNames(Names.NONE));
        }
        if (keys.contains(Tables.FILE) && cells.columnNames().contains(Tables.FILE)) {
            file.notices().note("the key file stands for the file, and not for the column of that name");
        }
        return frame.build();
    }

    /**
     * The kernel reads group after group, and so would decode each chunk of a file many times. It gets blocks of
     * neighbouring cells in memory instead, whose width follows the density seen so far.
     */
    private SummarizedExperiment sum(Matrix values, BiocFrame groups, String file) {
        int cells = values.columnCount();
        if (values instanceof SparseMatrix
                || values instanceof DenseMatrix
                || values.fastAxis() == Axis.ROWS
                || cells == 0) {
            return Aggregation.acrossCells(values, groups);
        }
        List<SummarizedExperiment> total = new ArrayList<>();
        long width = ENTRIES_PER_BLOCK / Math.max(1, values.rowCount());
        for (int from = 0; from < cells; ) {
            Positions block = Positions.range(cells, from, (int) Math.min(cells, from + Math.max(1, width)));
            SparseMatrix entries = SparseMatrix.copyOf(values.takeColumns(block));
            total.add(Aggregation.acrossCells(entries, groups.take(block)));
            total = new ArrayList<>(List.of(merge(total, List.of(file, file))));
            long seen = Math.max(1, entries.columnPointers().get(block.length()));
            width = Math.min(2L * block.length(), (long) ENTRIES_PER_BLOCK * block.length() / seen);
            from += block.length();
        }
        return total.get(0);
    }

    @Override
    public SummarizedExperiment merge(List<SummarizedExperiment> parts, List<String> files) {
        BiocFrame all = SchemaInference.unite(
                parts.stream().map(SummarizedExperiment::columnData).toList(), files);
        BiocFrame groupOfEach = all.withoutColumns(SIZE);
        BiocFrame groups = distinct(groupOfEach);
        Positions targets = Bioc.match(groupOfEach, groups);
        IntegerList ownSizes = all.integers(SIZE);
        int[] sizes = new int[groups.rowCount()];
        for (int i = 0; i < targets.length(); i++) {
            sizes[targets.get(i)] = Math.addExact(sizes[targets.get(i)], ownSizes.get(i));
        }
        BiocFrame about = Bioc.combineColumns(
                BiocFrame.builder().column(SIZE, IntegerList.adopt(sizes)).build(), groups);
        return SummarizedExperiment.of(BiocFrame.empty(parts.get(0).rowCount()), about)
                .withAssay("sum", addUp(parts, "sum", targets))
                .withAssay("detected", addUp(parts, "detected", targets));
    }

    /** The groups in the kernel's order and with its names. The kernel itself lists every combination of levels first. */
    private static BiocFrame distinct(BiocFrame keyValues) {
        BiocFrame unique = Bioc.unique(keyValues.withRowNames(Names.NONE));
        List<Factor> factors = unique.columns().stream().map(Bioc::factorize).toList();
        List<Column> slowestFirst = new ArrayList<>(factors);
        Collections.reverse(slowestFirst);
        Positions order = Bioc.order(slowestFirst.toArray(Column[]::new));
        List<String> names = order.stream()
                .mapToObj(row -> factors.stream()
                        .map(key -> key.levels().cell(key.code(row)))
                        .collect(Collectors.joining(".")))
                .toList();
        // The keys tell apart the groups whose names collide, so a suffix needs no note.
        return unique.take(order)
                .withRowNames(Identifiers.of(Names.copyOf(names), names.size(), "group", Notices.LOGGED));
    }

    private static Matrix addUp(List<SummarizedExperiment> parts, String assay, Positions targets) {
        int features = parts.get(0).rowCount();
        int groups = targets.sourceLength();
        if ((long) features * groups > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("pseudobulk: " + features + " features by " + groups
                    + " groups are more than a dense matrix holds; take fewer files at a time");
        }
        double[] totals = new double[features * groups];
        double[] values = new double[features];
        int next = 0;
        for (SummarizedExperiment part : parts) {
            Matrix cells = part.assay(assay);
            MatrixReader reader = cells.reader(ReadPlan.all(cells, Axis.COLUMNS));
            for (int column = 0; column < part.columnCount(); column++) {
                reader.read(column, values);
                int start = targets.get(next++) * features;
                for (int i = 0; i < features; i++) {
                    totals[start + i] = Summary.plus(totals[start + i], values[i]);
                }
            }
        }
        return DenseMatrix.of(features, groups, DoubleList.adopt(totals));
    }
}
