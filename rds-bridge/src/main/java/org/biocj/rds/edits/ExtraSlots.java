package org.biocj.rds.edits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Column;

/**
 * The class and the slots or attributes of one object that its mapping left unclaimed, as far as they are still true.
 *
 * @param subclass the class that rides along
 */
record ExtraSlots(Subclass subclass, ClassLineage lineage, List<Slot> slots) {
    static final ExtraSlots NONE = new ExtraSlots(Subclass.NONE, new ClassLineage(List.of()), List.of());

    /** What an edit does to one slot. */
    interface Change {
        Slot apply(Slot slot) throws Slot.Unfit;
    }

    static ExtraSlots of(
            Object value,
            RNode node,
            Attributes unclaimed,
            ClassRules rules,
            Function<RNode, Optional<Column>> decode) {
        if (unclaimed.isEmpty()) {
            return NONE;
        }
        ClassLineage lineage = rules.lineage(node);
        List<Slot> slots = new ArrayList<>();
        unclaimed.asMap().forEach((name, slot) -> {
            if (!name.equals("class")) {
                slots.add(new ReadSlot(name, lineage.entry(name), slot, value, decode));
            }
        });
        return new ExtraSlots(unclaimed.get("class").isPresent() ? Subclass.of(node) : Subclass.NONE, lineage, slots);
    }

    Optional<Slot> slot(String name) {
        return slots.stream().filter(slot -> slot.name().equals(name)).findFirst();
    }

    /** The names of all that says something. Every S4 object has slots that are empty or only restate its class. */
    List<String> contents() {
        return Stream.concat(
                        subclass.label().stream(),
                        slots.stream().filter(ExtraSlots::saysSomething).map(Slot::name))
                .toList();
    }

    static boolean saysSomething(Slot slot) {
        return !slot.isEmpty() && slot.rule() != Rule.RESTATES_CLASS;
    }

    /** Each slot after a change. One that cannot stay goes, and so does the class that needs it. */
    ExtraSlots map(Change change, EditLosses losses) {
        List<Slot> changed = new ArrayList<>(slots.size());
        Map<String, String> unfit = new LinkedHashMap<>();
        for (Slot slot : slots) {
            try {
                changed.add(change.apply(slot));
            } catch (Slot.Unfit e) {
                changed.add(slot);
                unfit.put(slot.name(), e.why);
            }
        }
        ExtraSlots result = new ExtraSlots(subclass, lineage, changed);
        return unfit.isEmpty() ? result : result.without(unfit, losses);
    }

    private ExtraSlots without(Map<String, String> unfit, EditLosses losses) {
        List<String> needed = unfit.keySet().stream()
                .filter(name -> lineage.entry(name).isNeeded())
                .toList();
        Subclass left = needed.isEmpty() ? subclass : subclass.without(needed, lineage);
        return keeping(left, needed.isEmpty() ? "" : unfit.getOrDefault(needed.get(0), ""), unfit, losses);
    }

    /** Without the subclass, or with only these of its S3 classes, and without the slots that belong to the others. */
    ExtraSlots keeping(Subclass left, String why, EditLosses losses) {
        return keeping(left, why, Map.of(), losses);
    }

    private ExtraSlots keeping(Subclass left, String why, Map<String, String> unfit, EditLosses losses) {
        List<String> gone = subclass.namesNotIn(left);
        gone.stream().limit(1).forEach(name -> losses.add("class " + name, why));
        List<Slot> kept = new ArrayList<>();
        for (Slot slot : slots) {
            boolean belongs = subclass.isS4()
                    ? !gone.isEmpty()
                            && (left.names().isEmpty()
                                    ? slot.entry().isNeeded() || slot.rule() == Rule.RESTATES_CLASS
                                    : slot.rule() == Rule.NONE)
                    : gone.stream().anyMatch(name -> lineage.needsAny(name, List.of(slot.name())));
            if (!belongs && !unfit.containsKey(slot.name())) {
                kept.add(slot);
            } else if (saysSomething(slot)) {
                losses.add(slot.name(), unfit.getOrDefault(slot.name(), why));
            }
        }
        return new ExtraSlots(left, lineage, kept);
    }
}
