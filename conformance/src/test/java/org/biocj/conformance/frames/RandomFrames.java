package org.biocj.conformance.frames;

import java.util.Random;
import java.util.function.IntFunction;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;

/** Seeded small inputs, with missing values, few distinct keys and repeated names. */
final class RandomFrames {
    final Random random = new Random(3);

    int size() {
        return random.nextInt(7);
    }

    private <C extends Column> C draw(C pool, int length) {
        return Bioc.subset(
                pool,
                Positions.adopt(
                        pool.length(), random.ints(length, -1, pool.length()).toArray()));
    }

    IntegerList integers(int length) {
        return draw(IntegerList.of(-2, 0, 1, 7), length);
    }

    DoubleList doubles(int length) {
        return draw(DoubleList.of(-1.5, 0, 0.25, 8, 1e10), length);
    }

    BooleanList booleans(int length) {
        return draw(BooleanList.of(true, false, true, false), length);
    }

    StringList strings(int length) {
        return draw(StringList.of("a", "b", "B", "é"), length);
    }

    Factor factor(int length) {
        return draw(Factor.of("u", "v", "w").withLevels(StringList.of("w", "u", "v")), length);
    }

    Positions positions(int sourceLength) {
        return Positions.adopt(
                sourceLength,
                sourceLength == 0
                        ? new int[0]
                        : random.ints(size(), 0, sourceLength).toArray());
    }

    <C extends Column> CompressedList<C> list(int length, IntFunction<C> values) {
        Partitioning parts = Partitioning.fromLengths(
                IntegerList.adopt(random.ints(length, 0, 4).toArray()));
        return CompressedList.of(values.apply(parts.totalLength()), parts);
    }

    Names names(int length) {
        return Names.copyOf(random.ints(length, 0, 5).mapToObj(i -> "n" + i).toList());
    }

    BiocFrame flat(int length) {
        return BiocFrame.builder()
                .column("i", integers(length))
                .column("s", strings(length))
                .column("f", factor(length))
                .column("d", doubles(length))
                .build();
    }

    BiocFrame nested(int length) {
        return flat(length)
                .withColumn("inner", flat(length))
                .withColumn("l", list(length, this::strings))
                .withColumn("r", Rle.encode(integers(length)));
    }
}
