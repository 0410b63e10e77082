package org.biocj.io.anndata.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.experiments.Pairs;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.elements.Slots;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/** Restates an experiment as AnnData's slots, with its columns as observations. */
public final class ToSlots {
    private final SingleCellExperiment experiment;
    private final Omissions omissions;

    /** What precedes a part's name in messages. It is empty for the main experiment. */
    private final String home;

    private Hint hint = Hint.NONE;
    private NamedList uns = NamedList.EMPTY;

    private ToSlots(String home, SummarizedExperiment given, Omissions omissions) {
        this.home = home;
        this.omissions = omissions;
        experiment = Components.unpacked(SingleCellExperiment.from(given.withExtras(Extras.NONE)), omissions.options());
        omissions.leaveExtras(home.isEmpty() ? "the experiment" : home.substring(0, home.length() - 1), given);
    }

    /** The slots of an experiment. All that they have no place for is told in one warning. */
    public static Slots from(Object value, FormatOptions options) {
        if (!(value instanceof SummarizedExperiment experiment)) {
            throw Problem.of(
                            Problem.Kind.INVALID, "AnnData holds an experiment, but this is " + Omissions.typeOf(value))
                    .withRemedy(
                            "convert it to an experiment first, or choose a part with %s",
                            Setting.option("withPart", "PATH"))
                    .exception();
        }
        Optional<String> chosen = options.setting("assay");
        // Fails at once for an assay that is not there, or is no matrix.
        chosen.ifPresent(experiment::assay);
        Omissions omissions = new Omissions(options);
        Slots slots = new ToSlots("", experiment, omissions).whole(chosen);
        omissions.report();
        return slots;
    }

    /** An experiment within uns, which has its own hint. */
    static Restated nested(String path, SummarizedExperiment experiment, Omissions omissions) {
        return new Restated(
                new ToSlots(path + "/", experiment, omissions).whole(Optional.empty()), classOf(experiment));
    }

    private static Hint classOf(SummarizedExperiment experiment) {
        return experiment instanceof SingleCellExperiment
                ? Hint.NONE
                : Hint.NONE.with(
                        Layout.CLASS, experiment instanceof RangedSummarizedExperiment ? Layout.RANGED : "plain");
    }

    private Slots whole(Optional<String> chosen) {
        Slots slots = slots(chosen);
        if (hint.hint(Layout.X).get(Hint.NAME) instanceof String name && !name.isEmpty()) {
            claim(MainAssay.NAME_ENTRY, StringList.of(name));
        }
        Optional<Slots> asRead = Forms.keysIn(Hint.ENTRY, experiment.metadata())
                .filter(text -> !uns.names().contains(Hint.ENTRY))
                .findFirst()
                .map(text -> withUns(slots, uns.with(Hint.ENTRY, StringList.of(text))))
                .filter(this::meansTheSame);
        if (asRead.isPresent()) {
            return asRead.get();
        }
        if (hint.isNeeded()) {
            claim(Hint.ENTRY, null);
            uns = uns.with(Hint.ENTRY, hint.toEntry());
        }
        return withUns(slots, uns);
    }

    /** Whether the hint that was read gives what a new one would. Then it stays, so that the file does not change. */
    private boolean meansTheSame(Slots asRead) {
        if (hint.toEntry().equals(asRead.uns().getOrNull(Hint.ENTRY))) {
            return true;
        }
        FormatOptions quiet = FormatOptions.defaults().withNotes(note -> {}).withWarnings(warning -> {});
        ToSlots again = new ToSlots(home, ToExperiment.from(asRead, quiet), new Omissions(quiet));
        again.slots(Optional.empty());
        return again.hint.toEntry().equals(hint.toEntry());
    }

    private static Slots withUns(Slots slots, NamedList uns) {
        return new Slots(
                slots.x(),
                slots.layers(),
                slots.obs(),
                slots.var(),
                slots.obsm(),
                slots.varm(),
                slots.obsp(),
                slots.varp(),
                uns,
                slots.raw(),
                Map.of());
    }

    /** Puts an entry of the layout's own into uns. Metadata that has its key moves aside. */
    private void claim(String key, @Nullable Object value) {
        if (uns.names().contains(key)) {
            String aside = Keys.keeping(uns.names()).derived(key);
            hint = hint.with(Layout.MOVED, hint.hint(Layout.MOVED).with(key, aside));
            uns = uns.with(aside, uns.getOrNull(key));
        }
        uns = uns.with(key, value);
    }

    private Slots slots(Optional<String> chosen) {
        omissions.leaveExtras(home + "the metadata", experiment.metadata());
        uns = noted(
                Layout.UNS,
                Dictionary.of(
                        Palettes.aligned(Slides.united(experiment.metadata()), experiment.columnData()),
                        home + Layout.UNS,
                        (path, value) -> Entries.restate(path, value, omissions)),
                NamedList.class);
        experiment.mainExperimentName().ifPresent(name -> hint = hint.with(Layout.MAIN_NAME, name));
        leaveInternals();
        NamedList assays = experiment.assaysAsGiven();
        int main = mainAssay(assays, chosen);
        Restated x = main < 0 ? new Restated(null, Hint.NONE) : assay(home + Layout.X, assays.get(main, Matrix.class));
        Slots slots = new Slots(
                (Matrix) x.value(),
                layers(assays, main),
                observations(),
                variables(),
                observationArrays(),
                variableArrays(),
                graphs(Layout.OBSP, experiment.columnPairs()),
                graphs(Layout.VARP, experiment.rowPairs()),
                uns,
                alternatives(),
                Map.of());
        if (x.value() instanceof Matrix matrix) {
            Hint facts = x.hint().with(Tables.AT, main == 0 ? Hint.NONE : main);
            String name = nameOf(assays, main);
            if (!Layout.X.equals(name)) {
                facts = facts.with(Hint.NAME, name).with(Layout.FINGERPRINT, MainAssay.fingerprint(matrix, slots));
                if (home.isEmpty() && chosen.isEmpty() && name != null && !name.isEmpty()) {
                    omissions
                            .options()
                            .note("the assay " + name + " is written as X"
                                    + (assays.length() > 1 ? "; the setting assay chooses another" : ""));
                }
            }
            hint = hint.with(Layout.X, facts).with(Hint.UNNAMED, !assays.names().isPresent());
        }
        return slots;
    }

    private <T> T noted(String slot, Restated restated, Class<T> type) {
        hint = hint.with(slot, restated.hint());
        return Hint.as(restated.value(), type);
    }

    /** The position of the assay that becomes X, or -1. One that was a layer beside no X stays a layer. */
    private static int mainAssay(NamedList assays, Optional<String> chosen) {
        if (chosen.isPresent()) {
            return assays.names().indexOf(chosen.get());
        }
        return IntStream.range(0, assays.length())
                .filter(i -> assays.getOrNull(i) instanceof Matrix matrix
                        && Forms.keyIn(Layout.LAYERS, matrix, nameOf(assays, i)).isEmpty())
                .boxed()
                .min(Comparator.comparing(i -> !Layout.X.equals(nameOf(assays, i))))
                .orElse(-1);
    }

    private static @Nullable String nameOf(NamedList list, int position) {
        return list.names().isPresent() ? list.names().getOrNull(position) : "";
    }

    private Restated assay(String path, TwoWay matrix) {
        omissions.leaveExtras(path, matrix);
        omissions.leaveNames("the own row names of " + path, matrix.rowNames(), experiment.rowNames());
        omissions.leaveNames("the own column names of " + path, matrix.columnNames(), experiment.columnNames());
        return new Restated(
                Grids.bare(matrix).value(),
                Hint.NONE
                        .with(Hint.ROWS_NAMED, matrix.rowNames().isPresent())
                        .with(Hint.COLUMNS_NAMED, matrix.columnNames().isPresent()));
    }

    private NamedList layers(NamedList assays, int main) {
        NamedList others = main < 0
                ? assays
                : assays.take(Positions.range(assays.length(), main, main + 1).complement());
        if (others.names().isPresent()) {
            List<@Nullable String> keys = new ArrayList<>();
            for (int i = 0; i < others.length(); i++) {
                keys.add(Forms.keyIn(Layout.LAYERS, others.getOrNull(i), nameOf(others, i))
                        .orElse(nameOf(others, i)));
            }
            others = others.withNames(Names.copyOf(keys));
        }
        Restated layers = Dictionary.of(others, home + Layout.LAYERS, (path, value) -> {
            if (value instanceof TwoWay matrix && Grids.isPlain(matrix) && Grids.shape(matrix).length == 2) {
                return Optional.of(assay(path, matrix));
            }
            omissions.leave("the assay " + path, Objects.requireNonNull(value));
            return Optional.empty();
        });
        return noted(Layout.LAYERS, layers, NamedList.class);
    }

    private BiocFrame observations() {
        BiocFrame data = experiment.columnData();
        String path = home + Layout.OBS;
        Flattener flat = Flattener.forTable(path, data.rowNames(), Keys.keeping(data.columnNames()), omissions);
        return noted(
                Layout.OBS,
                Tables.flatten(data, i -> !isArray(data.column(i)), flat, path, omissions),
                BiocFrame.class);
    }

    private static boolean isArray(Column column) {
        return column instanceof Matrix || column instanceof DenseArray;
    }

    /** The row ranges come first. */
    private BiocFrame variables() {
        BiocFrame data = experiment.rowData();
        String path = home + Layout.VAR;
        Flattener flat = Flattener.forTable(path, data.rowNames(), Keys.keeping(data.columnNames()), omissions);
        GenomicRanges ranges =
                experiment.rowRanges().withNames(Names.NONE).withElementMetadata(BiocFrame.empty(data.rowCount()));
        if (!(ranges instanceof GRangesList lists) || lists.seqinfo().length() > 0) {
            hint = hint.with(Layout.ROW_RANGES, flat.add(ranges instanceof GRanges ? "" : Layout.ROW_RANGES, ranges));
        }
        return noted(Layout.VAR, Tables.flatten(data, i -> !isInVarm(data, i), flat, path, omissions), BiocFrame.class);
    }

    private static boolean isInVarm(BiocFrame data, int position) {
        Column column = data.column(position);
        return isArray(column)
                || column instanceof BiocFrame
                || Forms.keyIn(Layout.VARM, column, data.columnNames().getOrNull(position))
                        .isPresent();
    }

    /** Reading puts these after the other row data, in the order of their keys, so only another place needs a hint. */
    private NamedList variableArrays() {
        BiocFrame data = experiment.rowData();
        int[] wide = IntStream.range(0, data.columnCount())
                .filter(i -> isInVarm(data, i))
                .toArray();
        boolean areLast = wide.length == 0 || wide[0] == data.columnCount() - wide.length;
        Dictionary arrays = new Dictionary();
        Keys keys = Keys.keeping(Names.NONE);
        for (int i : wide) {
            String name = data.columnNames().getOrNull(i);
            Optional<String> earlier = Forms.keyIn(Layout.VARM, data.column(i), name);
            String key = keys.derived(earlier.orElse(String.valueOf(name)));
            Entries.aligned(home + Layout.VARM + "/" + key, data.column(i), data.rowNames(), false, omissions)
                    .ifPresent(entry ->
                            arrays.add(key, entry.with(Tables.AT, areLast ? Hint.NONE : i), earlier.orElse(name), key));
        }
        hint = hint.with(Layout.VARM, arrays.hint());
        return arrays.values();
    }

    /** The reduced dimensions, the spatial coordinates, and the matrices among the column data. */
    private NamedList observationArrays() {
        List<ColumnPart> all =
                new ArrayList<>(experiment.reducedDimensionsAsGiven().parts());
        int embeddings = all.size();
        List<Hint> homes = new ArrayList<>(Collections.nCopies(embeddings, Hint.NONE));
        BiocFrame internal = experiment.internals().columnData();
        if (internal.columnNames().contains(Layout.COORDINATES)) {
            all.add(new ColumnPart("spatial", internal.column(Layout.COORDINATES)));
            homes.add(Hint.NONE.with(Layout.COORDINATES, true));
        }
        List<ColumnPart> data = experiment.columnData().parts();
        for (int i = 0; i < data.size(); i++) {
            if (isArray(data.get(i).values())) {
                all.add(data.get(i));
                homes.add(Hint.NONE.with(Tables.AT, i));
            }
        }
        List<String> keys = keysInObsm(all, embeddings);
        Dictionary arrays = new Dictionary();
        for (int i = 0; i < all.size(); i++) {
            String key = keys.get(i);
            String name = all.get(i).name();
            Hint place = homes.get(i);
            Entries.aligned(
                            home + Layout.OBSM + "/" + key,
                            all.get(i).values(),
                            experiment.columnNames(),
                            !place.has(Tables.AT),
                            omissions)
                    .ifPresent(entry ->
                            arrays.add(key, entry.with(Layout.OBS, place), name, Embeddings.nameOf(key, keys)));
        }
        hint = hint.with(Layout.OBSM, arrays.hint());
        return arrays.values();
    }

    /** An embedding gets scanpy's name, unless it came from obsm or another has that name. */
    private static List<String> keysInObsm(List<ColumnPart> all, int embeddings) {
        Names names = Names.copyOf(
                all.stream().map(part -> String.valueOf(part.name())).toList());
        Set<String> taken = Keys.present(names).collect(Collectors.toCollection(HashSet::new));
        Keys free = Keys.keeping(names);
        List<String> keys = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            String name = names.get(i);
            boolean isRenamed = i < embeddings
                    && Forms.keyIn(Layout.OBSM, all.get(i).values(), name).isEmpty()
                    && taken.add(Embeddings.keyOf(name));
            keys.add(free.own(isRenamed ? Embeddings.keyOf(name) : name));
        }
        return keys;
    }

    private NamedList graphs(String slot, BiocFrame pairs) {
        Restated graphs = Dictionary.of(
                NamedList.copyOf(pairs.columns()).withNames(pairs.columnNames()),
                home + slot,
                (path, value) -> Graphs.restate(path, Hint.as(value, Pairs.class), omissions));
        return noted(slot, graphs, NamedList.class);
    }

    private void leaveInternals() {
        SingleCellExperiment.Internals internals = experiment.internals();
        Stream.of(
                        internals.rowData().columnNames(),
                        internals.columnData().columnNames(),
                        internals.metadata().names())
                .flatMap(Keys::present)
                .filter(name -> !name.equals(Layout.COORDINATES))
                .forEach(name -> omissions.leave("the internal field " + home + name));
    }

    /** Gives the alternative experiment raw, if AnnData's raw holds all of it. The others go to uns. */
    private @Nullable Slots alternatives() {
        NamedList others = experiment.alternativeExperimentsAsGiven();
        int position = others.names().indexOf(Layout.RAW);
        Slots raw = null;
        if (position >= 0 && fitsRaw(others.get(position, SummarizedExperiment.class))) {
            SummarizedExperiment given = others.get(position, SummarizedExperiment.class);
            ToSlots part = new ToSlots(home + Layout.RAW + "/", withOurCells(home + Layout.RAW, given), omissions);
            raw = part.slots(Optional.empty());
            hint = hint.with(
                    Layout.RAW,
                    classOf(given).with(Layout.SLOTS, part.hint).with(Tables.AT, position == 0 ? Hint.NONE : position));
            others = others.take(
                    Positions.range(others.length(), position, position + 1).complement());
        }
        if (others.length() > 0) {
            Restated written = Dictionary.of(
                    others,
                    home + Layout.UNS + "/" + Layout.ALTERNATIVES,
                    (path, value) -> Optional.of(
                            nested(path, withOurCells(path, Hint.as(value, SummarizedExperiment.class)), omissions)));
            claim(Layout.ALTERNATIVES, noted(Layout.ALTERNATIVES, written, NamedList.class));
        }
        return raw;
    }

    /** Python does not subset what is in uns, so the cells are later found by their names. */
    private SummarizedExperiment withOurCells(String path, SummarizedExperiment other) {
        omissions.leaveNames("the own column names of " + path, other.columnNames(), experiment.columnNames());
        return other.withColumnNames(experiment.columnNames());
    }

    private static boolean fitsRaw(SummarizedExperiment given) {
        SingleCellExperiment raw = SingleCellExperiment.from(given);
        return raw.assays().length() == 1
                && mainAssay(raw.assaysAsGiven(), Optional.empty()) == 0
                && raw.metadata().length() == 0
                && !raw.internals().columnData().columnNames().contains(Layout.COORDINATES)
                && raw.alternativeExperiments().length() == 0
                && Stream.of(raw.columnData(), raw.reducedDimensions(), raw.columnPairs(), raw.rowPairs())
                        .allMatch(frame -> frame.columnCount() == 0);
    }
}
