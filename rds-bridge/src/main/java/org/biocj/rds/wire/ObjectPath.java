package org.biocj.rds.wire;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RSymbol;

/**
 * The way from a file's root to an item, spelled as in {@code @assays@data[[0]]}. Going up by a step that the way does not
 * end with gives a path that does not {@link #exists exist}, so that such calls can be chained.
 */
public final class ObjectPath {
    /** The label of an attribute list, whose cells then show as {@code @name}. */
    static final String ATTRIBUTES = "@";

    private static final ObjectPath NOWHERE = new ObjectPath(-1, level -> "");
    private static final int KEPT_AT_EACH_END = 8;
    private static final int MAX_NAME = 60;

    private final int depth;
    private final IntFunction<String> labels;

    ObjectPath(int depth, IntFunction<String> labels) {
        this.depth = depth;
        this.labels = labels;
    }

    /** The label of a pairlist's cell, such as an object of a workspace. */
    static String cell(RNode tag, int position) {
        return tag instanceof RSymbol symbol ? named(symbol.name()) : element(position);
    }

    private static String named(String name) {
        return "$" + name.substring(0, Math.min(name.length(), MAX_NAME));
    }

    static String element(int position) {
        return "[[" + position + "]]";
    }

    private String fromEnd(int steps) {
        return depth > steps ? labels.apply(depth - 1 - steps) : "";
    }

    /** Whether every step up to here was there to take. */
    public boolean exists() {
        return depth >= 0;
    }

    /** The object of which this item is one of these slots. */
    public ObjectPath upFromSlot(String... names) {
        for (String name : names) {
            if (fromEnd(1).equals(ATTRIBUTES) && fromEnd(0).equals(named(name))) {
                return new ObjectPath(depth - 2, labels);
            }
        }
        return NOWHERE;
    }

    /** The list of which this item is an element. */
    public ObjectPath upFromElement() {
        return fromEnd(0).startsWith("[[") ? new ObjectPath(depth - 1, labels) : NOWHERE;
    }

    boolean isFirstElement() {
        return fromEnd(0).equals(element(0));
    }

    /** Whether this is a file's only object, or one of a workspace. */
    public boolean isWholeObject() {
        return depth == 0 || (depth == 1 && object().isPresent());
    }

    private Optional<String> object() {
        return Optional.of(depth > 0 ? labels.apply(0) : "").filter(label -> label.startsWith("$"));
    }

    /** Whether the item is in an object of a workspace that has none of these names. */
    public boolean isOutside(List<String> objects) {
        return object().filter(label -> objects.stream().map(ObjectPath::named).noneMatch(label::equals))
                .isPresent();
    }

    /** Whether the way leads through a slot of this name. */
    public boolean passesSlot(String name) {
        return IntStream.rangeClosed(2, depth)
                .anyMatch(
                        level -> new ObjectPath(level, labels).upFromSlot(name).exists());
    }

    /** Whether the way leads into an environment or a pointer, which other objects of the file may share. */
    public boolean isShared() {
        return IntStream.range(0, depth).mapToObj(labels).anyMatch(label -> label.isEmpty() || label.startsWith("<"));
    }

    /** The middle of a long path is left out. */
    @Override
    public String toString() {
        String path = depth <= 3 * KEPT_AT_EACH_END
                ? spell(0, depth)
                : spell(0, KEPT_AT_EACH_END) + "..." + spell(depth - KEPT_AT_EACH_END, depth);
        return path.replace(ATTRIBUTES + "$", ATTRIBUTES);
    }

    private String spell(int from, int to) {
        return String.join("", IntStream.range(from, to).mapToObj(labels).toList());
    }
}
