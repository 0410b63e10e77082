package org.biocj.rds.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.biocj.utils.NotABean;
import org.jspecify.annotations.Nullable;

/** A node's attributes, in order. Immutable; look-ups and changes take time in proportion to their number. */
public final class Attributes implements NotABean {
    /** No attributes. */
    public static final Attributes EMPTY = new Attributes(null);

    private final @Nullable RPairList list;

    private Attributes(@Nullable RPairList list) {
        this.list = list;
    }

    /** One attribute. */
    public static Attributes of(String name, RNode value) {
        return EMPTY.with(name, value);
    }

    /** The attributes that a tagged pairlist states. */
    public static Attributes of(RPairList list) {
        return new Attributes(list);
    }

    /** Whether there are none. */
    public boolean isEmpty() {
        return list == null;
    }

    /** The names, in order. */
    public List<String> names() {
        return cells().stream().map(RPairList.Cell::name).toList();
    }

    /** The first attribute of this name. */
    public Optional<RNode> get(String name) {
        int at = indexOf(name);
        return at < 0 ? Optional.empty() : Optional.of(cells().get(at).value());
    }

    /** The attributes by name, in order, as an unmodifiable copy. */
    public Map<String, RNode> asMap() {
        return list == null ? Map.of() : list.asMap();
    }

    /** The pairlist that a file holds for these attributes, or NULL if there are none. */
    public RNode asNode() {
        return list == null ? RNull.INSTANCE : list;
    }

    /** Replaces an attribute where it stands, or adds it at the end. */
    public Attributes with(String name, RNode value) {
        List<RPairList.Cell> cells = new ArrayList<>(cells());
        int at = indexOf(name);
        if (at < 0) {
            cells.add(RPairList.Cell.of(name, value));
        } else {
            cells.set(at, RPairList.Cell.of(name, value));
        }
        return from(cells);
    }

    /** Leaves out these attributes, if they are there. */
    public Attributes without(String... names) {
        List<String> unwanted = List.of(names);
        return from(
                cells().stream().filter(cell -> !unwanted.contains(cell.name())).toList());
    }

    private static Attributes from(List<RPairList.Cell> cells) {
        return cells.isEmpty() ? EMPTY : of(RPairList.of(cells, RNull.INSTANCE));
    }

    private List<RPairList.Cell> cells() {
        return list == null ? List.of() : list.cells();
    }

    private int indexOf(String name) {
        List<RPairList.Cell> cells = cells();
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attributes attributes && Objects.equals(list, attributes.list);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(list);
    }

    @Override
    public String toString() {
        return "attributes " + names();
    }
}
