package org.biocj.utils.format.spi;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.RawList;

/** Lowers lists of single values. Those of the features that are {@code spelt} become text rather than numbers. */
record Scalars(Set<Feature> held, Set<Feature> spelt, Losses losses) {
    private static final Map<Class<?>, Feature> NEEDS = Map.of(
            Factor.class, Feature.FACTORS,
            DateList.class, Feature.TIMES,
            InstantList.class, Feature.TIMES,
            DurationList.class, Feature.DURATIONS,
            LongList.class, Feature.LONGS,
            RawList.class, Feature.BYTES,
            ComplexList.class, Feature.COMPLEX);

    Column lower(String path, AtomicList<?, ?> list) {
        Feature feature = NEEDS.get(list.getClass());
        if (feature == null || held.contains(feature)) {
            return list;
        } else if (list instanceof LongList longs && isWithin(longs, Integer.MAX_VALUE)) {
            return Bioc.cast(list, IntegerList.class);
        }
        String becomes = "(" + list.typeName() + ") becomes ";
        if (list instanceof LongList longs && isWithin(longs, 1L << 53)) {
            losses.warn(path, becomes + "doubles");
            return Bioc.cast(list, DoubleList.class);
        } else if (list instanceof RawList && !spelt.contains(feature)) {
            losses.warn(path, becomes + "integers");
            return Bioc.cast(list, IntegerList.class);
        } else if (list instanceof DurationList durations && !spelt.contains(feature)) {
            losses.warn(path, becomes + "numbers of " + durations.unit().name().toLowerCase(Locale.ROOT));
            return durations.amounts();
        }
        losses.warn(path, becomes + "text" + lostInText(list));
        return text(list);
    }

    Column text(Column column) {
        return held.contains(Feature.TEXT_VIEWS)
                ? TextView.of(column)
                : TextView.of(column).toList();
    }

    private static String lostInText(AtomicList<?, ?> list) {
        if (list instanceof DateList dates) {
            DoubleList days = dates.epochDays();
            boolean hasFractions =
                    IntStream.range(0, days.length()).anyMatch(row -> Math.abs(days.getOrElse(row, 0) % 1) > 0);
            return hasFractions ? ", without the fractions of its days" : "";
        }
        return list instanceof Factor ? ", without its levels" : list instanceof InstantList ? " in UTC" : "";
    }

    private static boolean isWithin(LongList longs, long most) {
        return IntStream.range(0, longs.length()).allMatch(row -> Math.abs(longs.getOrElse(row, 0)) <= most);
    }
}
