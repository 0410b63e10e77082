package org.biocj.utils;

import java.time.DateTimeException;
import java.util.List;
import org.biocj.utils.arrays.Gather;
import org.biocj.utils.sort.RadixSort;
import org.biocj.utils.spi.Numbers;

/**
 * What the lists that R keeps as doubles have in common: numbers, dates, instants and durations. It adds no method, and is
 * public because the compiler infers it where such lists are mixed.
 *
 * @param <L> the list's own class
 * @param <T> the class of a boxed value
 */
public abstract sealed class DoubleBacked<L extends DoubleBacked<L, T>, T> extends AtomicList<L, T>
        permits DateList, DoubleList, DurationList, InstantList {
    final double[] values;

    DoubleBacked(double[] values, View view) {
        super(view);
        this.values = values;
    }

    /** A list like this one on other storage. */
    abstract L create(double[] storage, View view);

    /** The whole view but for the extras, which belong to the type that they were read with. */
    final View namedView() {
        return new View(offset, length, names(), Extras.NONE);
    }

    final DoubleList numbers() {
        return new DoubleList(values, namedView());
    }

    /** The number behind a time, which java.time can hold only within limits. */
    final double within(int row, double limit, String alternative) {
        double number = values[present(row)];
        if (!(Math.abs(number) <= limit)) {
            throw new DateTimeException("get: the " + typeName() + " at position " + row + " is "
                    + Numbers.format(number, 7) + ", which java.time cannot hold; use " + alternative);
        }
        return number;
    }

    static ProblemException outOfRange(Object time) {
        return Problem.of(Problem.Kind.LIMIT, time + " is beyond the range that a list holds")
                .withRemedy("if it stands for no value, give null")
                .exception();
    }

    @Override
    public boolean isMissing(int row) {
        return DoubleList.isMissingValue(values[at(row)]);
    }

    @Override
    final boolean isUnordered(int row) {
        return Double.isNaN(values[offset + row]);
    }

    @Override
    final long key(int row) {
        return RadixSort.keyOf(values[offset + row]);
    }

    @Override
    final L view(View view) {
        return create(values, view);
    }

    @Override
    final L gather(Positions rows) {
        return create(Gather.doubles(values, offset, rows.array()), View.whole(rows.length()));
    }

    @Override
    L join(List<L> parts, int total) {
        double[] joined = new double[total];
        int filled = 0;
        for (L part : parts) {
            System.arraycopy(part.values, part.offset, joined, filled, part.length);
            filled += part.length;
        }
        return create(joined, View.whole(total));
    }
}
