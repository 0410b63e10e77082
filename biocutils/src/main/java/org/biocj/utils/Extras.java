package org.biocj.utils;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found on a value but could not model, such as R's extra attributes or a subclass's name. The value
 * never looks inside. It says what happens to it: {@link #afterTaking}, {@link #combine} or {@link #afterConversion}.
 * What then can no longer ride along is noted among the {@link #losses}, of which a writer warns.
 */
public final class Extras {
    /** Nothing rides along. */
    public static final Extras NONE = new Extras(null, List.of(), List.of(), Set.of(), List.of());

    /** The dimension that an edit changes. The columns of a factor are its levels. */
    public enum Along {
        /** The rows, or the elements of a list. */
        ROWS,
        /** The columns. */
        COLUMNS
    }

    /** A payload that keeps itself in step with its value. Each method gives the extras that remain, and what was lost. */
    public interface Follower {
        /** After these positions were taken. Null stands for a change of unknown kind. */
        Extras afterEdit(Along along, @Nullable Positions taken);

        /**
         * After the inputs were combined. This is the first follower among their payloads, and speaks for all inputs.
         *
         * @throws IllegalArgumentException if their values mean different things, as with different units
         */
        Extras afterCombine(Along along, Inputs<?> inputs);

        /** The inputs as their class wants them before experiments are combined, such as with distinct names of samples. */
        default Inputs<?> beforeCombine(Along along, Inputs<?> inputs) {
            return inputs;
        }
    }

    private record Loss(String what, String why) {}

    private final @Nullable Object payload;
    private final List<String> contents;
    private final List<Loss> losses;
    private final Set<Object> origins;
    private final List<String> forms;

    private Extras(
            @Nullable Object payload,
            List<String> contents,
            List<Loss> losses,
            Set<Object> origins,
            List<String> forms) {
        this.payload = payload;
        this.contents = contents;
        this.losses = losses;
        this.origins = origins;
        this.forms = forms;
    }

    /** Extras that hold an immutable object of the reader's own, and the names by which {@link #describe} lists it. */
    public static Extras of(Object payload, String... contents) {
        return new Extras(payload, List.of(contents), List.of(), Set.of(), List.of());
    }

    /** These extras with another object of the reader's. All else stays. */
    public Extras withPayload(Object newPayload, String... newContents) {
        return new Extras(newPayload, List.of(newContents), losses, origins, forms);
    }

    /** The extras of any value; {@link #NONE} unless it is {@link Extensible}. */
    public static Extras on(@Nullable Object value) {
        return value instanceof Extensible extensible ? extensible.extras() : NONE;
    }

    /**
     * What a user would miss if a value lost its extras, such as "class DESeqDataSet, design", for a format that cannot hold
     * them to warn of. It includes what edits have dropped already. Empty if that is nothing.
     */
    public static Optional<String> describe(Object value) {
        String all = Stream.concat(
                        on(value).contents.stream(), on(value).losses.stream().map(Loss::what))
                .distinct()
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? Optional.empty() : Optional.of(all);
    }

    /** Whether there is nothing to write back, and no loss to tell of. */
    public boolean isEmpty() {
        return payload == null && losses.isEmpty();
    }

    /** The reader's object, if there is one of this class. */
    public <T> Optional<T> get(Class<T> type) {
        return type.isInstance(payload) ? Optional.of(type.cast(payload)) : Optional.empty();
    }

    /** A sentence for each thing that edits have dropped, such as "dropped units: the inputs differ in it". */
    public List<String> losses() {
        return losses.stream()
                .map(loss -> "dropped " + loss.what() + ": " + loss.why())
                .toList();
    }

    /** These extras without their losses, once somebody has told of them. */
    public Extras withoutLosses() {
        return new Extras(payload, contents, List.of(), origins, forms);
    }

    /** These extras, with a note that something was dropped, and why. */
    public Extras withLoss(String what, String why) {
        return withLosses(List.of(new Loss(what, why)));
    }

    /** These extras, for a value whose rows have changed in a way that no positions describe. */
    public Extras afterRowChange() {
        return after(Along.ROWS, null);
    }

    /** These extras, for a value whose columns have changed in a way that no positions describe. */
    public Extras afterColumnChange() {
        return after(Along.COLUMNS, null);
    }

    /**
     * These extras, for the rows or columns at these positions. All positions in order say that the values were replaced
     * where they stand, so do not call this for a subset that changes nothing.
     */
    public Extras afterTaking(Along along, Positions taken) {
        return after(along, taken);
    }

    private Extras after(Along along, @Nullable Positions taken) {
        if (payload == null) {
            return this;
        }
        Extras next = payload instanceof Follower follower ? follower.afterEdit(along, taken) : this;
        return next.succeeding(List.of(this)).withForms(forms);
    }

    /**
     * The extras for the result of a combine, from those of all its inputs.
     *
     * @throws IllegalArgumentException if their values mean different things, as with different units
     */
    public static Extras combine(Along along, Inputs<?> inputs) {
        if (inputs.isLookUp()) {
            return on(inputs.first()).dropAll("its values took the type of the other input");
        }
        List<Extras> all = inputs.list().stream().map(Extras::on).toList();
        Extras combined = combinePayloads(along, inputs, all);
        return all.stream().allMatch(each -> each.forms.isEmpty())
                ? combined
                : combined.withForms(inputs.list().stream()
                        .flatMap(input -> on(input).forms.isEmpty() && input.length() > 0
                                ? Stream.of("")
                                : on(input).forms.stream())
                        .toList());
    }

    private static Extras combinePayloads(Along along, Inputs<?> inputs, List<Extras> all) {
        Extras first = all.get(0);
        Optional<Follower> follower = first.payload != null
                ? first.get(Follower.class)
                : all.stream()
                        .flatMap(each -> each.get(Follower.class).stream())
                        .findFirst();
        if (follower.isPresent()) {
            return follower.get().afterCombine(along, inputs).succeeding(all);
        }
        Extras result = first.succeeding(all);
        for (Extras other : all) {
            if (other.payload != null && !other.payload.equals(first.payload)) {
                result = result.withLosses(other.dropAll("the first input lacks it").losses);
            }
        }
        return result;
    }

    /** For a value that was turned into another kind, such as "a frame": nothing rides along, and the losses name it all. */
    public Extras afterConversion(String kind) {
        return dropAll("the object became " + kind);
    }

    private Extras dropAll(String why) {
        Extras bare = NONE.withLossesOf(this);
        return contents.isEmpty() ? bare : bare.withLoss(String.join(", ", contents), why);
    }

    /** These extras, with the losses and the origins of others too. */
    public Extras withLossesOf(Extras others) {
        return withLosses(others.losses).withOrigins(others.origins);
    }

    /** These extras, with a reader's record of where the value came from. Every edit passes it on. */
    public Extras withOrigin(Object origin) {
        return withOrigins(Set.of(origin));
    }

    /** The records of this class that readers left on the value, and on those that it was made from. */
    public <T> List<T> origins(Class<T> type) {
        return origins.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /**
     * How a file stored the values, in its reader's words, such as "int8". Unlike an origin, a form stays only while the values
     * do: it ends with a conversion. A combine has the forms of all its inputs, and an empty text if one had none. It is never a loss.
     */
    public List<String> forms() {
        return forms;
    }

    /** These extras with other {@link #forms}, each kept once. */
    public Extras withForms(List<String> newForms) {
        return newForms.equals(forms)
                ? this
                : new Extras(
                        payload,
                        contents,
                        losses,
                        origins,
                        newForms.stream().distinct().toList());
    }

    /** As {@link #afterConversion}, for a value that holds the same cells, such as a transpose. It keeps its {@link #forms}. */
    public Extras afterRepacking(String kind) {
        return afterConversion(kind).withForms(forms);
    }

    private Extras withOrigins(Set<Object> more) {
        if (origins.containsAll(more)) {
            return this;
        }
        Set<Object> all = new LinkedHashSet<>(origins);
        all.addAll(more);
        return new Extras(payload, contents, losses, all, forms);
    }

    private Extras withLosses(List<Loss> more) {
        if (losses.containsAll(more)) {
            return this;
        }
        Set<Loss> all = new LinkedHashSet<>(losses);
        all.addAll(more);
        return new Extras(payload, contents, List.copyOf(all), origins, forms);
    }

    /** These extras as the successor of others, whose losses and origins they inherit. */
    private Extras succeeding(List<Extras> earlier) {
        List<Loss> inherited = new ArrayList<>();
        Set<Object> sources = new LinkedHashSet<>(origins);
        for (Extras each : earlier) {
            sources.addAll(each.origins);
            inherited.addAll(each.losses);
        }
        Extras next = payload == null ? NONE : of(payload, contents.toArray(String[]::new));
        return next.withLosses(inherited).withLosses(losses).withOrigins(sources);
    }
}
