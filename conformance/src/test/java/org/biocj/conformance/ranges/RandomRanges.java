package org.biocj.conformance.ranges;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;

/** Small, crowded ranges, so that ties, neighbours and zero widths are common. */
final class RandomRanges {
    private final Random random;

    RandomRanges(long seed) {
        random = new Random(seed);
    }

    int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    IntegerList integers(int count, int low, int high) {
        return IntegerList.adopt(random.ints(count, low, high + 1).toArray());
    }

    private StringList labels(int count, List<String> choices) {
        return StringList.copyOf(
                IntStream.range(0, count).mapToObj(i -> oneOf(choices)).toList());
    }

    Positions selection(int length) {
        return Positions.adopt(
                length,
                length == 0 ? new int[0] : random.ints(between(0, 8), 0, length).toArray());
    }

    IRanges plain(int lowestStart) {
        return plain(lowestStart, oneOf(List.of(0, 1, 4, 12, 30, 30)));
    }

    IRanges plain(int lowestStart, int count) {
        IRanges ranges =
                IRanges.fromWidths(integers(count, lowestStart, 35), integers(count, 0, oneOf(List.of(2, 6, 25))));
        return random.nextBoolean() ? ranges : ranges.withNames(Names.from(labels(count, List.of("p", "q", "r"))));
    }

    /** The sequences differ in order and in what is known of them, but never contradict each other. */
    Seqinfo genome(boolean withCircle) {
        Seqinfo all = Seqinfo.of(
                StringList.of("a", "b", "m"),
                IntegerList.of(random.nextBoolean() ? 45 : IntegerList.MISSING, IntegerList.MISSING, 40),
                BooleanList.of(false, false, withCircle),
                StringList.of("g", "g", "g"));
        return Bioc.subset(
                all,
                Subscript.positions(oneOf(List.of(
                        IntegerList.of(0, 1, 2), IntegerList.of(2, 0), IntegerList.of(1, 0), IntegerList.of(0, 2)))));
    }

    GRanges genomic(int lowestStart, boolean withCircle) {
        return genomic(plain(lowestStart), withCircle);
    }

    GRanges genomic(IRanges ranges, boolean withCircle) {
        Seqinfo genome = genome(withCircle);
        int count = ranges.length();
        return GRanges.of(
                        labels(count, genome.sequenceNames().stream().toList()),
                        ranges,
                        labels(count, List.of("+", "-", "*")),
                        genome)
                .withElementMetadata(BiocFrame.builder()
                        .column("id", IntegerList.range(0, count))
                        .build());
    }

    GRangesList list() {
        GRanges ranges = genomic(1, false);
        StringList groups = StringList.copyOf(IntStream.range(0, 1 + ranges.length() / 2)
                .mapToObj(i -> "g" + i)
                .toList());
        return GRangesList.split(ranges, Factor.fromCodes(integers(ranges.length(), 0, groups.length() - 1), groups));
    }
}
