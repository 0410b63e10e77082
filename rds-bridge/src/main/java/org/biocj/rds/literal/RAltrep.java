package org.biocj.rds.literal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A vector in one of R's alternative forms, such as the compact {@code 1:n}. */
public final class RAltrep extends RNode {
    private final RNode info;
    private final RNode state;

    private RAltrep(RNode info, RNode state, Attributes attributes, Flags flags) {
        super("altrep", attributes, flags);
        this.info = info;
        this.state = state;
    }

    /** A vector of these parts. */
    public static RAltrep of(RNode info, RNode state, Attributes attributes, Flags flags) {
        return new RAltrep(info, state, attributes, flags);
    }

    /** A pairlist of the form's class, its package and the vector's type code. */
    public RNode info() {
        return info;
    }

    /** What the class stored in place of the values. */
    public RNode state() {
        return state;
    }

    /** The form's class, such as {@code compact_intseq}, or "" if the info names none. */
    public String className() {
        return info instanceof RPairList list && list.cells().get(0).value() instanceof RSymbol symbol
                ? symbol.name()
                : "";
    }

    /** The vector's length, found without expanding it; empty if the class is unknown or its state is malformed. */
    public OptionalLong length() {
        return AltrepExpansion.length(this);
    }

    /**
     * The plain {@link RVector}, with this node's attributes and flags, made anew at each call. Empty if there is no
     * {@link #length} or it is beyond a Java array's. A few bytes can stand for gigabytes, so see {@link #expansionBytes}.
     */
    public Optional<RNode> expand() {
        return AltrepExpansion.values(this).map(vector -> vector.with(attributes(), flags()));
    }

    /** About how much memory {@link #expand} takes; none if the state holds the values or there is no expansion. */
    public long expansionBytes() {
        return AltrepExpansion.bytes(this);
    }

    @Override
    List<RNode> children() {
        return List.of(info, state);
    }
}
