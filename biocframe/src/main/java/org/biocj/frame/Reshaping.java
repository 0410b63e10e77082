package org.biocj.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.Groups;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Rle;
import org.biocj.utils.Statistic;
import org.biocj.utils.TwoWay;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Turns long frames into wide ones, and back. */
final class Reshaping {
    private Reshaping() {}

    static BiocFrame pivot(
            BiocFrame frame, List<String> ids, String namesFrom, String valuesFrom, @Nullable Statistic statistic) {
        BiocFrame keys = select(frame, ids);
        Column labels = unnamed(frame.column(namesFrom));
        Column values = unnamed(frame.column(valuesFrom));
        Extras lost = frame.extras().afterConversion("a wide frame");

        Groups rows = Groups.of(keys);
        BiocFrame distinct = keys.take(rows.firstRows());
        Positions rowOrder = Bioc.order(distinct);
        Headings headings = new Headings(labels, namesFrom);
        int height = rows.count();
        int[] cells = new int[Sizes.checked("pivot", (long) height * headings.names.size())];
        int[] rowOf = rowOrder.inverse().stream().toArray();
        int[] cellOf = new int[frame.rowCount()];
        Parallel.stripes(0, cellOf.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                cellOf[row] = headings.columnOf(row) * height + rowOf[rows.groupOf(row)];
            }
            return to;
        });

        if (statistic == null) {
            Arrays.fill(cells, Positions.MISSING);
            for (int row = 0; row < cellOf.length; row++) {
                if (cells[cellOf[row]] != Positions.MISSING) {
                    throw new IllegalArgumentException("pivot: rows " + cells[cellOf[row]] + " and " + row
                            + " both have a value for " + keys.row(row) + " and " + Text.quote(labels.cell(row))
                            + "; give a statistic to sum them up");
                }
                cells[cellOf[row]] = row;
            }
        } else {
            lost = lost.withLossesOf(Extras.on(values).afterConversion("a " + statistic));
            NumberList numbers = numbers(values, valuesFrom);
            values = statistic.ofParts(arrange(numbers, cellOf, cells), ends(cells));
        }

        BiocFrame.Builder wide = BiocFrame.builder().rowCount(height);
        for (int i = 0; i < ids.size(); i++) {
            wide.column(ids.get(i), distinct.column(i).take(rowOrder));
        }
        for (int i = 0; i < headings.names.size(); i++) {
            int[] sources = Arrays.copyOfRange(cells, i * height, (i + 1) * height);
            wide.column(headings.names.get(i), values.take(Positions.adopt(values.length(), sources)));
        }
        BiocFrame result = wide.build();
        requireDistinctNames("pivot", result);
        return result.withMetadata(frame.metadata()).withExtras(lost);
    }

    /** The numbers, cell after cell. It leaves in {@code cells} where each cell's numbers end. */
    private static NumberList arrange(NumberList numbers, int[] cellOf, int[] cells) {
        for (int cell : cellOf) {
            cells[cell]++;
        }
        for (int cell = 0, start = 0; cell < cells.length; cell++) {
            int count = cells[cell];
            cells[cell] = start;
            start += count;
        }
        int[] order = new int[cellOf.length];
        for (int row = 0; row < cellOf.length; row++) {
            order[cells[cellOf[row]]++] = row;
        }
        return Bioc.subset(numbers, Positions.adopt(order.length, order));
    }

    /** The ends of the cells that have numbers. It leaves in {@code cells} the place of each among those, or a missing one. */
    private static IntegerList ends(int[] cells) {
        IntegerList.Builder ends = IntegerList.builder();
        for (int cell = 0, start = 0, count = 0; cell < cells.length; cell++) {
            int end = cells[cell];
            cells[cell] = end == start ? Positions.MISSING : count++;
            if (end > start) {
                ends.add(end);
            }
            start = end;
        }
        return ends.build();
    }

    private static NumberList numbers(Column column, String path) {
        if ((column instanceof Rle<?> runs ? runs.decode() : column) instanceof NumberList numbers) {
            return numbers;
        }
        throw new IllegalArgumentException(
                "pivot: column " + Text.quote(path) + " is " + column.typeName() + ", but numbers are expected");
    }

    /** The new columns: the labels that occur, in the order of their levels, and then "NA" for the missing ones. */
    private static final class Headings {
        final List<String> names = new ArrayList<>();
        private final IntegerList codes;
        private final int[] columns;

        Headings(Column labels, String path) {
            Factor factor;
            try {
                factor = Bioc.factorize(labels);
            } catch (IllegalArgumentException e) {
                throw new ProblemException(Problem.of(e).at("pivot: column " + Text.quote(path)), e);
            }
            codes = factor.codes();
            int levels = factor.levels().length();
            boolean[] used = new boolean[levels + 1];
            for (int row = 0; row < codes.length(); row++) {
                used[codes.getOrElse(row, levels)] = true;
            }
            columns = new int[used.length];
            for (int level = 0; level < used.length; level++) {
                columns[level] = names.size();
                if (used[level]) {
                    names.add(level == levels ? "NA" : factor.levels().cell(level));
                }
            }
        }

        int columnOf(int row) {
            return columns[codes.getOrElse(row, columns.length - 1)];
        }
    }

    static BiocFrame melt(BiocFrame frame, List<String> ids, String namesTo, String valuesTo) {
        BiocFrame keys = select(frame, ids);
        BiocFrame measures = frame.withExtras(Extras.NONE).withoutColumns(ids.toArray(String[]::new));
        int count = measures.columnCount();
        if (count == 0) {
            throw new IllegalArgumentException("melt: all columns are identifiers, but at least one other is expected");
        }
        requireDistinctNames("melt", measures);
        Factor names = Factor.fromCodes(
                IntegerList.range(0, count), measures.columnNames().values());
        IntegerList heights = IntegerList.range(0, count).map(column -> frame.rowCount());
        BiocFrame added = BiocFrame.builder()
                .column(namesTo, Bioc.repeat(names, heights))
                .column(valuesTo, stack(measures))
                .build();
        BiocFrame result = Bioc.combineColumns(Bioc.repeat(keys, count), added);
        requireDistinctNames("melt", result);
        return result.withMetadata(frame.metadata()).withExtras(frame.extras().afterConversion("a long frame"));
    }

    private static Column stack(BiocFrame measures) {
        return Inputs.<Column>of("melt", measures.columns())
                .withLabels(i -> "column " + Text.quote(measures.columnNames().getOrNull(i)))
                .part("the value", Reshaping::unnamed)
                .combineRows();
    }

    private static BiocFrame select(BiocFrame frame, List<String> paths) {
        BiocFrame.Builder chosen = BiocFrame.builder().rowCount(frame.rowCount());
        paths.forEach(path -> chosen.column(path, unnamed(frame.column(path))));
        return chosen.build();
    }

    /** The names of the old rows would mislead in the new ones. */
    private static Column unnamed(Column column) {
        if (column instanceof TwoWay table && table.rowNames().isPresent()) {
            return table.withRowNames(Names.NONE);
        }
        return column instanceof Named named && named.names().isPresent() ? named.withNames(Names.NONE) : column;
    }

    private static void requireDistinctNames(String operation, BiocFrame frame) {
        Positions repeats = Bioc.which(Bioc.duplicated(frame.columnNames().values()));
        if (repeats.length() > 0) {
            throw new IllegalArgumentException(operation + ": more than one column would be named "
                    + Text.quote(frame.columnNames().getOrNull(repeats.get(0))));
        }
    }
}
