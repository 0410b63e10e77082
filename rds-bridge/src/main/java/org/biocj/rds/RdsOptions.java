package org.biocj.rds;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biocj.rds.engine.Context;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.wire.Limits;
import org.biocj.rds.wire.WriteSettings;
import org.biocj.utils.internal.Text;

/** How R's files are read and written. Immutable: each {@code with} method returns a changed copy. */
public final class RdsOptions {
    private static final int OLDEST_RELEASE = 10;
    private static final RdsOptions DEFAULTS = new RdsOptions();

    // Assigned only on a fresh copy, before it is returned.
    private List<Mapping<?>> mappings = List.of();
    private Consumer<String> warnings = RdsOptions::log;
    private OptionalInt bioconductorRelease = OptionalInt.empty();
    private WriteSettings writeSettings = WriteSettings.of(Compression.GZIP);
    private Limits limits = Limits.DEFAULT;

    private RdsOptions() {}

    /** gzip, no target release, and warnings through {@link System.Logger}. */
    public static RdsOptions defaults() {
        return DEFAULTS;
    }

    private static void log(String warning) {
        System.getLogger("org.biocj.rds").log(System.Logger.Level.WARNING, warning);
    }

    private RdsOptions with(Consumer<RdsOptions> change) {
        RdsOptions copy = new RdsOptions();
        copy.mappings = mappings;
        copy.warnings = warnings;
        copy.bioconductorRelease = bioconductorRelease;
        copy.writeSettings = writeSettings;
        copy.limits = limits;
        change.accept(copy);
        return copy;
    }

    /** Adds a mapping, which is tried before those added earlier, those found as services and the built-in ones. */
    public RdsOptions withMapping(Mapping<?> mapping) {
        return with(copy -> copy.mappings =
                Stream.concat(Stream.of(mapping), mappings.stream()).toList());
    }

    /** Sends a line to this listener for whatever is dropped or changed on the way. */
    public RdsOptions withWarnings(Consumer<String> listener) {
        return with(copy -> copy.warnings = listener);
    }

    /** Writes with this compression, at its usual level. */
    public RdsOptions withCompression(Compression compression) {
        return with(copy -> copy.writeSettings = WriteSettings.of(compression));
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
        return writeSettings;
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
        return new Context(all, warnings, bioconductorRelease);
    }
}
