package org.biocj.rds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the caller wants of a file, in the order in which it is applied.
 *
 * @param objects the names of a workspace's objects; all of them if empty
 * @param part a path into each object; the whole if empty
 */
record Request(
        List<String> objects,
        String part,
        @Nullable Subscript rows,
        @Nullable Subscript columns,
        boolean readsAssayValues) {
    static final Request EVERYTHING = new Request(List.of(), "", null, null, true);

    boolean wantsAllValues() {
        return part.isEmpty() && rows == null && columns == null && readsAssayValues;
    }

    /** The wanted objects by name. The only object of a file that is no workspace has the empty name. */
    Map<String, RNode> choose(RFile file) {
        if (!file.isWorkspace()) {
            if (!objects.isEmpty()) {
                throw new IllegalArgumentException("the file holds one object, without a name, so there is none called "
                        + Text.quote(objects.get(0)));
            }
            return Map.of("", file.root());
        }
        Map<String, RNode> all = file.objects();
        Map<String, RNode> chosen = new LinkedHashMap<>();
        for (String name : objects) {
            Names.copyOf(all.keySet()).positionOf("the workspace", name);
            chosen.put(name, all.get(name));
        }
        return objects.isEmpty() ? all : chosen;
    }

    @Nullable
    Object subset(@Nullable Object value) {
        if (rows == null && columns == null) {
            return value;
        }
        if (value instanceof TwoWay twoWay) {
            return twoWay.subset(rows == null ? Subscript.all() : rows, columns == null ? Subscript.all() : columns);
        }
        if (value instanceof MultiAssayExperiment study && rows == null && columns != null) {
            return study.subsetSamples(columns);
        }
        if (value instanceof Column column && rows != null && columns == null) {
            return Bioc.subset(column, rows);
        }
        throw new IllegalArgumentException(
                value instanceof Column column
                        ? column.typeName() + " has no columns"
                        : "the object has no rows to choose from");
    }
}
