package org.biocj.utils.format.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biocj.experiments.Pairs;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.CompressedStringList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Hits;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Complex;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

class LoweringTest {
    private static final Set<Feature> FLAT = EnumSet.noneOf(Feature.class);
    private static final Set<Feature> NESTED = EnumSet.of(Feature.STRUCTS, Feature.LISTS);
    private static final IRanges SITES = IRanges.fromEnds(IntegerList.of(1, 5), IntegerList.of(10, 5));

    private final List<String> warnings = new ArrayList<>();

    /** A user's type, which lists these parts. */
    private record Own(int length, List<ColumnPart> parts) implements Column {
        @Override
        public Column take(Positions rows) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Column concatenate(Inputs<?> inputs) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean isMissing(int row) {
            return false;
        }

        @Override
        public String cell(int row) {
            return "own" + row;
        }
    }

    private BiocFrame table(Set<Feature> features, Object value) {
        return Lowering.to(features, Notices.LOGGED.withWarnings(warnings::add)).table(value);
    }

    private BiocFrame lower(Set<Feature> features, Column column) {
        return table(features, frame("x", column));
    }

    private static BiocFrame frame(String name, Column column) {
        return BiocFrame.copyOf(Map.of(name, column));
    }

    private static Column list(Column values, int... lengths) {
        return CompressedList.of(values, Partitioning.fromLengths(IntegerList.of(lengths)));
    }

    @Test
    void rangesHaveTheSamePartsFlatAndNested() {
        IRanges scored = SITES.withElementMetadata(frame("score", DoubleList.of(0.5, 2)));
        BiocFrame flat = lower(FLAT, scored);

        assertThat(flat.columnNames()).isEqualTo(Names.of("x.start", "x.end", "x.width", "x.score"));
        assertThat(flat.columns())
                .containsExactly(
                        IntegerList.of(1, 5), IntegerList.of(10, 5), IntegerList.of(10, 1), DoubleList.of(0.5, 2));
        assertThat(lower(NESTED, scored).flatten()).isEqualTo(flat);
        assertThat(table(FLAT, scored)).isEqualTo(lower(NESTED, scored).column("x"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void genomicRangesLoseOnlyWhatTheyHave() {
        GRanges plain = GRanges.parse("chr1:5-9:+");
        assertThat(table(FLAT, plain).column("strand")).isEqualTo(StringList.of("+"));
        assertThat(warnings).isEmpty();

        table(FLAT, plain.withSeqinfo(Seqinfo.of(StringList.of("chr1", "chr2"), IntegerList.of(20, 30))));
        assertThat(warnings)
                .containsExactly(
                        "the table loses the lengths, circularity and genome of its sequences",
                        "the table loses the sequences that have no range");
    }

    @Test
    void aListOfRangesGivesEachPart() {
        GRangesList exons =
                GRangesList.copyOf(List.of(GRanges.parse("chr1:1-3", "chr1:7-9"), GRanges.parse("chr2:4-5")));

        assertThat(lower(FLAT, exons).column("x.start")).isEqualTo(StringList.of("1;7", "4"));
        assertThat(lower(EnumSet.of(Feature.LISTS), exons).column("x.end"))
                .isEqualTo(list(IntegerList.of(3, 9, 5), 2, 1));
        assertThat(warnings).containsExactly("column \"x\" is a list, whose values are joined with \";\"");
    }

    @Test
    void hitsAndPairsSayHowTheyCount() {
        Hits hits = Hits.of(Positions.adopt(3, new int[] {2, 0, 0}), Positions.adopt(3, new int[] {0, 2, 1}));

        assertThat(table(FLAT, hits).columns()).containsExactly(IntegerList.of(2, 0, 0), IntegerList.of(0, 2, 1));
        assertThat(lower(NESTED, Pairs.of(hits)).column("x.to")).isEqualTo(list(IntegerList.of(1, 2, 0), 2, 0, 1));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("count from 0"));
    }

    @Test
    void aTypeOfOnesOwnNeedsOnlyItsParts() {
        Own own = new Own(2, List.of(new ColumnPart("n", IntegerList.of(3, 4)), new ColumnPart("site", SITES)));

        assertThat(lower(FLAT, frame("in", own)).columnNames())
                .isEqualTo(Names.of("x.in.n", "x.in.site.start", "x.in.site.end", "x.in.site.width"));
        assertThat(lower(NESTED, list(own, 2)).column("x")).isEqualTo(list(table(NESTED, own), 2));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aTypeWithoutPartsIsPrintedOrLeftOut() {
        Own own = new Own(1, List.of());

        assertThat(lower(FLAT, own).columnCount()).isZero();
        assertThat(lower(EnumSet.of(Feature.PRINTED_TEXT), own).column("x")).isEqualTo(StringList.of("own0"));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("Own"));
    }

    @Test
    void namesAreLostOnlyIfTheRowsHaveOthers() {
        Names names = Names.of("a", "b");
        for (Column named : List.of(
                IntegerList.of(1, 2).withNames(names),
                SITES.withNames(names),
                NamedList.of(IntegerList.of(1), null).withNames(names),
                DenseMatrix.of(2, 1, IntegerList.of(1, 2)).withRowNames(names))) {
            table(NESTED, frame("x", named).withRowNames(names));
            assertThat(table(EnumSet.of(Feature.MIXED_LISTS), named).rowNames()).isEqualTo(names);
            assertThat(warnings).isEmpty();
            lower(NESTED, named);
            assertThat(warnings).containsExactly("column \"x\" loses the names of its values");
            warnings.clear();
        }
        assertThat(lower(EnumSet.of(Feature.STRUCTS, Feature.STRUCT_NAMES), SITES.withNames(names))
                        .frame("x")
                        .rowNames())
                .isEqualTo(names);
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatTheWriterTakesIsNotCopied() {
        Matrix sparse = SparseMatrix.fromTriplets(1000, 5, IntegerList.of(0), IntegerList.of(0), DoubleList.of(1));
        Rle<Factor> runs = Rle.of(Factor.of("a"), IntegerList.of(1000));
        BiocFrame table = table(
                EnumSet.of(Feature.MATRICES, Feature.RUNS), frame("m", sparse).withColumn("r", runs));

        assertThat(table.column("m")).isSameAs(sparse);
        assertThat(table.column("r")).isEqualTo(Rle.of(StringList.of("a"), runs.runLengths()));
    }

    @Test
    void matricesAndArrays() {
        Matrix matrix = DenseMatrix.of(2, 2, IntegerList.of(1, 2, 3, 4));

        assertThat(lower(FLAT, matrix).column("x.2")).isEqualTo(IntegerList.of(3, 4));
        assertThat(table(FLAT, DenseArray.of(StringList.of("a", "b"), 1, 2)).columnNames())
                .isEqualTo(Names.of("V1", "V2"));
        assertThat(lower(NESTED, matrix).column("x")).isEqualTo(list(IntegerList.of(1, 3, 2, 4), 2, 2));
        assertThat(lower(NESTED, matrix.withColumnNames(Names.of("p", "q")))
                        .frame("x")
                        .column("q"))
                .isEqualTo(IntegerList.of(3, 4));
        assertThat(warnings).isEmpty();
        assertThat(lower(FLAT, DenseArray.of(IntegerList.range(0, 8), 2, 2, 2)).column("x"))
                .isEqualTo(StringList.of("0:2:4:6", "1:3:5:7"));
        assertThat(warnings).contains("column \"x\" loses its dimensions and their names");
    }

    @Test
    void nullIsAMissingElement() {
        int missing = IntegerList.MISSING;
        NamedList vectors = NamedList.of(null, StringList.of("a", "b"), NamedList.EMPTY, IntegerList.of());
        NamedList frames = NamedList.of(frame("a", IntegerList.of(1)), null, frame("b", StringList.of("z")));
        NamedList nested = NamedList.of(NamedList.of(IntegerList.of(1), null), null);

        assertThat(lower(NESTED, vectors).column("x")).isEqualTo(list(StringList.of("a", "b"), missing, 2, 0, 0));
        assertThat(lower(NESTED, frames).column("x"))
                .isEqualTo(list(
                        frame("a", IntegerList.of(1, missing)).withColumn("b", StringList.of(null, "z")),
                        1,
                        missing,
                        1));
        assertThat(lower(NESTED, nested).column("x")).isEqualTo(list(list(IntegerList.of(1), 1, missing), 2, missing));
        assertThat(lower(NESTED, NamedList.of(null, null)).column("x").isMissing(1))
                .isTrue();
        assertThat(warnings).isEmpty();
        assertThat(lower(FLAT, vectors).column("x")).isEqualTo(StringList.of(null, "a;b", "", ""));
    }

    @Test
    void recordsKeepTheirKeys() {
        NamedList record = NamedList.builder()
                .add("id", StringList.of("E1"))
                .add("n", IntegerList.of(2))
                .build();

        assertThat(lower(NESTED, NamedList.of(record, null)).column("x"))
                .isEqualTo(list(
                        frame("id", list(StringList.of("E1"), 1)).withColumn("n", list(IntegerList.of(2), 1)),
                        1,
                        IntegerList.MISSING));
        assertThat(warnings).isEmpty();
    }

    @Test
    void elementsOfDifferentTypesAreSpeltInFull() {
        NamedList mixed = NamedList.of(BooleanList.of(true), DoubleList.of(1.0 / 3, 2e10));

        assertThat(lower(NESTED, mixed).column("x"))
                .isEqualTo(list(StringList.of("TRUE", "0.3333333333333333", "20000000000"), 1, 2));
        assertThat(warnings).containsExactly("column \"x\" has elements of different types, which become text");
    }

    @Test
    void joinedValuesStayApart() {
        assertThat(lower(FLAT, CompressedStringList.of(List.of(List.of("a;b", "5%"), List.of("a", "b"))))
                        .column("x"))
                .isEqualTo(StringList.of("a%3Bb;5%25", "a;b"));
        assertThat(lower(FLAT, list(frame("a", StringList.of("c:1", "d")).withColumn("b", IntegerList.of(1, 2)), 2))
                        .column("x"))
                .isEqualTo(StringList.of("c%3A1:1;d:2"));
    }

    @Test
    void singleValues() {
        DurationList wait = DurationList.fromAmounts(DoubleList.of(1.5), ChronoUnit.MINUTES);
        ComplexList complex = ComplexList.of(new Complex(1, -2.5));

        assertThat(lower(FLAT, LongList.of(7)).column("x")).isEqualTo(IntegerList.of(7));
        assertThat(lower(FLAT, complex).columnNames()).isEqualTo(Names.of("x.re", "x.im"));
        assertThat(warnings).isEmpty();
        Map.<Column, Column>of(
                        LongList.of(1L << 53),
                        DoubleList.of(0x1p53),
                        LongList.of((1L << 53) + 1),
                        StringList.of("9007199254740993"),
                        RawList.of((byte) 255),
                        IntegerList.of(255),
                        Factor.of("a", null),
                        StringList.of("a", null),
                        DateList.fromEpochDays(DoubleList.of(1, Double.POSITIVE_INFINITY)),
                        StringList.of("1970-01-02", "Inf"),
                        wait,
                        DoubleList.of(1.5))
                .forEach((given, expected) ->
                        assertThat(lower(FLAT, given).column("x")).isEqualTo(expected));
        assertThat(warnings).hasSize(6);
        assertThat(Lowering.to(FLAT, Notices.LOGGED.withWarnings(warnings::add))
                        .withTextFor(Feature.DURATIONS, Feature.COMPLEX)
                        .table(frame("a", wait).withColumn("b", complex))
                        .columns())
                .containsExactly(StringList.of("PT1M30S"), StringList.of("1-2.5i"));
    }

    @Test
    void eachLossIsToldOnceAndStopsAStrictWrite() {
        Column weights = DoubleList.of(1).withExtras(Extras.of(1, "units"));
        BiocFrame value = frame("x", NamedList.of(weights, weights))
                .withMetadata(NamedList.builder().add("source", "lab").build());

        table(EnumSet.of(Feature.MIXED_LISTS), value);
        assertThat(warnings).containsExactly("the table loses its metadata: source", "dropped units of column \"x\"");
        assertThatThrownBy(() -> Lowering.to(FLAT, Notices.LOGGED.withStrict()).table(value))
                .satisfies(e -> assertThat(Problem.of(e).kind()).isEqualTo(Problem.Kind.LOSS));
    }
}
