package org.biocj.utils;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Why there is no result: the kind of problem, the input and the place in it, and what the caller can do. Ask an exception
 * for it with {@link #of}, and never take its message apart.
 *
 * <pre>{@code
 * Problem doubt = Problem.doubt("the first line may be a header or a record")
 *         .at("line 1")
 *         .withRemedy("if it is a record, use %s", Setting.reading("header", "false"));
 * Problem.Kind kind = Problem.of(doubt.exception()).kind(); // DOUBT
 * String name = doubt.settings().get(0).name(); // header
 * }</pre>
 */
public final class Problem implements Serializable {
    private static final long serialVersionUID = 1;

    /** What sort of problem it is. */
    public enum Kind {
        /** The input has two readings that give different values, and nothing in it decides. A setting does. */
        DOUBT,
        /** Something would be lost, and the work is strict or its output replaces an input. */
        LOSS,
        /** A file is cut short or corrupt, or changed while it was read. */
        DAMAGE,
        /** The input is sound, but of a kind that BiocJ does not read or write. */
        UNSUPPORTED,
        /** The input passes a stated limit. */
        LIMIT,
        /** Anything else: the input or the request is not what the operation needs. */
        INVALID
    }

    /** An exception that knows its problem. */
    public interface Carrier {
        /** Why it was thrown. */
        Problem problem();
    }

    private final Kind kind;
    private final String cause;
    private final String input;
    private final String place;
    private final String remedy;
    private final Setting[] settings;

    private Problem(Kind kind, String cause, String input, String place, String remedy, Setting... settings) {
        this.kind = kind;
        this.cause = cause;
        this.input = input;
        this.place = place;
        this.remedy = remedy;
        this.settings = settings.clone();
    }

    /** A problem of this kind. The cause is a clause in lower case that names the offending value. */
    public static Problem of(Kind kind, String cause) {
        return new Problem(kind, cause, "", "", "");
    }

    /** A {@link Kind#DOUBT doubt}. Give it a remedy that names the setting which settles it. */
    public static Problem doubt(String cause) {
        return of(Kind.DOUBT, cause);
    }

    /** The problem behind an exception. One that does not carry any is {@link Kind#INVALID}, with its message as cause. */
    public static Problem of(Throwable thrown) {
        if (thrown instanceof Carrier carrier) {
            return carrier.problem();
        } else if (thrown instanceof UncheckedIOException && thrown.getCause() != null) {
            return of(thrown.getCause());
        }
        return of(Kind.INVALID, Objects.requireNonNullElseGet(thrown.getMessage(), thrown::toString));
    }

    /** This problem as one of an input, such as a file's path. An input that is named already stays. */
    public Problem in(String name) {
        return new Problem(kind, cause, input.isEmpty() ? name : input, place, remedy, settings);
    }

    /** This problem at a place, such as "line 3". A place that is named already lies within the new one. */
    public Problem at(String outer) {
        return new Problem(
                kind,
                cause,
                input,
                place.isEmpty() || outer.isEmpty() ? outer + place : outer + ": " + place,
                remedy,
                settings);
    }

    /** This problem with advice, in which each {@code %s} stands for the next of the settings. */
    public Problem withRemedy(String advice, Setting... named) {
        return new Problem(kind, cause, input, place, advice, named);
    }

    /** What sort of problem it is. */
    public Kind kind() {
        return kind;
    }

    /** What is wrong, without the place and the remedy. */
    public String cause() {
        return cause;
    }

    /** The file or other input that has the problem, if it is known. */
    public Optional<String> input() {
        return Optional.of(input).filter(name -> !name.isEmpty());
    }

    /** Where in the input it lies, if that is known. */
    public Optional<String> place() {
        return Optional.of(place).filter(name -> !name.isEmpty());
    }

    /** The settings that the remedy names. */
    public List<Setting> settings() {
        return List.of(settings);
    }

    /** What the caller can do, with each setting spelled by the function. */
    public Optional<String> remedy(Function<Setting, String> spelling) {
        // Advice may quote a user's text, so it is no format string.
        String[] pieces = remedy.split("%s", settings.length + 1);
        StringBuilder text = new StringBuilder(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            text.append(spelling.apply(settings[i - 1])).append(pieces[i]);
        }
        return Optional.of(text.toString()).filter(advice -> !advice.isEmpty());
    }

    /** The place, the cause and the remedy in one line, with each setting spelled by the function. */
    public String message(Function<Setting, String> spelling) {
        return (place.isEmpty() ? "" : place + ": ")
                + cause
                + remedy(spelling).map(advice -> "; " + advice).orElse("");
    }

    /** An exception to throw for this problem. */
    public ProblemException exception() {
        return new ProblemException(this, null);
    }

    /** The {@link #message}, with settings as Java code sets them. */
    @Override
    public String toString() {
        return message(Setting::toString);
    }
}
