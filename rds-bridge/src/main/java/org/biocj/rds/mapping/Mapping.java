package org.biocj.rds.mapping;

import org.biocj.rds.literal.RNode;
import org.biocj.utils.Extensible;

/**
 * Converts between one family of R classes and one Java class, in both directions. Register one with
 * {@code RdsOptions.withMapping}, or as a service.
 *
 * <pre>{@code
 * record Primer(String sequence) {}
 *
 * class PrimerMapping implements Mapping<Primer> {
 *     public Class<Primer> type() { return Primer.class; }
 *     public boolean reads(NodeReader in) { return in.classes().contains("Primer"); }
 *     public Primer read(NodeReader in) { return new Primer(in.slot("seq").value(StringList.class).get(0)); }
 *     public RNode write(Primer primer, NodeWriter out) {
 *         return out.s4("Primer", "pcrtools").slot("seq", primer.sequence()).build();
 *     }
 * }
 *
 * RdsOptions options = RdsOptions.defaults().withMapping(new PrimerMapping());
 * Rds.write(new Primer("ACGT"), Path.of("primer.rds"), options);
 * String sequence = Rds.read(Path.of("primer.rds"), Primer.class, options).sequence(); // ACGT
 * }</pre>
 *
 * <p>A mapping <em>claims</em> the attributes that it understands, by asking {@link NodeReader#slot} or
 * {@link NodeReader#claim} for them. If its Java class is {@link Extensible}, the others ride along and are written
 * back; otherwise they are dropped with a warning. Wrong structure is reported by throwing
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

    /**
     * Makes the Java value of a node that this mapping {@link #reads}, and claims the attributes that go into it.
     *
     * @throws IllegalArgumentException if the node lacks the structure that its class promises
     */
    T read(NodeReader in);

    /**
     * Whether this mapping writes the value. The mapping that read a value is asked first, and then all in order, so this
     * is the place to decline a value that no longer fits the R class.
     */
    default boolean writes(T value, NodeWriter out) {
        return true;
    }

    /**
     * Makes the node for a value that this mapping {@link #writes}, with every attribute that {@link #read} claims.
     *
     * @param out writes the values within this one, and builds S4 objects
     */
    RNode write(T value, NodeWriter out);
}
