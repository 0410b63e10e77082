package org.biocj.rds.literal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A chain of at least one cell, held flat: a pairlist, a call or a function's dots. */
public final class RPairList extends RNode {
    private final List<Cell> cells;
    private final RNode tail;

    /** A cell's type. The first cell's is the chain's; the others are nearly always {@code PAIRLIST}. */
    public enum Kind {
        /** A plain pairlist. */
        PAIRLIST("pairlist"),
        /** A call: the function, then its arguments. */
        CALL("language"),
        /** The arguments bound to {@code ...}. */
        DOTS("...");

        private final String typeName;

        Kind(String typeName) {
            this.typeName = typeName;
        }
    }

    /** One link, whose tag is a symbol or NULL. The first cell's attributes and flags are the chain's. */
    public record Cell(Kind kind, RNode tag, RNode value, Attributes attributes, Flags flags) {
        /** A plain cell, untagged if the name is empty. */
        public static Cell of(String name, RNode value) {
            RNode tag = name.isEmpty() ? RNull.INSTANCE : RSymbol.of(name);
            return new Cell(Kind.PAIRLIST, tag, value, Attributes.EMPTY, Flags.NONE);
        }

        /** The tag's name, or "" if the tag is not a symbol. */
        public String name() {
            return tag instanceof RSymbol symbol ? symbol.name() : "";
        }
    }

    private RPairList(Cell first, List<Cell> cells, RNode tail) {
        super(first.kind().typeName, first.attributes(), first.flags());
        this.cells = cells;
        this.tail = tail;
    }

    /** A chain that ends in a tail, usually NULL. A tail that is a chain itself is joined on. */
    public static RPairList of(List<Cell> cells, RNode tail) {
        if (cells.isEmpty()) {
            throw new IllegalArgumentException("RPairList.of: got no cells, expected at least one; use RNull for none");
        }
        if (tail instanceof RPairList rest) {
            return of(Stream.concat(cells.stream(), rest.cells.stream()).toList(), rest.tail);
        }
        return new RPairList(cells.get(0), List.copyOf(cells), tail);
    }

    /** A call of a function, usually given as a symbol. */
    public static RPairList call(RNode function, Cell... arguments) {
        List<Cell> cells = new ArrayList<>(List.of(arguments));
        cells.add(0, new Cell(Kind.CALL, RNull.INSTANCE, function, Attributes.EMPTY, Flags.NONE));
        return of(cells, RNull.INSTANCE);
    }

    /** The first cell's type. */
    public Kind kind() {
        return cells.get(0).kind();
    }

    /** The cells, in order. */
    public List<Cell> cells() {
        return cells;
    }

    /** What follows the last cell: NULL, but for a dotted pair. */
    public RNode tail() {
        return tail;
    }

    /** The first value of each name, in order, as an unmodifiable copy. */
    public Map<String, RNode> asMap() {
        Map<String, RNode> values = new LinkedHashMap<>();
        cells.forEach(cell -> values.putIfAbsent(cell.name(), cell.value()));
        return Collections.unmodifiableMap(values);
    }

    @Override
    Object payload() {
        return cells.stream().map(cell -> cell.kind().typeName).toList();
    }

    @Override
    List<RNode> children() {
        List<RNode> children = new ArrayList<>(List.of(tail));
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            children.add(cell.tag());
            children.add(cell.value());
            if (i > 0) {
                children.add(cell.attributes().asNode());
            }
        }
        return children;
    }
}
