package org.biocj.conformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.conformance.Corpus;
import org.biocj.conformance.R;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.rds.RObject;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.base.OpaqueColumn;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walks every part of every real object to its typed value, and lets R compare the names and the sums. */
class EveryObjectTest {
    private static final RdsOptions QUIET = RdsOptions.defaults().withWarnings(warning -> {});

    /** The environments of the object at hand, which may lie on cycles. */
    private final Set<RObject> visited = new HashSet<>();

    @Test
    void opensAndHoldsWhatRSees(@TempDir Path folder) throws IOException {
        List<NamedList> objects = new ArrayList<>();
        int usable = 0;
        for (Path file : Stream.of("samples/classes", "corpus")
                .flatMap(name -> Corpus.filesUnder(Corpus.path(name)).stream())
                .toList()) {
            NamedList all = Rds.readWorkspace(file, QUIET);
            for (int i = 0; i < all.length(); i++) {
                Object value = all.getOrNull(i);
                visited.clear();
                objects.add(NamedList.builder()
                        .add("file", file.toString())
                        .add("name", all.names().getOrNull(i))
                        .add("seen", walk(value))
                        .build());
                boolean closed = value instanceof RNode node
                        && !node.isCode()
                        && RObject.of(node).partNames().length() == 0;
                usable += closed ? 0 : 1;
            }
        }
        System.out.println(usable + " of " + objects.size() + " objects are usable");
        assertThat(usable).isGreaterThanOrEqualTo((int) Math.ceil(0.99 * objects.size()));
        Rds.write(NamedList.copyOf(objects), folder.resolve("seen.rds"), QUIET);
        String report = R.runScript(Path.of("src/test/r/compare-parts.R"), Map.of(), folder.resolve("seen.rds"));
        System.out.println(report.strip());
        assertThat(report).startsWith("agreed");
    }

    /** What Java sees: a kind, which tells R how to look, then a sum or the names and the parts. */
    private NamedList walk(Object value) {
        if (value instanceof RNode || value instanceof RObject) {
            return walkView(RObject.of(value, QUIET));
        }
        NamedList seen = walkTyped(value);
        if (value instanceof Extensible typed && Extras.describe(value).isPresent()) {
            RObject view = RObject.of(value, QUIET);
            int modelled = value instanceof OpaqueColumn
                    ? 0
                    : RObject.of(typed.withExtras(Extras.NONE)).partNames().length();
            return seen.with("extra", parts("slots", view, modelled));
        }
        return seen;
    }

    private NamedList walkView(RObject view) {
        assertThat(view.toString()).isNotEmpty();
        boolean again = view.as(RNode.class).typeName().equals("environment") && !visited.add(view);
        return again ? kind("other") : parts("view", view, 0);
    }

    private NamedList parts(String kind, RObject view, int from) {
        Names names = view.partNames();
        return group(
                kind,
                Names.from(Bioc.tail(names.values(), names.length() - from)),
                IntStream.range(from, names.length()).mapToObj(view::getOrNull).toList());
    }

    private NamedList walkTyped(Object value) {
        if (value instanceof DoubleList || value instanceof IntegerList || value instanceof BooleanList) {
            return sum(Bioc.cast((AtomicList<?, ?>) value, DoubleList.class))
                    .with("names", ((AtomicList<?, ?>) value).names());
        } else if (value instanceof Matrix matrix) {
            try {
                return kind("numbers")
                        .with(
                                "sum",
                                IntStream.range(0, matrix.columnCount())
                                        .mapToDouble(column -> total(matrix.column(column)))
                                        .sum());
            } catch (UnsupportedOperationException valuesAreElsewhere) {
                return kind("other");
            }
        } else if (value instanceof BiocFrame frame) {
            return group("list", frame.columnNames(), frame.columns());
        } else if (value instanceof NamedList list) {
            return group("list", list.names(), list.asList());
        } else if (value instanceof SummarizedExperiment experiment) {
            return group(
                    "experiment",
                    Names.NONE,
                    List.of(experiment.assays(), experiment.rowData(), experiment.columnData(), experiment.metadata()));
        } else if (value instanceof MultiAssayExperiment study) {
            return group("slots", Names.of("colData"), List.of(study.sampleData()));
        } else if (value instanceof GRanges ranges) {
            return group("slots", Names.of("elementMetadata"), List.of(ranges.elementMetadata()));
        } else if (value instanceof GRangesList list) {
            return walkTyped(list.asCompressedList());
        }
        return value instanceof CompressedList<?> list
                ? group("slots", Names.of("unlistData"), Collections.singletonList(list.unlist()))
                : kind("other");
    }

    private NamedList group(String kind, Names names, List<?> parts) {
        return kind(kind)
                .with("names", names)
                .with("parts", NamedList.copyOf(parts.stream().map(this::walk).toList()));
    }

    private static NamedList kind(String name) {
        return NamedList.EMPTY.with("kind", name);
    }

    private static NamedList sum(DoubleList values) {
        return kind("numbers").with("sum", total(values));
    }

    private static double total(DoubleList values) {
        return Bioc.dropMissing(values).stream()
                .filter(Double::isFinite)
                .map(Math::abs)
                .sum();
    }
}
