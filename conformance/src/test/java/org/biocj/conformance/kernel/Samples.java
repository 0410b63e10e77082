package org.biocj.conformance.kernel;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.conformance.Interval;
import org.biocj.experiments.Pairs;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Hits;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Complex;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;

/** A small value of every column type, on which the laws of the kernel are tested. A new type takes one line. */
public final class Samples {
    private static final int NA = IntegerList.MISSING;
    private static final Names NAMES = Names.of("a", "b", "a", "", null, "f");
    private static final IntegerList INTEGERS = IntegerList.of(3, NA, -1, 3, 3, 0);
    private static final DoubleList DOUBLES =
            DoubleList.of(1.5, Double.NaN, DoubleList.MISSING, 0, 1.5, Double.NEGATIVE_INFINITY);
    private static final StringList STRINGS = StringList.of("x", "", null, "NA", "x", "遺伝子");
    private static final Factor FACTOR = Bioc.factorize(STRINGS);
    private static final Partitioning PARTS = Partitioning.fromLengths(IntegerList.of(2, 0, 1, NA, 3, 0));
    private static final BiocFrame FRAME =
            BiocFrame.builder().column("n", INTEGERS).column("f", FACTOR).build();
    private static final IRanges RANGES =
            IRanges.fromWidths(IntegerList.of(5, 1, 5, 9, -2, 7), IntegerList.of(2, 0, 2, 1, 4, 3));
    private static final GRanges GENOMIC = GRanges.of(
            Factor.of("c1", "c1", "c2", "c1", "c2", "c2"),
            RANGES,
            Factor.of("+", "-", "*", "+", "+", "-"),
            Seqinfo.of(StringList.of("c1", "c2")));
    private static final DenseMatrix MATRIX = DenseMatrix.of(6, 2, Bioc.combine(DOUBLES, Bioc.reverse(DOUBLES)));
    private static final Hits HITS =
            Hits.of(Positions.adopt(6, new int[] {0, 0, 1, 3, 4, 5}), Positions.adopt(6, new int[] {1, 2, 1, 0, 5, 4}));

    private Samples() {}

    /**
     * One sample.
     *
     * @param label what a failure calls it
     * @param column its six rows
     */
    public record Sample(String label, Column column) {
        @Override
        public String toString() {
            return label;
        }
    }

    /** Every sample, whole and as a window into longer storage. */
    public static List<Sample> all() {
        return whole().stream()
                .flatMap(sample -> Stream.of(sample, window(sample)))
                .toList();
    }

    private static Sample window(Sample sample) {
        Column column = sample.column();
        Column padded = Bioc.combine(Bioc.tail(column, 2), column, Bioc.head(column, 1));
        return new Sample("window of " + sample.label(), Bioc.subset(padded, Subscript.range(2, 2 + column.length())));
    }

    private static List<Sample> whole() {
        return List.of(
                new Sample("booleans", INTEGERS.isAtLeast(1)),
                new Sample("integers", INTEGERS),
                new Sample("named integers", INTEGERS.withNames(NAMES)),
                new Sample("longs", LongList.of(1L << 60, LongList.MISSING, -1, 0, 0, 7)),
                new Sample("doubles", DOUBLES),
                new Sample(
                        "complex numbers",
                        Bioc.combine(
                                ComplexList.of(new Complex(1, -2)),
                                Bioc.cast(Bioc.head(DOUBLES, 5), ComplexList.class))),
                new Sample("raw bytes", Bioc.cast(IntegerList.of(0, 255, NA, 7, 7, 128), RawList.class)),
                new Sample("strings", STRINGS),
                new Sample("dates", DateList.fromEpochDays(DOUBLES)),
                new Sample("instants", InstantList.fromEpochSeconds(DOUBLES).withZone("Asia/Tokyo")),
                new Sample("durations", DurationList.fromAmounts(DOUBLES, ChronoUnit.HOURS)),
                new Sample("factor", FACTOR),
                new Sample("ordered factor", FACTOR.withOrdered(true)),
                new Sample(
                        "factor with a missing level",
                        Factor.fromCodes(IntegerList.of(0, 1, NA, 1, 0, 0), StringList.of("a", null, "unused"))),
                new Sample("Rle", Rle.encode(INTEGERS)),
                new Sample("Rle of a factor", Rle.encode(FACTOR)),
                new Sample("NamedList", NamedList.of(INTEGERS, null, "text", FRAME, NamedList.EMPTY, "text")),
                new Sample("frame", FRAME),
                new Sample(
                        "nested frame",
                        BiocFrame.builder()
                                .column("inner", FRAME)
                                .column("matrix", MATRIX)
                                .column("list", CompressedList.of(STRINGS, PARTS))
                                .build()),
                new Sample("frame without columns", BiocFrame.empty(6)),
                new Sample("Partitioning", PARTS),
                new Sample("compressed booleans", CompressedList.of(INTEGERS.isAtLeast(1), PARTS)),
                new Sample(
                        "compressed integers",
                        CompressedList.of(INTEGERS, PARTS).withElementMetadata(FRAME)),
                new Sample("compressed doubles", CompressedList.of(DOUBLES, PARTS)),
                new Sample("compressed strings", CompressedList.of(STRINGS, PARTS)),
                new Sample("compressed factor", CompressedList.of(FACTOR, PARTS)),
                new Sample("compressed frames", CompressedList.of(FRAME, PARTS)),
                new Sample("compressed lists", CompressedList.of(CompressedList.of(INTEGERS, PARTS), PARTS)),
                new Sample("DenseMatrix", MATRIX),
                new Sample("SparseMatrix", SparseMatrix.copyOf(MATRIX)),
                new Sample("DenseArray", DenseArray.of(IntegerList.range(0, 24), 6, 2, 2)),
                new Sample("IRanges", RANGES.withElementMetadata(FRAME)),
                new Sample(
                        "XStringSet",
                        XStringSet.dna("AC", "", "AC", "N-", "T", "GGG")
                                .withQualities(StringList.of("!I", "", "!I", "55", "#", "ABC"))
                                .withElementMetadata(FRAME)),
                new Sample("Seqinfo", Seqinfo.of(StringList.of("1", "2", "3", "X", "Y", "M"))),
                new Sample("GRanges", GENOMIC),
                new Sample("GRangesList", GRangesList.of(CompressedList.of(GENOMIC, PARTS))),
                new Sample(
                        "Coverage",
                        GRanges.parse("a:1", "b:2", "c:3", "d:2-4", "e:5", "f:1-6")
                                .coverage()),
                new Sample("Hits", HITS),
                new Sample("Pairs", Pairs.of(HITS)),
                new Sample(
                        "SummarizedExperiment",
                        SummarizedExperiment.of("counts", MATRIX).withRowData(FRAME)),
                new Sample(
                        "RangedSummarizedExperiment",
                        SummarizedExperiment.of("counts", MATRIX).withRowRanges(GENOMIC)),
                new Sample(
                        "SingleCellExperiment",
                        SingleCellExperiment.of("counts", SparseMatrix.copyOf(MATRIX))
                                .withSizeFactors(DoubleList.of(1, 2))),
                new Sample("a user's type", new Interval(DOUBLES, DOUBLES.map(low -> low + 1))));
    }
}
