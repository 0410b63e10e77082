package org.biocj.rds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.matrix.store.Room;
import org.biocj.rds.base.DataFrameMapping;
import org.biocj.rds.base.OpaqueMapping;
import org.biocj.rds.bioc.InteractionsConversion;
import org.biocj.rds.edits.ClassRules;
import org.biocj.rds.engine.Context;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.SlotRule;
import org.biocj.rds.matrix.SvtMapping;
import org.biocj.rds.wire.Limits;
import org.biocj.rds.wire.WriteSettings;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Progress;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FileAccess;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.Destination;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * Settings for reading and writing R's files with {@link Rds}: what to read, how to compress, and who hears the
 * warnings. Start from {@link #defaults}; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * RdsOptions reading = RdsOptions.defaults().withPart("colData").withRows(Subscript.range(0, 5));
 * BiocFrame firstCells = Rds.read(Path.of("cells.rds"), BiocFrame.class, reading);
 * int count = firstCells.rowCount(); // 5
 *
 * RdsOptions writing = RdsOptions.defaults().withCompression(Compression.XZ).withWarnings(System.err::println);
 * Rds.write(firstCells, Path.of("first-cells.rds"), writing);
 * }</pre>
 */
public final class RdsOptions {
    private static final int OLDEST_RELEASE = 10;
    private static final RdsOptions DEFAULTS = new RdsOptions();

    // Assigned only on a fresh copy, before it is returned.
    private List<Mapping<?>> mappings = List.of();
    private ClassRules rules = ClassRules.BUILT_IN;
    private Notices notices = Notices.LOGGED;
    private OptionalInt bioconductorRelease = OptionalInt.empty();
    private Progress progress = Progress.NONE;
    private WriteSettings writeSettings = WriteSettings.of(Compression.GZIP);
    private FileAccess files = new FileAccess(Optional.empty(), List.of());
    private Limits limits = Limits.DEFAULT;
    private Request request = Request.EVERYTHING;
    private Room room = Room.MEMORY;
    private boolean sparseArrays;

    private RdsOptions() {}

    /**
     * The options that apply when none are given: read everything, write with gzip for no particular release of
     * Bioconductor, and log warnings through {@link System.Logger}.
     */
    public static RdsOptions defaults() {
        return DEFAULTS;
    }

    /** The options that the settings of the formats "rds" and "rdata" stand for, with the same request, listeners and folders. */
    public static RdsOptions from(FormatOptions given) {
        Compression compression =
                given.setting("compress").map(RdsOptions::compression).orElse(Compression.GZIP);
        RdsOptions options = DEFAULTS.with(copy -> copy.notices = given.notices())
                .withProgress(given.progress())
                .withCompression(
                        compression,
                        number(given, "level")
                                .orElse(WriteSettings.of(compression).level()));
        options = number(given, "threads").map(options::withThreads).orElse(options);
        options = given.setting("bioconductor").map(options::withBioconductor).orElse(options);
        for (String rule : given.setting("rules")
                .map(rules -> List.of(rules.split(",", -1)))
                .orElse(List.of())) {
            options = options.withRule(rule);
        }
        String sparse = given.setting("sparse").orElse("dgCMatrix");
        Names.of("dgCMatrix", "svt").positionOf("sparse", sparse);
        options = sparse.equals("svt") ? options.withSparseArrays() : options;
        String frames = given.setting("frames").orElse("DFrame");
        Names.of("DFrame", "data.frame").positionOf("frames", frames);
        RdsOptions complete = frames.equals("DFrame") ? options : options.withDataFrames();
        return complete.with(copy -> {
            Request.Loading loading = given.request().loading();
            copy.files = new FileAccess(Optional.empty(), given.allowedFolders());
            copy.request = given.request();
            copy.room = loading == Request.Loading.LAZY || loading == Request.Loading.NONE
                    ? Room.SPARE_MEMORY
                    : Room.MEMORY;
        });
    }

    private RdsOptions withRule(String text) {
        Matcher parts =
                Pattern.compile("([^@]+)@(.+):(rows|columns|fixed|meaning)").matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("the rule is " + Text.quote(text)
                    + ", but one like Class@slot:rows is expected, with rows, columns, fixed or meaning");
        }
        SlotRule rule = switch (parts.group(3)) {
            case "rows" -> SlotRule.FOLLOWS_ROWS;
            case "columns" -> SlotRule.FOLLOWS_COLUMNS;
            case "fixed" -> SlotRule.FIXED;
            default -> SlotRule.GIVES_MEANING;
        };
        return withRule(parts.group(1), parts.group(2), rule);
    }

    private static Compression compression(String name) {
        return Stream.of(Compression.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the compression is " + Text.quote(name) + ", but none, gzip, bzip2, xz or zstd is expected"));
    }

    private static Optional<Integer> number(FormatOptions given, String name) {
        return given.setting(name).map(text -> {
            if (!text.matches("-?[0-9]{1,9}")) {
                throw new IllegalArgumentException(
                        "the " + name + " setting is " + Text.quote(text) + ", but a whole number is expected");
            }
            return Integer.valueOf(text);
        });
    }

    private RdsOptions with(Consumer<RdsOptions> change) {
        RdsOptions copy = new RdsOptions();
        copy.mappings = mappings;
        copy.rules = rules;
        copy.notices = notices;
        copy.bioconductorRelease = bioconductorRelease;
        copy.writeSettings = writeSettings;
        copy.limits = limits;
        copy.files = files;
        copy.progress = progress;
        copy.request = request;
        copy.room = room;
        copy.sparseArrays = sparseArrays;
        change.accept(copy);
        if (copy.sparseArrays && copy.bioconductorRelease.orElse(SvtMapping.FIRST_RELEASE) < SvtMapping.FIRST_RELEASE) {
            throw new IllegalArgumentException("an SVT_SparseMatrix needs Bioconductor 3." + SvtMapping.FIRST_RELEASE
                    + ", but the release to write for is 3." + copy.bioconductorRelease.getAsInt());
        }
        return copy;
    }

    /** Adds a mapping, which is tried before those added earlier, those found as services and the built-in ones. */
    public RdsOptions withMapping(Mapping<?> mapping) {
        return with(copy -> copy.mappings =
                Stream.concat(Stream.of(mapping), mappings.stream()).toList());
    }

    /**
     * Says what subsets and combines do to one slot or attribute of one R class, so that it and its class need not be
     * dropped. Give rules when reading: they travel with the objects. A rule goes before the built-in ones.
     *
     * <pre>{@code
     * RdsOptions options = RdsOptions.defaults().withRule("LabelledExperiment", "labels", SlotRule.FOLLOWS_COLUMNS);
     * }</pre>
     *
     * @param className the class as R names it
     * @param slot the name of the slot or attribute
     */
    public RdsOptions withRule(String className, String slot, SlotRule rule) {
        return with(copy -> copy.rules = rules.with(className, slot, rule));
    }

    /** Sends a line to this listener for each loss: whatever the input has, and the result has no place for. */
    public RdsOptions withWarnings(Consumer<String> listener) {
        return with(copy -> copy.notices = notices.withWarnings(listener));
    }

    /** Sends a line to this listener for each note on how a result came about. */
    public RdsOptions withNotes(Consumer<String> listener) {
        return with(copy -> copy.notices = notices.withNotes(listener));
    }

    /** Makes each loss an error, which leaves no output behind. */
    public RdsOptions withStrict() {
        return with(copy -> copy.notices = notices.withStrict());
    }

    /** Reads only the objects of these names from a workspace. Reading fails if one is not there. */
    public RdsOptions withObjects(String... names) {
        return with(copy -> copy.request = request.withObjects(List.of(names)));
    }

    /**
     * Reads only one part of an object. The path is made of R's names, as in "colData", "assays/counts" or
     * "altExps/adt/rowData", and goes on through lists, frames, extra slots, and the parts of any other
     * {@link RObject}. Reading fails if there is no such part.
     */
    public RdsOptions withPart(String path) {
        return with(copy -> copy.request = request.withPart(path));
    }

    /** Reads only these rows of the object, or of its part. */
    public RdsOptions withRows(Subscript rows) {
        return with(copy -> copy.request = request.withRows(rows));
    }

    /** Reads only these columns of the object, or of its part. */
    public RdsOptions withColumns(Subscript columns) {
        return with(copy -> copy.request = request.withColumns(columns));
    }

    /**
     * Leaves the values of experiments' assays in the file, to look at the rest with little memory. Long assays then have
     * their shape and names, and fail when a value is asked for.
     */
    public RdsOptions withoutAssayValues() {
        return with(copy -> copy.request = request.withLoading(Request.Loading.NONE));
    }

    /**
     * Reads assays of any size in a small heap. Once a quarter of the heap is in use, their values go to a temporary file,
     * and each such assay is a lazy {@link org.biocj.matrix.Matrix}, not a {@code SparseMatrix} or {@code DenseMatrix}. It
     * does not depend on the file that was read. The temporary file goes when the matrix is no longer reachable.
     */
    public RdsOptions withLazyAssays() {
        return with(copy -> copy.room = Room.SPARE_MEMORY);
    }

    /** Tells this listener how far reading and writing have come. To stop them, interrupt the thread. */
    public RdsOptions withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }

    /** Lets paths inside a file, such as those of HDF5 assays, lead into this folder. See {@link FileAccess}. */
    public RdsOptions withAllowedFolder(Path folder) {
        return with(copy -> copy.files = new FileAccess(
                files.home(),
                Stream.concat(files.allowed().stream(), Stream.of(folder)).toList()));
    }

    RdsOptions recordingIn(Origin origin) {
        return with(copy -> copy.notices = notices.withOmissions(origin::omit));
    }

    /** For writing these values to a file, which they may have been read from. */
    RdsOptions forWriting(Path file, List<@Nullable Object> values) throws IOException {
        return forFile(file)
                .with(copy -> values.forEach(value -> copy.notices = Origin.guard(value, file, copy.notices)));
    }

    RdsOptions forFile(Path file) throws IOException {
        // A link's own folder may hold another file of the name that is stored.
        Optional<Path> home = new Destination(file).folder();
        return with(copy -> copy.files = new FileAccess(home, files.allowed()));
    }

    /** Refuses a file that nests deeper than this. The default is 100,000 levels; a formula nests once for each term. */
    public RdsOptions withMaxDepth(int levels) {
        return with(copy -> copy.limits = new Limits(levels, limits.maxBytes()));
    }

    /** Refuses a file that holds more than this after decompression, or an object whose compact vectors expand to more. The default is 256 GiB. */
    public RdsOptions withMaxBytes(long bytes) {
        return with(copy -> copy.limits = new Limits(limits.maxDepth(), bytes));
    }

    /** Writes with this compression, at its usual level. */
    public RdsOptions withCompression(Compression compression) {
        return withCompression(compression, WriteSettings.of(compression).level());
    }

    /** Writes with this compression and level: 0 to 9 for gzip and xz, 1 to 9 for bzip2, 1 to 22 for zstd. */
    public RdsOptions withCompression(Compression compression, int level) {
        return with(copy -> copy.writeSettings = new WriteSettings(compression, level, writeSettings.threads()));
    }

    /** Compresses on at most this many threads; by default on all processors. The bytes do not depend on it. */
    public RdsOptions withThreads(int threads) {
        return with(copy ->
                copy.writeSettings = new WriteSettings(writeSettings.compression(), writeSettings.level(), threads));
    }

    /**
     * Writes base R's data frames, for readers who have no Bioconductor. This covers frames that were made in Java, and a
     * DataFrame that is a file's whole object. Those within a Bioconductor object are always DataFrames, as are frames
     * with ranges, metadata or data about their columns.
     */
    public RdsOptions withDataFrames() {
        return withMapping(new DataFrameMapping());
    }

    /**
     * Writes every sparse matrix as SparseArray's SVT_SparseMatrix, which needs Bioconductor 3.20. Unlike a dgCMatrix, it
     * holds integers as such, and more than 2<sup>31</sup> entries.
     */
    public RdsOptions withSparseArrays() {
        return with(copy -> copy.sparseArrays = true);
    }

    /** Writes classes that this release of Bioconductor, such as "3.16", can load. The oldest is 3.10. */
    public RdsOptions withBioconductor(String release) {
        int minor = release.matches("3\\.[0-9]{1,3}") ? Integer.parseInt(release.substring(2)) : 0;
        if (minor < OLDEST_RELEASE) {
            throw new IllegalArgumentException("the Bioconductor release is " + Text.quote(release)
                    + ", but one like 3.16 is expected, from 3." + OLDEST_RELEASE + " on");
        }
        return with(copy -> copy.bioconductorRelease = OptionalInt.of(minor));
    }

    WriteSettings writeSettings() {
        return new WriteSettings(writeSettings.compression(), writeSettings.level(), writeSettings.threads(), progress);
    }

    Progress progress() {
        return progress;
    }

    Request request() {
        return request;
    }

    Room room() {
        return room;
    }

    Limits limits() {
        return limits;
    }

    Context context() {
        List<Mapping<?>> all = new ArrayList<>(mappings);
        for (Mapping<?> service : ServiceLoader.load(Mapping.class)) {
            all.add(service);
        }
        all.addAll(BuiltInMappings.ALL);
        all.add(OpaqueMapping.byRules(rules));
        // Last, so that a request for any column keeps the class.
        all.add(new InteractionsConversion());
        List<Mapping<?>> insisted = sparseArrays ? List.of(new SvtMapping(true)) : List.of();
        return new Context(all, insisted, rules, notices, progress, bioconductorRelease, limits.maxBytes(), files);
    }
}
