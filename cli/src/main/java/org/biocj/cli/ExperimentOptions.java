package org.biocj.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biocj.experiments.NameJoin;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Notices;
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

    boolean hasConditions() {
        return !rowConditions.isEmpty() || !columnConditions.isEmpty();
    }

    boolean joinsTables() {
        return columnData != null || rowData != null;
    }

    /** What to read a whole file as: an experiment, if an option needs one. */
    Class<?> classToRead(Class<?> wanted) {
        boolean needsExperiment = joinsTables() || assay != null || !columnConditions.isEmpty();
        return needsExperiment && wanted == Object.class ? SummarizedExperiment.class : wanted;
    }

    boolean isUsed() {
        return joinsTables() || assay != null || hasConditions();
    }

    /** The options with the assay and the conditions. */
    FormatOptions addTo(FormatOptions given) {
        FormatOptions options = assay == null ? given : given.withAssay(assay);
        for (String condition : rowConditions) {
            options = options.withRowsWhere(condition);
        }
        for (String condition : columnConditions) {
            options = options.withColumnsWhere(condition);
        }
        return options;
    }

    /** The tables are joined first, as conditions may go by their columns. */
    Object applyTo(Object value, FormatOptions options) {
        if (joinsTables() && value instanceof BiocFrame) {
            throw new IllegalArgumentException("--column-data and --row-data need an experiment, but this is a frame");
        }
        Object joined = joinsTables()
                ? annotate(Formats.select(value, SummarizedExperiment.class, options), options.notices())
                : value;
        return Formats.select(joined, Object.class, addTo(options));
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
}
