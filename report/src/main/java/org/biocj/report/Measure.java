package org.biocj.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.LongList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;

/** A number for each cell, which is NaN where it is missing. */
final class Measure implements Annotation {
    private final String name;
    private final Column column;

    Measure(String name, Column column) {
        this.name = name;
        this.column = column;
    }

    static boolean fits(Column column) {
        return (column instanceof NumberList && !(column instanceof BooleanList)) || column instanceof DurationList;
    }

    /** The values of a column that {@link #fits}. */
    static double[] numbers(Column column) {
        if (column instanceof LongList longs) {
            // A cast would refuse to round the largest.
            return IntStream.range(0, longs.length())
                    .mapToDouble(row -> longs.isMissing(row) ? Double.NaN : (double) longs.get(row))
                    .toArray();
        }
        DoubleList list =
                column instanceof DurationList durations ? durations.amounts() : ((NumberList) column).plus(0);
        return IntStream.range(0, list.length())
                .mapToDouble(row -> list.getOrElse(row, Double.NaN))
                .toArray();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Page.Colouring colouring(Positions cells) {
        double[] values = numbers(column.take(cells));
        return new Page.Colouring(name, List.of(), Packing.floats(values.length, cell -> values[cell]));
    }

    /** The spread of the finite values within each group. */
    Page.Metric by(Categories groups) {
        List<DoubleStream.Builder> members = Stream.generate(DoubleStream::builder)
                .limit(groups.levels().size())
                .toList();
        double[] values = numbers(column);
        IntStream.range(0, values.length)
                .filter(cell -> Double.isFinite(values[cell]))
                .forEach(cell -> members.get(groups.levelOf(cell)).add(values[cell]));
        return new Page.Metric(
                name,
                members.stream()
                        .map(member -> member.build().toArray())
                        .map(own -> own.length == 0 ? own : Summaries.quantiles(own, 0, 0.05, 0.25, 0.5, 0.75, 0.95, 1))
                        .toList());
    }
}
