package org.biocj.io.arrow.internal;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Strings;

/** Typed lists as Arrow's flat types. */
final class ScalarEncoders {
    static final ArrowType.Int INT32 = new ArrowType.Int(32, true);
    private static final double MICROS = 1e6;
    private static final int CHUNK = 1 << 11;

    private ScalarEncoders() {}

    static Optional<Encoder> of(Column column, ColumnPath place) {
        Encoder encoder = null;
        if (column instanceof BooleanList list) {
            encoder = booleans(list);
        } else if (column instanceof IntegerList list) {
            encoder = integers(list);
        } else if (column instanceof LongList list) {
            encoder = Encoder.flat(new ArrowType.Int(64, true), Long.BYTES, (body, from, to) -> {
                body.begin(from, to, list::isMissing);
                ByteBuffer out = body.add(to - from, Long.BYTES);
                for (int row = from; row < to; row++) {
                    out.putLong((row - from) * Long.BYTES, list.getOrElse(row, 0));
                }
            });
        } else if (column instanceof DoubleList list) {
            encoder = doubles(list);
        } else if (column instanceof StringList list) {
            encoder = strings(place.checked(list));
        } else if (column instanceof RawList list) {
            encoder = Encoder.flat(new ArrowType.Int(8, false), 1, (body, from, to) -> {
                        byte[] bytes = new byte[to - from];
                        list.copyTo(from, bytes, 0, bytes.length);
                        body.begin(bytes.length, new BitSet());
                        body.add(bytes);
                    })
                    .noting(Map.of(SchemaNotes.TYPE, SchemaNotes.RAW));
        } else if (column instanceof DateList list) {
            encoder = dates(list.epochDays(), place);
        } else if (column instanceof InstantList list) {
            encoder = instants(list, place);
        } else if (column instanceof DurationList list) {
            encoder = durations(list, place);
        }
        return Optional.ofNullable(encoder);
    }

    private static Encoder booleans(BooleanList list) {
        return Encoder.flat(ArrowType.Bool.INSTANCE, 1, (body, from, to) -> {
            byte[] bits = new byte[(int) ((to - from + 7L) / Byte.SIZE)];
            // The true rows are found without a branch on each value.
            Positions trueRows = Bioc.which(list.take(Positions.range(list.length(), from, to)));
            for (int i = 0; i < trueRows.length(); i++) {
                int row = trueRows.get(i);
                bits[row >> 3] |= (byte) (1 << (row & 7));
            }
            BitSet missing = new BitSet();
            for (int row = from; row < to; row++) {
                if (list.isMissing(row)) {
                    missing.set(row - from);
                }
            }
            body.begin(to - from, missing);
            body.add(bits);
        });
    }

    static Encoder integers(IntegerList list) {
        return Encoder.flat(INT32, Integer.BYTES, (body, from, to) -> {
            BitSet missing = new BitSet();
            byte[] bytes = Body.allocate((long) Integer.BYTES * (to - from));
            var out = Framing.wrap(bytes).asIntBuffer();
            int[] chunk = new int[Math.min(CHUNK, to - from)];
            for (int done = 0, count; done < to - from; done += count) {
                count = Math.min(CHUNK, to - from - done);
                list.copyTo(from + done, chunk, 0, count);
                for (int i = 0; i < count; i++) {
                    if (chunk[i] == IntegerList.MISSING) {
                        missing.set(done + i);
                        chunk[i] = 0;
                    }
                }
                out.put(chunk, 0, count);
            }
            body.begin(to - from, missing);
            body.add(bytes);
        });
    }

    private static Encoder doubles(DoubleList list) {
        return Encoder.flat(
                new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE), Double.BYTES, (body, from, to) -> {
                    BitSet missing = new BitSet();
                    byte[] bytes = Body.allocate((long) Double.BYTES * (to - from));
                    var out = Framing.wrap(bytes).asDoubleBuffer();
                    double[] chunk = new double[Math.min(CHUNK, to - from)];
                    for (int done = 0, count; done < to - from; done += count) {
                        count = Math.min(CHUNK, to - from - done);
                        list.copyTo(from + done, chunk, 0, count);
                        for (int i = 0; i < count; i++) {
                            if (DoubleList.isMissingValue(chunk[i])) {
                                missing.set(done + i);
                                chunk[i] = 0;
                            }
                        }
                        out.put(chunk, 0, count);
                    }
                    body.begin(to - from, missing);
                    body.add(bytes);
                });
    }

    static Encoder strings(StringList list) {
        Utf8Strings text = list.utf8();
        return new Encoder(
                FieldType.nullable(ArrowType.Utf8.INSTANCE),
                List.of(),
                (from, to) -> (long) Integer.BYTES * (to - from)
                        + text.window(from, to - from).byteCount(),
                (body, from, to) -> {
                    Utf8Strings rows = text.window(from, to - from);
                    if (rows.hasMissing()) {
                        body.begin(from, to, list::isMissing);
                    } else {
                        body.begin(to - from, new BitSet());
                    }
                    byte[] bytes = Body.allocate(rows.byteCount());
                    int[] ends = rows.copyTo(bytes);
                    body.add(ends.length + 1L, Integer.BYTES)
                            .asIntBuffer()
                            .put(0)
                            .put(ends);
                    body.add(bytes);
                });
    }

    /** Times as whole counts, of 32 bits for a date and otherwise of 64. */
    private static Encoder counts(DoubleList values, ArrowType type, double scale) {
        boolean isDate = type instanceof ArrowType.Date;
        int width = isDate ? Integer.BYTES : Long.BYTES;
        return Encoder.flat(type, width, (body, from, to) -> {
            body.begin(from, to, values::isMissing);
            ByteBuffer out = body.add(to - from, width);
            for (int row = from; row < to; row++) {
                double value = values.getOrElse(row, 0) * scale;
                if (isDate) {
                    out.putInt((int) Math.floor(value));
                } else {
                    out.putLong(Math.round(value));
                }
            }
        });
    }

    private static Encoder dates(DoubleList days, ColumnPath place) {
        if (!fits(days, 1, Integer.MAX_VALUE, "days", place)) {
            return doubles(days);
        }
        return counts(days, new ArrowType.Date(DateUnit.DAY), 1);
    }

    private static Encoder instants(InstantList list, ColumnPath place) {
        DoubleList seconds = list.epochSeconds();
        if (!fits(seconds, MICROS, 0x1p63, "microseconds", place)) {
            return doubles(seconds);
        }
        // Without a zone, Arrow's timestamp would be a clock reading and no instant.
        Optional<String> zone = list.zone().filter(name -> !name.isEmpty());
        return counts(seconds, new ArrowType.Timestamp(TimeUnit.MICROSECOND, zone.orElse("UTC")), MICROS)
                .noting(zone.isPresent() ? Map.of() : Map.of(SchemaNotes.TYPE, SchemaNotes.ZONELESS));
    }

    private static Encoder durations(DurationList list, ColumnPath place) {
        DoubleList amounts = list.amounts();
        double scale = MICROS * (double) list.unit().getDuration().toSeconds();
        if (!fits(amounts, scale, 0x1p63, "microseconds", place)) {
            return doubles(amounts);
        }
        return counts(amounts, new ArrowType.Duration(TimeUnit.MICROSECOND), scale)
                .noting(Map.of(SchemaNotes.UNIT, list.unit().name()));
    }

    /** Whether the scaled values can be counts of a unit. Warns if they cannot, or only roughly. */
    private static boolean fits(DoubleList values, double scale, double limit, String unit, ColumnPath place) {
        boolean exact = true;
        for (int row = 0; row < values.length(); row++) {
            double value = values.getOrElse(row, 0);
            if (!Double.isFinite(value) || Math.abs(value * scale) >= limit) {
                place.warn("written as plain numbers, since Arrow's times cannot hold " + value);
                return false;
            }
            exact &= Math.rint(value * scale) / scale == value;
        }
        if (!exact) {
            place.warn("fractions of " + unit + " are dropped");
        }
        return true;
    }
}
