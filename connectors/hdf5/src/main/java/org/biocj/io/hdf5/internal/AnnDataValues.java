package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/** Reads AnnData's encodings of columns, frames and dictionaries, and warns of the parts that it cannot hold. */
record AnnDataValues(Source source, FormatOptions options) {
    private static final int MAX_DEPTH = 32;
    private static final String OLD_LEVELS = "__categories";

    /** Hands over each child of a group. One that the action refuses is left out, with a warning. */
    void each(Group group, List<String> names, BiConsumer<String, Node> action) {
        for (String name : names) {
            try {
                action.accept(name, Nodes.get(group, name));
            } catch (IllegalArgumentException | HdfException e) {
                options.warn(group.getPath() + name + " is left out: " + Source.describe(e));
            }
        }
    }

    BiocFrame frame(Node node) {
        if (!(node instanceof Group group)) {
            throw Nodes.refusal(node, "is a table of anndata before 0.7; save the file again with a later version");
        }
        String indexName = Nodes.word(group, "_index");
        StringList index = Columns.text(column(Nodes.get(group, indexName.isEmpty() ? "_index" : indexName)));
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(index.length()).rowNames(Names.from(index));
        each(group, Nodes.attribute(group, "column-order"), (name, child) -> {
            Column column = column(child);
            if (column.length() != index.length()) {
                throw Nodes.refusal(
                        child, "has " + column.length() + " values, but " + index.length() + " are expected");
            }
            frame.column(name, column);
        });
        return frame.build();
    }

    private Column column(Node node) {
        if (node instanceof Dataset dataset) {
            return dataset.getAttribute("categories") == null
                    ? Columns.read(source, dataset)
                    : factor(dataset, Nodes.dataset(dataset.getParent(), OLD_LEVELS + "/" + dataset.getName()), null);
        }
        Group group = Nodes.group(node);
        String encoding = Nodes.word(group, "encoding-type");
        if (encoding.equals("categorical")) {
            return factor(Nodes.dataset(group, "codes"), Nodes.dataset(group, "categories"), group);
        }
        if (!encoding.startsWith("nullable-")) {
            throw Nodes.refusal(group, "has the encoding \"" + encoding + "\", which is not read");
        }
        Column values = Columns.read(source, Nodes.dataset(group, "values"));
        long[] mask = Columns.wholes(source, Nodes.dataset(group, "mask"));
        if (mask.length != values.length()) {
            throw Nodes.refusal(group, "has a mask of " + mask.length + " for " + values.length() + " values");
        }
        return values.take(Positions.adopt(
                mask.length,
                IntStream.range(0, mask.length)
                        .map(i -> mask[i] == 0 ? i : Positions.MISSING)
                        .toArray()));
    }

    /** The old encoding has no group, and marks the levels as ordered. */
    private Factor factor(Dataset codes, Dataset levels, @Nullable Group group) {
        int[] found = Arrays.stream(Columns.wholes(source, codes))
                .mapToInt(code -> code < 0 ? IntegerList.MISSING : Nodes.size(codes, code))
                .toArray();
        return Factor.fromCodes(IntegerList.adopt(found), Columns.text(Columns.read(source, levels)))
                .withOrdered(
                        Nodes.word(group == null ? levels : group, "ordered").matches("TRUE|true|1"));
    }

    /** Anything, in memory. Matrices are turned as Python sees them. */
    Object value(Node node) {
        return value(node, new HashSet<>(), 0);
    }

    private Object value(Node node, Set<Long> seen, int depth) {
        String encoding = Nodes.word(node, "encoding-type");
        if (node instanceof Dataset dataset
                ? dataset.getDimensionsAsLong().length == 2
                : encoding.endsWith("_matrix") || node.getAttribute("h5sparse_format") != null) {
            return Matrices.of(source, node).transpose().realize();
        }
        if (encoding.equals("dataframe")) {
            return frame(node);
        }
        if (!(node instanceof Group group) || !(encoding.isEmpty() || encoding.equals("dict"))) {
            return column(node);
        }
        if (depth > MAX_DEPTH || !seen.add(group.getAddress())) {
            throw Nodes.refusal(group, "is nested too deeply, or is met twice");
        }
        NamedList.Builder list = NamedList.builder();
        each(group, Nodes.names(group), (name, child) -> list.add(name, value(child, seen, depth + 1)));
        return list.build();
    }
}
