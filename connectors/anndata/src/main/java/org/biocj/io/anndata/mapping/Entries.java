package org.biocj.io.anndata.mapping;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.elements.Slots;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/** Any value as an entry of uns, obsm or varm, and back. */
final class Entries {
    /** A list whose elements have one type, which is a dictionary. */
    private static final String PACKED = "packed";

    /** The hint of a column that is a table of its parts, or the only part. */
    private static final String COLUMN = "column";

    private static final String TABLE = "table";

    private Entries() {}

    /** Java's single values as lists of one. */
    static @Nullable Object unboxed(@Nullable Object value) {
        if (value instanceof String text) {
            return StringList.of(text);
        } else if (value instanceof Boolean flag) {
            return BooleanList.of(flag);
        } else if (value instanceof Integer number) {
            return IntegerList.of(number);
        } else if (value instanceof Long number) {
            return LongList.of(number);
        } else if (value instanceof Double || value instanceof Float) {
            return DoubleList.of(((Number) value).doubleValue());
        }
        return value instanceof List<?> items ? NamedList.copyOf(items) : value;
    }

    /** An entry of uns. */
    static Optional<Restated> restate(String path, @Nullable Object given, Omissions omissions) {
        Object value = unboxed(given);
        if (value == null) {
            return Optional.of(new Restated(null, Hint.NONE));
        } else if (value instanceof SummarizedExperiment experiment) {
            return Optional.of(ToSlots.nested(path, experiment, omissions));
        }
        omissions.leaveExtras(path, value);
        if (value instanceof NamedList list) {
            return Optional.of(Dictionary.of(list, path, (inner, item) -> restate(inner, item, omissions)));
        } else if (value instanceof CompressedList<?> lists && isDictionary(lists)) {
            return restate(path, NamedList.copyOf(lists.stream().toList()).withNames(lists.names()), omissions)
                    .map(dictionary -> dictionary.with(PACKED, true));
        } else if (Grids.isPlain(value)) {
            return Optional.of(Grids.bare((TwoWay) value));
        } else if (value instanceof BiocFrame frame) {
            return Optional.of(table(path, frame, omissions));
        }
        Names names = value instanceof Column column ? Flattener.namesOf(column) : Names.NONE;
        return column(
                path, value, names.isPresent() && names.values().hasMissing() ? Names.NONE : names, false, omissions);
    }

    private static boolean isDictionary(CompressedList<?> lists) {
        return lists.length() > 0
                && lists.unlist() instanceof AtomicList
                && lists.metadata().length() == 0
                && lists.elementMetadata().columnCount() == 0
                && !Bioc.isMissing(lists).anyTrue();
    }

    /** A record array has no index, and its fields may have any name. */
    private static Restated table(String path, BiocFrame frame, Omissions omissions) {
        boolean isRecords = !frame.rowNames().isPresent()
                && frame.columnCount() > 0
                && frame.columns().stream()
                        .allMatch(
                                field -> Grids.hasNoMask(field) || (field instanceof Matrix && Forms.isStored(field)));
        if (isRecords && frame.columns().stream().anyMatch(Matrix.class::isInstance)) {
            return new Restated(frame, Hint.NONE);
        }
        Keys keys = isRecords ? new Keys(Keys.present(frame.columnNames())) : Keys.keeping(frame.columnNames());
        Restated table = Tables.flatten(frame, keys, path, omissions);
        boolean isAsItWas = isRecords && table.hint().equals(Hint.NONE.with(Hint.UNNAMED, true));
        return new Restated(table.value(), Hint.NONE.with(TABLE, isAsItWas ? Hint.NONE : table.hint()));
    }

    /** An entry of obsm or varm, which has a row for each of these names. An embedding stays an array, for scanpy's sake. */
    static Optional<Restated> aligned(String path, Column value, Names rows, boolean isEmbedding, Omissions omissions) {
        if (value instanceof BiocFrame frame) {
            omissions.leaveNames("the own row names of " + path, frame.rowNames(), rows);
            Restated table =
                    Tables.flatten(frame.withRowNames(rows), Keys.keeping(frame.columnNames()), path, omissions);
            // Python's frames always have an index.
            boolean isUnnamed = !frame.rowNames().isPresent();
            return Optional.of(new Restated(
                    table.value(), Hint.NONE.with(TABLE, table.hint()).with(Hint.UNNAMED, isUnnamed)));
        } else if (Grids.isPlain(value) && (isEmbedding || !isLabelled((TwoWay) value))) {
            return Optional.of(Grids.aligned((TwoWay) value, rows, path, omissions));
        }
        return column(path, value, rows, true, omissions);
    }

    /** Whether a matrix is better off as a table, which shows the names of its columns. */
    private static boolean isLabelled(TwoWay grid) {
        return (grid instanceof DenseArray<?> array ? array.dimensions().length() == 2 : !((Matrix) grid).isSparse())
                && grid.columnNames().isPresent();
    }

    private static Optional<Restated> column(
            String path, Object value, Names rows, boolean isAligned, Omissions omissions) {
        if (!(value instanceof Column column) || !Flattener.takes(column)) {
            omissions.leave(path, value);
            return Optional.empty();
        }
        Flattener flat = Flattener.forTable(path, rows, Keys.keeping(Names.NONE), omissions);
        Hint hint = flat.add("", column);
        List<ColumnPart> vectors = flat.vectors();
        boolean isVector = vectors.size() == 1
                && "value".equals(vectors.get(0).name())
                && !hint.has(Hint.ROWS_NAMED)
                && (!isAligned
                        || Forms.isStored(column)
                        || Grids.hasNoMask(vectors.get(0).values()));
        Object plain = isVector
                ? vectors.get(0).values()
                : BiocFrame.fromParts(column.length(), vectors).withRowNames(rows);
        return Optional.of(new Restated(plain, Hint.NONE.with(COLUMN, plain == column ? Hint.NONE : hint)));
    }

    /** What an entry stood for, or else the entry itself. The names are those of its table, if it has one. */
    static @Nullable Object restore(@Nullable Object stored, Hint hint, Names rows, FormatOptions options) {
        if (stored instanceof Slots slots) {
            return ToExperiment.nested(slots, hint, options);
        } else if (stored instanceof NamedList dictionary) {
            NamedList list = Dictionary.restore(
                    dictionary, hint, member -> restore(member.value(), member.hint(), Names.NONE, options));
            return hint.has(PACKED) ? Hint.<Object>attempt(() -> packed(list)).orElse(list) : list;
        }
        return stored == null
                ? null
                : Hint.attempt(() -> follow(stored, hint, rows)).orElse(stored);
    }

    private static Object follow(Object stored, Hint hint, Names rows) {
        if (hint.has(COLUMN)) {
            BiocFrame table = stored instanceof BiocFrame frame
                    ? frame
                    : BiocFrame.builder()
                            .column("value", Hint.as(stored, AtomicList.class))
                            .build();
            Set<String> keys = Flattener.keysOf(hint.hint(COLUMN)).collect(Collectors.toSet());
            // A column that Python has added would have no place.
            Hint.require(Tables.without(table, keys).columnCount() == 0);
            return Flattener.restore(hint.hint(COLUMN), table);
        } else if (stored instanceof BiocFrame table) {
            BiocFrame frame = Tables.restore(Tables.unnamed(table, hint.hint(TABLE)), hint.hint(TABLE), List.of());
            return hint.has(Hint.UNNAMED) && frame.rowNames().equals(rows) ? frame.withRowNames(Names.NONE) : frame;
        } else if (stored instanceof TwoWay grid) {
            return Grids.named(hint.has(Hint.ROWS_NAMED) ? grid.withRowNames(rows) : grid, hint);
        }
        return stored;
    }

    private static CompressedList<?> packed(NamedList list) {
        List<Column> elements =
                list.asList().stream().map(item -> Hint.as(item, Column.class)).toList();
        Hint.require(elements.stream().map(Object::getClass).distinct().count() == 1);
        return CompressedList.copyOf(elements).withNames(list.names());
    }
}
