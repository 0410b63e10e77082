package org.biocj.rds.mapping;

import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.jspecify.annotations.Nullable;

/** Collects the slots of an S4 object. */
public final class S4Builder {
    private final NodeWriter out;
    private final RNode className;
    private Attributes slots = Attributes.EMPTY;

    S4Builder(NodeWriter out, String className, String packageName) {
        this.out = out;
        this.className = RString.of(className).withAttribute("package", RString.of(packageName));
    }

    /** Sets a slot to any value that can be written, to a node, or to NULL. */
    public S4Builder slot(String name, @Nullable Object value) {
        RNode node = out.write("@" + name, value);
        slots = slots.with(name, node instanceof RNull ? RSymbol.NULL_SLOT : node);
        return this;
    }

    /** The object. */
    public RS4 build() {
        return RS4.of(slots.with("class", className));
    }
}
