package org.biocj.conformance.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.ranges.GRange;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.OverlapIndex;
import org.biocj.ranges.Strand;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.parallel.Parallel;
import org.junit.jupiter.api.Test;

class OverlapIndexTest {
    private static final StringList SEQUENCES = StringList.of("chr1", "chr2");

    private final Random random = new Random(7);

    private GRanges ranges(int count, IntUnaryOperator start, IntUnaryOperator width) {
        IntegerList rows = IntegerList.range(0, count);
        return GRanges.of(
                Factor.fromCodes(rows.map(row -> random.nextInt(2)), SEQUENCES),
                IRanges.fromWidths(rows.map(start), rows.map(width)),
                Factor.fromCodes(rows.map(row -> random.nextInt(3)), StringList.of("+", "-", "*")));
    }

    private List<GRanges> shapes(int count) {
        return List.of(
                ranges(count, row -> random.nextInt(5 * count), row -> random.nextInt(40)),
                ranges(count, row -> row, row -> 2 * (count - row)),
                ranges(count, row -> row % 50 == 0 ? 1 : row * 5, row -> row % 50 == 0 ? 5 * count : 3),
                ranges(count, row -> count, row -> 10),
                ranges(count, row -> row % 9 == 0 ? 2_000_000_000 : row - count, row -> row % 70));
    }

    @Test
    void answersAsLookingAtEveryRangeDoes() {
        for (GRanges subject : shapes(900)) {
            OverlapIndex index = subject.index();
            for (int turn = 0; turn < 300; turn++) {
                int start = random.nextInt(-900, 4600);
                GRange query = new GRange(
                        SEQUENCES.get(turn % 2), start, start + random.nextInt(60) - 1, Strand.values()[turn % 3]);
                IntegerList distances = subject.distance(GRanges.parse(query.toString()));
                IRanges all = subject.ranges();
                int[] expected = IntStream.range(0, all.length())
                        .filter(row -> !distances.isMissing(row)
                                && all.starts().get(row) <= query.end()
                                && all.ends().get(row) >= query.start())
                        .toArray();
                assertThat(index.overlapping(query).stream().toArray()).isEqualTo(expected);
                assertThat(index.countOverlaps(query)).isEqualTo(expected.length);
                assertThat(index.overlapsAny(query)).isEqualTo(expected.length > 0);
                assertThat(distances.get(index.nearest(query)))
                        .isEqualTo(IntStream.range(0, all.length())
                                .map(row -> distances.getOrElse(row, Integer.MAX_VALUE))
                                .min()
                                .orElseThrow());
            }
        }
    }

    @Test
    void threadsDoNotChangeResults() {
        GRanges query = ranges(140_000, row -> random.nextInt(9_000_000), row -> random.nextInt(90));
        GRanges subject = ranges(140_000, row -> random.nextInt(9_000_000), row -> random.nextInt(200));
        List<List<Object>> results = IntStream.of(1, 3)
                .mapToObj(threads -> Parallel.onThreads(
                        threads,
                        () -> List.<Object>of(
                                query.findOverlaps(subject),
                                query.countOverlaps(subject),
                                query.nearest(subject),
                                query.reduceWithRevmap(1),
                                subject.disjoinWithRevmap())))
                .toList();
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void fillsAnArrayAsFarAsItGoes() {
        OverlapIndex index = GRanges.parse("chr1:5-9", "chr1:1-6:-", "chr2:1-9").index();
        int[] found = new int[2];
        assertThat(index.overlapping("chr1", 6, 6, found)).isEqualTo(2);
        assertThat(found).containsExactly(0, 1);
        assertThat(index.overlapping("chr1", 6, 6, new int[1])).isEqualTo(2);
        assertThat(index.overlapping("chr3", 6, 6, found)).isZero();
        assertThat(index.nearest("chr3", 6, 6)).isEqualTo(Positions.MISSING);
    }

    @Test
    void answersForTheElementsOfAList() {
        OverlapIndex index = GRangesList.split(
                        GRanges.parse("chr1:1-5", "chr1:4-9", "chr1:5-6"), StringList.of("a", "a", "b"))
                .index();
        assertThat(index.overlapping("chr1", 5, 5).stream()).containsExactly(0, 1);
        assertThat(index.countOverlaps("chr1", 4, 4)).isEqualTo(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> index.nearest("chr1", 5, 5))
                .withMessageContaining("the subject is a GRangesList");
    }

    @Test
    void refusesAnotherStyleOfNameAndANegativeWidth() {
        OverlapIndex index = GRanges.parse("chr1:5-9").index();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> index.overlapsAny("1", 5, 5))
                .withMessageContaining("\"1\" in one input but \"chr1\" in another");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> index.countOverlaps("chr1", 9, 5))
                .withMessageContaining("a width of zero or more");
    }

    @Test
    void singleQueriesAllocateNothing() {
        OverlapIndex index = shapes(900).get(2).index();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int[] found = new int[40];
        IntUnaryOperator ask = start -> index.overlapping("chr1", start, start + 9, found)
                + index.countOverlaps("chr2", start, start + 900)
                + index.nearest("chr2", start, start);
        // The first calls load classes.
        int hits = ask.applyAsInt(0);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int start = 1; start < 100_000; start++) {
            hits += ask.applyAsInt(start % 5000);
        }
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(allocated).as("less than a byte for each query").isLessThan(100_000);
        assertThat(hits).isPositive();
    }
}
