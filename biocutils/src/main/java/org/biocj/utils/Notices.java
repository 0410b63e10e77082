package org.biocj.utils;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Who hears what an operation has to say beside its result. A <em>note</em> tells how a right result came about. A
 * <em>warning</em> names a loss: something that the input has, and the result has no place for. What could make a result
 * wrong is neither, but a {@link Problem}. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * List<String> heard = new ArrayList<>();
 * Notices.LOGGED.withWarnings(heard::add).warn("the metadata is left out");
 * int count = heard.size(); // 1
 * }</pre>
 */
public final class Notices {
    /** Logs through {@link System.Logger}, as "org.biocj": notes at the level DEBUG, and losses at WARNING. */
    public static final Notices LOGGED = new Notices(
            note -> log(System.Logger.Level.DEBUG, note),
            loss -> log(System.Logger.Level.WARNING, loss),
            omission -> {},
            false);

    private final Consumer<String> notes;
    private final Consumer<String> warnings;
    private final Consumer<String> omissions;
    private final boolean strict;

    private Notices(Consumer<String> notes, Consumer<String> warnings, Consumer<String> omissions, boolean strict) {
        this.notes = notes;
        this.warnings = warnings;
        this.omissions = omissions;
        this.strict = strict;
    }

    private static void log(System.Logger.Level level, String text) {
        System.getLogger("org.biocj").log(level, text);
    }

    /** Sends each note to this listener. */
    public Notices withNotes(Consumer<String> listener) {
        return new Notices(listener, warnings, omissions, strict);
    }

    /** Sends each loss to this listener. */
    public Notices withWarnings(Consumer<String> listener) {
        return new Notices(notes, listener, omissions, strict);
    }

    /** Makes each loss an error. */
    public Notices withStrict() {
        return new Notices(notes, warnings, omissions, true);
    }

    /** Adds a watcher, which hears of each {@link #warn loss} and each {@link #skip} first, and may throw to forbid it. */
    public Notices withOmissions(Consumer<String> watcher) {
        return new Notices(notes, warnings, omissions.andThen(watcher), strict);
    }

    /** Passes on each note and each loss only the first time, for work that is done in batches. */
    public Notices withoutRepeats() {
        return new Notices(once(notes), once(warnings), once(omissions), strict);
    }

    private static Consumer<String> once(Consumer<String> listener) {
        Set<String> told = ConcurrentHashMap.newKeySet();
        return text -> {
            if (!told.contains(text)) {
                listener.accept(text);
                told.add(text);
            }
        };
    }

    /** Tells how the result came about. The result is right whether or not anybody reads this. */
    public void note(String text) {
        notes.accept(text);
    }

    /**
     * Tells that something in the input was rightly left out, such as a title above a table. That is a note, but an error
     * where the output would replace the input.
     */
    public void skip(String text) {
        omissions.accept(text);
        note(text);
    }

    /**
     * Tells of a loss. A writer must call this before it replaces its target, and must let the exception pass.
     *
     * @throws ProblemException of the kind {@link Problem.Kind#LOSS}, if losses are errors
     */
    public void warn(String loss) {
        omissions.accept(loss);
        if (strict) {
            throw Problem.of(Problem.Kind.LOSS, loss)
                    .withRemedy("that is an error under %s", Setting.option("withStrict", ""))
                    .exception();
        }
        warnings.accept(loss);
    }
}
