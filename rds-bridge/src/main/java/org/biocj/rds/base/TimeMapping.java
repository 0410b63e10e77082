package org.biocj.rds.base;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;

/** Date, POSIXct and difftime, stored as doubles or as integers. */
public final class TimeMapping implements Mapping<AtomicList<?, ?>> {
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "secs",
            ChronoUnit.SECONDS,
            "mins",
            ChronoUnit.MINUTES,
            "hours",
            ChronoUnit.HOURS,
            "days",
            ChronoUnit.DAYS,
            "weeks",
            ChronoUnit.WEEKS);

    private record StoredAsIntegers() {}

    /** R may follow a zone's name with its two abbreviations. */
    private record Zone(StringList names) {}

    @Override
    public Class<AtomicList<?, ?>> type() {
        return Vectors.generic(AtomicList.class);
    }

    @Override
    public boolean reads(NodeReader in) {
        List<String> classes = in.classes();
        return (in.node() instanceof RDouble || in.node() instanceof RInteger)
                && Vectors.isFlat(in)
                && (classes.contains("Date")
                        || classes.contains("POSIXct")
                        || (classes.contains("difftime") && unit(in).isPresent()));
    }

    private static Optional<ChronoUnit> unit(NodeReader in) {
        return firstString(in, "units").map(UNITS::get);
    }

    private static Optional<String> firstString(NodeReader in, String attribute) {
        return in.peek(attribute)
                .map(value -> value.node() instanceof RString text && text.length() > 0
                        ? text.values().getOrNull(0)
                        : null);
    }

    @Override
    public AtomicList<?, ?> read(NodeReader in) {
        if (in.node() instanceof RInteger) {
            in.remember(new StoredAsIntegers());
        }
        DoubleList numbers =
                Bioc.cast(Vectors.values(in.node()), DoubleList.class).withNames(Vectors.claimNames(in));
        if (in.classes().contains("Date")) {
            Vectors.claimExactClass(in, "Date");
            return DateList.fromEpochDays(numbers);
        }
        if (in.classes().contains("POSIXct")) {
            Vectors.claimExactClass(in, "POSIXct", "POSIXt");
            Optional<String> zone = firstString(in, "tzone");
            zone.ifPresent(name -> in.remember(new Zone(in.slot("tzone").value(StringList.class))));
            return InstantList.fromEpochSeconds(numbers).withZone(zone.orElse(null));
        }
        Vectors.claimExactClass(in, "difftime");
        in.claim("units");
        return DurationList.fromAmounts(numbers, unit(in).orElseThrow());
    }

    @Override
    public boolean writes(AtomicList<?, ?> values, NodeWriter out) {
        return values instanceof DateList || values instanceof InstantList || values instanceof DurationList;
    }

    @Override
    public RNode write(AtomicList<?, ?> values, NodeWriter out) {
        if (values instanceof DateList dates) {
            return numbers(dates.epochDays(), out, "Date");
        }
        if (values instanceof InstantList instants) {
            RVector node = numbers(instants.epochSeconds(), out, "POSIXct", "POSIXt");
            return instants.zone()
                    .map(name -> out.recall(Zone.class)
                            .map(Zone::names)
                            .filter(names -> names.get(0).equals(name))
                            .orElse(StringList.of(name)))
                    .map(names -> node.withAttribute("tzone", out.write("@tzone", names)))
                    .orElse(node);
        }
        DurationList durations = (DurationList) values;
        String unit = UNITS.keySet().stream()
                .filter(name -> UNITS.get(name) == durations.unit())
                .findAny()
                .orElseThrow();
        return numbers(durations.amounts(), out, "difftime").withAttribute("units", RString.of(unit));
    }

    private static RVector numbers(DoubleList numbers, NodeWriter out, String... classes) {
        boolean integers = out.recall(StoredAsIntegers.class).isPresent()
                && Bioc.dropMissing(numbers).stream()
                        .allMatch(number -> Math.abs(number) <= Integer.MAX_VALUE && number == Math.rint(number));
        RVector node = Vectors.node(integers ? Bioc.cast(numbers, IntegerList.class) : numbers);
        return Vectors.named(node, numbers.names(), out).withAttribute("class", RString.of(classes));
    }
}
