package org.biocj.io.anndata.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;

/** Takes columns apart, {@link Kind} by kind, until only lists of single values are left. Each gets a key and a hint. */
final class Flattener {
    private static final String NAMES = "names";

    private final String table;
    private final Names rows;
    private final Keys keys;
    private final Omissions omissions;
    private final boolean isJson;
    private final List<ColumnPart> vectors = new ArrayList<>();

    private Flattener(String table, Names rows, Keys keys, Omissions omissions, boolean isJson) {
        this.table = table;
        this.rows = rows;
        this.keys = keys;
        this.omissions = omissions;
        this.isJson = isJson;
    }

    /** For a table of pandas with these row names. */
    static Flattener forTable(String table, Names rows, Keys keys, Omissions omissions) {
        return new Flattener(table, rows, keys, omissions, false);
    }

    static Flattener forJson(String path, Omissions omissions) {
        return new Flattener(path, Names.NONE, Keys.keeping(Names.NONE), omissions, true);
    }

    /** Whether anything of a column can be written. */
    static boolean takes(Column column) {
        return column instanceof AtomicList
                || Kind.of(column).isPresent()
                || !column.parts().isEmpty();
    }

    List<ColumnPart> vectors() {
        return vectors;
    }

    /** Adds a column. Without a name, its parts stand alone. */
    Hint add(String name, Column column) {
        return add(name, column, true);
    }

    private Hint add(String name, Column column, boolean isOwnName) {
        String path = pathOf(name);
        omissions.leaveExtras(path, column);
        Names names = namesOf(column);
        if (names.isPresent()) {
            Hint bare = add(name, withNames(column, Names.NONE), isOwnName);
            return names.equals(rows)
                    ? bare.with(Hint.ROWS_NAMED, true)
                    : bare.with(NAMES, add(within(name, NAMES), names.values(), false));
        }
        Optional<Kind> kind = Kind.of(column).filter(found -> !isHeld(found, column));
        if (kind.isPresent()) {
            Kind.Split split = kind.get().split(column, path, omissions);
            List<Hint> parts = new ArrayList<>();
            for (ColumnPart part : split.parts()) {
                String inner = within(name, Objects.requireNonNullElse(part.name(), "NA"));
                if (takes(part.values())) {
                    Hint hint = add(inner, part.values(), isOwnName && inner.equals(name));
                    parts.add("".equals(part.name()) ? hint : hint.with(Hint.NAME, part.name()));
                } else {
                    omissions.leave(pathOf(inner), part.values());
                }
            }
            return split.facts().with(Hint.KIND, kind.get().word()).withParts(parts);
        } else if (!(column instanceof AtomicList)) {
            omissions.leave("the class " + column.typeName() + " of " + path + ", which becomes a table");
            return add(name, BiocFrame.fromParts(column.length(), column.parts()), false);
        }
        String key = name.isEmpty() ? keys.derived("value") : isOwnName ? keys.own(name) : keys.derived(name);
        vectors.add(new ColumnPart(key, column));
        return Hint.NONE.with(Hint.KEY, key);
    }

    /** Whether the target has a type for the column, which reading then gives back. */
    private boolean isHeld(Kind kind, Column column) {
        return switch (kind) {
            case TEXT ->
                isJson
                        || Forms.isStored(column)
                        || omissions.options().setting("strings").equals(Optional.of("nullable"));
            case LONGS -> isJson || Forms.isStored(column);
            case BYTES -> !isJson && Forms.isStored(column);
            case COMPLEX -> !isJson;
            default -> false;
        };
    }

    private String pathOf(String name) {
        return name.isEmpty() ? table : table + "/" + name;
    }

    private static String within(String outer, String inner) {
        return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + "." + inner;
    }

    /** The column that a hint describes, from the flat columns of a table. */
    static Column restore(Hint hint, BiocFrame flat) {
        Column column;
        if (hint.has(Hint.KIND)) {
            List<ColumnPart> parts = hint.parts().stream()
                    .map(part -> new ColumnPart(part.nameOr(""), restore(part, flat)))
                    .toList();
            column = Kind.called(hint.text(Hint.KIND)).join(BiocFrame.fromParts(flat.rowCount(), parts), hint);
        } else {
            column = flat.column(flat.columnNames().positionOf("restore", hint.text(Hint.KEY)));
        }
        if (hint.has(NAMES)) {
            return withNames(column, Names.from(Kind.text(restore(hint.hint(NAMES), flat))));
        }
        return hint.has(Hint.ROWS_NAMED) ? withNames(column, flat.rowNames()) : column;
    }

    /** The keys of the flat columns that a hint uses. */
    static Stream<String> keysOf(Hint hint) {
        Stream<String> own =
                hint.has(Hint.KIND) ? hint.parts().stream().flatMap(Flattener::keysOf) : Stream.of(hint.text(Hint.KEY));
        return hint.has(NAMES) ? Stream.concat(own, keysOf(hint.hint(NAMES))) : own;
    }

    static Names namesOf(Column column) {
        return column instanceof TwoWay grid
                ? grid.rowNames()
                : column instanceof Named named ? named.names() : Names.NONE;
    }

    private static Column withNames(Column column, Names names) {
        return column instanceof TwoWay grid
                ? grid.withRowNames(names)
                : Hint.as(column, Named.class).withNames(names);
    }
}
