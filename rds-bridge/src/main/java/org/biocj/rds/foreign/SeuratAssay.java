package org.biocj.rds.foreign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.spi.Text;

/** One assay of any version of Seurat, told by its slots so that subclasses are read too. */
final class SeuratAssay {
    private static final String COUNTS = "counts";
    private static final String DATA = "data";
    private static final String SCALED = "scale.data";
    private static final Map<String, String> ASSAY_NAMES = Map.of(DATA, "logcounts", SCALED, "scaledata");

    private final String name;
    private final ConversionLosses losses;
    private final Map<String, Matrix> layers = new LinkedHashMap<>();
    private final Names features;
    private final Names cells;
    private final BiocFrame featureData;
    private final Optional<GRanges> ranges;

    SeuratAssay(String name, TrackedSlots slots, ConversionLosses losses) {
        this.name = name;
        this.losses = losses;
        Optional<NodeReader> stored = slots.take("layers");
        Optional<NodeReader> data;
        if (stored.isPresent()) {
            Matrix featureMap = slots.require("features").value(Matrix.class);
            Matrix cellMap = slots.require("cells").value(Matrix.class);
            features = featureMap.rowNames();
            cells = cellMap.rowNames();
            TrackedSlots.elementsOf(stored.get())
                    .forEach((layer, in) -> matrix(layer, in)
                            .ifPresent(values -> layers.put(
                                    layer,
                                    values.withRowNames(members(featureMap, layer))
                                            .withColumnNames(members(cellMap, layer)))));
            data = slots.take("meta.data");
        } else {
            slots.filled(COUNTS, "raw.data").ifPresent(in -> addNamed(COUNTS, in));
            slots.filled(DATA).ifPresent(in -> addNamed(DATA, in));
            slots.filled(SCALED).ifPresent(in -> addNamed(SCALED, in));
            Matrix widest = layers.getOrDefault(DATA, layers.get(COUNTS));
            features = widest == null ? Names.NONE : widest.rowNames();
            cells = widest == null ? Names.NONE : widest.columnNames();
            data = slots.take("meta.features", "hvg.info");
        }
        if (!features.isPresent() || !cells.isPresent()) {
            throw new IllegalArgumentException(
                    "assay " + Text.quote(name) + " has no matrix with names for its features and cells");
        }
        featureData = withVariable(NameAlignment.frame(label("feature data"), data, features, losses), slots);
        ranges = slots.take("ranges").flatMap(this::ranges);
    }

    /** The layers of one feature type, and its rows of the layers that belong to no type. */
    private SeuratAssay(SeuratAssay whole, String type, List<String> types) {
        name = whole.name;
        losses = whole.losses;
        cells = whole.cells;
        features = Objects.requireNonNull(whole.layers.get(COUNTS + "." + type)).rowNames();
        Positions rows = NameAlignment.positions(type, features, whole.features);
        featureData = whole.featureData.take(rows);
        ranges = whole.ranges.map(all -> all.take(rows));
        whole.layers.forEach((layer, values) -> {
            BooleanList own = Bioc.isIn(values.rowNames().values(), features.values());
            if (own.anyTrue()) {
                String suffix = types.stream()
                        .map(each -> "." + each)
                        .filter(layer::endsWith)
                        .findFirst()
                        .orElse("");
                layers.put(
                        layer.substring(0, layer.length() - suffix.length()), values.subsetRows(Subscript.mask(own)));
            }
        });
    }

    /** Layers of counts that share all cells and no feature are feature types, as Read10X gives them. Genes come first. */
    private List<String> featureTypes() {
        List<String> names = layers.keySet().stream()
                .filter(layer -> layer.startsWith(COUNTS + "."))
                .toList();
        return names.size() > 1 && !layers.containsKey(COUNTS) && group(names).areFeatureTypes()
                ? names.stream()
                        .map(layer -> layer.substring(COUNTS.length() + 1))
                        .sorted(Comparator.comparing(type -> !type.equals("Gene Expression")))
                        .toList()
                : List.of();
    }

    private String label(String part) {
        return part + " of " + name;
    }

    private Optional<Matrix> matrix(String layer, NodeReader in) {
        if (in.value() instanceof Matrix values) {
            return Optional.of(values);
        }
        losses.leave(label(layer) + " (" + TrackedSlots.className(in) + ")");
        return Optional.empty();
    }

    private void addNamed(String layer, NodeReader in) {
        matrix(layer, in).ifPresent(values -> {
            if (!values.rowNames().isPresent() || !values.columnNames().isPresent()) {
                throw new IllegalArgumentException(label(layer) + " lacks the names of its features or cells");
            }
            layers.put(layer, values);
        });
    }

    /** The names that a logical map marks for a layer. */
    private static Names members(Matrix map, String layer) {
        return map.rowNames().take(Bioc.which(map.column(layer).isEqualTo(1)));
    }

    private Optional<GRanges> ranges(NodeReader in) {
        if (in.value() instanceof GRanges found && found.length() == features.length()) {
            return Optional.of(found);
        }
        losses.leave(label("ranges"));
        return Optional.empty();
    }

    /** Version 5 has the chosen features and their ranks in the feature data, and the others in a slot. */
    private BiocFrame withVariable(BiocFrame data, TrackedSlots slots) {
        StringList chosen = slots.filled("var.features", "var.genes")
                .map(in -> in.value(StringList.class))
                .orElse(null);
        if (chosen == null) {
            return data.columnNames().contains("var.features")
                    ? NameAlignment.append(
                            data,
                            "is.variable",
                            Bioc.isMissing(data.column("var.features")).not())
                    : data;
        }
        Positions ranks = Bioc.match(features.values(), chosen);
        Column numbers = IntegerList.adopt(
                        IntStream.rangeClosed(1, chosen.length()).toArray())
                .take(ranks);
        return NameAlignment.append(
                NameAlignment.append(
                        data, "is.variable", Bioc.isMissing(numbers).not()),
                "var.features.rank",
                numbers);
    }

    Names cells() {
        return cells;
    }

    /** Whether the assay covers enough of these cells to be padded to all of them. */
    boolean fits(Names wanted) {
        int covered = Bioc.isIn(wanted.values(), cells.values()).countTrue();
        return Layers.canFill(features.length(), wanted.length(), features.length(), covered);
    }

    /** The assay as an experiment with a column for each row of the cell data. */
    SingleCellExperiment on(BiocFrame cellData) {
        List<String> types = featureTypes();
        if (types.isEmpty()) {
            return ofOneType(cellData);
        }
        SingleCellExperiment main = new SeuratAssay(this, types.get(0), types).ofOneType(cellData);
        BiocFrame bare = BiocFrame.empty(cellData.rowCount()).withRowNames(cellData.rowNames());
        for (String type : types.subList(1, types.size())) {
            main = main.withAlternativeExperiment(type, new SeuratAssay(this, type, types).ofOneType(bare));
            losses.remark(label("feature type " + type) + " is an alternative experiment");
        }
        return main;
    }

    private SingleCellExperiment ofOneType(BiocFrame cellData) {
        Map<String, Matrix> assays = new LinkedHashMap<>();
        groups().forEach((kind, group) -> {
            if (kind(kind).equals(SCALED) && !group.eachCovers(features)) {
                losses.leave(label(kind) + " (not all features)");
                return;
            }
            String renamed = ASSAY_NAMES.getOrDefault(kind, kind);
            group.join(label(kind), features, cellData.rowNames(), losses)
                    .ifPresent(values -> assays.put(layers.containsKey(renamed) ? kind : renamed, values));
        });
        // Until an assay is normalised, Seurat fills its data with the counts.
        Matrix counts = assays.get(COUNTS);
        Matrix logs = assays.get("logcounts");
        if (counts != null && logs != null && Layers.sameValues(counts, logs)) {
            assays.remove("logcounts");
            losses.remark(label(DATA) + " only repeats the counts, so there are no logcounts");
        }
        SingleCellExperiment experiment =
                SingleCellExperiment.of(featureData, cellData).withAssays(NamedList.copyOf(assays));
        return ranges.map(rows -> experiment
                        .withRowRanges(rows.withNames(features))
                        .withRowData(Bioc.combineColumns(
                                featureData, rows.elementMetadata().withRowNames(features))))
                .orElse(experiment);
    }

    /** The layers by kind, counts first. Those that share cells are no split of one matrix, and stay apart. */
    private Map<String, Layers> groups() {
        Map<String, List<String>> byKind = new LinkedHashMap<>();
        Stream.of(COUNTS, DATA, SCALED).forEach(kind -> byKind.put(kind, new ArrayList<>()));
        layers.keySet()
                .forEach(layer -> byKind.computeIfAbsent(kind(layer), kind -> new ArrayList<>())
                        .add(layer));
        Map<String, Layers> groups = new LinkedHashMap<>();
        byKind.forEach((kind, names) -> {
            if (group(names).shareCells()) {
                names.forEach(layer -> groups.put(layer, group(List.of(layer))));
            } else if (!names.isEmpty()) {
                groups.put(kind, group(names));
            }
        });
        return groups;
    }

    private Layers group(List<String> names) {
        return new Layers(names.stream()
                .map(layer -> Objects.requireNonNull(layers.get(layer)))
                .toList());
    }

    private static String kind(String layer) {
        return Stream.of(COUNTS, DATA, SCALED)
                .filter(kind -> layer.startsWith(kind + "."))
                .findFirst()
                .orElse(layer);
    }
}
