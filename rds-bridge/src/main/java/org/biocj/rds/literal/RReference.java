package org.biocj.rds.literal;

import java.util.Collections;
import java.util.List;

/** An object with identity. Every mention in a file is the same instance, which may lie on a cycle. */
public abstract sealed class RReference extends RNode
        permits REnvironment, RExternalPointer, RWeakReference, RNamedReference {
    private record Contents(List<RNode> parts, Attributes attributes, Flags flags) {}

    private volatile Contents contents;

    RReference(String typeName, int parts) {
        super(typeName);
        contents = new Contents(Collections.nCopies(parts, RNull.INSTANCE), Attributes.EMPTY, Flags.NONE);
    }

    /**
     * A reference under construction, so that its contents can mention it.
     *
     * @param <T> the kind of reference
     */
    public static final class Draft<T extends RReference> {
        private final T node;
        private boolean complete;

        Draft(T node) {
            this.node = node;
        }

        /** The reference, whose parts are all NULL until it is completed. */
        public T node() {
            return node;
        }

        /** Gives the reference its contents, once. The method that made this draft lists the parts. */
        public T complete(List<RNode> parts, Attributes attributes, Flags flags) {
            RReference target = node;
            if (complete) {
                throw new IllegalStateException("complete: the " + target.typeName() + " is already complete");
            }
            int expected = target.contents.parts().size();
            if (parts.size() != expected) {
                throw new IllegalArgumentException("complete: got " + parts.size() + " parts, expected " + expected);
            }
            target.contents = new Contents(List.copyOf(parts), attributes, flags);
            complete = true;
            return node;
        }
    }

    @Override
    public final Attributes attributes() {
        return contents.attributes();
    }

    @Override
    public final Flags flags() {
        return contents.flags();
    }

    final RNode part(int position) {
        return contents.parts().get(position);
    }
}
