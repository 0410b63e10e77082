package org.biocj.rds.literal;

import java.util.List;
import org.biocj.utils.NotABean;
import org.jspecify.annotations.Nullable;

/**
 * One item of an R file. Nodes are immutable, and any node of one file may be placed in another.
 *
 * <p>Nodes are equal when their types, values, attributes (in order) and object and S4 bits are. An
 * {@link RReference} equals only itself, so comparison ends on cycles. Comparing and hashing visit every value, at
 * any depth of nesting; {@code toString} is one short line.
 */
public abstract sealed class RNode implements NotABean
        permits RNull,
                RSingleton,
                RVector,
                RChar,
                RSymbol,
                RPairList,
                RClosure,
                RPromise,
                RBuiltin,
                RS4,
                RReference,
                RByteCode,
                RAltrep,
                RSkipped {
    private final String typeName;
    private final Attributes attributes;
    private final Flags flags;

    RNode(String typeName, Attributes attributes, Flags flags) {
        this.typeName = typeName;
        this.attributes = attributes;
        this.flags = flags;
    }

    RNode(String typeName) {
        this(typeName, Attributes.EMPTY, Flags.NONE);
    }

    /** The type's name for messages, as R's {@code typeof} gives it where R has one. */
    public final String typeName() {
        return typeName;
    }

    /** The attributes, which for an S4 object are its slots. */
    public Attributes attributes() {
        return attributes;
    }

    /** The flag bits. */
    public Flags flags() {
        return flags;
    }

    /** Whether this is R code: a formula or another call, a name, an expression vector or a function. */
    public final boolean isCode() {
        return Deparser.isCode(this);
    }

    /** This node as R's {@code deparse} spells it, without its attributes. What has no such form is like "&lt;environment&gt;". */
    public final String code() {
        return Deparser.deparse(this, Deparser.LONGEST);
    }

    /** What this node holds besides other nodes, as a value to compare. */
    Object payload() {
        return "";
    }

    /** The nodes held, besides the attributes. */
    List<RNode> children() {
        return List.of();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof RNode node && NodeEquality.equal(this, node);
    }

    @Override
    public final int hashCode() {
        return NodeEquality.hash(this);
    }

    @Override
    public final String toString() {
        return NodeSummary.of(this);
    }
}
