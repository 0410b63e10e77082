package org.biocj.rds.edits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of class rules.
 *
 * @param names the class, and subclasses that add no slot
 * @param source where in R the rules can be read
 * @param parent the known class that it extends, if it has rules too
 * @param demands the modelled slots whose subclass it insists on
 * @param sizingPart for a {@link Container}, the part that gives its size
 */
record KnownClass(
        List<String> names,
        String source,
        @Nullable String parent,
        Map<String, Entry> slots,
        List<String> demands,
        @Nullable String sizingPart) {
    /** A slot's rule, and whether the class has to go when the slot does. */
    record Entry(Rule rule, boolean isNeeded) {}

    /** Classes, separated by spaces, that need no slot. */
    static KnownClass known(String names, String source) {
        return new KnownClass(words(names), source, null, Map.of(), List.of(), null);
    }

    KnownClass extending(String known) {
        return new KnownClass(names, source, known, slots, demands, sizingPart);
    }

    /** With slots, separated by spaces, that the class cannot be without. */
    KnownClass needs(Rule rule, String slotNames) {
        return with(words(slotNames), new Entry(rule, true));
    }

    /** With slots that can go while the class stays, and stay when it goes. */
    KnownClass mayHave(Rule rule, String slotNames) {
        return with(words(slotNames), new Entry(rule, false));
    }

    KnownClass with(List<String> slotNames, Entry entry) {
        Map<String, Entry> all = new LinkedHashMap<>(slots);
        slotNames.forEach(name -> all.put(name, entry));
        return new KnownClass(names, source, parent, all, demands, sizingPart);
    }

    KnownClass demanding(String slot) {
        List<String> all = new ArrayList<>(demands);
        all.add(slot);
        return new KnownClass(names, source, parent, slots, all, sizingPart);
    }

    KnownClass sizedBy(String part) {
        return new KnownClass(names, source, parent, slots, demands, part);
    }

    List<String> neededSlots() {
        return slots.entrySet().stream()
                .filter(slot -> slot.getValue().isNeeded())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
