package org.biocj.utils.format.select;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** Tests rows against conditions, in any number of batches. Only after the last can it tell that a condition is a mistake. */
final class Verdict {
    private final List<Condition> conditions;

    /** For each condition on labels, a column of those that show whether it is misspelt. */
    private final Map<Condition, BiocFrame> evidence = new LinkedHashMap<>();

    private String noun = "";
    private boolean hasRows;
    private boolean isMet;

    Verdict(List<Condition> conditions) {
        this.conditions = conditions;
    }

    /** The rows that meet all conditions. The noun is what an error calls one. */
    Positions select(BiocFrame data, String rowNoun) {
        Positions kept = conditions.stream()
                .map(condition -> condition.test(data, labels -> keep(condition, condition.columnIn(data), labels)))
                .reduce(BooleanList::and)
                .map(Bioc::which)
                .orElseGet(() -> Positions.range(data.rowCount(), 0, data.rowCount()));
        noun = rowNoun;
        hasRows |= data.rowCount() > 0;
        isMet |= kept.length() > 0;
        return kept;
    }

    private void keep(Condition condition, String column, StringList labels) {
        evidence.merge(
                condition,
                BiocFrame.copyOf(Map.of(column, labels)),
                (known, more) -> Bioc.unique(Bioc.combine(known, more)));
    }

    /** Throws if a label is misspelt, or no row was kept. */
    void require() {
        evidence.forEach(Condition::test);
        if (hasRows && !isMet) {
            throw new IllegalArgumentException("no " + noun + " meets "
                    + conditions.stream().map(Condition::text).collect(Collectors.joining(" and ")));
        }
    }
}
