package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.biocj.utils.Column;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** Goes through the optional parts of a loom file. A sound part of a kind that is not read is a loss; all else is an error. */
final class OptionalParts {
    private final FormatOptions options;

    OptionalParts(FormatOptions options) {
        this.options = options;
    }

    void each(Node node, BiConsumer<String, Node> action) {
        Group group = Nodes.group(node);
        each(group, Nodes.names(group), action);
    }

    void each(Group group, List<String> names, BiConsumer<String, Node> action) {
        for (String name : names) {
            attempt(group.getPath() + name, () -> {
                Node child = Nodes.get(group, name);
                action.accept(name, child);
                Nodes.otherAttributes(child, Set.of("rhdf5-NA.OK")).ifPresent(options::skip);
            });
        }
    }

    void attempt(String part, Runnable reading) {
        try {
            reading.run();
        } catch (ProblemException | HdfException e) {
            Problem problem = Failures.problem(e);
            if (problem.kind() != Problem.Kind.UNSUPPORTED) {
                throw e;
            }
            options.warn(part + " is left out: " + problem);
        }
    }

    /** Whole numbers that no list of numbers holds keep their digits, and lose their type. */
    Column vector(Source source, Dataset dataset) {
        Column column = Columns.read(source, dataset);
        if (column instanceof StringList && dataset.getDataType() instanceof FixedPoint) {
            options.warn(dataset.getPath() + " is read as text, since no type of number holds all its values exactly");
        }
        return column;
    }
}
