package org.biocj.io.anndata.elements;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredNode;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.FormatOptions;

/** Goes through the members of a store's groups. A sound one of a kind that is not read is a loss; all else is an error. */
final class Members {
    /** The start of the attributes that BiocJ 0.1 and 0.2 wrote. */
    static final String MARK = "biocj-";

    /** The attributes that say how values are stored, and the version that jHDF puts on its files. */
    private static final Set<String> KNOWN = Set.of(
            Encoding.TYPE,
            Encoding.VERSION,
            Encoding.INDEX,
            Encoding.COLUMN_ORDER,
            Encoding.NA_VALUE,
            "shape",
            "ordered",
            "categories",
            "h5sparse_format",
            "h5sparse_shape",
            "rhdf5-NA.OK",
            "_jHDF");

    private final FormatOptions options;
    private final Set<String> taken = new HashSet<>();

    Members(FormatOptions options) {
        this.options = options;
    }

    /** The node at a path below a group. */
    static Optional<StoredNode> find(StoredGroup group, String path) {
        Optional<StoredNode> node = Optional.of(group);
        for (String step : path.split("/", -1)) {
            node = node.flatMap(parent -> parent instanceof StoredGroup inner ? inner.member(step) : Optional.empty());
        }
        return node;
    }

    static StoredNode get(StoredGroup group, String path) {
        return find(group, path).orElseThrow(() -> group.failure(Problem.Kind.DAMAGE, "holds no \"" + path + "\""));
    }

    static StoredArray array(StoredGroup group, String path) {
        StoredNode node = get(group, path);
        if (node instanceof StoredArray array) {
            return array;
        }
        throw node.failure(Problem.Kind.INVALID, "is a group, but an array is expected");
    }

    static StoredGroup group(StoredNode node) {
        if (node instanceof StoredGroup group) {
            return group;
        }
        throw node.failure(Problem.Kind.INVALID, "is an array, but a group is expected");
    }

    static int size(StoredNode node, long size) {
        if (size < 0 || size > Integer.MAX_VALUE - 8) {
            throw node.failure(Problem.Kind.LIMIT, "has a size of " + size + ", which is out of range");
        }
        return (int) size;
    }

    static String pathOf(StoredGroup group, String name) {
        return group.path().equals("/") ? "/" + name : group.path() + "/" + name;
    }

    /** Notes that a node has found its place, so that {@link #each} passes over it. */
    void take(StoredNode node) {
        taken.add(node.path());
    }

    void each(StoredGroup group, List<String> names, BiConsumer<String, StoredNode> action) {
        for (String name : names) {
            String path = pathOf(group, name);
            if (!taken.contains(path)) {
                attempt(path, () -> {
                    StoredNode member = get(group, name);
                    action.accept(name, member);
                    skipAttributes(member);
                });
            }
        }
    }

    void skipAttributes(StoredNode node) {
        List<String> others = node.attributeNames().stream()
                .filter(name -> !KNOWN.contains(name) && !name.startsWith(MARK))
                .sorted()
                .toList();
        if (!others.isEmpty()) {
            options.skip("attributes of " + node.path() + " are skipped: " + String.join(", ", others));
        }
    }

    void attempt(String path, Runnable reading) {
        try {
            reading.run();
        } catch (ProblemException e) {
            if (e.problem().kind() != Problem.Kind.UNSUPPORTED) {
                throw e;
            }
            options.warn(path + " is left out: " + e.problem());
        }
    }

    FormatOptions options() {
        return options;
    }
}
