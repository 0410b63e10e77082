package org.biocj.rds.base;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Row;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * POSIXlt, which stores calendar fields. It gives instants where Java's rules for the named zone reproduce every field.
 * Where they do not, as when the zone was the writer's local one, it gives a frame of the fields, which loses nothing.
 */
public final class LocalTimeMapping implements Mapping<Column> {
    private static final List<String> FIELDS =
            List.of("sec", "min", "hour", "mday", "mon", "year", "wday", "yday", "isdst", "zone", "gmtoff");
    private static final int FIELDS_OF_UTC = 9;

    private record Layout(
            int fieldCount, boolean knowsOffsets, @Nullable String zone) {}

    @Override
    public Class<Column> type() {
        return Column.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return in.classes().contains("POSIXlt")
                && in.node() instanceof RList list
                && list.length() > 0
                && list.values().stream().allMatch(field -> field instanceof RVector || field instanceof RAltrep)
                && list.values().stream()
                                .map(field ->
                                        in.child("", field).value() instanceof Column column ? column.length() : -1)
                                .distinct()
                                .count()
                        == 1;
    }

    @Override
    public Column read(NodeReader in) {
        Vectors.claimExactClass(in, "POSIXlt", "POSIXt");
        BiocFrame fields = FrameColumns.read(
                in, Vectors.element(in, 0).orElseThrow().value(Column.class).length());
        String zone = in.peek("tzone")
                .map(names -> names.value(StringList.class).getOrNull(0))
                .orElse(null);
        boolean knowsOffsets = fields.columnNames().contains("gmtoff")
                && Bioc.dropMissing(fields.column("gmtoff")).length() > 0;
        Layout layout = new Layout(fields.columnCount(), knowsOffsets, zone);
        in.remember(layout);
        if (zone == null
                || !ZoneId.getAvailableZoneIds().contains(zone)
                || fields.columnCount() < FIELDS_OF_UTC
                || fields.columnCount() > FIELDS.size()) {
            return fields;
        }
        try {
            InstantList instants = InstantList.copyOf(fields.rows()
                            .map(row -> instant(row, ZoneId.of(zone)))
                            .toList())
                    .withZone(zone);
            return fields(instants, layout).equals(fields) ? instants : fields;
        } catch (DateTimeException | IllegalArgumentException | NoSuchElementException outOfRange) {
            return fields;
        }
    }

    private static @Nullable Instant instant(Row row, ZoneId zone) {
        if (row.isMissing("sec")) {
            return null;
        }
        ZonedDateTime time = LocalDateTime.of(
                        row.getInt("year") + 1900,
                        row.getInt("mon") + 1,
                        row.getInt("mday"),
                        row.getInt("hour"),
                        row.getInt("min"))
                .plusNanos(Math.round(row.getDouble("sec") * 1e9))
                .atZone(zone);
        return (row.getInt("isdst") == 0 ? time.withLaterOffsetAtOverlap() : time).toInstant();
    }

    private static BiocFrame fields(InstantList instants, Layout layout) {
        ZoneId zone = ZoneId.of(Objects.requireNonNull(layout.zone()));
        List<Optional<ZonedDateTime>> times = instants.asList().stream()
                .map(instant -> Optional.ofNullable(instant).map(known -> known.atZone(zone)))
                .toList();
        Function<Function<ZonedDateTime, Integer>, IntegerList> field = getter -> IntegerList.copyOf(
                times.stream().map(time -> time.map(getter).orElse(null)).toList());
        DateTimeFormatter abbreviation = DateTimeFormatter.ofPattern("zzz", Locale.US);
        List<Column> columns = List.of(
                DoubleList.copyOf(times.stream()
                        .map(time -> time.map(known -> known.getSecond() + known.getNano() / 1e9)
                                .orElse(null))
                        .toList()),
                field.apply(ZonedDateTime::getMinute),
                field.apply(ZonedDateTime::getHour),
                field.apply(ZonedDateTime::getDayOfMonth),
                field.apply(time -> time.getMonthValue() - 1),
                field.apply(time -> time.getYear() - 1900),
                field.apply(time -> time.getDayOfWeek().getValue() % 7),
                field.apply(time -> time.getDayOfYear() - 1),
                IntegerList.copyOf(times.stream()
                        .map(time -> time.map(known -> zone.getRules().isDaylightSavings(known.toInstant()) ? 1 : 0)
                                .orElse(-1))
                        .toList()),
                StringList.copyOf(times.stream()
                        .map(time -> time.map(abbreviation::format).orElse(""))
                        .toList()),
                field.apply(time -> layout.knowsOffsets() ? time.getOffset().getTotalSeconds() : IntegerList.MISSING));
        BiocFrame.Builder frame = BiocFrame.builder();
        IntStream.range(0, layout.fieldCount()).forEach(i -> frame.column(FIELDS.get(i), columns.get(i)));
        return frame.build();
    }

    @Override
    public boolean writes(Column value, NodeWriter out) {
        return out.recall(Layout.class)
                .filter(layout -> value instanceof InstantList instants
                        ? instants.zone().equals(Optional.ofNullable(layout.zone()))
                                && !instants.names().isPresent()
                        : value instanceof BiocFrame frame && !UnclaimedParts.isEdited(frame, Along.COLUMNS))
                .isPresent();
    }

    @Override
    public RNode write(Column value, NodeWriter out) {
        BiocFrame fields = value instanceof InstantList instants
                ? fields(instants, out.recall(Layout.class).orElseThrow())
                : (BiocFrame) value;
        return FrameColumns.write(fields, out, (step, column) -> column)
                .withAttribute("class", RString.of("POSIXlt", "POSIXt"));
    }
}
