package org.biocj.io.text.ranges;

import java.util.LinkedHashMap;
import java.util.Map;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** Builds a factor whose levels are in order of appearance. */
final class Labels {
    private final Map<String, Integer> levels = new LinkedHashMap<>();
    private final IntegerList.Builder codes = IntegerList.builder();

    void add(@Nullable String label) {
        if (label == null) {
            codes.addMissing();
        } else {
            codes.add(levels.computeIfAbsent(label, unused -> levels.size()).intValue());
        }
    }

    Factor build() {
        return Factor.fromCodes(codes.build(), StringList.copyOf(levels.keySet()));
    }
}
