package org.biocj.spark;

import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.Notices;
import org.biocj.utils.StringList;
import org.biocj.utils.format.spi.Feature;
import org.biocj.utils.format.spi.Lowering;

/** Restates columns in the few types that Spark has too: frames, compressed lists, and the lists of {@link Scalar}. */
record PlainColumns(Notices notices) {
    private static final Set<Feature> FEATURES = EnumSet.of(
            Feature.STRUCTS, Feature.LISTS, Feature.FACTORS, Feature.TIMES, Feature.DURATIONS, Feature.LONGS);

    static BiocFrame lower(Object value, Notices notices) {
        return Lowering.to(FEATURES, notices).table(value);
    }

    /** The columns of the wanted names. */
    static BiocFrame of(BiocFrame table, Predicate<String> wanted, Notices notices) {
        checkText(table.rowNames().values(), "a row name", notices);
        BooleanList chosen = BooleanList.generate(
                table.columnCount(),
                i -> false,
                i -> wanted.test(table.columnNames().values().cell(i)));
        return new PlainColumns(notices)
                .frame(lower(table.takeColumns(Bioc.which(chosen)), notices), "")
                .withRowNames(table.rowNames());
    }

    private BiocFrame frame(BiocFrame frame, String prefix) {
        BiocFrame.Builder plain = BiocFrame.builder().rowCount(frame.rowCount());
        for (int i = 0; i < frame.columnCount(); i++) {
            String name = frame.columnNames().get(i);
            column(frame.column(i), prefix + name).ifPresent(column -> plain.column(name, column));
        }
        return plain.build();
    }

    private Optional<Column> column(Column column, String path) {
        if (column instanceof BiocFrame frame) {
            // Parquet refuses a struct without fields.
            BiocFrame plain = frame(frame, path + ".");
            return plain.columnCount() > 0 ? Optional.of(plain) : Optional.empty();
        } else if (column instanceof CompressedList<?> list) {
            return column(list.unlist(), path).map(list::relist);
        }
        return Optional.of(atomic((AtomicList<?, ?>) column, path));
    }

    private Column atomic(AtomicList<?, ?> list, String path) {
        if (list instanceof Factor || list instanceof StringList) {
            checkText(list instanceof Factor factor ? factor.levels() : (StringList) list, label(path), notices);
            return Bioc.cast(list, StringList.class);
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
