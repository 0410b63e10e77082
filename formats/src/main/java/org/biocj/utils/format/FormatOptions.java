package org.biocj.utils.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biocj.utils.Notices;
import org.biocj.utils.Progress;
import org.biocj.utils.format.files.Origin;
import org.jspecify.annotations.Nullable;

/** How a file of any format is read or written. Immutable: each {@code with} method returns a changed copy. */
public final class FormatOptions {
    private static final FormatOptions DEFAULTS =
            new FormatOptions(null, Map.of(), List.of(), Notices.LOGGED, Progress.NONE, file -> {});

    private final @Nullable String format;
    private final Map<String, String> settings;
    private final List<Path> allowedFolders;
    private final Notices notices;
    private final Progress progress;
    private final Consumer<Path> opened;

    private FormatOptions(
            @Nullable String format,
            Map<String, String> settings,
            List<Path> allowedFolders,
            Notices notices,
            Progress progress,
            Consumer<Path> opened) {
        this.opened = opened;
        this.format = format;
        this.settings = settings;
        this.allowedFolders = allowedFolders;
        this.notices = notices;
        this.progress = progress;
    }

    /** The format by content or ending, no settings, and warnings through {@link System.Logger}. */
    public static FormatOptions defaults() {
        return DEFAULTS;
    }

    /** Uses the format of this name, whatever the file's content or ending. */
    public FormatOptions withFormat(String name) {
        return new FormatOptions(name, settings, allowedFolders, notices, progress, opened);
    }

    /** Sets one of the format's own {@link Format#settings settings}. */
    public FormatOptions withSetting(String name, String value) {
        Map<String, String> changed = new TreeMap<>(settings);
        changed.put(name, value);
        return new FormatOptions(format, changed, allowedFolders, notices, progress, opened);
    }

    /** Lets paths inside a file lead into this folder. See {@link FileAccess}. */
    public FormatOptions withAllowedFolder(Path folder) {
        return new FormatOptions(
                format,
                settings,
                Stream.concat(allowedFolders.stream(), Stream.of(folder)).toList(),
                notices,
                progress,
                opened);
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
        return new FormatOptions(format, settings, allowedFolders, changed, progress, opened);
    }

    /** Tells this listener how far long work has come. */
    public FormatOptions withProgress(Progress listener) {
        return new FormatOptions(format, settings, allowedFolders, notices, listener, opened);
    }

    /** The value of a setting, if the caller gave one. */
    public Optional<String> setting(String name) {
        return Optional.ofNullable(settings.get(name));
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
        return new FormatOptions(
                format,
                settings,
                allowedFolders,
                notices.withOmissions(origin::omit),
                progress,
                opened.andThen(origin::addPart));
    }

    Optional<String> format() {
        return Optional.ofNullable(format);
    }

    Set<String> settingNames() {
        return settings.keySet();
    }
}
