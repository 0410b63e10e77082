package org.biocj.rds;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** Follows a path such as {@code assays/counts} into a typed object, by the names that R gives the parts. */
final class PartPath {
    private PartPath() {}

    /** {@code decode} gives the value of a node that lies within an object without a mapping. */
    static @Nullable Object follow(@Nullable Object root, String path, Function<RNode, @Nullable Object> decode) {
        Object value = root;
        String rest = path;
        while (!rest.isEmpty()) {
            Map<String, Supplier<@Nullable Object>> parts = parts(value, decode);
            // A name may hold a slash itself.
            int end = parts.containsKey(rest) || rest.indexOf('/') < 0 ? rest.length() : rest.indexOf('/');
            Supplier<@Nullable Object> part = parts.get(rest.substring(0, end));
            if (part == null) {
                throw new IllegalArgumentException("there is no part " + Text.quote(rest.substring(0, end)) + "; "
                        + (parts.isEmpty()
                                ? "this object has no parts"
                                : "the parts here are " + Text.fit(String.join(", ", parts.keySet()), 200)));
            }
            value = part.get();
            rest = rest.substring(Math.min(end + 1, rest.length()));
        }
        return value;
    }

    private static Map<String, Supplier<@Nullable Object>> parts(
            @Nullable Object value, Function<RNode, @Nullable Object> decode) {
        Map<String, Supplier<@Nullable Object>> parts = new LinkedHashMap<>();
        if (value instanceof SummarizedExperiment experiment) {
            addExperiment(experiment, parts);
        } else if (value instanceof MultiAssayExperiment study) {
            parts.put("experiments", study::experiments);
            parts.put("colData", study::sampleData);
            parts.put("sampleMap", study::sampleMap);
            parts.put("metadata", study::metadata);
        } else if (value instanceof BiocFrame frame) {
            addAll(frame.columnNames(), frame.columnCount(), frame::column, parts);
        } else if (value instanceof NamedList list) {
            addAll(list.names(), list.length(), list::getOrNull, parts);
        } else if (value instanceof CompressedList<?> list) {
            addAll(list.names(), list.length(), list::get, parts);
        } else if (value instanceof GenomicRanges ranges) {
            parts.put("mcols", ranges::elementMetadata);
            parts.put("seqinfo", ranges::seqinfo);
        } else if (value instanceof REnvironment environment) {
            environment.bindings().forEach((name, node) -> parts.put(name, () -> decode.apply(node)));
        } else if (value instanceof RList list) {
            return parts(
                    decode.apply(RList.of(list.values())
                            .withAttribute(
                                    "names", list.attributes().get("names").orElse(RNull.INSTANCE))),
                    decode);
        } else if (value instanceof RS4 object) {
            object.attributes()
                    .without("class")
                    .asMap()
                    .forEach((name, node) -> parts.put(name, () -> decode.apply(node)));
        }
        return parts;
    }

    private static void addExperiment(SummarizedExperiment experiment, Map<String, Supplier<@Nullable Object>> parts) {
        parts.put(
                "assays",
                () -> each(
                        experiment.assays().names(),
                        experiment.assays().length(),
                        i -> experiment.assay(i, TwoWay.class)));
        parts.put("rowData", experiment::rowData);
        parts.put("colData", experiment::columnData);
        parts.put("metadata", experiment::metadata);
        if (experiment instanceof RangedSummarizedExperiment ranged) {
            parts.put("rowRanges", ranged::rowRanges);
        }
        if (experiment instanceof SingleCellExperiment cells) {
            BiocFrame reduced = cells.reducedDimensions();
            NamedList alternatives = cells.alternativeExperiments();
            parts.put(
                    "reducedDims",
                    () -> each(
                            reduced.columnNames(),
                            reduced.columnCount(),
                            i -> reduced.column(i) instanceof TwoWay values
                                    ? values.withRowNames(cells.columnNames())
                                    : reduced.column(i)));
            parts.put(
                    "altExps",
                    () -> each(
                            alternatives.names(),
                            alternatives.length(),
                            i -> alternatives.get(i, SummarizedExperiment.class).withColumnNames(cells.columnNames())));
        }
    }

    private static NamedList each(Names names, int count, IntFunction<Object> part) {
        return NamedList.copyOf(IntStream.range(0, count).mapToObj(part).toList())
                .withNames(names);
    }

    /** An element without a name goes by its position. */
    private static void addAll(
            Names names, int count, IntFunction<@Nullable Object> part, Map<String, Supplier<@Nullable Object>> parts) {
        IntStream.range(0, count).forEach(i -> {
            String name = names.getOrNull(i);
            parts.putIfAbsent(name == null || name.isEmpty() ? Integer.toString(i) : name, () -> part.apply(i));
        });
    }
}
