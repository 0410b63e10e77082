package org.biocj.utils.format.counts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Text;

/**
 * The settings that say how a table becomes a matrix or an experiment.
 *
 * @param values all settings of a read, by name
 */
public record TableSettings(Map<String, String> values) {
    /** Each setting, with its description. */
    public static final Map<String, String> HELP = Map.of(
            "row-names", "the column to read as row names: first, none or its name",
            "samples", "the columns that hold the counts, separated by commas",
            "strand", "which of STAR's counts to read: unstranded, forward or reverse",
            "summaries", "keep or drop the rows and columns of totals and statistics among the counts",
            "transpose", "true or false: whether the rows are cells or samples");

    /** No settings. */
    public static final TableSettings NONE = new TableSettings(Map.of());

    /** The column that the setting names as row names, or else a first one without a heading. Negative if there is none. */
    public int rowNamesColumn(List<String> headings) {
        String choice = get("row-names").orElse(headings.get(0).isEmpty() ? "first" : "none");
        return switch (choice) {
            case "none" -> -1;
            case "first" -> 0;
            default -> {
                if (!headings.contains(choice)) {
                    throw bad("row-names", choice, "first, none or the name of a column");
                }
                yield headings.indexOf(choice);
            }
        };
    }

    /** Refuses the settings that choose among counts, for a table that stays a frame. The remedy names these settings. */
    public void requireNoneForCounts(Setting... remedies) {
        for (String name : List.of("samples", "strand", "summaries", "transpose")) {
            if (values.containsKey(name)) {
                throw Problem.of(Problem.Kind.INVALID, "the setting " + name + " does not apply to a frame")
                        .withRemedy("add %s" + " or %s".repeat(remedies.length - 1), remedies)
                        .exception();
            }
        }
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    Optional<String> choice(String name, List<String> words) {
        Optional<String> value = get(name);
        if (value.isPresent() && !words.contains(value.get())) {
            throw bad(name, value.get(), String.join(" or ", words));
        }
        return value;
    }

    static IllegalArgumentException bad(String name, String value, String expected) {
        return new IllegalArgumentException(
                "the setting " + name + " is " + Text.quote(value) + ", but " + expected + " is expected");
    }
}
