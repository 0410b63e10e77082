package org.biocj.utils.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Notices;
import org.biocj.utils.Progress;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.counts.TableSettings;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.format.select.Condition;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * What to read of a file of any format, and how to read or write it. Start from {@link #defaults}; each {@code with} method
 * returns a changed copy.
 *
 * <pre>{@code
 * FormatOptions options = FormatOptions.defaults().withRows(Subscript.names("CD3E")).withColumnsWhere("donor=d1");
 * int cells = Formats.read(Path.of("cells.rds"), SingleCellExperiment.class, options).columnCount(); // 60
 * }</pre>
 *
 * <p>The choices apply in this order, however they are given: objects, part, the class that is wanted, rows and columns,
 * regions, conditions. Each works for each format. A format leaves unread what it can.
 */
public final class FormatOptions {
    private static final FormatOptions DEFAULTS = new FormatOptions();

    // Assigned only on a fresh copy, before it is returned.
    private @Nullable String format;
    private Map<String, String> settings = Map.of();
    private List<Path> allowedFolders = List.of();
    private Request request = Request.EVERYTHING;
    private Notices notices = Notices.LOGGED;
    private Progress progress = Progress.NONE;
    private OptionalInt threads = OptionalInt.empty();
    private Consumer<Path> opened = file -> {};

    private FormatOptions() {}

    private FormatOptions with(Consumer<FormatOptions> change) {
        FormatOptions copy = new FormatOptions();
        copy.format = format;
        copy.settings = settings;
        copy.allowedFolders = allowedFolders;
        copy.request = request;
        copy.notices = notices;
        copy.progress = progress;
        copy.threads = threads;
        copy.opened = opened;
        change.accept(copy);
        return copy;
    }

    /** The format by content or ending, no settings, and warnings through {@link System.Logger}. */
    public static FormatOptions defaults() {
        return DEFAULTS;
    }

    /** Uses the format of this name, whatever the file's content or ending. */
    public FormatOptions withFormat(String name) {
        return with(copy -> copy.format = name);
    }

    /** Sets one of the format's own {@link Format#settings settings}, or one of the {@link TableSettings}. */
    public FormatOptions withSetting(String name, String value) {
        Map<String, String> changed = new TreeMap<>(settings);
        changed.put(name, value);
        return with(copy -> copy.settings = changed);
    }

    /** Reads only the objects of these names from a workspace. Reading fails if one is not there. */
    public FormatOptions withObjects(String... names) {
        return withRequest(request.withObjects(List.of(names)));
    }

    /**
     * Reads only one part of an object. The path is made of R's names, as in "colData", "assays/counts" or
     * "altExps/adt/rowData", and goes on through lists and frames. Reading fails if there is no such part.
     */
    public FormatOptions withPart(String path) {
        return withRequest(request.withPart(path));
    }

    /** Reads only these rows. A name that no row of an experiment has stands for all rows that have it as their symbol or ID. */
    public FormatOptions withRows(Subscript rows) {
        return withRequest(request.withRows(rows));
    }

    /** Reads only these columns; of ranges, these metadata columns. */
    public FormatOptions withColumns(Subscript columns) {
        return withRequest(request.withColumns(columns));
    }

    /**
     * Reads only the rows that overlap any of these ranges, on either strand. The rows may be ranges, the features of an
     * experiment that has ranges, or those of a frame with columns such as "chrom", "start" and "end", counted from 1.
     */
    public FormatOptions withRegions(GRanges regions) {
        return withRequest(request.withRegions(regions));
    }

    /**
     * Keeps the rows of an experiment, a frame or ranges that meet a {@link Condition}, such as {@code "biotype=lncRNA"}. Several
     * must all hold. An experiment has the totals {@code sum} and {@code detected} of its counts, unless columns have those names.
     * Reading fails if no row is left.
     */
    public FormatOptions withRowsWhere(String condition) {
        return withRequest(request.withRowsWhere(new Condition(condition, "withRowsWhere")));
    }

    /** As {@link #withRowsWhere}, for the columns of an experiment: {@code "type=T cell,B cell"}, or {@code "sum>500"}. */
    public FormatOptions withColumnsWhere(String condition) {
        return withRequest(request.withColumnsWhere(new Condition(condition, "withColumnsWhere")));
    }

    /**
     * Names the assay to use where one is needed: for the totals of a condition, where a matrix or a frame is wanted of an
     * experiment, and for a format that holds one assay above the others. In an experiment that is read, it becomes the first.
     */
    public FormatOptions withAssay(String name) {
        return withRequest(request.withAssay(name));
    }

    /** Reads assays of any size in a small heap: their values stay in the file, or go to a temporary one when the heap is short. */
    public FormatOptions withLazyAssays() {
        return withRequest(request.withLoading(Request.Loading.LAZY));
    }

    /** Loads all assays, also from formats that would leave them in the file, so that the file may then go. */
    public FormatOptions withAssaysInMemory() {
        return withRequest(request.withLoading(Request.Loading.IN_MEMORY));
    }

    /** Lets a format pass over the values of assays, to look at the rest. Such an assay fails when a value is asked for. */
    public FormatOptions withoutAssayValues() {
        return withRequest(request.withLoading(Request.Loading.NONE));
    }

    /** Asks for this, in place of all that was chosen so far. */
    public FormatOptions withRequest(Request wanted) {
        return with(copy -> copy.request = wanted);
    }

    /** Works on at most this many threads; by default on all processors. No result depends on it. */
    public FormatOptions withThreads(int most) {
        if (most < 1) {
            throw new IllegalArgumentException("got " + most + " threads, expected at least 1");
        }
        return with(copy -> copy.threads = OptionalInt.of(most));
    }

    /** Lets paths inside a file lead into this folder. See {@link FileAccess}. */
    public FormatOptions withAllowedFolder(Path folder) {
        return with(copy -> copy.allowedFolders =
                Stream.concat(allowedFolders.stream(), Stream.of(folder)).toList());
    }

    /** Sends a line to this listener for each loss: whatever the input has, and the result has no place for. */
    public FormatOptions withWarnings(Consumer<String> listener) {
        return withNotices(notices.withWarnings(listener));
    }

    /** Sends a line to this listener for each note on how a result came about, such as a skipped title. */
    public FormatOptions withNotes(Consumer<String> listener) {
        return withNotices(notices.withNotes(listener));
    }

    /** Makes each loss an error, which leaves no output behind. */
    public FormatOptions withStrict() {
        return withNotices(notices.withStrict());
    }

    /** Uses these listeners and this strictness, in place of those set so far. */
    public FormatOptions withNotices(Notices changed) {
        return with(copy -> copy.notices = changed);
    }

    /** Tells this listener how far long work has come. */
    public FormatOptions withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }

    /** The value of a setting, if the caller gave one. */
    public Optional<String> setting(String name) {
        return Optional.ofNullable(settings.get(name));
    }

    /** What is asked for. A format finds only the steps that it {@link Format#serves serves}. */
    public Request request() {
        return request.withTableSettings(new TableSettings(settings));
    }

    /** The folders that the caller allowed. */
    public List<Path> allowedFolders() {
        return allowedFolders;
    }

    /** Tells the caller of a loss, as {@link Notices#warn} does. */
    public void warn(String loss) {
        notices.warn(loss);
    }

    /** Tells the caller how the result came about, as {@link Notices#note} does. */
    public void note(String text) {
        notices.note(text);
    }

    /** Tells the caller that something was rightly left out, as {@link Notices#skip} does. */
    public void skip(String text) {
        notices.skip(text);
    }

    /** Tells that the read takes values from this file too, such as one in the folder that is read. No write of the value will replace it. */
    public void uses(Path file) {
        opened.accept(file);
    }

    /** Who hears the notes and the losses. */
    public Notices notices() {
        return notices;
    }

    /** The caller's listener. */
    public Progress progress() {
        return progress;
    }

    FormatOptions recordingIn(Origin origin) {
        return withNotices(notices.withOmissions(origin::omit))
                .with(copy -> copy.opened = opened.andThen(origin::addPart));
    }

    <R, E extends Exception> R onThreads(Parallel.Work<R, E> work) throws E {
        return threads.isPresent() ? Parallel.onThreads(threads.getAsInt(), work) : work.run();
    }

    Optional<String> format() {
        return Optional.ofNullable(format);
    }

    Set<String> settingNames() {
        return settings.keySet();
    }
}
