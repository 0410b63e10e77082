package org.biocj.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.NameJoin;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Margin;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.singlecell.CellFilter;
import org.biocj.utils.Bioc;
import org.biocj.utils.NamedList;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Setting;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command can do to an experiment once it is read: join tables to it, filter it, and choose its assay. */
final class ExperimentOptions {
    private static final String CONDITION = " such as 'type=T cell,B cell' or 'sum>500'. Several must all hold.";

    @Option(
            names = "--column-data",
            paramLabel = "FILE",
            description = "A table about the cells or samples, joined by name.")
    private @Nullable Path columnData;

    @Option(names = "--row-data", paramLabel = "FILE", description = "A table about the features, joined by name.")
    private @Nullable Path rowData;

    @Option(
            names = "--column-key",
            paramLabel = "COLUMN",
            description = "The column of --column-data that has the names; '' for its row names.")
    private @Nullable String columnKey;

    @Option(names = "--row-key", paramLabel = "COLUMN", description = "The column of --row-data that has the names.")
    private @Nullable String rowKey;

    @Option(
            names = "--table",
            paramLabel = "KEY=VALUE",
            description = "A setting for reading the joined tables, as --read is for the input.")
    private Map<String, String> tableSettings = new LinkedHashMap<>();

    @Option(names = "--unmatched-names", description = "Join although few names match, or some nearly match.")
    private boolean unmatchedNames;

    @Option(names = "--repeated-names", description = "Give a table's row to all rows or columns that have its name.")
    private boolean repeatedNames;

    @Option(
            names = "--assay",
            paramLabel = "NAME",
            description = "The assay to use where one is needed. It becomes the first.")
    private @Nullable String assay;

    @Option(names = "--rows-where", paramLabel = "C", description = "Keep the rows that meet a condition," + CONDITION)
    private List<String> rowConditions = new ArrayList<>();

    @Option(
            names = "--columns-where",
            paramLabel = "C",
            description = "Keep the columns that meet a condition," + CONDITION)
    private List<String> columnConditions = new ArrayList<>();

    Optional<String> assay() {
        return Optional.ofNullable(assay);
    }

    /** The files that are joined. */
    Stream<Path> tables() {
        return Stream.concat(Stream.ofNullable(columnData), Stream.ofNullable(rowData));
    }

    /** Whether any option is given that only an experiment can take. */
    boolean needsExperiment() {
        return columnData != null || rowData != null || assay != null || !columnConditions.isEmpty();
    }

    boolean isUsed() {
        return needsExperiment() || !rowConditions.isEmpty();
    }

    /** Whether a condition may ask for a total, which takes the assay's values. */
    boolean hasConditions() {
        return !rowConditions.isEmpty() || !columnConditions.isEmpty();
    }

    @Nullable
    Object applyTo(@Nullable Object value, Notices notices) {
        if (!isUsed()) {
            return value;
        } else if (value instanceof SummarizedExperiment experiment) {
            return filter(annotate(assay == null ? experiment : withFirst(experiment, assay), notices));
        } else if (value instanceof BiocFrame frame && !needsExperiment()) {
            return frame.take(select(rowConditions, frame, "row"));
        } else if (value instanceof GRanges ranges && !needsExperiment()) {
            return ranges.take(select(rowConditions, ranges.toFrame(), "range"));
        }
        throw new IllegalArgumentException(
                "--column-data, --row-data, --assay and conditions need an experiment, and this"
                        + " object is none; convert --as sce may make it one");
    }

    private static SummarizedExperiment withFirst(SummarizedExperiment experiment, String name) {
        NamedList assays = experiment.assays();
        Positions first = Subscript.names(name).resolve("--assay", assays.length(), assays.names());
        return experiment.withAssays(Bioc.combine(assays.take(first), assays.take(first.complement())));
    }

    private SummarizedExperiment annotate(SummarizedExperiment experiment, Notices notices) {
        return experiment
                .withColumnData(joined(experiment.columnData(), columnData, "--column-key", columnKey, notices))
                .withRowData(joined(experiment.rowData(), rowData, "--row-key", rowKey, notices));
    }

    private BiocFrame joined(
            BiocFrame data, @Nullable Path file, String keyFlag, @Nullable String key, Notices notices) {
        if (file == null) {
            return data;
        }
        Consumer<String> notes = note -> notices.note(file + ": " + note);
        return Failure.about(file, Flags.ofJoinedTable(keyFlag), () -> {
            FormatOptions options =
                    FormatOptions.defaults().withNotes(notes).withWarnings(loss -> notices.warn(file + ": " + loss));
            for (Map.Entry<String, String> setting : tableSettings.entrySet()) {
                options = options.withSetting(setting.getKey(), setting.getValue());
            }
            NameJoin join =
                    key == null ? NameJoin.defaults() : NameJoin.defaults().withKey(key);
            join = unmatchedNames ? join.withUnmatchedNames() : join;
            join = repeatedNames ? join.withRepeatedNames() : join;
            return join.join(data, Formats.read(file, BiocFrame.class, options), notes);
        });
    }

    private SummarizedExperiment filter(SummarizedExperiment experiment) {
        BiocFrame rows = experiment.rowData();
        BiocFrame columns = experiment.columnData();
        if (experiment.assays().length() > 0
                && (asksTotal(rowConditions, rows) || asksTotal(columnConditions, columns))) {
            Matrix counts = assay == null ? CountsAssay.of(experiment).values() : experiment.assay(0);
            columns = withTotals(columnConditions, columns, counts.byColumn());
            if (asksTotal(rowConditions, rows)) {
                // Counts in raw may have more genes than the experiment.
                Matrix own = counts.rowNames().equals(experiment.rowNames())
                        ? counts
                        : counts.lazy()
                                .subsetRows(Subscript.names(
                                        experiment.rowNames().values().asList()));
                rows = withTotals(rowConditions, rows, own.byRow());
            }
        }
        return experiment.subset(select(rowConditions, rows, "row"), select(columnConditions, columns, "column"));
    }

    private static boolean asksTotal(List<String> conditions, BiocFrame data) {
        return asks(conditions, data, "sum") || asks(conditions, data, "detected");
    }

    private static boolean asks(List<String> conditions, BiocFrame data, String name) {
        return !data.columnNames().contains(name)
                && conditions.stream().anyMatch(condition -> condition.matches("\\s*" + name + "\\s*[!<>=].*"));
    }

    private static BiocFrame withTotals(List<String> conditions, BiocFrame data, Margin margin) {
        BiocFrame withSum = asks(conditions, data, "sum") ? data.withColumn("sum", margin.sums()) : data;
        return asks(conditions, data, "detected") ? withSum.withColumn("detected", margin.nonZeroCounts()) : withSum;
    }

    private static Positions select(List<String> conditions, BiocFrame data, String noun) {
        CellFilter filter = CellFilter.all();
        for (String condition : conditions) {
            filter = filter.withCondition(condition);
        }
        Positions kept;
        try {
            kept = filter.select(data);
        } catch (ProblemException e) {
            throw noun.equals("column") ? e : new ProblemException(aboutRows(e.problem()), e);
        }
        if (kept.length() == 0 && data.rowCount() > 0) {
            throw new IllegalArgumentException("no " + noun + " meets " + String.join(" and ", conditions));
        }
        return kept;
    }

    /** The library has one method for conditions, where the command has a flag for each axis. */
    private static Problem aboutRows(Problem problem) {
        return problem.withRemedy(
                problem.remedy(setting -> "%s").orElse(""),
                problem.settings().stream()
                        .map(setting -> Setting.option("withRowsWhere", setting.value()))
                        .toArray(Setting[]::new));
    }
}
