package org.biocj.rds.engine;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Extras;
import org.biocj.utils.Problem;
import org.biocj.utils.Progress;
import org.biocj.utils.format.FileAccess;
import org.jspecify.annotations.Nullable;

/** Writes one value through the mappings, and puts back what rode along on it. */
public final class Encoder implements NodeWriter {
    private final Context context;
    private final PathChain place;
    private final List<Object> notes;

    private Encoder(Context context, PathChain place, List<Object> notes) {
        this.context = context;
        this.place = place;
        this.notes = notes;
    }

    /** A writer of a file's root. */
    public static Encoder of(Context context) {
        return new Encoder(context, PathChain.ROOT, List.of());
    }

    @Override
    public RNode write(String step, @Nullable Object value) {
        if (value == null) {
            return RNull.INSTANCE;
        }
        if (value instanceof RNode node) {
            return node;
        }
        // No lambdas here: each would deepen the stack at every level of a nested value.
        Optional<RNode> node = attemptEach(step, value, context.insisted());
        Optional<UnclaimedParts> unclaimed = UnclaimedParts.of(value);
        node = node.isEmpty() && unclaimed.isPresent()
                ? attempt(step, value, unclaimed.get().mapping())
                : node;
        node = node.isEmpty() ? attemptEach(step, value, context.mappings()) : node;
        return node.orElseThrow(() -> new MappingException(
                Problem.Kind.UNSUPPORTED,
                "no mapping writes " + value.getClass().getName() + "; add one with RdsOptions.withMapping",
                place.then(step)));
    }

    /** The node for a value that replaces another. One made in Java takes the other's form, as a data frame or a DataFrame. */
    public RNode writeLike(String step, @Nullable Object value, @Nullable Object replaced) {
        return Optional.ofNullable(replaced)
                .flatMap(UnclaimedParts::of)
                .flatMap(old -> value == null || UnclaimedParts.of(value).isPresent()
                        ? Optional.empty()
                        : attempt(step, value, old.mapping()))
                .orElseGet(() -> write(step, value));
    }

    private Optional<RNode> attemptEach(String step, Object value, List<Mapping<?>> mappings) {
        Optional<RNode> node = Optional.empty();
        for (Iterator<Mapping<?>> others = mappings.iterator(); node.isEmpty() && others.hasNext(); ) {
            node = attempt(step, value, others.next());
        }
        return node;
    }

    private <T> Optional<RNode> attempt(String step, Object value, Mapping<T> mapping) {
        if (!mapping.type().isInstance(value)) {
            return Optional.empty();
        }
        T typed = mapping.type().cast(value);
        return mapping.writes(typed, writerFor(step, value, mapping))
                ? Optional.of(write(step, typed, mapping))
                : Optional.empty();
    }

    private Encoder writerFor(String step, Object value, Mapping<?> mapping) {
        List<Object> recalled = UnclaimedParts.of(value)
                .map(unclaimed -> unclaimed.notesOf(mapping))
                .orElse(List.of());
        return new Encoder(context, place.then(step), recalled);
    }

    @Override
    public <T> RNode write(String step, T value, Mapping<T> mapping) {
        Encoder out = writerFor(step, value, mapping);
        if (out.place.depth() > 3 * PathChain.MAX_DEPTH) {
            throw new MappingException(
                    Problem.Kind.LIMIT, "the value is nested too deeply, or holds itself", PathChain.ROOT);
        }
        RNode node = MappingException.at(out.place, () -> mapping.write(value, out));
        Extras.on(value).losses().forEach(out::warn);
        return UnclaimedParts.of(value)
                .map(unclaimed -> unclaimed.restore(node, value, mapping, out))
                .orElse(node);
    }

    @Override
    public <N> Optional<N> recall(Class<N> type) {
        return notes.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    @Override
    public OptionalInt bioconductorRelease() {
        return context.bioconductorRelease();
    }

    @Override
    public FileAccess files() {
        return context.files();
    }

    @Override
    public Progress progress() {
        return context.progress();
    }

    @Override
    public void warn(String message) {
        context.warn(place, message);
    }

    @Override
    public void note(String text) {
        context.note(place, text);
    }
}
