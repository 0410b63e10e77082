package org.biocj.io.hdf5.internal;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.links.SoftLink;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;

/** Finds the groups, datasets and attributes of a file. Links to other files are never followed. */
final class Nodes {
    private static final int MAX_LINKS = 16;

    /** jHDF puts its version on every file that it writes. */
    private static final String LIBRARY_STAMP = "_jHDF";

    private Nodes() {}

    static Optional<Node> find(Group start, String path) {
        return find(start, path, new int[] {MAX_LINKS});
    }

    private static Optional<Node> find(Group start, String path, int[] linksLeft) {
        Node node = path.startsWith("/") ? start.getHdfFile() : start;
        for (String step : path.split("/", -1)) {
            if (step.isEmpty()) {
                continue;
            }
            if (!(node instanceof Group group) || !group.getChildren().containsKey(step)) {
                return Optional.empty();
            }
            node = Objects.requireNonNull(group.getChildren().get(step));
            if (node instanceof SoftLink link && linksLeft[0]-- > 0) {
                node = find(group, link.getTargetPath(), linksLeft).orElse(link);
            }
            if (node.isLink()) {
                throw unsupported(node, "is a link that does not end within the file");
            }
        }
        return Optional.of(node);
    }

    static Node get(Group group, String path) {
        return find(group, path).orElseThrow(() -> refusal(group, "holds no \"" + path + "\""));
    }

    static Dataset dataset(Group group, String path) {
        Node node = get(group, path);
        if (node instanceof Dataset dataset) {
            return dataset;
        }
        throw refusal(node, "is a group, but a dataset is expected");
    }

    static Group group(Node node) {
        if (node instanceof Group group) {
            return group;
        }
        throw refusal(node, "is a dataset, but a group is expected");
    }

    static boolean has(Group group, String... names) {
        return group.getChildren().keySet().containsAll(List.of(names));
    }

    static List<String> names(Group group) {
        return group.getChildren().keySet().stream().sorted().toList();
    }

    /** The elements of an attribute as text; none if it is absent. */
    static List<String> attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        if (attribute == null || attribute.isEmpty() || attribute.getSize() == 0) {
            return List.of();
        }
        Object data = attribute.getData();
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(i -> String.valueOf(Array.get(data, i)))
                        .toList()
                : List.of(data.toString());
    }

    /** An attribute of one word, which is empty if it is absent. */
    static String word(Node node, String name) {
        return String.join(" ", attribute(node, name));
    }

    static Set<String> attributeNames(Node node) {
        return node.getAttributes().keySet().stream()
                .filter(name -> !name.equals(LIBRARY_STAMP))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Says which attributes a reader leaves out that knows only these, if any. */
    static Optional<String> otherAttributes(Node node, Set<String> known) {
        List<String> others = attributeNames(node).stream()
                .filter(name -> !known.contains(name))
                .sorted()
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("attributes of " + node.getPath() + " are skipped: " + String.join(", ", others));
    }

    static int size(Node node, long size) {
        if (size < 0 || size > Integer.MAX_VALUE - 8) {
            throw failure(Problem.Kind.LIMIT, node, "has a size of " + size + ", which is out of range");
        }
        return (int) size;
    }

    /** For a node that is not what was asked for. */
    static ProblemException refusal(Node node, String problem) {
        return failure(Problem.Kind.INVALID, node, problem);
    }

    /** For a sound node of a kind that is not read. */
    static ProblemException unsupported(Node node, String problem) {
        return failure(Problem.Kind.UNSUPPORTED, node, problem);
    }

    /** For a node that contradicts itself or the rest of the file. */
    static ProblemException damage(Node node, String problem) {
        return failure(Problem.Kind.DAMAGE, node, problem);
    }

    private static ProblemException failure(Problem.Kind kind, Node node, String problem) {
        return Problem.of(kind, node.getPath() + " " + problem).exception();
    }
}
