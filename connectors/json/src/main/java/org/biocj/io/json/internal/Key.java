package org.biocj.io.json.internal;

import com.fasterxml.jackson.core.io.SerializedString;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.biocj.utils.Problem;
import org.biocj.utils.text.Utf8Builder;
import org.jspecify.annotations.Nullable;

/** A key at its place in the records, with what one thread keeps of it from block to block. */
final class Key {
    /** What all keys of a tree share. */
    private static final class Tree {
        private final Set<String> textKeys;
        private final Set<String> textKeysMet = new HashSet<>();
        private final int mostKeys;
        private int keyCount;

        Tree(Set<String> textKeys, int mostKeys) {
            this.textKeys = textKeys;
            this.mostKeys = mostKeys;
        }
    }

    final SerializedString name;
    final boolean asText;

    private final Tree tree;
    private final @Nullable Key parent;
    private Map<String, Key> children = Map.of();
    private @Nullable Utf8Builder strings;

    private Key(Tree tree, @Nullable Key parent, String name) {
        this.tree = tree;
        this.parent = parent;
        this.name = new SerializedString(name);
        boolean isNamed = !tree.textKeys.isEmpty() && tree.textKeys.contains(path());
        if (isNamed) {
            tree.textKeysMet.add(path());
        }
        asText = isNamed || tree.textKeys.contains("*");
    }

    /** Stands for the records themselves. */
    static Key root(Set<String> textKeys, int mostKeys) {
        return new Key(new Tree(textKeys, mostKeys), null, "");
    }

    Key child(String name) {
        Key child = children.get(name);
        if (child == null) {
            if (++tree.keyCount > tree.mostKeys) {
                throw Problem.of(
                                Problem.Kind.LIMIT,
                                "the records have more than " + tree.mostKeys
                                        + " different keys, which is the limit for this heap")
                        .exception();
            }
            child = new Key(tree, this, name);
            children = children.isEmpty() ? new HashMap<>() : children;
            children.put(name, child);
        }
        return child;
    }

    /** As in "location.start". */
    String path() {
        String above = parent == null ? "" : parent.path();
        return above.isEmpty() ? name.getValue() : above + "." + name.getValue();
    }

    Utf8Builder strings() {
        if (strings == null) {
            strings = new Utf8Builder();
        }
        return strings;
    }

    /** Whether the tree has a path that the setting "text" names. */
    boolean hasMet(String textKey) {
        return tree.textKeysMet.contains(textKey);
    }
}
