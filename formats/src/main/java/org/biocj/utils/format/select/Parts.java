package org.biocj.utils.format.select;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.experiments.Variants;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GenomicRanges;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The parts of any value, by the names that R gives them. */
public final class Parts {
    /**
     * One part.
     *
     * @param name what a path calls it
     * @param isListed false for one that is found only by its name
     * @param value decodes it when it is asked for
     */
    public record Part(String name, boolean isListed, Supplier<@Nullable Object> value) {}

    private final List<Part> listed = new ArrayList<>();
    private final Map<String, Part> byName = new HashMap<>();
    private final @Nullable Object whole;

    private Parts(@Nullable Object whole) {
        this.whole = whole;
    }

    /** The parts that the value's Java class has, and then those that only its format knows. */
    public static Parts of(@Nullable Object value, ForeignObjects foreign) {
        Parts all = new Parts(value);
        if (value != null) {
            all.addModelled(value);
            foreign.partsOf(value).forEach(all::add);
            if (value instanceof GenomicRanges ranges) {
                // As R's $ finds them, and as it finds the alleles of a VRanges among its slots.
                ranges.elementMetadata()
                        .parts()
                        .forEach(column -> all.add(new Part(String.valueOf(column.name()), false, column::values)));
            }
        }
        return all;
    }

    /** The value at a path such as {@code assays/counts}. */
    public static @Nullable Object follow(@Nullable Object root, String path, ForeignObjects foreign) {
        return path.isEmpty() ? root : of(root, foreign).follow(path, foreign);
    }

    /** The value at a path that starts among these parts. */
    public @Nullable Object follow(String path, ForeignObjects foreign) {
        if (path.isEmpty()) {
            return whole;
        }
        // A name may hold a slash itself.
        int end = find(path).isPresent() || path.indexOf('/') < 0 ? path.length() : path.indexOf('/');
        Object part = named(path.substring(0, end)).value().get();
        return follow(part, path.substring(Math.min(end + 1, path.length())), foreign);
    }

    /** The parts that a listing shows, in order. */
    public List<Part> listed() {
        return Collections.unmodifiableList(listed);
    }

    /** The first names, for a message. */
    String summary() {
        return Text.fit(
                String.join(", ", listed().stream().limit(100).map(Part::name).toList()), 200);
    }

    /** The first part of this name. */
    public Optional<Part> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** As {@link #find}, with an error that lists the parts if there is none. */
    public Part named(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no part " + Text.quote(name) + "; "
                        + (listed().isEmpty() ? "this object has no parts" : "the parts here are " + summary())));
    }

    private void add(String name, Supplier<@Nullable Object> value) {
        add(new Part(name, true, value));
    }

    private void add(Part part) {
        byName.putIfAbsent(part.name(), part);
        if (part.isListed()) {
            listed.add(part);
        }
    }

    private void addModelled(Object value) {
        if (value instanceof SummarizedExperiment experiment) {
            addExperiment(experiment);
        } else if (value instanceof MultiAssayExperiment study) {
            add("experiments", study::experiments);
            add("colData", study::sampleData);
            add("sampleMap", study::sampleMap);
            add("metadata", study::metadata);
        } else if (value instanceof BiocFrame frame) {
            addAll(frame.columnNames(), frame.columnCount(), frame::column);
        } else if (value instanceof NamedList list) {
            addAll(list.names(), list.length(), list::getOrNull);
        } else if (value instanceof CompressedList<?> list) {
            addAll(list.names(), list.length(), list::get);
        } else if (value instanceof Coverage<?> coverage) {
            addAll(coverage.names(), coverage.length(), coverage.asList()::get);
        } else if (value instanceof GenomicRanges ranges) {
            add("mcols", ranges::elementMetadata);
            add("seqinfo", ranges::seqinfo);
        }
    }

    private void addExperiment(SummarizedExperiment experiment) {
        NamedList assays = experiment.assays();
        add("assays", () -> each(assays.names(), assays.length(), i -> experiment.assay(i, TwoWay.class)));
        add("rowData", experiment::rowData);
        add("colData", experiment::columnData);
        add("metadata", experiment::metadata);
        if (experiment instanceof RangedSummarizedExperiment ranged) {
            add("rowRanges", ranged::rowRanges);
        }
        if (experiment instanceof Variants variants) {
            add("fixed", variants::fixed);
            add("info", variants::info);
            add("header", variants::header);
            add(new Part("geno", false, named("assays").value()));
        }
        if (experiment instanceof SingleCellExperiment cells) {
            BiocFrame reduced = cells.reducedDimensions();
            NamedList alternatives = cells.alternativeExperiments();
            add(
                    "reducedDims",
                    () -> each(
                            reduced.columnNames(),
                            reduced.columnCount(),
                            i -> reduced.column(i) instanceof TwoWay values
                                    ? values.withRowNames(cells.columnNames())
                                    : reduced.column(i)));
            add(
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
    private void addAll(Names names, int count, IntFunction<@Nullable Object> part) {
        IntStream.range(0, count).forEach(i -> {
            String name = names.getOrNull(i);
            add(name == null || name.isEmpty() ? Integer.toString(i) : name, () -> part.apply(i));
        });
    }
}
