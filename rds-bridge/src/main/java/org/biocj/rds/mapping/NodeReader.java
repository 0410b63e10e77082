package org.biocj.rds.mapping;

import java.util.List;
import java.util.Optional;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.format.FileAccess;
import org.jspecify.annotations.Nullable;

/** One node of a file, as a {@link Mapping} sees it. Slots of S4 objects are attributes, as they are in R. */
public interface NodeReader {
    /** The node, expanded if it was in a compact form. */
    RNode node();

    /** The node's class attribute, which is empty if it has none. */
    List<String> classes();

    /** Whether the node has all these attributes. A slot that holds NULL counts. */
    boolean has(String... attributes);

    /** An attribute, without claiming it; empty if it is absent or NULL. */
    Optional<NodeReader> peek(String attribute);

    /** An attribute that the mapping will write itself; empty if it is absent or NULL. */
    Optional<NodeReader> claim(String attribute);

    /** Claims an attribute that must be there. */
    default NodeReader slot(String attribute) {
        return claim(attribute)
                .orElseThrow(() -> new IllegalArgumentException("\"" + attribute + "\" is absent or NULL"));
    }

    /** Claims the class attribute if it begins with one of these names. Any other is a subclass, and rides along. */
    void claimClass(String... names);

    /** A node that lies within this one. The step, such as {@code $counts}, goes into the path of messages. */
    NodeReader child(String step, RNode node);

    /** The node's value by the first mapping that reads it. NULL gives null, and a node without a mapping gives itself. */
    @Nullable
    Object value();

    /** As {@link #value()}, passing over the mappings for one Java class. */
    @Nullable
    Object valueOtherThan(Class<?> type);

    /** The node's value, which must have this type or be a list that can be cast to it without loss. */
    <T> T value(Class<T> type);

    /** The node's value by this mapping, whether or not it would have been chosen. */
    <T> T value(Mapping<T> mapping);

    /** Which files a path inside this file may lead to. Keep it, and resolve a path only when its contents are needed. */
    FileAccess files();

    /** Keeps an immutable fact about the layout with the value, for {@link NodeWriter#recall}. */
    void remember(Object note);

    /** Tells the caller of a loss, adding the path. That throws if losses are errors; let the exception pass. */
    void warn(String message);

    /** Tells the caller how the result came about, adding the path. */
    void note(String text);

    /** An exception to throw, with this node's path. Any other gets the path of the node that the mapping reads. */
    IllegalArgumentException refusal(String problem);
}
