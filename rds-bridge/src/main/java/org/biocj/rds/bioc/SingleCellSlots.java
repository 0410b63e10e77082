package org.biocj.rds.bioc;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SingleCellExperiment.Internals;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.base.FrameColumns;
import org.biocj.rds.base.ListMapping;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.combine.Alignment;
import org.jspecify.annotations.Nullable;

/** The three internal slots of a SingleCellExperiment, in which it nests all that it adds to a ranged experiment. */
final class SingleCellSlots {
    private static final String REDUCED = "reducedDims";
    private static final String ALTERNATIVES = "altExps";
    private static final String COLUMN_PAIRS = "colPairs";
    private static final String ROW_PAIRS = "rowPairs";
    private static final String VERSION = "version";
    private static final String MAIN_NAME = "mainExpName";
    private static final String OLD_SIZE_FACTOR = "size_factor";

    /** The package's version 1.x belongs to Bioconductor 3.(6 + x / 2). From 1.14, updateObject clears nothing. */
    private static final int OLDEST_SAFE_VERSION = 14;

    private static final int DEFAULT_RELEASE = 16;

    private record Layout(
            Names rowOrder,
            Names columnOrder,
            Names metadataOrder,
            @Nullable RNode version,
            NamedList repeats,
            Optional<String> mainName) {}

    private SingleCellSlots() {}

    static SingleCellExperiment read(NodeReader in, SingleCellExperiment bare) {
        BiocFrame rows = in.slot("int_elementMetadata").value(BiocFrame.class);
        NodeReader columnSlot = in.slot("int_colData");
        BiocFrame columns = columnSlot.value(BiocFrame.class);
        NamedList metadata = in.slot("int_metadata").value(NamedList.class);
        IntegerList version = version(metadata.getOrNull(VERSION));
        boolean current = version.get(0) > 1 || (version.get(0) == 1 && version.get(1) >= OLDEST_SAFE_VERSION);

        SingleCellExperiment experiment = bare.withReducedDimensions(in.claim(REDUCED)
                        .map(list -> FrameColumns.read(list.slot("listData"), bare.columnCount()))
                        .orElse(nested(columns, REDUCED)))
                .withAlternativeExperiments(alternatives(columnSlot))
                .withColumnPairs(nested(columns, COLUMN_PAIRS))
                .withRowPairs(nested(rows, ROW_PAIRS));
        Names modelled = Names.of(VERSION);
        if (metadata.getOrNull(MAIN_NAME) instanceof StringList name && name.length() == 1 && !name.isMissing(0)) {
            experiment = experiment.withMainExperimentName(name.get(0));
            modelled = Names.of(VERSION, MAIN_NAME);
        }
        // R's cbind leaves an entry of each input, and reads the first.
        BooleanList isModelled = metadata.names().isPresent()
                ? Bioc.isIn(metadata.names().values(), modelled.values())
                : BooleanList.generate(metadata.length(), i -> false, i -> false);
        NamedList entries = metadata.take(Bioc.which(isModelled));
        in.remember(new Layout(
                rows.columnNames(),
                columns.columnNames(),
                metadata.names(),
                current ? metadata.get(VERSION, RNode.class) : null,
                current ? entries.without(VERSION).without(MAIN_NAME) : NamedList.EMPTY,
                experiment.mainExperimentName()));
        if (!current
                && columns.columnNames().contains(OLD_SIZE_FACTOR)
                && experiment.sizeFactors().isEmpty()) {
            experiment = experiment.withSizeFactors(columns.doubles(OLD_SIZE_FACTOR));
            columns = without(columns, OLD_SIZE_FACTOR);
        }
        NamedList others = metadata.take(
                Bioc.which(isModelled.or(KeptForms.entriesOf(metadata)).not()));
        return KeptForms.restore(experiment, metadata)
                .withInternals(new Internals(
                        without(rows, ROW_PAIRS),
                        without(columns, REDUCED, ALTERNATIVES, COLUMN_PAIRS),
                        others.length() == 0 ? NamedList.EMPTY : others));
    }

    private static IntegerList version(@Nullable Object node) {
        return node instanceof RList list
                        && list.length() == 1
                        && list.values().get(0) instanceof RInteger parts
                        && parts.length() >= 2
                ? parts.values()
                : IntegerList.of(0, 0);
    }

    private static BiocFrame nested(BiocFrame frame, String name) {
        return frame.columnNames().contains(name) ? frame.frame(name) : BiocFrame.empty(frame.rowCount());
    }

    private static BiocFrame without(BiocFrame frame, String... names) {
        return frame.withoutColumns(
                Arrays.stream(names).filter(frame.columnNames()::contains).toArray(String[]::new));
    }

    private static NamedList alternatives(NodeReader columnSlot) {
        NodeReader list = columnSlot.slot("listData");
        int position = Vectors.names(list.peek("names")).indexOf(ALTERNATIVES);
        return position < 0
                ? NamedList.EMPTY.withNames(Names.of())
                : ListMapping.read(
                        list.child(
                                        "$" + ALTERNATIVES,
                                        list.value(RList.class).values().get(position))
                                .slot("listData"),
                        wrapper -> wrapper.slot("se").value(SummarizedExperiment.class));
    }

    static S4Builder write(SingleCellExperiment experiment, NodeWriter out) {
        Layout layout = out.recall(Layout.class)
                .orElse(new Layout(Names.NONE, Names.NONE, Names.NONE, null, NamedList.EMPTY, Optional.empty()));
        Internals internals = experiment.internals();
        BiocFrame rows = internals.rowData().withColumn(ROW_PAIRS, experiment.rowPairs());
        BiocFrame columns = internals
                .columnData()
                .withColumn(
                        REDUCED,
                        FrameColumns.withoutLost(experiment.reducedDimensionsAsGiven(), "reduced dimension", out))
                .withColumn(ALTERNATIVES, alternatives(experiment, out))
                .withColumn(COLUMN_PAIRS, experiment.columnPairs());
        NamedList metadata = KeptForms.addedTo(SpatialImages.fitted(experiment, out), experiment)
                .with(VERSION, layout.version() != null ? layout.version() : version(out));
        if (experiment.mainExperimentName().isPresent()) {
            metadata = metadata.with(
                    MAIN_NAME, StringList.of(experiment.mainExperimentName().get()));
        }
        if (layout.repeats().length() > 0 && layout.mainName().equals(experiment.mainExperimentName())) {
            metadata = Bioc.combine(metadata, layout.repeats());
        }
        return out.s4("SingleCellExperiment", "SingleCellExperiment")
                .slot(
                        "int_elementMetadata",
                        VectorSlots.frame(
                                out,
                                "int_elementMetadata",
                                rows.takeColumns(asRead(rows.columnNames(), layout.rowOrder()))))
                .slot(
                        "int_colData",
                        VectorSlots.frame(
                                out,
                                "int_colData",
                                columns.takeColumns(asRead(columns.columnNames(), layout.columnOrder()))))
                .slot("int_metadata", metadata.take(asRead(metadata.names(), layout.metadataOrder())));
    }

    /** The order in which the file had these names, with new ones last. */
    private static Positions asRead(Names names, Names read) {
        return Positions.adopt(
                names.length(),
                Alignment.of(List.of(read, names)).positionsIn(names).stream()
                        .filter(position -> position != Positions.MISSING)
                        .toArray());
    }

    private static RNode version(NodeWriter out) {
        int minor = Math.max(OLDEST_SAFE_VERSION, 2 * (out.bioconductorRelease().orElse(DEFAULT_RELEASE) - 6));
        return RList.of(RInteger.of(1, minor, 0))
                .withAttribute("class", RString.of("package_version", "numeric_version"));
    }

    private static BiocFrame alternatives(SingleCellExperiment experiment, NodeWriter out) {
        NamedList all = experiment.alternativeExperimentsAsGiven();
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(experiment.columnCount());
        for (int i = 0; i < all.length(); i++) {
            RNode inner = out.write("@int_colData$" + ALTERNATIVES + Vectors.step(all.names(), i), all.getOrNull(i));
            RNode wrapper = out.s4("SummarizedExperimentByColumn", "SingleCellExperiment")
                    .slot("se", inner)
                    .build();
            frame.column(
                    Objects.requireNonNullElse(all.names().getOrNull(i), "unnamed" + (i + 1)),
                    FrameColumns.literal(wrapper, experiment.columnCount()));
        }
        return frame.build();
    }
}
