package org.biocj.rds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.rds.base.FrameColumns;
import org.biocj.rds.base.OpaqueColumn;
import org.biocj.rds.edits.ContainerSubset;
import org.biocj.rds.engine.Context;
import org.biocj.rds.engine.Decoder;
import org.biocj.rds.engine.Encoder;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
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
record ReadRequest(
        List<String> objects,
        String part,
        @Nullable Subscript rows,
        @Nullable Subscript columns,
        boolean readsAssayValues) {
    static final ReadRequest EVERYTHING = new ReadRequest(List.of(), "", null, null, true);

    boolean wantsAllValues() {
        return part.isEmpty() && rows == null && columns == null && readsAssayValues;
    }

    /** What the file has beside the wanted object or part. Rows and columns that the caller left out are no loss. */
    Optional<String> leftOut(RFile file) {
        List<String> others = objects.isEmpty() || !file.isWorkspace()
                ? List.of()
                : file.objects().keySet().stream()
                        .filter(name -> !objects.contains(name))
                        .toList();
        if (!others.isEmpty()) {
            return Optional.of("the workspace also holds " + Text.abridge(others.size(), others::get, ", "));
        }
        return part.isEmpty() ? Optional.empty() : Optional.of("only the part " + part + " was read");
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

    /** The chosen rows and columns. An object without a mapping has them if the class rules know it. */
    @Nullable
    Object subset(@Nullable Object value, Context context) {
        if (rows == null && columns == null) {
            return value;
        }
        Subscript chosenRows = Objects.requireNonNullElse(rows, Subscript.all());
        Subscript chosenColumns = Objects.requireNonNullElse(columns, Subscript.all());
        Decoder in = Decoder.of(context, "", value instanceof RNode node ? node : RNull.INSTANCE);
        if (value instanceof RNode) {
            Optional<RNode> container = new ContainerSubset(
                            context.rules(), Encoder.of(context), FrameColumns::anyColumn)
                    .apply(in, chosenRows, chosenColumns);
            if (container.isPresent() || in.readsOnRequest(OpaqueColumn.class)) {
                return container.isPresent() ? container.get() : subset(in.value(OpaqueColumn.class), context);
            }
        } else if (value instanceof TwoWay twoWay) {
            return twoWay.subset(chosenRows, chosenColumns);
        } else if (value instanceof MultiAssayExperiment study && chosenRows.equals(Subscript.all())) {
            return study.subsetSamples(chosenColumns);
        } else if (value instanceof Column column && chosenColumns.equals(Subscript.all())) {
            return Bioc.subset(column, chosenRows);
        }
        Object refused = Objects.requireNonNullElse(value, RNull.INSTANCE);
        throw ClassConversions.refusal(
                ClassConversions.name(refused)
                        + (value instanceof Column ? " has no columns" : " has no rows to choose from"),
                refused,
                in);
    }
}
