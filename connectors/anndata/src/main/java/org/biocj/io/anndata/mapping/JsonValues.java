package org.biocj.io.anndata.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * Any value as JSON that states its own type. Common values look as Python expects: {@code [1,2]}, {@code [1.0]} or
 * {@code {"a":["x"]}}. Any other is a table of flat columns with its hint.
 */
final class JsonValues {
    private static final String HINT = "$hint";
    private static final String TYPES = "types";
    private static final String LENGTH = "length";
    private static final String VALUES = "values";

    private JsonValues() {}

    static @Nullable Object write(@Nullable Object given, String path, Omissions omissions) {
        Object value = Entries.unboxed(given);
        if (value == null) {
            return null;
        }
        omissions.leaveExtras(path, value);
        if (value instanceof AtomicList<?, ?> list && showsItsType(list)) {
            return list;
        } else if (value instanceof NamedList list && !list.names().isPresent()) {
            List<@Nullable Object> items = new ArrayList<>();
            list.forEach(item -> items.add(write(item, path, omissions)));
            return items;
        } else if (value instanceof NamedList list && areKeys(list.names())) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (int i = 0; i < list.length(); i++) {
                members.put(list.names().get(i), write(list.getOrNull(i), path, omissions));
            }
            return members;
        } else if (value instanceof Column column && Flattener.takes(column)) {
            Rows rows = Rows.of(column, path, omissions);
            return Hint.NONE
                    .with(VALUES, rows.between(0, column.length()))
                    .with(HINT, rows.hint().with(LENGTH, column.length()));
        }
        omissions.leave("a value in " + path, value);
        return null;
    }

    private static boolean areKeys(Names names) {
        return Keys.present(names).filter(name -> !name.equals(HINT)).distinct().count() == names.length();
    }

    private static boolean showsItsType(AtomicList<?, ?> list) {
        boolean isCommon = list instanceof DoubleList doubles
                ? Bioc.dropMissing(doubles).stream().allMatch(Double::isFinite)
                : list instanceof StringList || list instanceof IntegerList || list instanceof BooleanList;
        return isCommon && !list.names().isPresent() && !Bioc.isMissing(list).allTrue();
    }

    static @Nullable Object read(@Nullable Object tree) {
        if (tree == null) {
            return null;
        } else if (tree instanceof Map<?, ?> members && members.containsKey(HINT)) {
            Hint hint = Hint.of(members.get(HINT));
            return Rows.join(hint, Collections.singletonList(members.get(VALUES)), hint.number(LENGTH));
        } else if (tree instanceof Map<?, ?> members) {
            NamedList.Builder list = NamedList.builder();
            members.forEach((name, member) -> list.add((String) name, read(member)));
            return members.isEmpty() ? NamedList.EMPTY.withNames(Names.of()) : list.build();
        }
        List<?> items = Hint.as(tree, List.class);
        Object first = items.stream().filter(Objects::nonNull).findFirst().orElse(null);
        if (first instanceof Number) {
            return JsonCells.read(items.stream().anyMatch(Double.class::isInstance) ? "double" : "integer", items);
        } else if (first instanceof String || first instanceof Boolean) {
            return JsonCells.read(first instanceof String ? "text" : "boolean", items);
        }
        List<@Nullable Object> values = new ArrayList<>();
        items.forEach(item -> values.add(read(item)));
        return NamedList.copyOf(values);
    }

    /** A column taken apart, any stretch of which is an array, or an object of arrays if it has several parts. */
    record Rows(List<ColumnPart> vectors, Hint hint) {
        static Rows of(Column column, String path, Omissions omissions) {
            Flattener flat = Flattener.forJson(path, omissions);
            Hint hint = flat.add("", column);
            Map<@Nullable String, Object> types = new LinkedHashMap<>();
            flat.vectors().forEach(part -> types.put(part.name(), JsonCells.typeOf((AtomicList<?, ?>) part.values())));
            return new Rows(flat.vectors(), hint.with(TYPES, types));
        }

        Object between(int from, int to) {
            Map<@Nullable String, Object> cells = new LinkedHashMap<>();
            for (ColumnPart part : vectors) {
                cells.put(
                        part.name(),
                        part.values().take(Positions.range(part.values().length(), from, to)));
            }
            return cells.size() == 1 ? cells.values().iterator().next() : cells;
        }

        /** How many rows a stretch has. */
        static int lengthOf(Object stretch) {
            return stretch instanceof Map<?, ?> cells
                    ? cells.values().stream().findFirst().map(Rows::lengthOf).orElse(0)
                    : Hint.as(stretch, List.class).size();
        }

        /** The column of these stretches, which have so many rows in all. */
        static Column join(Hint hint, List<?> stretches, int length) {
            Map<?, ?> types = hint.hint(TYPES).facts();
            List<ColumnPart> vectors = new ArrayList<>();
            types.forEach((key, type) -> {
                List<@Nullable Object> cells = new ArrayList<>();
                for (Object stretch : stretches) {
                    Object array =
                            types.size() == 1 ? stretch : Hint.of(stretch).get((String) key);
                    List<?> some = Hint.as(array, List.class);
                    Hint.require(some.size() == lengthOf(Objects.requireNonNull(stretch)));
                    cells.addAll(some);
                }
                vectors.add(new ColumnPart((String) key, JsonCells.read(type, cells)));
            });
            return Flattener.restore(hint, BiocFrame.fromParts(length, vectors));
        }
    }
}
