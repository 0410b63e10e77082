package org.biocj.spark;

import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseArray;
import org.biocj.ranges.GRangesList;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;

/**
 * Restates columns in the few types that Spark has too: frames, compressed lists, and the lists of {@link Scalar}. It
 * warns of what they cannot hold.
 */
final class PlainColumns {
    private final Notices notices;
    private final Names rowNames;

    private PlainColumns(Notices notices, Names rowNames) {
        this.notices = notices;
        this.rowNames = rowNames;
    }

    /** The columns of the wanted names. A missing name counts as empty. */
    static BiocFrame of(BiocFrame table, Predicate<String> wanted, Notices notices) {
        PlainColumns plain = new PlainColumns(notices, table.rowNames());
        plain.warnOfLosses(table, "the table");
        checkText(table.rowNames().values(), "a row name", notices);
        return plain.frame(table, "", wanted).withRowNames(table.rowNames());
    }

    private BiocFrame frame(BiocFrame frame, String prefix, Predicate<String> wanted) {
        BiocFrame.Builder plain = BiocFrame.builder().rowCount(frame.rowCount());
        for (int i = 0; i < frame.columnCount(); i++) {
            String name = Objects.requireNonNullElse(frame.columnNames().getOrNull(i), "");
            if (wanted.test(name)) {
                warnOfLosses(frame.column(i), label(prefix + name));
                column(frame.column(i), prefix + name).ifPresent(column -> plain.column(name, column));
            }
        }
        return plain.build();
    }

    private Optional<Column> column(Column column, String path) {
        if (column instanceof Rle<?> runs) {
            return column(runs.decode(), path);
        } else if (column instanceof BiocFrame frame) {
            // Parquet refuses a struct without fields.
            BiocFrame plain = frame(frame, path + ".", name -> true);
            return plain.columnCount() > 0 ? Optional.of(plain) : Optional.empty();
        } else if (column instanceof GRangesList list) {
            return column(list.asCompressedList(), path);
        } else if (column instanceof CompressedList<?> list) {
            return compressed(list, path);
        } else if (column instanceof DenseArray<?> array && array.dimensions().length() == 1) {
            return column(array.values(), path);
        } else if (column instanceof AtomicList<?, ?> list && !(list instanceof ComplexList)) {
            return Optional.of(atomic(list.withNames(Names.NONE), path));
        }
        Optional<Column> restated = Tables.spread(column)
                .map(Column.class::cast)
                .or(() -> Tables.cells(column).map(cells -> rowsOf(cells, (TwoWay) column)))
                .or(() -> column instanceof NamedList list ? elementsOf(list) : Optional.empty());
        if (restated.isEmpty()) {
            notices.warn(label(path) + " is left out: Spark has no type for this " + column.typeName());
        }
        return restated.flatMap(other -> column(other, path));
    }

    private Optional<Column> compressed(CompressedList<?> list, String path) {
        if (list.elementMetadata().columnCount() > 0) {
            notices.warn(label(path) + " loses the metadata columns of its elements");
        }
        warnOfLosses(list.unlist(), "the content of " + label(path));
        return column(list.unlist(), path)
                .map(content -> CompressedList.of(content, list.partitioning().withNames(Names.NONE)));
    }

    private Column atomic(AtomicList<?, ?> list, String path) {
        if (list instanceof Factor || list instanceof StringList) {
            checkText(list instanceof Factor factor ? factor.levels() : (StringList) list, label(path), notices);
            return Bioc.cast(list, StringList.class);
        } else if (list instanceof RawList) {
            return Bioc.cast(list, IntegerList.class);
        } else if (list instanceof DateList dates) {
            DoubleList days = withoutNaN(dates.epochDays());
            if (days.map(day -> day - Math.floor(day)).isGreaterThan(0).anyTrue()) {
                notices.warn(label(path) + " loses the fractions of its days");
            }
            return DateList.fromEpochDays(days.map(Math::floor));
        } else if (list instanceof InstantList instants) {
            return InstantList.fromEpochSeconds(withoutNaN(instants.epochSeconds()));
        } else if (list instanceof DurationList durations) {
            double unit = (double) durations.unit().getDuration().toSeconds();
            return DurationList.fromAmounts(
                    withoutNaN(durations.amounts()).map(amount -> amount * unit), ChronoUnit.SECONDS);
        }
        return list;
    }

    /** R takes a time of NaN for NA. */
    private static DoubleList withoutNaN(DoubleList times) {
        return times.map(time -> Double.isNaN(time) ? DoubleList.MISSING : time);
    }

    /** Each row of a matrix as an element. */
    private static Column rowsOf(Column cells, TwoWay grid) {
        int width = grid.columnCount();
        int[] byRow = new int[cells.length()];
        Arrays.setAll(byRow, i -> (i % width) * grid.rowCount() + i / width);
        int[] lengths = new int[grid.rowCount()];
        Arrays.fill(lengths, width);
        return CompressedList.of(
                Bioc.subset(cells, Subscript.positions(byRow)), Partitioning.fromLengths(IntegerList.adopt(lengths)));
    }

    /** One of R's list columns, if its elements combine. NULL is a missing element. */
    private static Optional<Column> elementsOf(NamedList list) {
        List<Column> elements = new ArrayList<>();
        int[] positions = new int[list.length()];
        for (int row = 0; row < positions.length; row++) {
            Object element = list.getOrNull(row);
            positions[row] = element == null ? Positions.MISSING : elements.size();
            if (element instanceof Column column && !(element instanceof NamedList)) {
                elements.add(column);
            } else if (element != null) {
                return Optional.empty();
            }
        }
        if (elements.isEmpty()) {
            return Optional.of(BooleanList.missing(list.length()));
        }
        try {
            return Optional.of(CompressedList.copyOf(elements).take(Positions.adopt(elements.size(), positions)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private void warnOfLosses(Column column, String what) {
        Extras.describe(column).ifPresent(extras -> notices.warn(what + " loses " + extras));
        Names names = Tables.rowNames(column);
        if (names.isPresent() && !names.equals(rowNames)) {
            notices.warn(what + " loses its names");
        }
        if (column instanceof BiocFrame frame
                && (frame.metadata().length() > 0 || frame.columnData().columnCount() > 0)) {
            notices.warn(what + " loses its metadata");
        }
    }

    /** Whether UTF-8 holds the texts. It has no place for lone surrogates, as which the library keeps invalid bytes. */
    static boolean checkText(StringList texts, String what, Notices notices) {
        boolean fit = !texts.test(PlainColumns::hasLoneSurrogate).anyTrue();
        if (!fit) {
            notices.warn(what + " has bytes that are no text in their encoding, and they become \"?\"");
        }
        return fit;
    }

    private static boolean hasLoneSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return !StandardCharsets.UTF_8.newEncoder().canEncode(text);
            }
        }
        return false;
    }

    static String label(String path) {
        return "column \"" + path + "\"";
    }
}
