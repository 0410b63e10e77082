package org.biocj.rds.mapping;

import org.biocj.rds.literal.RNode;
import org.biocj.utils.Extensible;

/**
 * Both directions between one family of R classes and one Java class. Register one through the options, or as a service.
 *
 * <p>A mapping claims the attributes that it understands. If its Java class is {@link Extensible}, the others ride along
 * and are written back; otherwise they are dropped with a warning. Wrong structure is reported by throwing
 * {@link IllegalArgumentException}, to which the path into the object is added.
 *
 * @param <T> the Java class
 */
public interface Mapping<T> {
    /** The Java class that is read and written. */
    Class<T> type();

    /** Whether this mapping reads the node. It should look at the node, and claim nothing yet. */
    boolean reads(NodeReader in);

    /**
     * Whether this mapping converts a node that no mapping {@link #reads}, for a caller who asks for this Java class or a
     * superclass. Such a reading may be partial: nothing rides along, and the mapping warns of what it leaves behind.
     */
    default boolean readsOnRequest(NodeReader in) {
        return false;
    }

    /** The value of a node that this mapping {@link #reads}. */
    T read(NodeReader in);

    /**
     * Whether this mapping writes the value. The mapping that read a value is asked first, and then all in order, so this
     * is the place to decline a value that no longer fits the R class.
     */
    default boolean writes(T value, NodeWriter out) {
        return true;
    }

    /** The node for a value. */
    RNode write(T value, NodeWriter out);
}
