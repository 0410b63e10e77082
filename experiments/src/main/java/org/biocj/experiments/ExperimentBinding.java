package org.biocj.experiments;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.Axis;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Groups;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.combine.Alignment;

/** Combines the parts of experiments. Along the growing dimension they are joined; along the shared one they must agree. */
final class ExperimentBinding<E extends SummarizedExperiment> {
    private final Inputs<E> inputs;
    private final Axis growing;
    private final SharedDimension overlay;

    ExperimentBinding(Inputs<?> given, Class<E> type, Axis growing) {
        // Experiments of different classes do not combine, for the richer one would lose parts.
        given.list().stream().map(Column::getClass).distinct().forEach(given::as);
        this.inputs = given.as(type);
        this.growing = growing;
        this.overlay = growing == Axis.ROWS
                ? SharedDimension.of(inputs.map(E::columnData), "column")
                : SharedDimension.of(inputs.map(E::rowData), "row");
    }

    E first() {
        return inputs.first();
    }

    ExperimentCore core() {
        BiocFrame rowData = frame(Axis.ROWS, "row data", E::rowData);
        BiocFrame columnData = frame(Axis.COLUMNS, "column data", E::columnData);
        NamedList metadata = inputs.isAssignment()
                ? first().metadata()
                : inputs.map(E::metadata).combineRows();

        return new ExperimentCore(
                assays(),
                growing == Axis.ROWS ? rowData : rowData.withRowNames(overlay.names()),
                growing == Axis.ROWS ? columnData.withRowNames(overlay.names()) : columnData,
                metadata,
                extras(inputs));
    }

    /** The extras of a part of each input, once they are lined up along the shared dimension. */
    private Extras extras(Inputs<? extends Column> parts) {
        Along shared = growing == Axis.ROWS ? Along.COLUMNS : Along.ROWS;
        Iterator<Integer> numbers = IntStream.range(0, inputs.list().size()).iterator();
        return Extras.combine(growing == Axis.ROWS ? Along.ROWS : Along.COLUMNS, parts.map(part -> {
            Positions source = overlay.sourceIn(numbers.next());
            return source.isAllOf(source.sourceLength())
                    ? part
                    : (Column) ((Extensible) part).withExtras(Extras.on(part).afterTaking(shared, source));
        }));
    }

    /** A part that has a row for each position along one dimension. */
    BiocFrame frame(Axis along, String label, Function<E, BiocFrame> getter) {
        Inputs<BiocFrame> frames = inputs.part(label, getter);
        return along == growing ? frames.combineRows() : unite(frames);
    }

    /** Columns of one name are kept once. If they disagree, a relaxed combine keeps each, with its input as a suffix. */
    private BiocFrame unite(Inputs<BiocFrame> frames) {
        List<BiocFrame> list = frames.list();
        Alignment alignment =
                Alignment.of(list.stream().map(BiocFrame::columnNames).toList());
        List<Positions> places = list.stream()
                .map(frame -> alignment.positionsIn(frame.columnNames()))
                .toList();
        List<BiocFrame> united = new ArrayList<>(
                List.of(frames.first().subsetColumns(Subscript.range(0, 0)).take(overlay.sourceIn(0))));
        for (int column = 0; column < alignment.union().length(); column++) {
            Map<Integer, BiocFrame> versions = new LinkedHashMap<>();
            for (int i = 0; i < list.size(); i++) {
                if (places.get(i).get(column) != Positions.MISSING) {
                    versions.put(
                            i,
                            list.get(i)
                                    .withRowNames(Names.NONE)
                                    .subsetColumns(
                                            Subscript.positions(places.get(i).get(column))));
                }
            }
            String name = alignment.union().values().cell(column);
            Optional<BiocFrame> one = overlay.unite(versions, Bioc::combineRows, (all, row) -> true);
            if (one.isEmpty() && !frames.isRelaxed()) {
                throw frames.part("column", name, frame -> frame).error("differs between the inputs");
            }
            one.ifPresentOrElse(
                    united::add,
                    () -> versions.forEach((i, version) ->
                            united.add(version.take(overlay.sourceIn(i)).withColumnNames(Names.of(name + "." + i)))));
        }
        return Bioc.combineColumns(united);
    }

    /** The row ranges. Where they are shared, an empty list of ranges says nothing, and so yields to any other input. */
    GenomicRanges ranges(Function<E, GenomicRanges> getter) {
        Inputs<GenomicRanges> given = inputs.part("row ranges", getter);
        boolean mixed = given.list().stream().map(Object::getClass).distinct().count() > 1;
        Inputs<GenomicRanges> alike = mixed ? given.map(ExperimentBinding::asList) : given;
        if (growing == Axis.ROWS) {
            return alike.combineRows();
        }
        Map<Integer, GenomicRanges> versions = new LinkedHashMap<>();
        alike.list().forEach(ranges -> versions.put(versions.size(), ranges));
        GenomicRanges united = overlay.unite(versions, all -> alike.combineRows(), (all, row) -> countAt(all, row) > 0)
                .orElseThrow(() -> given.error("differ between the inputs"));
        boolean single = mixed && IntStream.range(0, united.length()).allMatch(row -> countAt(united, row) == 1);
        if (single) {
            return asList(united).unlist();
        }
        // Equal ranges may still differ in what rides on them, such as the alleles of variants.
        return mixed ? united : (GenomicRanges) ((Extensible) united).withExtras(extras(alike));
    }

    private static int countAt(GenomicRanges ranges, int row) {
        Partitioning parts =
                ranges instanceof GRangesList list ? list.asCompressedList().partitioning() : null;
        return parts == null ? 1 : parts.end(row) - parts.start(row);
    }

    private static GRangesList asList(GenomicRanges ranges) {
        return ranges instanceof GRanges single
                ? GRangesList.of(
                        CompressedList.of(single, Partitioning.fromEnds(IntegerList.range(1, single.length() + 1))))
                : (GRangesList) ranges;
    }

    private NamedList assays() {
        return matchByName("assay", inputs.isRelaxed(), E::assaysAsGiven, (parts, label) -> {
            Inputs<TwoWay> fitted = numbered(
                            label, i -> inputs.isRelaxed() ? fit(parts, i) : Objects.requireNonNull(parts.get(i)))
                    .strict();
            return growing == Axis.ROWS ? fitted.combineRows() : fitted.combineColumns();
        });
    }

    /** One input's assay, or missing values in its stead, over the whole shared dimension. */
    private TwoWay fit(Map<Integer, TwoWay> assays, int input) {
        TwoWay own = assays.get(input);
        TwoWay assay = own != null ? own : assays.values().iterator().next();
        E experiment = inputs.list().get(input);
        Positions rows = Positions.range(experiment.rowCount(), 0, experiment.rowCount());
        Positions columns = Positions.range(experiment.columnCount(), 0, experiment.columnCount());
        rows = growing == Axis.ROWS ? rows : overlay.sourceIn(input);
        columns = growing == Axis.ROWS ? overlay.sourceIn(input) : columns;
        TwoWay fitted = own != null
                ? assay.take(rows).takeColumns(columns)
                : assay.take(Positions.missing(assay.rowCount(), rows.length()))
                        .takeColumns(Positions.missing(assay.columnCount(), columns.length()));
        if (fitted instanceof BiocFrame) {
            // The columns of frames are joined by name.
            return fitted.withRowNames(Names.NONE)
                    .withColumnNames(
                            growing == Axis.ROWS && overlay.names().isPresent()
                                    ? overlay.names()
                                    : fitted.columnNames());
        }
        return fitted.withRowNames(Names.NONE).withColumnNames(Names.NONE);
    }

    /** The alternative experiments, which have the columns of the main one. */
    NamedList alternatives(Function<E, NamedList> getter) {
        return matchByName(
                "alternative experiment", inputs.isRelaxed() || growing == Axis.ROWS, getter, (parts, label) -> {
                    TwoWay any = parts.values().iterator().next();
                    if (growing == Axis.COLUMNS) {
                        return numbered(
                                        label,
                                        i -> parts.containsKey(i)
                                                ? parts.get(i)
                                                : any.takeColumns(Positions.missing(
                                                                any.columnCount(),
                                                                inputs.list()
                                                                        .get(i)
                                                                        .columnCount()))
                                                        .withColumnNames(inputs.list()
                                                                .get(i)
                                                                .columnNames()))
                                .combineColumns();
                    }
                    List<TwoWay> placed = parts.entrySet().stream()
                            .map(part -> part.getValue().takeColumns(overlay.sourceIn(part.getKey())))
                            .distinct()
                            .toList();
                    if (placed.size() > 1) {
                        throw numbered(label, i -> any).error("differs between the inputs");
                    }
                    return placed.get(0);
                });
    }

    /** Metadata that no user sees: each distinct entry once. */
    NamedList distinctEntries(Function<E, NamedList> getter) {
        NamedList all = inputs.map(getter).combineRows();
        BiocFrame.Builder entries = BiocFrame.builder().column("value", all);
        return all.take(Groups.of((all.names().isPresent()
                                ? entries.column("name", all.names().values())
                                : entries)
                        .build())
                .firstRows());
    }

    private Inputs<TwoWay> numbered(String label, IntFunction<TwoWay> part) {
        Iterator<Integer> numbers = IntStream.range(0, inputs.list().size()).iterator();
        return inputs.part(label, input -> part.apply(numbers.next()));
    }

    /** Gives {@code combine} the parts of each name, by input, and their label. Parts without names go by position. */
    private NamedList matchByName(
            String kind,
            boolean mayLack,
            Function<E, NamedList> getter,
            BiFunction<Map<Integer, TwoWay>, String, TwoWay> combine) {
        List<NamedList> lists = inputs.map(getter).list();
        boolean named = lists.stream().allMatch(list -> list.names().isPresent() || list.length() == 0);
        Alignment alignment = Alignment.of(
                lists.stream().map(list -> named ? list.names() : Names.NONE).toList());
        if (!mayLack) {
            alignment.requireComplete(inputs, kind);
        }
        Names names = named ? alignment.union() : lists.get(0).names();
        int count = named
                ? names.length()
                : inputs.requireSame(kind, input -> getter.apply(input).length());
        List<NamedList> aligned = lists.stream()
                .map(list -> named ? list.take(alignment.positionsIn(list.names())) : list)
                .toList();
        List<TwoWay> combined = new ArrayList<>();
        for (int place = 0; place < count; place++) {
            Map<Integer, TwoWay> parts = new LinkedHashMap<>();
            for (int i = 0; i < aligned.size(); i++) {
                if (aligned.get(i).getOrNull(place) instanceof TwoWay part) {
                    parts.put(i, part);
                }
            }
            combined.add(combine.apply(parts, NamedParts.label(kind, names, place)));
        }
        return NamedList.copyOf(combined)
                .withNames(names)
                .withExtras(aligned.get(0).extras());
    }
}
