package org.biocj.frame;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Groups;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;

/** Describes each column of a frame in a row. */
final class ColumnSummary {
    private static final List<Map.Entry<String, Statistic>> STATISTICS = List.of(
            Map.entry("min", Statistic.MIN),
            Map.entry("q1", Statistic.quantile(0.25)),
            Map.entry("median", Statistic.MEDIAN),
            Map.entry("mean", Statistic.MEAN),
            Map.entry("q3", Statistic.quantile(0.75)),
            Map.entry("max", Statistic.MAX));

    private ColumnSummary() {}

    static BiocFrame of(BiocFrame frame) {
        BiocFrame flat = frame.withExtras(Extras.NONE).flatten();
        AtomicList.Builder<StringList, String> types = StringList.builder();
        IntegerList.Builder missing = IntegerList.builder();
        IntegerList.Builder distinct = IntegerList.builder();
        double[][] numbers = new double[STATISTICS.size()][flat.columnCount()];
        for (int i = 0; i < flat.columnCount(); i++) {
            Column known = known(flat.column(i));
            types.add(flat.column(i).typeName());
            missing.add(flat.rowCount() - known.length());
            distinct.add(Groups.of(known).count());
            for (int s = 0; s < numbers.length; s++) {
                OptionalDouble value = known instanceof NumberList list
                        ? STATISTICS.get(s).getValue().of(list)
                        : OptionalDouble.empty();
                numbers[s][i] = value.orElse(DoubleList.MISSING);
            }
        }
        BiocFrame.Builder summary = BiocFrame.builder()
                .rowNames(flat.columnNames())
                .column("type", types.build())
                .column("missing", missing.build())
                .column("distinct", distinct.build());
        for (int s = 0; s < numbers.length; s++) {
            summary.column(STATISTICS.get(s).getKey(), DoubleList.adopt(numbers[s]));
        }
        return summary.build();
    }

    /** As in R's summary, NaN counts as missing. */
    private static Column known(Column column) {
        Column present = Bioc.dropMissing(column instanceof Rle<?> runs ? runs.decode() : column);
        if (!(present instanceof DoubleList doubles)) {
            return present;
        }
        int[] rows = IntStream.range(0, doubles.length())
                .filter(row -> !Double.isNaN(doubles.get(row)))
                .toArray();
        return doubles.take(Positions.adopt(doubles.length(), rows));
    }
}
