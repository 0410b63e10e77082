package org.biocj.rds.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.biocj.rds.base.FrameColumns;
import org.biocj.rds.base.ViewMapping;
import org.biocj.rds.edits.Nodes;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FileAccess;
import org.jspecify.annotations.Nullable;

/** Reads one node through the mappings, and keeps track of the attributes that they claim. */
public final class Decoder implements NodeReader {
    private final Context context;
    private final ReadBudget budget;
    private final PathChain place;
    private final RNode node;
    private final List<String> claimed = new ArrayList<>();
    private final List<Object> notes = new ArrayList<>();
    private final Map<String, String> innerClasses = new HashMap<>();
    private @Nullable List<String> classes;

    /** Tells the object that has this node as a slot of a subclass that rides on its value. */
    private Consumer<String> onSubclass = name -> {};

    private Decoder(Context context, ReadBudget budget, PathChain place, RNode node) {
        this.context = context;
        this.budget = budget;
        this.place = place;
        this.node = node instanceof RAltrep altrep ? budget.expand(altrep, place) : node;
    }

    /** A reader of a file's root, or of a workspace's object, whose name then begins every path. */
    public static Decoder of(Context context, String name, RNode node) {
        return new Decoder(context, new ReadBudget(context.maxBytes()), new PathChain(null, name, 0), node);
    }

    @Override
    public RNode node() {
        return node;
    }

    @Override
    public List<String> classes() {
        if (classes == null) {
            classes = Nodes.classes(node);
        }
        return classes;
    }

    @Override
    public boolean has(String... attributes) {
        for (String attribute : attributes) {
            if (node.attributes().get(attribute).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Optional<NodeReader> peek(String attribute) {
        return node.attributes()
                .get(attribute)
                .filter(value ->
                        !(value instanceof RNull) && !(value instanceof RSymbol && value.equals(RSymbol.NULL_SLOT)))
                .map(value -> {
                    Decoder slot = child("@" + attribute, value);
                    slot.onSubclass = name -> innerClasses.put(attribute, name);
                    return slot;
                });
    }

    @Override
    public Optional<NodeReader> claim(String attribute) {
        claimed.add(attribute);
        return peek(attribute);
    }

    @Override
    public void claimClass(String... names) {
        if (!classes().isEmpty() && List.of(names).contains(classes().get(0))) {
            claimed.add("class");
        }
    }

    @Override
    public Decoder child(String step, RNode child) {
        return new Decoder(context, budget, place.then(step), child);
    }

    @Override
    public @Nullable Object value() {
        return valueOtherThan(Void.class);
    }

    @Override
    public @Nullable Object valueOtherThan(Class<?> type) {
        return place.depth() < PathChain.MAX_DEPTH || node instanceof RNull ? mapped(type) : node;
    }

    /** The value at any depth: a mapping that has begun to read needs its parts, such as a list its names. */
    private @Nullable Object mapped(Class<?> passedOver) {
        if (node instanceof RNull) {
            return null;
        }
        for (Mapping<?> mapping : context.mappings()) {
            if (mapping.type() != passedOver && MappingException.at(place, () -> mapping.reads(this))) {
                return value(mapping);
            }
        }
        return node;
    }

    @Override
    public <T> T value(Class<T> type) {
        Object value = RNode.class.isAssignableFrom(type) ? node : mapped(Void.class);
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        if (value instanceof AtomicList<?, ?> list && AtomicList.class.isAssignableFrom(type)) {
            return MappingException.at(place, () -> type.cast(Bioc.cast(list, type.asSubclass(Column.class))));
        }
        return (value instanceof RNode ? onRequest(type) : Optional.<T>empty()).orElseThrow(() -> {
            String found = value instanceof Column column ? column.typeName() : Nodes.className(node);
            return new MappingException(
                    Problem.Kind.INVALID, "found " + found + ", but " + type.getSimpleName() + " is expected", place);
        });
    }

    /** A node that no mapping reads of its own accord, as this class; empty if none can make that of it. */
    public <T> Optional<T> onRequest(Class<T> type) {
        return mappingOnRequest(type)
                .map(mapping -> type.cast(
                        mapping instanceof ViewMapping
                                ? value(mapping)
                                : MappingException.at(
                                        place, () -> mapping.read(new Decoder(context, budget, place, node)))));
    }

    /** Whether {@link #onRequest} knows a way to this class. */
    public boolean readsOnRequest(Class<?> type) {
        return mappingOnRequest(type).isPresent();
    }

    private Optional<Mapping<?>> mappingOnRequest(Class<?> type) {
        return context.mappings().stream()
                .filter(mapping -> type.isAssignableFrom(mapping.type())
                        && MappingException.at(place, () -> mapping.readsOnRequest(this)))
                .findFirst();
    }

    @Override
    public <T> T value(Mapping<T> mapping) {
        if (place.depth() > 2 * PathChain.MAX_DEPTH) {
            throw new MappingException(Problem.Kind.LIMIT, "the object is nested too deeply", place);
        }
        budget.countReading(node, place);
        Decoder fresh = new Decoder(context, budget, place, node);
        T value = MappingException.at(place, () -> mapping.read(fresh));
        Attributes unclaimed = node.attributes().isEmpty()
                ? Attributes.EMPTY
                : node.attributes().without(fresh.claimed.toArray(String[]::new));
        if (value instanceof Extensible extensible) {
            // A plain vector has nothing to ride along, and there may be millions of them.
            if (!(node instanceof RS4) && node.attributes().isEmpty() && fresh.notes.isEmpty()) {
                return value;
            }
            UnclaimedParts.Reading reading = new UnclaimedParts.Reading(
                    mapping, List.copyOf(fresh.notes), node instanceof RS4, Map.copyOf(fresh.innerClasses));

            T complete = mapping.type()
                    .cast(extensible.withExtras(UnclaimedParts.attach(
                                    value, node, unclaimed, reading, context.rules(), slotDecoder(context))
                            .withForms(extensible.extras().forms())));
            if (node instanceof RS4 && unclaimed.get("class").isPresent()) {
                onSubclass.accept(UnclaimedParts.subclass(complete));
            }
            return complete;
        }
        List<String> lost = unclaimed.without("class").names();
        if (!lost.isEmpty()) {
            warn("dropped " + String.join(", ", lost) + ", which "
                    + mapping.type().getSimpleName() + " does not hold");
        }
        return value;
    }

    /** What this reader goes by. */
    public Context context() {
        return context;
    }

    /** Gives an unclaimed slot as a column, if that loses nothing. An edit calls it, long after the file was read. */
    public static Function<RNode, Optional<Column>> slotDecoder(Context context) {
        return slot -> rowsOf(slot, context);
    }

    private static Optional<Column> rowsOf(RNode slot, Context context) {
        List<String> warnings = new ArrayList<>();
        try {
            return FrameColumns.anyColumn(of(context.withNotices(Notices.LOGGED.withWarnings(warnings::add)), "", slot))
                    .filter(column -> warnings.isEmpty());
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    @Override
    public FileAccess files() {
        return context.files();
    }

    @Override
    public void remember(Object note) {
        notes.add(note);
    }

    @Override
    public void warn(String message) {
        context.warn(place, message);
    }

    @Override
    public void note(String text) {
        context.note(place, text);
    }

    @Override
    public IllegalArgumentException refusal(String problem) {
        return new MappingException(Problem.Kind.INVALID, problem, place);
    }
}
