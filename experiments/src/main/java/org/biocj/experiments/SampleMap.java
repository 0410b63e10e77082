package org.biocj.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** Says which sample each column of each experiment came from. It is a frame with three columns, named as in R. */
record SampleMap(BiocFrame frame) {
    private static final String EXPERIMENT = "assay";
    private static final String SAMPLE = "primary";
    private static final String COLUMN = "colname";

    /** The map for experiments whose columns are named after the samples. */
    static SampleMap byName(NamedList experiments) {
        List<StringList> columns = new ArrayList<>(List.of(StringList.of()));
        IntegerList.Builder counts = IntegerList.builder();
        for (int i = 0; i < experiments.length(); i++) {
            Names names = experiments.get(i, TwoWay.class).columnNames();
            columns.add(names.values());
            counts.add(names.length());
        }
        StringList all = Bioc.combine(columns).withNames(Names.NONE);
        Factor owners = Factor.fromCodes(
                Bioc.repeat(IntegerList.range(0, experiments.length()), counts.build()),
                experiments.names().values());
        return new SampleMap(BiocFrame.builder()
                .column(EXPERIMENT, owners)
                .column(SAMPLE, all)
                .column(COLUMN, all)
                .build());
    }

    StringList samples() {
        return frame.strings(SAMPLE);
    }

    StringList columns() {
        return frame.strings(COLUMN);
    }

    /** The rows about one experiment. */
    SampleMap of(String experiment) {
        return new SampleMap(
                frame.subsetRows(Subscript.mask(frame.factor(EXPERIMENT).isEqualTo(experiment))));
    }

    /** The rows about these experiments, whose names become the levels. */
    SampleMap keepExperiments(StringList names) {
        BiocFrame kept = frame.subsetRows(Subscript.mask(Bioc.isIn(frame.column(EXPERIMENT), names)));
        return new SampleMap(kept.withColumn(EXPERIMENT, kept.factor(EXPERIMENT).withLevels(names)));
    }

    /** This map with one experiment's rows made anew, for these columns. */
    SampleMap with(String experiment, StringList columnNames, StringList experiments) {
        SampleMap old = of(experiment);
        Positions known = Bioc.match(columnNames, old.columns());
        StringList knownOwners = old.samples().take(known);
        List<String> owners = IntStream.range(0, known.length())
                .mapToObj(i -> known.get(i) == Positions.MISSING ? columnNames.getOrNull(i) : knownOwners.getOrNull(i))
                .toList();
        BiocFrame own = old.frame
                .take(known)
                .withColumn(EXPERIMENT, Bioc.repeat(Factor.of(experiment), known.length()))
                .withColumn(SAMPLE, StringList.copyOf(owners))
                .withColumn(COLUMN, columnNames.withNames(Names.NONE));
        BiocFrame others = frame.subsetRows(
                Subscript.mask(frame.factor(EXPERIMENT).isEqualTo(experiment).not()));
        BiocFrame all = new SampleMap(Bioc.combineRows(others, own)).keepExperiments(experiments).frame;
        return new SampleMap(all.sortBy(EXPERIMENT));
    }

    /** The rows about these samples, by experiment and then in the samples' order. */
    SampleMap keepSamples(StringList names) {
        BiocFrame kept = frame.subsetRows(Subscript.mask(Bioc.isIn(samples(), names)));
        IntegerList places = IntegerList.adopt(
                Bioc.match(kept.column(SAMPLE), names).stream().toArray());
        return new SampleMap(kept.take(Bioc.order(kept.factor(EXPERIMENT), places)));
    }

    /** Fails unless the map gives each column of each experiment exactly one known sample. */
    void check(NamedList experiments, Names sampleNames) {
        requireAllIn(
                frame.strings(EXPERIMENT),
                experiments.names().values(),
                "the sample map names experiment %s, which is not there");
        requireAllIn(samples(), sampleNames.values(), "the sample map names sample %s, which the sample data lacks");
        for (int i = 0; i < experiments.length(); i++) {
            TwoWay experiment = experiments.get(i, TwoWay.class);
            String label = NamedParts.label("experiment", experiments.names(), i);
            StringList mapped = of(experiments.names().get(i)).columns();
            StringList own = experiment.columnNames().values();
            Sizes.require(
                    "MultiAssayExperiment",
                    "the sample map of " + label,
                    mapped.length(),
                    "row",
                    experiment.columnCount());
            requireDistinct(own, "column of " + label);
            requireAllIn(own, mapped, "the sample map lacks column %s of " + label.replace("%", "%%"));
            Sizes.require("MultiAssayExperiment", label, own.length(), "column name", mapped.length());
        }
    }

    static void requireDistinct(StringList names, String what) {
        Names index = Names.from(names);
        for (int i = 0; i < names.length(); i++) {
            if (index.indexOf(names.getOrNull(i)) != i) {
                throw new IllegalArgumentException("MultiAssayExperiment: each " + what
                        + " needs a name of its own, but number " + i + " is " + Text.quote(names.getOrNull(i)));
            }
        }
    }

    private static void requireAllIn(StringList names, StringList known, String problem) {
        StringList unknown = Bioc.setDiff(names, known);
        if (unknown.length() > 0) {
            throw new IllegalArgumentException(
                    "MultiAssayExperiment: " + String.format(problem, Text.quote(unknown.getOrNull(0))));
        }
    }
}
