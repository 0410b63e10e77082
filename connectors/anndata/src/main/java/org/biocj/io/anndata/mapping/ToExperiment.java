package org.biocj.io.anndata.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.elements.Slots;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GenomicRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/** Makes an experiment of AnnData's slots, with variables as rows and observations as columns. */
public final class ToExperiment {
    /** On X in files of BiocJ 0.1 and 0.2: its name as an assay. */
    private static final String ASSAY_MARK = "biocj-assay";

    /** On var in those files: it starts with row ranges. */
    private static final String RANGES_MARK = "biocj-ranges";

    private static final List<String> COORDINATES = List.of("seqnames", "start", "end", "width", "strand");

    private final Slots slots;
    private final Hint hint;
    private final FormatOptions options;
    private final Names cells;
    private final Names genes;

    /** What is left of uns once the layout's own entries are taken. */
    private NamedList uns;

    private ToExperiment(Slots slots, Hint hint, FormatOptions options) {
        this.slots = slots;
        this.hint = hint;
        this.options = options;
        cells = Tables.unnamed(slots.obs(), hint.hint(Layout.OBS)).rowNames();
        genes = Tables.unnamed(slots.var(), hint.hint(Layout.VAR)).rowNames();
        uns = slots.uns();
    }

    /** The experiment that the slots hold. Hints that are no longer true are ignored. */
    public static SingleCellExperiment from(Slots slots, FormatOptions options) {
        Optional<Hint> hint = slots.uns().names().contains(Hint.ENTRY)
                ? Hint.in(slots.uns().getOrNull(Hint.ENTRY))
                : Optional.empty();
        ToExperiment reader = new ToExperiment(slots, hint.orElse(Hint.NONE), options);
        if (hint.isEmpty()) {
            return reader.experiment();
        }
        reader.release(Hint.ENTRY);
        SingleCellExperiment experiment = reader.experiment();
        String text = slots.uns().get(Hint.ENTRY, StringList.class).get(0);
        return experiment.withMetadata(Forms.placed(experiment.metadata(), Hint.ENTRY, text));
    }

    /** An experiment within uns. */
    static SummarizedExperiment nested(Slots slots, Hint hint, FormatOptions options) {
        return asItsClass(from(slots, options), hint);
    }

    /** As the class that it had, unless that has no place for what Python has added. */
    private static SummarizedExperiment asItsClass(SingleCellExperiment experiment, Hint hint) {
        if (!hint.has(Layout.CLASS)) {
            return experiment;
        }
        SummarizedExperiment simpler = hint.text(Layout.CLASS).equals(Layout.RANGED)
                ? RangedSummarizedExperiment.from(experiment)
                : SummarizedExperiment.from(experiment);
        return simpler.extras().losses().isEmpty() ? simpler : experiment;
    }

    /** Takes an entry of the layout's own from uns, and gives its key back to the metadata that had it. */
    private void release(String key) {
        String aside = hint.hint(Layout.MOVED).text(key);
        uns = uns.names().contains(aside) ? uns.with(key, uns.getOrNull(aside)).without(aside) : uns.without(key);
    }

    private SingleCellExperiment experiment() {
        List<ColumnPart> embeddings = new ArrayList<>();
        List<Tables.Placed> arrays = new ArrayList<>();
        BiocFrame internal = BiocFrame.empty(slots.obs().rowCount());
        List<String> keys = Keys.present(slots.obsm().names()).toList();
        for (Dictionary.Member member : Dictionary.members(slots.obsm(), hint.hint(Layout.OBSM))) {
            Column column = aligned(Layout.OBSM, member, cells, slots.obs().rowCount());
            if (column == null) {
                continue;
            }
            Hint place = member.hint().hint(Layout.OBS);
            String name = member.hint().nameOr(Embeddings.nameOf(member.key(), keys));
            if (place.has(Tables.AT)) {
                arrays.add(new Tables.Placed(place.number(Tables.AT), new ColumnPart(name, column)));
            } else if (place.has(Layout.COORDINATES)) {
                internal = internal.withColumn(Layout.COORDINATES, column);
            } else {
                boolean keepsKey = member.key().equals(name)
                        && !Embeddings.keyOf(member.key()).equals(name);
                embeddings.add(
                        new ColumnPart(name, keepsKey ? Forms.placed(column, Layout.OBSM, member.key()) : column));
            }
        }
        SingleCellExperiment experiment = withVariables(
                        Tables.restore(slots.obs().withRowNames(cells), hint.hint(Layout.OBS), arrays))
                .withAssays(assays())
                .withReducedDimensions(BiocFrame.fromParts(slots.obs().rowCount(), embeddings))
                .withColumnPairs(graphs(Layout.OBSP, slots.obsp(), slots.obs().rowCount()))
                .withRowPairs(graphs(Layout.VARP, slots.varp(), slots.var().rowCount()))
                .withInternals(new SingleCellExperiment.Internals(
                        BiocFrame.empty(slots.var().rowCount()), internal, NamedList.EMPTY))
                .withMainExperimentName(hint.has(Layout.MAIN_NAME) ? hint.text(Layout.MAIN_NAME) : null);
        NamedList alternatives = alternatives();
        return (alternatives.length() == 0 ? experiment : experiment.withAlternativeExperiments(alternatives))
                .withMetadata(Palettes.marked(
                        Hint.as(Entries.restore(uns, hint.hint(Layout.UNS), Names.NONE, options), NamedList.class),
                        experiment.columnData()));
    }

    private @Nullable Column aligned(String slot, Dictionary.Member member, Names rows, int rowCount) {
        if (!(member.value() instanceof Column stored) || stored instanceof NamedList) {
            options.warn(slot + "/" + member.key() + " is left out: it is no array or table");
            return null;
        }
        requireLength(slot + "/" + member.key(), stored.length(), rowCount);
        return (Column) Entries.restore(stored, member.hint(), rows, options);
    }

    private static void requireLength(String path, int length, int expected) {
        if (length != expected) {
            throw Problem.of(Problem.Kind.DAMAGE, path + " has " + length + " rows, but " + expected + " are expected")
                    .exception();
        }
    }

    private SingleCellExperiment withVariables(BiocFrame columnData) {
        BiocFrame table = slots.var().withRowNames(genes);
        Hint place = hint.hint(Layout.ROW_RANGES);
        Optional<GenomicRanges> ranges;
        Set<String> used;
        if (slots.marks().containsKey(RANGES_MARK)) {
            Subscript coordinates = Subscript.names(COORDINATES.toArray(String[]::new));
            ranges = Hint.attempt(
                    () -> GRanges.fromFrame(table.subsetColumns(coordinates).withMetadata(NamedList.EMPTY)));
            used = Set.copyOf(COORDINATES);
        } else {
            ranges = hint.has(Layout.ROW_RANGES)
                    ? Hint.attempt(() -> Hint.as(Flattener.restore(place, table), GenomicRanges.class))
                    : Optional.empty();
            used = Flattener.keysOf(place).collect(Collectors.toSet());
        }
        BiocFrame rowData = rowData(ranges.isPresent() ? Tables.without(table, used) : table);
        SingleCellExperiment experiment = SingleCellExperiment.of(rowData, columnData);
        return ranges.map(found ->
                        experiment.withRowRanges(found.withNames(genes)).withRowData(rowData))
                .orElse(experiment);
    }

    /** An entry of varm gets a suffix if var has a column of its name. */
    private BiocFrame rowData(BiocFrame table) {
        List<Tables.Placed> arrays = new ArrayList<>();
        UniqueNames free = UniqueNames.besides(Keys.present(table.columnNames()).toList());
        for (Dictionary.Member member : Dictionary.members(slots.varm(), hint.hint(Layout.VARM))) {
            Column column = aligned(Layout.VARM, member, genes, table.rowCount());
            if (column != null) {
                String name = member.hint().nameOr(free.take(member.key()));
                boolean findsItsWay = column instanceof TwoWay
                        && (member.key().equals(name) || member.hint().has(Hint.NAME));
                arrays.add(new Tables.Placed(
                        member.hint().has(Tables.AT) ? member.hint().number(Tables.AT) : Integer.MAX_VALUE,
                        new ColumnPart(name, findsItsWay ? column : Forms.placed(column, Layout.VARM, member.key()))));
            }
        }
        return Tables.restore(table, hint.hint(Layout.VAR), arrays);
    }

    private NamedList assays() {
        Matrix x = slots.x();
        NamedList layers = Dictionary.restore(slots.layers(), hint.hint(Layout.LAYERS), member -> {
            TwoWay layer = assay(Hint.as(member.value(), TwoWay.class), member.hint());
            return x == null || member.key().equals(Layout.X)
                    ? Forms.placed(layer, Layout.LAYERS, member.key())
                    : layer;
        });
        if (x == null) {
            return layers;
        }
        Hint main = hint.hint(Layout.X);
        String name = nameOfX(x, layers.names());
        List<@Nullable Object> assays = new ArrayList<>(layers.asList());
        int at = Math.max(0, Math.min(main.number(Tables.AT), assays.size()));
        assays.add(at, assay(x, main));
        if (hint.has(Hint.UNNAMED) && "".equals(name) && !layers.names().isPresent()) {
            return NamedList.copyOf(assays);
        }
        List<@Nullable String> names = new ArrayList<>();
        for (int i = 0; i < layers.length(); i++) {
            String layer = layers.names().isPresent() ? layers.names().getOrNull(i) : "";
            names.add(
                    Layout.X.equals(layer) && Layout.X.equals(name)
                            ? Keys.keeping(layers.names()).derived(Layout.X)
                            : layer);
        }
        names.add(at, name);
        return NamedList.copyOf(assays).withNames(Names.copyOf(names));
    }

    private TwoWay assay(TwoWay stored, Hint facts) {
        TwoWay matrix = facts.has(Hint.ROWS_NAMED) ? stored.withRowNames(genes) : stored;
        return facts.has(Hint.COLUMNS_NAMED) ? matrix.withColumnNames(cells) : matrix;
    }

    /** The name that X had, unless Python has changed its values, or given that name to a layer. */
    private @Nullable String nameOfX(Matrix x, Names layers) {
        Hint main = hint.hint(Layout.X);
        String marked = slots.marks().get(ASSAY_MARK);
        String name = marked != null ? marked : main.nameOr(Layout.X);
        boolean isTrue = marked != null
                || (main.has(Hint.NAME)
                        && options.request().needs("assays", "metadata", "altExps")
                        && (name == null || name.isEmpty() || !layers.contains(name))
                        && MainAssay.matches(main.hint(Layout.FINGERPRINT), x, slots));
        if (!isTrue) {
            return Layout.X;
        }
        if (uns.names().contains(MainAssay.NAME_ENTRY)
                && StringList.of(name).equals(uns.getOrNull(MainAssay.NAME_ENTRY))) {
            release(MainAssay.NAME_ENTRY);
        }
        return name;
    }

    private BiocFrame graphs(String slot, NamedList stored, int size) {
        List<ColumnPart> graphs = new ArrayList<>();
        for (Dictionary.Member member : Dictionary.members(stored, hint.hint(slot))) {
            String path = slot + "/" + member.key();
            if (member.value() instanceof Matrix matrix && matrix.rowCount() == matrix.columnCount()) {
                requireLength(path, matrix.rowCount(), size);
                graphs.add(new ColumnPart(member.hint().nameOr(member.key()), Graphs.restore(matrix, member.hint())));
            } else {
                options.warn(path + " is left out: it is no square matrix of numbers");
            }
        }
        return BiocFrame.fromParts(size, graphs);
    }

    private NamedList alternatives() {
        NamedList others = NamedList.EMPTY;
        Slots raw = slots.raw();
        if (uns.names().contains(Layout.ALTERNATIVES)
                && uns.getOrNull(Layout.ALTERNATIVES) instanceof NamedList stored
                && stored.length() > 0
                && (raw == null || !stored.names().contains(Layout.RAW))
                && stored.asList().stream()
                        .allMatch(each ->
                                each instanceof Slots other && cellsIn(other).isPresent())) {
            others = Dictionary.restore(stored, hint.hint(Layout.ALTERNATIVES), member -> {
                Slots other = Hint.as(member.value(), Slots.class);
                return nested(other, member.hint(), options)
                        .takeColumns(cellsIn(other).orElseThrow());
            });
            release(Layout.ALTERNATIVES);
        }
        if (raw == null) {
            return others;
        }
        Hint facts = hint.hint(Layout.RAW);
        BiocFrame observations =
                BiocFrame.empty(slots.obs().rowCount()).withRowNames(slots.obs().rowNames());
        NamedList none = NamedList.EMPTY;
        Slots whole = new Slots(
                raw.x(), none, observations, raw.var(), none, raw.varm(), none, none, none, null, raw.marks());
        SummarizedExperiment experiment =
                asItsClass(new ToExperiment(whole, facts.hint(Layout.SLOTS), options).experiment(), facts);
        int at = Math.max(0, Math.min(facts.number(Tables.AT), others.length()));
        return Bioc.combine(
                Bioc.head(others, at),
                NamedList.EMPTY.with(Layout.RAW, experiment),
                Bioc.tail(others, others.length() - at));
    }

    /** Where the cells are in an AnnData of uns, which Python does not subset. Empty if their names do not tell. */
    private Optional<Positions> cellsIn(Slots other) {
        Names ours = slots.obs().rowNames();
        Names theirs = other.obs().rowNames();
        int count = other.obs().rowCount();
        if (ours.equals(theirs) && count == slots.obs().rowCount()) {
            return Optional.of(Positions.range(count, 0, count));
        }
        return ours.isPresent()
                        && theirs.isPresent()
                        && !Bioc.duplicated(theirs.values()).anyTrue()
                ? Optional.of(Bioc.match(ours.values(), theirs.values())).filter(found -> !found.hasMissing())
                : Optional.empty();
    }
}
