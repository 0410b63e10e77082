package org.biocj.io.text.ranges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.text.ranges.FeatureTree.Texts;
import org.biocj.lists.CompressedStringList;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Text;

/** What GFF3 demands of features beyond their spelling, as {@code gt gff3validator} checks it. */
final class Gff3Rules {
    /** A name, which may hold spaces, a start, an end and perhaps a strand. */
    static final Pattern TARGET = Pattern.compile("(?s)(.+?)( (\\d{1,18}) (\\d{1,18})(?: [-+.?])?)");

    private static final Pattern REGION =
            Pattern.compile("##sequence-region\\s+(\\S+)\\s+(\\d{1,18})\\s+(\\d{1,18})\\s*");

    /** The keys with a capital whose values are free: GFF3's own, and two that NCBI uses. */
    private static final Set<String> DEFINED = Set.of(
            "ID",
            "Name",
            "Alias",
            "Parent",
            "Gap",
            "Derives_from",
            "Note",
            "Dbxref",
            "Ontology_term",
            "Start_range",
            "End_range");

    private final GRanges ranges;
    private final BiocFrame data;
    private final Factor sequences;
    private final IntegerList starts;
    private final IntegerList ends;

    Gff3Rules(GRanges ranges) {
        this.ranges = ranges;
        starts = ranges.ranges().starts();
        ends = ranges.ranges().ends();
        data = ranges.elementMetadata();
        sequences = ranges.sequences().decode();
    }

    /** Capitals are reserved, so a column that cannot have the reserved meaning is written in lower case. */
    String keyOf(String name) {
        boolean isAllowed = switch (name) {
            case "Target" -> allRows(name, values -> values.stream().allMatch(Gff3Rules::isTarget));
            case "Is_circular" -> allRows(name, values -> values.isEmpty() || values.equals(List.of("true")));
            default -> DEFINED.contains(name) || name.charAt(0) < 'A' || name.charAt(0) > 'Z';
        };
        return isAllowed ? name : name.toLowerCase(Locale.ROOT);
    }

    private boolean allRows(String name, Predicate<List<String>> test) {
        Texts texts = new Texts(data, name);
        return IntStream.range(0, ranges.length()).allMatch(row -> test.test(texts.all(row)));
    }

    private static boolean isTarget(String value) {
        Matcher target = TARGET.matcher(value);
        return target.matches() && Long.parseLong(target.group(3)) <= Long.parseLong(target.group(4));
    }

    /** The directives, without those whose region is malformed, repeated or too small for its features. */
    List<String> trueDirectives(List<String> directives, Consumer<String> drops) {
        Map<String, int[]> spans = new HashMap<>();
        for (int row = 0; row < starts.length() && !directives.isEmpty(); row++) {
            int[] span = spans.computeIfAbsent(sequences.get(row), unused -> new int[] {Integer.MAX_VALUE, 0});
            span[0] = Math.min(span[0], starts.get(row));
            span[1] = Math.max(span[1], ends.get(row));
        }
        Map<String, String> regions = new HashMap<>();
        List<String> kept = new ArrayList<>();
        for (String line : directives) {
            Matcher region = REGION.matcher(line);
            if (!line.startsWith("##sequence-region")
                    || (region.matches()
                            && holds(region, spans)
                            && regions.putIfAbsent(region.group(1), line) == null)) {
                kept.add(line);
            } else {
                drops.accept("a ##sequence-region that is malformed, repeated or too small for its features");
            }
        }
        return kept;
    }

    private static boolean holds(Matcher region, Map<String, int[]> spans) {
        long start = Long.parseLong(region.group(2));
        long end = Long.parseLong(region.group(3));
        int[] span = spans.get(region.group(1));
        return start >= 1 && start <= end && (span == null || (start <= span[0] && span[1] <= end));
    }

    /**
     * Checks the features. Parents that are not among them, as after a subset, move to an attribute of their own.
     *
     * @throws IllegalArgumentException if they break a rule
     */
    void enforce(OutgoingRanges export) {
        for (int row = 0; row < ranges.length(); row++) {
            if (ranges.ranges().widths().get(row) == 0) {
                throw broken(row, "has the width 0");
            }
        }
        if (!FeatureTree.isIn(data)) {
            return;
        }
        FeatureTree tree = new FeatureTree(data);
        tree.parentsFirst(ranges.length());
        checkSharedIds(tree);
        if (checkChildren(tree)) {
            export.drop("a Parent that is the ID of no range; it is written as the attribute absent_parent");
            export.replace("Parent", parents(tree, id -> tree.rowOf(id) >= 0));
            export.add("absent_parent", parents(tree, id -> tree.rowOf(id) < 0));
        }
    }

    private CompressedStringList parents(FeatureTree tree, Predicate<String> wanted) {
        return CompressedStringList.of(IntStream.range(0, ranges.length())
                .mapToObj(row -> tree.parents.all(row).stream().filter(wanted).toList())
                .toList());
    }

    /** Lines with one ID are the parts of one feature. */
    private void checkSharedIds(FeatureTree tree) {
        Texts sources = new Texts(data, "source");
        Texts names = new Texts(data, "Name");
        Texts targets = new Texts(data, "Target");
        for (int row = 0; row < ranges.length(); row++) {
            String id = tree.ids.joined(row);
            int first = tree.rowOf(id);
            if (first < 0 || first == row) {
                continue;
            }
            String difference = "";
            if (sequences.code(row) != sequences.code(first)) {
                difference = "sequence";
            } else if (!tree.types.all(row).equals(tree.types.all(first))) {
                difference = "type";
            } else if (!sources.all(row).equals(sources.all(first))) {
                difference = "source";
            } else if (!tree.parents.all(row).equals(tree.parents.all(first))) {
                difference = "Parent";
            } else if (conflict(names.joined(row), names.joined(first))) {
                difference = "Name";
            } else if (conflict(targetName(targets, row), targetName(targets, first))) {
                difference = "Target";
            }
            if (!difference.isEmpty()) {
                throw broken(
                        row, "has the ID " + Text.quote(id) + " of range " + first + ", but another " + difference);
            }
        }
    }

    private static boolean conflict(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }

    private static String targetName(Texts targets, int row) {
        Matcher target = TARGET.matcher(targets.all(row).stream().findFirst().orElse(""));
        return target.matches() ? target.group(1) : "";
    }

    /** Says whether a parent is absent. */
    private boolean checkChildren(FeatureTree tree) {
        boolean anyAbsent = false;
        Map<Integer, List<Integer>> coding = new LinkedHashMap<>();
        for (int row = 0; row < ranges.length(); row++) {
            for (String id : tree.parents.all(row)) {
                int parent = tree.rowOf(id);
                if (parent < 0) {
                    anyAbsent = true;
                } else if (sequences.code(parent) != sequences.code(row)) {
                    throw broken(row, "is on another sequence than its parent " + Text.quote(id));
                } else if (tree.types.joined(row).equals("CDS")) {
                    coding.computeIfAbsent(parent, unused -> new ArrayList<>()).add(row);
                }
            }
        }
        Texts phases = new Texts(data, "phase");
        Factor strands = ranges.strands().decode();
        for (List<Integer> rows : coding.values()) {
            // Parts that share an ID are one protein, and all the others are another.
            Map<String, List<Integer>> byId = new LinkedHashMap<>();
            rows.forEach(row -> byId.computeIfAbsent(tree.ids.joined(row), unused -> new ArrayList<>())
                    .add(row));
            List<Integer> singles = new ArrayList<>();
            byId.forEach((id, parts) -> {
                if (id.isEmpty() || parts.size() == 1) {
                    singles.addAll(parts);
                } else {
                    checkPhases(parts, phases, strands);
                }
            });
            checkPhases(singles, phases, strands);
        }
        return anyAbsent;
    }

    private void checkPhases(List<Integer> parts, Texts phases, Factor strands) {
        Comparator<Integer> forward =
                Comparator.<Integer>comparingInt(starts::get).thenComparingInt(ends::get);
        parts.sort(!parts.isEmpty() && strands.get(parts.get(0)).equals("-") ? forward.reversed() : forward);
        int expected = -1;
        for (int row : parts) {
            int phase = List.of("0", "1", "2").indexOf(phases.joined(row));
            if (phase < 0) {
                throw broken(row, "is a CDS without a phase");
            } else if (expected >= 0 && phase != expected) {
                throw broken(row, "is a CDS of phase " + phase + ", where the part before it calls for " + expected);
            }
            expected = Math.floorMod(phase - ranges.ranges().widths().get(row), 3);
        }
    }

    private RuntimeException broken(int row, String fault) {
        return Problem.of(
                        Problem.Kind.INVALID,
                        "range " + row + " (" + ranges.cell(row) + ") " + fault + ", which GFF3 forbids")
                .withRemedy("to write it all the same, use %s", Setting.writing("validate", "false"))
                .exception();
    }
}
