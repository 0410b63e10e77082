package org.biocj.rds.edits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/**
 * What rides along on a typed value: how it was read, and the class and slots that its mapping left. Each edit is handed
 * to those slots at once, so they are always true of their value, and a chain of edits costs no more memory than one.
 */
public final class UnclaimedParts implements Extras.Follower {
    /**
     * How a value was read.
     *
     * @param notes what the mapping remembered of the layout
     * @param wasObject whether the node was an S4 object and no vector
     * @param innerClasses the subclass that rode on each modelled slot that had one
     */
    public record Reading(
            Mapping<?> mapping, List<Object> notes, boolean wasObject, Map<String, String> innerClasses) {}

    private final Reading reading;
    private final ExtraSlots extra;
    private final boolean wasValid;
    private final Set<Along> edited;
    private final String[] contents;

    private UnclaimedParts(Reading reading, ExtraSlots extra, boolean wasValid, Set<Along> edited) {
        this.edited = edited;
        this.reading = reading;
        this.extra = extra;
        this.wasValid = wasValid;
        this.contents = extra.contents().toArray(String[]::new);
    }

    /** The extras for a value that was just read. {@code decode} gives a slot's rows, if it has any. */
    public static Extras attach(
            Object value,
            RNode node,
            Attributes unclaimed,
            Reading reading,
            ClassRules rules,
            Function<RNode, Optional<Column>> decode) {
        ExtraSlots extra = ExtraSlots.of(value, node, unclaimed, rules, decode);
        return new UnclaimedParts(
                        reading,
                        extra,
                        SubclassValidity.fault(value, extra, reading.notes()).isEmpty(),
                        Set.of())
                .asExtras();
    }

    /** What rides on a value that was read from R. */
    public static Optional<UnclaimedParts> of(Object value) {
        return Extras.on(value).get(UnclaimedParts.class);
    }

    /** Whether the rows or columns of a value were chosen, moved, added or replaced since it was read from R. */
    public static boolean isEdited(Object value, Along along) {
        return of(value).filter(unclaimed -> unclaimed.edited.contains(along)).isPresent();
    }

    /** The first name of the class that rides on a value, or "". */
    public static String subclass(Object value) {
        return of(value)
                .flatMap(unclaimed -> unclaimed.extra.subclass().namesNotIn(Subclass.NONE).stream()
                        .findFirst())
                .orElse("");
    }

    /** The class that rides along; empty if the mapping's own class is the value's. */
    public List<String> classes() {
        return extra.subclass().names();
    }

    /** The slots that ride along, less the bookkeeping and the empty ones that every object of the base class has. */
    public List<String> slotNames() {
        return extra.slots().stream()
                .filter(slot -> ExtraSlots.saysSomething(slot) || slot.entry().isNeeded())
                .map(Slot::name)
                .toList();
    }

    /** One of the {@link #slotNames} of a value, as a node or as a typed value. */
    public Object slot(String name, Object value) {
        Slot slot = extra.slot(name).orElseThrow();
        try {
            Object content = slot.under(value).content();
            return RSymbol.NULL_SLOT.equals(content) ? RNull.INSTANCE : content;
        } catch (Slot.Unfit renamed) {
            return slot.content();
        }
    }

    /** The extras of a value with one of its {@link #slotNames} replaced. */
    public Extras withSlot(Object value, String name, RNode node, Function<RNode, Optional<Column>> decode) {
        KnownClass.Entry entry = extra.lineage().entry(name);
        Slot slot = new ReadSlot(name, entry, node instanceof RNull ? RSymbol.NULL_SLOT : node, value, decode);
        for (Along along : Along.values()) {
            if (entry.rule().follows(along)
                    && !slot.isEmpty()
                    && slot.following().isEmpty()) {
                throw new IllegalArgumentException("with: " + name + " needs a row for each of the object's "
                        + ValueDimension.of(value, along).length() + " " + Slot.noun(along));
            }
        }
        UnclaimedParts changed = new UnclaimedParts(
                reading, extra.map(old -> old.name().equals(name) ? slot : old, new EditLosses()), wasValid, edited);
        return Extras.on(value).withPayload(changed, changed.contents);
    }

    /** The mapping that read the value. */
    public Mapping<?> mapping() {
        return reading.mapping();
    }

    /** What a mapping remembered when it read the value; nothing if another one read it. */
    public List<Object> notesOf(Mapping<?> mapping) {
        return isFrom(mapping) ? reading.notes() : List.of();
    }

    /** A mapping of the same class reads and writes alike, even if it comes from other options. */
    private boolean isFrom(Mapping<?> other) {
        return mapping().getClass() == other.getClass() && mapping().type() == other.type();
    }

    /** Whether the class still rides, with a slot that has this many rows: all that an object without a mapping has. */
    public boolean standsFor(int rowCount) {
        return !extra.subclass().names().isEmpty()
                && extra.slots().stream()
                        .anyMatch(slot -> slot.entry().isNeeded()
                                && slot.rule().follows(Along.ROWS)
                                && slot.following()
                                                .map(each -> each.values().length())
                                                .orElse(0)
                                        == rowCount);
    }

    /** The slots that today's layout has, for an object without a mapping that may be older. */
    public Attributes defaultSlots() {
        return Prototypes.of(extra.lineage()).findFirst().map(RS4::attributes).orElse(Attributes.EMPTY);
    }

    /** Whether the same class and the same slots ride on another value. */
    public boolean agreesWith(UnclaimedParts other) {
        return extra.contents().equals(other.extra.contents())
                && extra.slots().stream()
                        .filter(ExtraSlots::saysSomething)
                        .allMatch(slot -> CombinedExtras.agree(
                                slot, other.extra.slot(slot.name()).orElseThrow()));
    }

    ExtraSlots extra() {
        return extra;
    }

    private Extras asExtras() {
        return Extras.of(this, contents);
    }

    @Override
    public Extras afterEdit(Along along, @Nullable Positions taken) {
        if (extra.slots().isEmpty()) {
            return editedAlong(along).asExtras();
        }
        EditLosses losses = new EditLosses();
        ExtraSlots changed = extra.map(slot -> slot.afterEdit(along, taken), losses);
        return losses.notedOn((changed.equals(extra) ? this : new UnclaimedParts(reading, changed, wasValid, edited))
                .editedAlong(along)
                .asExtras());
    }

    private UnclaimedParts editedAlong(Along along) {
        return edited.contains(along)
                ? this
                : new UnclaimedParts(
                        reading, extra, wasValid, edited.isEmpty() ? Set.of(along) : Set.of(Along.values()));
    }

    @Override
    public Extras afterCombine(Along along, Inputs<?> inputs) {
        Extras combined = CombinedExtras.of(along, inputs);
        Along across = along == Along.ROWS ? Along.COLUMNS : Along.ROWS;
        boolean both = inputs.list().stream().anyMatch(input -> isEdited(input, across));
        return combined.get(UnclaimedParts.class)
                .map(parts -> parts.editedAlong(along).editedAlong(both ? across : along))
                .map(parts -> combined.withPayload(parts, parts.contents))
                .orElse(combined);
    }

    @Override
    public Inputs<?> beforeCombine(Along along, Inputs<?> inputs) {
        return along == Along.COLUMNS && !inputs.isAssignment() ? SpatialSamples.keptApart(inputs) : inputs;
    }

    /** The extras for the result of a combine that takes its layout from this value. */
    Extras afterCombine(ExtraSlots common) {
        return new UnclaimedParts(reading, common, wasValid, edited).asExtras();
    }

    private <N> Optional<N> note(Class<N> type) {
        return reading.notes().stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Puts the class and the slots back on the node that a mapping made of the value, and warns of those that do not fit. */
    public RNode restore(RNode node, Object value, Mapping<?> writer, NodeWriter out) {
        if (extra.slots().isEmpty() && extra.subclass().names().isEmpty()) {
            return node;
        }
        if (!isFrom(writer) || reading.wasObject() != node instanceof RS4) {

            asExtras().afterConversion("a " + Nodes.className(node)).losses().forEach(out::warn);
            return node;
        }
        EditLosses losses = new EditLosses();
        ExtraSlots fitting = extra.map(slot -> slot.under(value), losses);
        Optional<SubclassValidity.Fault> fault =
                wasValid ? SubclassValidity.fault(value, fitting, reading.notes()) : Optional.empty();
        fault = fault.or(() -> SubclassValidity.faultOnWriting(value, node, extra, reading.innerClasses()));
        if (fault.isPresent()) {
            fitting = fault.get().mend(fitting, losses);
        }
        losses.notedOn(Extras.NONE).losses().forEach(out::warn);
        return attach(fitting, node, out);
    }

    /** Whether the value has a subclass that will still hold when it is written. */
    public static boolean keepsSubclass(Object value) {
        return of(value)
                .filter(parts -> {
                    ExtraSlots fitting = parts.extra.map(slot -> slot.under(value), new EditLosses());
                    return !fitting.subclass().names().isEmpty()
                            && (!parts.wasValid
                                    || SubclassValidity.fault(value, fitting, parts.reading.notes())
                                            .isEmpty());
                })
                .isPresent();
    }

    private RNode attach(ExtraSlots fitting, RNode node, NodeWriter out) {
        Attributes attributes = node.attributes();
        for (Slot slot : fitting.slots()) {
            attributes = attributes.with(slot.name(), out.write("@" + slot.name(), slot.content()));
        }
        Subclass subclass = fitting.subclass();
        if (!subclass.names().isEmpty()) {
            List<String> base = note(ClassNotes.BaseClasses.class)
                    .map(ClassNotes.BaseClasses::names)
                    .orElse(List.of());
            attributes = attributes.with("class", subclass.node(base, Nodes.classes(node)));
        }
        if (node instanceof RVector vector) {
            return subclass.isS4() ? vector.withAttributes(attributes).asS4() : vector.withAttributes(attributes);
        }
        return node instanceof RS4 object ? object.withAttributes(attributes) : node;
    }
}
