package org.biocj.benchmarks;

import java.util.Collections;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.IRanges;
import org.biocj.rds.RObject;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Ordinary loops at two sizes. Ten times the turns should take about ten times as long. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class LoopBenchmark extends InMemory {
    private static final int FEW = 20;

    /** The number of genes, cells or edits. */
    @Param({"10000", "100000"})
    public int turns;

    private final Matrix square =
            DenseMatrix.of(2, 2, IntegerList.of(1, 2, 3, 4)).lazy();
    private SingleCellExperiment manyGenes;
    private SingleCellExperiment manyCells;
    private GRanges scattered;
    private RNode manyParts;

    /** Builds experiments whose parts have equal names of their own, as those from a file do. */
    @Setup
    public void build() {
        SingleCellExperiment genes = experiment(turns, FEW);
        Matrix scaled = genes.assay(0).map(Axis.ROWS, genes.assay(0).byRow().sums(), (count, sum) -> count / sum);
        IntegerList starts = IntegerList.range(1, turns + 1);
        GRanges exons = GRanges.of(
                names(turns).values().map(name -> "chr" + name.charAt(name.length() - 1)),
                IRanges.fromWidths(starts, starts));
        manyGenes = genes.withAssay("scaled", scaled)
                .withAlternativeExperiment("other", experiment(turns, FEW))
                .withRowRanges(GRangesList.split(exons, starts).withNames(names(turns)))
                .subsetRows(sample(turns, turns));
        manyCells = experiment(FEW, turns).withReducedDimension("PCA", counts(turns, FEW));
        scattered = GRanges.of(names(turns).values(), exons.ranges());
        manyParts = RList.of(Collections.<RNode>nCopies(turns, RString.of(StringList.of("a"))))
                .withAttribute("names", RString.of(names(turns).values()));
    }

    private static Names names(int count) {
        return Names.copyOf(IntStream.range(0, count).mapToObj(i -> "n" + i).toList());
    }

    private static Matrix counts(int rows, int columns) {
        IntegerList cells = IntegerList.range(0, rows * columns).map(i -> i % 7 == 0 ? 1 : 0);
        return SparseMatrix.copyOf(DenseMatrix.of(rows, columns, cells))
                .withRowNames(names(rows))
                .withColumnNames(names(columns));
    }

    private static SingleCellExperiment experiment(int genes, int cells) {
        BiocFrame rowData = BiocFrame.builder()
                .column("length", IntegerList.range(0, genes))
                .build();
        return SingleCellExperiment.of(
                        rowData.withRowNames(names(genes)),
                        BiocFrame.empty(cells).withRowNames(names(cells)))
                .withAssay("counts", counts(genes, cells));
    }

    private int loop(IntUnaryOperator turn) {
        return IntStream.range(0, turns).map(turn).sum();
    }

    private DoubleList chain(UnaryOperator<Matrix> edit) {
        Matrix matrix = square;
        for (int i = 0; i < turns; i++) {
            matrix = edit.apply(matrix);
        }
        return matrix.byRow().sums();
    }

    /** Each gene's counts, by name. */
    @Benchmark
    public int assayRows() {
        return loop(i -> manyGenes.assay("counts").row("n" + i).length());
    }

    /** Each gene of a subset of a lazily computed assay. */
    @Benchmark
    public int lazyAssayRows() {
        return loop(i -> manyGenes.assay("scaled").row("n" + i).length());
    }

    /** Each cell's counts, by name. */
    @Benchmark
    public int assayColumns() {
        return loop(i -> manyCells.assay("counts").column("n" + i).length());
    }

    /** Each cell's components. */
    @Benchmark
    public int reducedDimensionRows() {
        return loop(i -> manyCells.reducedDimension("PCA").row("n" + i).length());
    }

    /** Each feature of an alternative experiment. */
    @Benchmark
    public int alternativeRows() {
        return loop(i -> manyGenes
                .alternativeExperiment("other")
                .assay("counts")
                .row("n" + i)
                .length());
    }

    /** Each gene's ranges. */
    @Benchmark
    public int rowRanges() {
        return loop(i -> manyGenes.rowRanges(GRangesList.class).get("n" + i).length());
    }

    /** An experiment for each cell. */
    @Benchmark
    public int singleCells() {
        return loop(i -> manyCells.subsetColumns(Subscript.names("n" + i)).rowCount());
    }

    /** An experiment for each gene. */
    @Benchmark
    public int singleGenes() {
        return loop(i -> manyGenes.subsetRows(Subscript.names("n" + i)).rowCount());
    }

    /** Each part of an object from R. */
    @Benchmark
    public int objectParts() {
        RObject object = RObject.of(manyParts);
        return loop(i -> object.get(object.partNames().get(i), String.class).length());
    }

    /** The end of each range. */
    @Benchmark
    public int rangeEnds() {
        return loop(i -> scattered.ranges().ends().get(i));
    }

    /** Set operations on each transcript, in a genome with a sequence for each. */
    @Benchmark
    public int transcripts() {
        return loop(i -> {
            GRanges exons = Bioc.subset(scattered, Subscript.positions(i));
            return exons.range().setDiffCoordinates(exons).length();
        });
    }

    /** Each element of a list is added, and then replaced. */
    @Benchmark
    public Object listEdits() {
        NamedList list = NamedList.EMPTY;
        for (int i = 0; i < 2 * turns; i++) {
            list = list.with("n" + i % turns, i);
        }
        return list;
    }

    /** Each column of a frame is added, and then replaced. */
    @Benchmark
    public Object columnEdits() {
        BiocFrame frame = BiocFrame.empty(1);
        for (int i = 0; i < 2 * turns; i++) {
            frame = frame.withColumn("n" + i % turns, IntegerList.of(i));
        }
        return frame;
    }

    /** A chain of lazy bindings, which is then read. */
    @Benchmark
    public Object bindings() {
        return chain(matrix -> Bioc.combineColumns(matrix, square));
    }

    /** A chain of lazy subsets. */
    @Benchmark
    public Object subsets() {
        return chain(matrix -> matrix.subsetRows(Subscript.positions(1, 0)));
    }

    /** A chain of bindings, subsets and transposes in turn. */
    @Benchmark
    public Object alternating() {
        return chain(matrix -> Bioc.combineRows(matrix.transpose(), square)
                .transpose()
                .subset(Subscript.positions(1, 0), Subscript.range(1, matrix.columnCount() + 2)));
    }
}
