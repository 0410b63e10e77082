package org.biocj.io.text.ranges;

import java.util.LinkedHashMap;
import java.util.Map;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** Builds a factor whose levels are in order of appearance. */
final class FactorCollector {
    private final Map<String, Integer> levels = new LinkedHashMap<>();
    private final IntegerList.Builder codes = IntegerList.builder();

    void add(@Nullable String label) {
        if (label == null) {
            codes.addMissing();
        } else {
            codes.add(codeOf(label));
        }
    }

    void include(FactorCollector later) {
        int[] own = later.levels.keySet().stream().mapToInt(this::codeOf).toArray();
        IntegerList theirs = later.codes.build();
        for (int i = 0; i < theirs.length(); i++) {
            if (theirs.isMissing(i)) {
                codes.addMissing();
            } else {
                codes.add(own[theirs.get(i)]);
            }
        }
    }

    private int codeOf(String label) {
        return levels.computeIfAbsent(label, unused -> levels.size());
    }

    Factor build() {
        return Factor.fromCodes(codes.build(), StringList.copyOf(levels.keySet()));
    }
}
