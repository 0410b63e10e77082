package org.biocj.io.hdf5.internal;

import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.biocj.utils.Problem;

/** What the groups and the arrays of an HDF5 store have in common. */
abstract class Hdf5Node<N extends Node> {
    final Source source;
    final N node;

    Hdf5Node(Source source, N node) {
        this.source = source;
        this.node = node;
    }

    public final String path() {
        String path = node.getPath();
        return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    public final Set<String> attributeNames() {
        return ask(() -> Nodes.attributeNames(node));
    }

    public final List<String> attribute(String name) {
        return ask(() -> {
            Attribute attribute = node.getAttribute(name);
            if (attribute == null || attribute.isEmpty() || attribute.getSize() == 0) {
                return List.of();
            } else if (Types.isText(attribute.getDataType())) {
                return Columns.text(Columns.read(attribute)).stream().toList();
            }
            boolean isBoolean = Types.isBoolean(attribute.getDataType());
            return Nodes.attribute(node, name).stream()
                    .map(word -> isBoolean ? word.toLowerCase(Locale.ROOT) : word)
                    .toList();
        });
    }

    /** Whoever reads a store knows no exception of jHDF's, but must be able to tell a part that is only unsupported. */
    final <T> T ask(Supplier<T> question) {
        try {
            return question.get();
        } catch (HdfException e) {
            Problem problem = Failures.problem(e);
            throw problem.kind() == Problem.Kind.UNSUPPORTED
                    ? problem.at(path()).exception()
                    : e;
        }
    }
}
