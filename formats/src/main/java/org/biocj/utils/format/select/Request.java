package org.biocj.utils.format.select;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.counts.TableSettings;
import org.jspecify.annotations.Nullable;

/**
 * What a caller wants of a file. Programs fill it in through the methods of {@code FormatOptions}, which describe each
 * choice; a format reads it. Immutable: each {@code with} method returns a changed copy.
 */
public final class Request {
    /** The whole file, with its assays wherever the format keeps them best. */
    public static final Request EVERYTHING = new Request();

    private static final Pattern PART_OF_COUNTS = Pattern.compile("assays/.+|(rowData|colData)(/.+)?");

    /** The choices of a request, in the order in which they apply. The value gets its class after its part is taken. */
    public enum Step {
        /** Some objects of a workspace. */
        OBJECTS,
        /** One part of each object. */
        PART,
        /** Rows, by position or name. */
        ROWS,
        /** The rows that overlap some ranges. */
        REGIONS,
        /** The rows and columns that meet conditions. */
        CONDITIONS,
        /** Columns, by position or name. An experiment's are chosen before its conditions, whose sums leave the others out. */
        COLUMNS
    }

    /** Where the values of assays are once the read is done. */
    public enum Loading {
        /** In the file if it can be read in pieces, as HDF5 can; otherwise in memory. */
        USUAL,
        /** In the file or a temporary one, unless the heap has room to spare. */
        LAZY,
        /** In memory, so that the result does not depend on any file. */
        IN_MEMORY,
        /** They will not be asked for, so a format may pass over them. */
        NONE
    }

    // Assigned only on a fresh copy, before it is returned.
    private List<String> objects = List.of();
    private String part = "";

    /** The part that the caller gets in the end, whoever takes it. */
    private String goal = "";

    private boolean testsColumns;

    private TableSettings tableSettings = TableSettings.NONE;
    private @Nullable Subscript rows;
    private @Nullable Subscript columns;
    private @Nullable GRanges regions;
    private List<Condition> rowConditions = List.of();
    private List<Condition> columnConditions = List.of();
    private @Nullable String assay;
    private Loading loading = Loading.USUAL;

    private Request() {}

    private Request with(Consumer<Request> change) {
        Request copy = new Request();
        copy.objects = objects;
        copy.part = part;
        copy.goal = goal;
        copy.testsColumns = testsColumns;
        copy.tableSettings = tableSettings;
        copy.rows = rows;
        copy.columns = columns;
        copy.regions = regions;
        copy.rowConditions = rowConditions;
        copy.columnConditions = columnConditions;
        copy.assay = assay;
        copy.loading = loading;
        change.accept(copy);
        return copy;
    }

    /** Asks for these objects of a workspace. */
    public Request withObjects(List<String> names) {
        return with(copy -> copy.objects = List.copyOf(names));
    }

    /** Asks for the part at this path. */
    public Request withPart(String path) {
        return with(copy -> {
            copy.part = path;
            copy.goal = path;
        });
    }

    /** Says how a frame becomes a matrix or an experiment. */
    public Request withTableSettings(TableSettings settings) {
        return with(copy -> copy.tableSettings = settings);
    }

    /** Asks for these rows. */
    public Request withRows(Subscript chosen) {
        return with(copy -> copy.rows = chosen);
    }

    /** Asks for these columns. */
    public Request withColumns(Subscript chosen) {
        return with(copy -> copy.columns = chosen);
    }

    /** Asks for the rows that overlap these ranges. */
    public Request withRegions(GRanges ranges) {
        return with(copy -> copy.regions = ranges);
    }

    /** Adds a condition on the rows. */
    public Request withRowsWhere(Condition condition) {
        return with(copy -> copy.rowConditions =
                Stream.concat(rowConditions.stream(), Stream.of(condition)).toList());
    }

    /** Adds a condition on an experiment's columns. */
    public Request withColumnsWhere(Condition condition) {
        return with(copy -> {
            copy.testsColumns = true;
            copy.columnConditions = Stream.concat(columnConditions.stream(), Stream.of(condition))
                    .toList();
        });
    }

    /** Names the assay to use where one is needed. */
    public Request withAssay(String name) {
        return with(copy -> copy.assay = name);
    }

    /** Says where the values of assays are to be. */
    public Request withLoading(Loading where) {
        return with(copy -> copy.loading = where);
    }

    /** This request with only these of its steps. The assay, the loading, the settings and what it {@link #needs} stay. */
    public Request only(Set<Step> kept) {
        return with(copy -> {
            copy.loading = loading();
            copy.objects = kept.contains(Step.OBJECTS) ? objects : List.of();
            copy.part = kept.contains(Step.PART) ? part : "";
            copy.rows = kept.contains(Step.ROWS) ? rows : null;
            copy.regions = kept.contains(Step.REGIONS) ? regions : null;
            copy.rowConditions = kept.contains(Step.CONDITIONS) ? rowConditions : List.of();
            copy.columnConditions = kept.contains(Step.CONDITIONS) ? columnConditions : List.of();
            copy.columns = kept.contains(Step.COLUMNS) ? columns : null;
        });
    }

    /** The steps that ask for anything. */
    public Set<Step> steps() {
        Set<Step> asked = EnumSet.allOf(Step.class);
        asked.removeIf(step -> switch (step) {
            case OBJECTS -> objects.isEmpty();
            case PART -> part.isEmpty();
            case ROWS -> rows == null;
            case REGIONS -> regions == null;
            case CONDITIONS -> rowConditions.isEmpty() && columnConditions.isEmpty();
            case COLUMNS -> columns == null;
        });
        return asked;
    }

    /** Whether applying this to each batch of a file's rows gives what applying it to the whole would. */
    public boolean appliesRowByRow() {
        return objects.isEmpty() && part.isEmpty() && rows == null && columnConditions.isEmpty();
    }

    /** The wanted objects of a workspace; all of them if empty. */
    public List<String> objects() {
        return objects;
    }

    /** The path of the wanted part, such as "assays/counts"; the whole if empty. */
    public String part() {
        return part;
    }

    /**
     * Whether the request needs any of these parts of an experiment, such as "colData" or "reducedDims". A format may leave
     * the others unread, also if it does not take the part itself. Without names, this tells whether the whole is wanted.
     */
    public boolean needs(String... parts) {
        List<String> asked = List.of(parts);
        return goal.isEmpty() || asked.contains(goal.split("/", -1)[0]) || (testsColumns && asked.contains("colData"));
    }

    /** Whether the caller may look at the values of an experiment's assays. One who asks for an assay by its path does. */
    public boolean needsAssayValues() {
        return goal.isEmpty() ? loading() != Loading.NONE : needs("assays");
    }

    /** Whether the part is one that a table of counts or a matrix has once it is an experiment, such as "assays/counts". */
    public boolean asksPartOfCounts() {
        return PART_OF_COUNTS.matcher(part).matches();
    }

    /** How a frame becomes a matrix or an experiment. */
    public TableSettings tableSettings() {
        return tableSettings;
    }

    /** The wanted rows, if not all. */
    public Optional<Subscript> rows() {
        return Optional.ofNullable(rows);
    }

    /** The wanted columns, if not all. */
    public Optional<Subscript> columns() {
        return Optional.ofNullable(columns);
    }

    /** The ranges of which each wanted row overlaps one, on either strand. */
    public Optional<GRanges> regions() {
        return Optional.ofNullable(regions);
    }

    /** The assay that the caller named. */
    public Optional<String> assay() {
        return Optional.ofNullable(assay);
    }

    /** Where the values of assays are to be. A condition may need them, even if the caller does not. */
    public Loading loading() {
        return loading == Loading.NONE && steps().contains(Step.CONDITIONS) ? Loading.LAZY : loading;
    }

    /** The class to read a file as, for a caller who wants this one. An assay, or a condition on columns, takes an experiment. */
    public Class<?> classToRead(Class<?> wanted) {
        boolean needsExperiment = assay != null || !columnConditions.isEmpty();
        return needsExperiment && !SummarizedExperiment.class.isAssignableFrom(wanted)
                ? SummarizedExperiment.class
                : wanted;
    }

    List<Condition> rowConditions() {
        return rowConditions;
    }

    List<Condition> columnConditions() {
        return columnConditions;
    }
}
