package org.biocj.rds.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.SlotRule;
import org.biocj.utils.Extras.Along;
import org.jspecify.annotations.Nullable;

/** The table of class rules with the user's own rows, and the way from an object to the rows that apply to it. */
public final class ClassRules {
    /** The table alone. */
    public static final ClassRules BUILT_IN = new ClassRules(List.of());

    /** One slot's name may mean anything in another class. */
    private static final int FEWEST_TELLING_SLOTS = 2;

    /** Made on first use: many files need no rule. */
    private static final class Index {
        static final Map<String, KnownClass> BY_NAME = new HashMap<>();

        static {
            RuleTable.ALL.forEach(known -> known.names().forEach(name -> BY_NAME.put(name, known)));
        }
    }

    private final List<KnownClass> own;

    private ClassRules(List<KnownClass> own) {
        this.own = own;
    }

    /** These rules and one more, which goes before them. */
    public ClassRules with(String className, String slot, SlotRule rule) {
        KnownClass row = new KnownClass(List.of(className), "the options", null, Map.of(), List.of(), null)
                .with(List.of(slot), new KnownClass.Entry(Rule.of(rule), true));
        return new ClassRules(Stream.concat(Stream.of(row), own.stream()).toList());
    }

    /** The slots of an object that have an element for each of its rows, and so can tell how many it has. */
    public List<String> slotsAlongRows(RNode node) {
        ClassLineage lineage = lineage(node);
        return lineage.rows().stream()
                .filter(known -> lineage.sizingPart().isEmpty())
                .flatMap(known -> known.slots().entrySet().stream())
                .filter(slot ->
                        slot.getValue().isNeeded() && slot.getValue().rule().follows(Along.ROWS))
                .map(Map.Entry::getKey)
                .toList();
    }

    ClassLineage lineage(RNode node) {
        List<String> classes = Nodes.classes(node);
        List<KnownClass> found = new ArrayList<>();
        own.stream().filter(row -> classes.contains(row.names().get(0))).forEach(found::add);
        int users = found.size();
        classes.forEach(name -> add(name, found));
        if (node instanceof RS4 && found.size() == users) {
            // A file does not say what an S4 class extends, but a subclass has all the slots of its parent.
            RuleTable.ALL.stream()
                    .filter(known -> hasSlotsOf(known, node))
                    .forEach(known -> add(known.names().get(0), found));
        }
        if (node instanceof RVector) {
            add(Nodes.has(node, "dim") ? RuleTable.MATRIX : null, found);
            add(RuleTable.VECTOR, found);
        } else if (Nodes.has(node, "elementMetadata") && Nodes.has(node, "metadata")) {
            add(RuleTable.S4_VECTOR, found);
        }
        return new ClassLineage(found);
    }

    private static boolean hasSlotsOf(KnownClass known, RNode node) {
        List<String> needed = known.neededSlots();
        return needed.size() >= FEWEST_TELLING_SLOTS && needed.stream().allMatch(slot -> Nodes.has(node, slot));
    }

    private static void add(@Nullable String name, List<KnownClass> found) {
        KnownClass known = name == null ? null : Index.BY_NAME.get(name);
        if (known != null) {
            found.add(known);
            add(known.parent(), found);
        }
    }
}
