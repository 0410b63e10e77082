package org.biocj.io.anndata.elements;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.elements.VectorReader.Vector;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredNode;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;

/** Reads a data frame that is a group of columns, as it has been since anndata 0.7. */
record TableReader(Members members, VectorReader vectors) {
    /** Where anndata 0.7 keeps the levels of a table's columns. */
    private static final String OLD_LEVELS = "__categories";

    BiocFrame read(StoredGroup group, boolean withColumns) {
        String indexName = group.word(Encoding.INDEX).isEmpty() ? Encoding.INDEX : group.word(Encoding.INDEX);
        Vector index = column(group, indexName, Members.get(group, indexName));
        int rowCount = index.values().length();
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(rowCount).rowNames(Names.from(index.labels()));
        List<String> names = withColumns ? columnNames(group, indexName) : List.of();
        members.each(group, names, (name, node) -> {
            Vector column = column(group, name, node);
            if (column.values().length() != rowCount) {
                throw node.failure(
                        Problem.Kind.DAMAGE,
                        "has " + column.values().length() + " values, but " + rowCount + " are expected");
            }
            frame.column(name, column.withForm());
        });
        Form indexForm = index.values() instanceof Factor factor
                ? index.form().withLevels(factor.levels()).with(Form.ORDERED, factor.isOrdered())
                : index.form();
        return Form.NONE.with(Form.TABLE).withIndex(indexForm).on(named(frame.build(), indexName));
    }

    static BiocFrame named(BiocFrame frame, String indexName) {
        return indexName.equals(Encoding.INDEX)
                ? frame
                : frame.withMetadata(NamedList.EMPTY.with(Slots.INDEX_NAME, StringList.of(indexName)));
    }

    private Vector column(StoredGroup table, String name, StoredNode node) {
        if (node instanceof StoredArray codes && codes.attributeNames().contains("categories")) {
            StoredArray levels = Members.array(table, OLD_LEVELS + "/" + name);
            return vectors.factor(codes, levels, levels);
        }
        return vectors.read(node);
    }

    /** The columns in their stated order, or all that the group holds if it states none. */
    private List<String> columnNames(StoredGroup group, String indexName) {
        List<String> stated = group.attribute(Encoding.COLUMN_ORDER);
        Set<String> known = new HashSet<>(List.of(OLD_LEVELS));
        // A slash in a name makes a group of what precedes it.
        stated.forEach(name -> known.add(name.split("/", -1)[0]));
        known.add(indexName.split("/", -1)[0]);
        List<String> others =
                group.names().stream().filter(name -> !known.contains(name)).toList();
        if (stated.isEmpty()) {
            return others;
        }
        for (String name : others) {
            members.options().warn(Members.pathOf(group, name) + " is left out: column-order does not list it");
        }
        return stated;
    }
}
