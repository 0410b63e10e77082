package org.biocj.experiments;

import java.util.Objects;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.internal.ElementLines;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * Several experiments on one set of samples. Each is any {@link TwoWay}, with columns of its own: a sample may be absent
 * from it, or have several columns in it. The sample map ties the columns to the rows of the sample data.
 */
public final class MultiAssayExperiment implements Extensible {
    private final NamedList experiments;
    private final BiocFrame sampleData;
    private final SampleMap sampleMap;
    private final NamedList metadata;
    private final Extras extras;

    private MultiAssayExperiment(
            NamedList experiments, BiocFrame sampleData, SampleMap sampleMap, NamedList metadata, Extras extras) {
        this.experiments = experiments;
        this.sampleData = sampleData;
        this.sampleMap = sampleMap;
        this.metadata = metadata;
        this.extras = extras;
    }

    /** Named experiments whose column names are row names of the sample data. */
    public static MultiAssayExperiment of(NamedList experiments, BiocFrame sampleData) {
        requireNames(experiments.names(), experiments.length(), "experiment");
        return of(experiments, sampleData, SampleMap.byName(experiments).frame());
    }

    /**
     * Named experiments, data about the samples, and a map with a row for each column of each experiment.
     *
     * @param sampleMap has the columns "assay" (the experiment's name), "primary" (a row name of the sample data) and
     *     "colname" (a column name of the experiment)
     */
    public static MultiAssayExperiment of(NamedList experiments, BiocFrame sampleData, BiocFrame sampleMap) {
        requireNames(experiments.names(), experiments.length(), "experiment");
        requireNames(sampleData.rowNames(), sampleData.rowCount(), "sample");
        SampleMap map = new SampleMap(sampleMap);
        map.check(experiments, sampleData.rowNames());
        SampleMap leveled = sampleMap.column("assay") instanceof Factor
                ? map
                : map.keepExperiments(experiments.names().values());
        return new MultiAssayExperiment(experiments, sampleData, leveled, NamedList.EMPTY, Extras.NONE);
    }

    private static void requireNames(Names names, int count, String what) {
        Sizes.require("MultiAssayExperiment", "the list of " + what + " names", names.length(), "name", count);
        SampleMap.requireDistinct(names.values(), what);
    }

    /** All experiments, by name. */
    public NamedList experiments() {
        return experiments;
    }

    /** One experiment, of a known class. */
    public <E extends TwoWay> E experiment(String name, Class<E> type) {
        return NamedParts.as(
                "experiment",
                Text.quote(name),
                experiments.get(experiments.names().positionOf("experiment", name), TwoWay.class),
                type);
    }

    /**
     * This object with an experiment added or replaced. A column that the map knows under this experiment keeps its sample;
     * any other must be named after one.
     */
    public MultiAssayExperiment withExperiment(String name, TwoWay experiment) {
        NamedList all = experiments.with(name, experiment);
        return of(
                        all,
                        sampleData,
                        sampleMap
                                .with(
                                        name,
                                        experiment.columnNames().values(),
                                        all.names().values())
                                .frame())
                .withMetadata(metadata)
                .withExtras(extras.afterRowChange().afterColumnChange());
    }

    /** Data about the samples, one named row for each: Bioconductor's {@code colData}. */
    public BiocFrame sampleData() {
        return sampleData;
    }

    /** The sample data of one experiment, with a row for each of its columns, named like them. */
    public BiocFrame sampleDataOf(String experiment) {
        Names columns = experiment(experiment, TwoWay.class).columnNames();
        SampleMap own = sampleMap.of(experiment);
        StringList samples = own.samples().take(Bioc.match(columns.values(), own.columns()));
        return sampleData.subsetRows(Subscript.names(samples.asList())).withRowNames(columns);
    }

    /** This object with other data about the same samples. If it has no row names, it keeps the present ones. */
    public MultiAssayExperiment withSampleData(BiocFrame data) {
        Sizes.require("withSampleData", "the sample data", data.rowCount(), "row", sampleData.rowCount());
        return of(
                        experiments,
                        data.rowNames().isPresent() ? data : data.withRowNames(sampleData.rowNames()),
                        sampleMap.frame())
                .withMetadata(metadata)
                .withExtras(extras);
    }

    /** The sample map, as {@link #of(NamedList, BiocFrame, BiocFrame)} describes it. */
    public BiocFrame sampleMap() {
        return sampleMap.frame();
    }

    /** Anything else about the whole. */
    public NamedList metadata() {
        return metadata;
    }

    /** This object with other metadata. */
    public MultiAssayExperiment withMetadata(NamedList newMetadata) {
        return new MultiAssayExperiment(experiments, sampleData, sampleMap, newMetadata, extras);
    }

    /** The chosen experiments, and the samples that are in any of them. */
    public MultiAssayExperiment subsetExperiments(Subscript chosen) {
        NamedList kept =
                experiments.take(chosen.resolve("subsetExperiments", experiments.length(), experiments.names()));
        requireNames(kept.names(), kept.length(), "experiment");
        SampleMap map = sampleMap.keepExperiments(kept.names().values());
        BiocFrame used = sampleData.subsetRows(
                Subscript.mask(Bioc.isIn(sampleData.rowNames().values(), map.samples())));
        return new MultiAssayExperiment(
                kept, used, map, metadata, extras.afterRowChange().afterColumnChange());
    }

    /** The chosen samples, each at most once, with their columns of every experiment in the same order. */
    public MultiAssayExperiment subsetSamples(Subscript chosen) {
        Positions samples = chosen.resolve("subsetSamples", sampleData.rowCount(), sampleData.rowNames());
        BiocFrame kept = sampleData.take(samples);
        requireNames(kept.rowNames(), kept.rowCount(), "sample");
        SampleMap map = sampleMap.keepSamples(kept.rowNames().values());
        NamedList cut = NamedParts.map(
                experiments,
                (i, experiment) -> experiment.subsetColumns(Subscript.names(
                        map.of(experiments.names().get(i)).columns().asList())));
        return new MultiAssayExperiment(cut, kept, map, metadata, extras.afterTaking(Along.COLUMNS, samples));
    }

    /** Each experiment with those of these row names that it has, in this order. */
    public MultiAssayExperiment subsetFeatures(StringList names) {
        NamedList cut = NamedParts.map(
                experiments,
                (i, experiment) -> experiment.subsetRows(Subscript.names(
                        Bioc.intersect(names, experiment.rowNames().values()).asList())));
        return new MultiAssayExperiment(cut, sampleData, sampleMap, metadata, extras.afterRowChange());
    }

    /** For each sample, whether it is in every experiment. */
    public BooleanList completeCases() {
        StringList samples = sampleData.rowNames().values();
        return experiments.names().values().stream()
                .map(name -> Bioc.isIn(samples, sampleMap.of(name).samples()))
                .reduce(Bioc.isMissing(samples).not(), BooleanList::and);
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public MultiAssayExperiment withExtras(Extras newExtras) {
        return new MultiAssayExperiment(experiments, sampleData, sampleMap, metadata, newExtras);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof MultiAssayExperiment other
                && experiments.equals(other.experiments)
                && sampleData.equals(other.sampleData)
                && sampleMap.equals(other.sampleMap)
                && metadata.equals(other.metadata);
    }

    @Override
    public int hashCode() {
        return Objects.hash(sampleData, sampleMap);
    }

    @Override
    public String toString() {
        return "MultiAssayExperiment of " + Text.count(experiments.length(), "experiment") + " on "
                + Text.count(sampleData.rowCount(), "sample")
                + ElementLines.lines(experiments.length(), experiments.names()::getOrNull, i -> {
                    TwoWay experiment = experiments.get(i, TwoWay.class);
                    return experiment.typeName() + " with " + Text.count(experiment.rowCount(), "row") + " and "
                            + Text.count(experiment.columnCount(), "column");
                });
    }
}
