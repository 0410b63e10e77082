package org.biocj.io.anndata.mapping;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.spi.StoredForm;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of column that pandas has no type for. Each splits into simpler parts and a few facts, and joins them again.
 * A join throws an {@code IllegalArgumentException} if the parts are no longer such as a split gives.
 */
enum Kind {
    /** Old versions of anndata have missing values only in categoricals. */
    TEXT(column -> column instanceof StringList text && text.hasMissing()) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return Split.of(Bioc.factorize(column));
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return text(parts.column(0));
        }
    },
    /** Reading gives the narrowest type that holds the values, unless this says otherwise. */
    LONGS(LongList.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return Split.of(new StoredForm("int64").on(column));
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return numbers(parts.column(0), LongList.class);
        }
    },
    BYTES(RawList.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return Split.of(new StoredForm("uint8").on(Bioc.cast(column, IntegerList.class)));
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return parts.column(0) instanceof RawList bytes ? bytes : numbers(parts.column(0), RawList.class);
        }
    },
    COMPLEX(ComplexList.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return new Split(column.parts(), Hint.NONE);
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            double[] pairs = new double[2 * parts.rowCount()];
            Arrays.setAll(
                    pairs, i -> Hint.as(parts.column(i % 2), DoubleList.class).getOrElse(i / 2, DoubleList.MISSING));
            return ComplexList.adopt(pairs);
        }
    },
    DATES(DateList.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return Times.DAYS.split(((DateList) column).epochDays(), Hint.NONE);
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return DateList.fromEpochDays(Times.DAYS.join(parts.column(0), hint));
        }
    },
    INSTANTS(InstantList.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            InstantList times = (InstantList) column;
            return Times.SECONDS.split(
                    times.epochSeconds(),
                    times.zone().map(zone -> Hint.NONE.with("zone", zone)).orElse(Hint.NONE));
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            InstantList times = InstantList.fromEpochSeconds(Times.SECONDS.join(parts.column(0), hint));
            return hint.has("zone") ? times.withZone(hint.text("zone")) : times;
        }
    },
    DURATIONS(DurationList.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            DurationList durations = (DurationList) column;
            return Split.of(
                    durations.amounts(), Hint.NONE.with("unit", durations.unit().name()));
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return DurationList.fromAmounts(
                    numbers(parts.column(0), DoubleList.class), ChronoUnit.valueOf(hint.text("unit")));
        }
    },
    RUNS(Rle.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            Column values = ((Rle<?>) column).decode();
            return Split.of(values, Hint.NONE.with("text", values instanceof StringList));
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return Rle.encode(hint.has("text") ? text(parts.column(0)) : parts.column(0));
        }
    },
    FRAME(BiocFrame.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return new Split(column.parts(), Tables.annotations((BiocFrame) column, path, omissions));
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return Tables.annotated(parts, hint);
        }
    },
    /** A column for each column of a matrix, or for each cell of an array's row. */
    ARRAY(column -> column instanceof Matrix || column instanceof DenseArray) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return Grids.spread((TwoWay) column);
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return Grids.gather(parts, hint);
        }
    },
    INTERVALS(IRanges.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return RangeColumns.split((IRanges) column, path, omissions);
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return RangeColumns.intervals(parts, hint);
        }
    },
    RANGES(GRanges.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return RangeColumns.split((GRanges) column, path, omissions);
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            return RangeColumns.ranges(parts, hint);
        }
    },
    RANGE_LISTS(GRangesList.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            return Split.of(((GRangesList) column).asCompressedList());
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            CompressedList<?> lists = Hint.as(parts.column(0), CompressedList.class);
            return GRangesList.of(lists.relist(Hint.as(lists.unlist(), GRanges.class))
                    .withElementMetadata(lists.elementMetadata())
                    .withMetadata(lists.metadata()));
        }
    },
    /** JSON text for each row. The type of the values is stated once. */
    LISTS(column -> column instanceof CompressedList<?> lists && Flattener.takes(lists.unlist())) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            CompressedList<?> lists = (CompressedList<?>) column;
            JsonValues.Rows values = JsonValues.Rows.of(lists.unlist(), path, omissions);
            Partitioning ends = lists.partitioning();
            return Split.annotated(
                    List.of(json(
                            column,
                            row -> lists.isMissing(row) ? null : values.between(ends.start(row), ends.end(row)))),
                    lists.elementMetadata(),
                    Tables.metadata(lists.metadata(), path, omissions).with("values", values.hint()));
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            List<@Nullable Object> rows = parsed(parts.column(0));
            Partitioning ends = Partitioning.fromLengths(IntegerList.adopt(rows.stream()
                    .mapToInt(row -> row == null ? IntegerList.MISSING : JsonValues.Rows.lengthOf(row))
                    .toArray()));
            Column values = JsonValues.Rows.join(
                    hint.hint("values"), rows.stream().filter(Objects::nonNull).toList(), ends.totalLength());
            return CompressedList.of(values, ends)
                    .withElementMetadata(after(1, parts))
                    .withMetadata(Tables.metadata(hint));
        }
    },
    /** JSON text for each row, which states its own type. */
    MIXED_LISTS(NamedList.class::isInstance) {
        @Override
        Split split(Column column, String path, Omissions omissions) {
            NamedList list = (NamedList) column;
            return new Split(
                    List.of(json(column, row -> JsonValues.write(list.getOrNull(row), path, omissions))), Hint.NONE);
        }

        @Override
        Column join(BiocFrame parts, Hint hint) {
            List<@Nullable Object> rows = parsed(parts.column(0));
            rows.replaceAll(JsonValues::read);
            return NamedList.copyOf(rows);
        }
    };

    /** A part with an empty name stands in the place of the whole. */
    record Split(List<ColumnPart> parts, Hint facts) {
        static Split of(Column only) {
            return of(only, Hint.NONE);
        }

        static Split of(Column only, Hint facts) {
            return new Split(List.of(new ColumnPart("", only)), facts);
        }

        /** These parts, followed by metadata columns. */
        static Split annotated(List<ColumnPart> parts, BiocFrame data, Hint facts) {
            return new Split(
                    Stream.concat(parts.stream(), data.parts().stream()).toList(), facts);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // The tests have no state.
    private final Predicate<Column> test;

    Kind(Predicate<Column> test) {
        this.test = test;
    }

    abstract Split split(Column column, String path, Omissions omissions);

    abstract Column join(BiocFrame parts, Hint hint);

    static Optional<Kind> of(Column column) {
        return Arrays.stream(values()).filter(kind -> kind.test.test(column)).findFirst();
    }

    /** What files call it. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Kind called(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** anndata makes a categorical of any text that repeats a value. An order is somebody's own doing. */
    static StringList text(Column column) {
        return column instanceof Factor factor && !factor.isOrdered()
                ? factor.asText()
                : Hint.as(column, StringList.class);
    }

    static <C extends Column> C numbers(Column column, Class<C> type) {
        Hint.require(column instanceof NumberList);
        return Bioc.cast(column, type);
    }

    /** The columns from this position on. */
    static BiocFrame after(int count, BiocFrame parts) {
        return count == parts.columnCount()
                ? BiocFrame.empty(parts.rowCount())
                : parts.takeColumns(Positions.range(parts.columnCount(), count, parts.columnCount()));
    }

    private static ColumnPart json(Column column, IntFunction<@Nullable Object> rows) {
        String[] texts = new String[column.length()];
        Arrays.setAll(texts, row -> Json.write(rows.apply(row)));
        return new ColumnPart("", StringList.adopt(texts));
    }

    private static List<@Nullable Object> parsed(Column column) {
        List<@Nullable Object> rows = new ArrayList<>();
        text(column).forEach(row -> rows.add(row == null ? null : Json.parse(row)));
        return rows;
    }
}
