package org.biocj.utils.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biocj.utils.Progress;
import org.jspecify.annotations.Nullable;

/** How a file of any format is read or written. Immutable: each {@code with} method returns a changed copy. */
public final class FormatOptions {
    private static final FormatOptions DEFAULTS =
            new FormatOptions(null, Map.of(), List.of(), FormatOptions::log, Progress.NONE);

    private final @Nullable String format;
    private final Map<String, String> settings;
    private final List<Path> allowedFolders;
    private final Consumer<String> warnings;
    private final Progress progress;

    private FormatOptions(
            @Nullable String format,
            Map<String, String> settings,
            List<Path> allowedFolders,
            Consumer<String> warnings,
            Progress progress) {
        this.format = format;
        this.settings = settings;
        this.allowedFolders = allowedFolders;
        this.warnings = warnings;
        this.progress = progress;
    }

    /** The format by content or ending, no settings, and warnings through {@link System.Logger}. */
    public static FormatOptions defaults() {
        return DEFAULTS;
    }

    private static void log(String warning) {
        System.getLogger("org.biocj").log(System.Logger.Level.WARNING, warning);
    }

    /** Uses the format of this name, whatever the file's content or ending. */
    public FormatOptions withFormat(String name) {
        return new FormatOptions(name, settings, allowedFolders, warnings, progress);
    }

    /** Sets one of the format's own {@link Format#settings settings}. */
    public FormatOptions withSetting(String name, String value) {
        Map<String, String> changed = new TreeMap<>(settings);
        changed.put(name, value);
        return new FormatOptions(format, changed, allowedFolders, warnings, progress);
    }

    /** Lets paths inside a file lead into this folder. See {@link FileAccess}. */
    public FormatOptions withAllowedFolder(Path folder) {
        return new FormatOptions(
                format,
                settings,
                Stream.concat(allowedFolders.stream(), Stream.of(folder)).toList(),
                warnings,
                progress);
    }

    /** Sends a line to this listener for whatever is dropped or changed on the way. */
    public FormatOptions withWarnings(Consumer<String> listener) {
        return new FormatOptions(format, settings, allowedFolders, listener, progress);
    }

    /** Tells this listener how far long work has come. */
    public FormatOptions withProgress(Progress listener) {
        return new FormatOptions(format, settings, allowedFolders, warnings, listener);
    }

    /** The value of a setting, if the caller gave one. */
    public Optional<String> setting(String name) {
        return Optional.ofNullable(settings.get(name));
    }

    /** The folders that the caller allowed. */
    public List<Path> allowedFolders() {
        return allowedFolders;
    }

    /** Tells the caller that something was dropped or changed. */
    public void warn(String message) {
        warnings.accept(message);
    }

    /** The caller's listener. */
    public Progress progress() {
        return progress;
    }

    Optional<String> format() {
        return Optional.ofNullable(format);
    }

    Set<String> settingNames() {
        return settings.keySet();
    }
}
