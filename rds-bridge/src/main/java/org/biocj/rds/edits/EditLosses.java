package org.biocj.rds.edits;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.biocj.utils.Extras;

/** What one edit drops, gathered by reason, so that each reason makes one warning. */
final class EditLosses {
    private final Map<String, Set<String>> byReason = new LinkedHashMap<>();

    void add(String what, String why) {
        if (byReason.values().stream().noneMatch(named -> named.contains(what))) {
            byReason.computeIfAbsent(why, reason -> new LinkedHashSet<>()).add(what);
        }
    }

    Extras notedOn(Extras extras) {
        Extras noted = extras;
        for (Map.Entry<String, Set<String>> loss : byReason.entrySet()) {
            noted = noted.withLoss(String.join(", ", loss.getValue()), loss.getKey());
        }
        return noted;
    }
}
