package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.biocj.io.hdf5.write.AnnDataNames;
import org.biocj.utils.Column;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** Goes through the optional parts of one file. A sound part of a kind that is not read is a loss; all else is an error. */
final class OptionalParts {
    /** The attributes that say how values are stored. */
    private static final Set<String> ENCODING = Set.of(
            "encoding-type",
            "encoding-version",
            "_index",
            "column-order",
            "shape",
            "ordered",
            "categories",
            "na-value",
            "h5sparse_format",
            "h5sparse_shape",
            "rhdf5-NA.OK",
            AnnDataNames.ASSAY,
            AnnDataNames.RANGES);

    private final FormatOptions options;
    private final Set<String> taken = new HashSet<>();

    OptionalParts(FormatOptions options) {
        this.options = options;
    }

    /** Notes that a node has found its place, so that {@link #each} passes over it. False if it had one before. */
    boolean take(Node node) {
        return taken.add(node.getParent().getPath() + node.getName());
    }

    void each(Node node, BiConsumer<String, Node> action) {
        Group group = Nodes.group(node);
        each(group, Nodes.names(group), action);
    }

    void each(Group group, List<String> names, BiConsumer<String, Node> action) {
        for (String name : names) {
            if (!taken.contains(group.getPath() + name)) {
                attempt(group.getPath() + name, () -> {
                    Node child = Nodes.get(group, name);
                    action.accept(name, child);
                    skipAttributes(child);
                });
            }
        }
    }

    void skipAttributes(Node node) {
        Nodes.otherAttributes(node, ENCODING).ifPresent(options::skip);
    }

    void attempt(String part, Runnable reading) {
        try {
            reading.run();
        } catch (ProblemException | HdfException e) {
            Problem problem = Failures.problem(e);
            if (problem.kind() != Problem.Kind.UNSUPPORTED) {
                throw e;
            }
            warn(part + " is left out: " + problem);
        }
    }

    /** Whole numbers that no list of numbers holds keep their digits, and lose their type. */
    Column vector(Source source, Dataset dataset) {
        Column column = Columns.read(source, dataset);
        if (column instanceof StringList && dataset.getDataType() instanceof FixedPoint) {
            warn(dataset.getPath() + " is read as text, since no type of number holds all its values exactly");
        }
        return column;
    }

    void warn(String message) {
        options.warn(message);
    }
}
