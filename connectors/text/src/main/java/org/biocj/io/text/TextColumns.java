package org.biocj.io.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;

/** The text of a table's columns. Each thread has a builder for each column, to which each of its blocks adds a stretch. */
final class TextColumns {
    record Stretch(int column, Utf8Builder builder, int from, int count) {}

    private final Map<Integer, List<Stretch>> stretches = new HashMap<>();

    /** Takes those of the next block. */
    void add(List<Stretch> block) {
        for (Stretch stretch : block) {
            stretches
                    .computeIfAbsent(stretch.column(), unused -> new ArrayList<>())
                    .add(stretch);
        }
    }

    void remove(int column) {
        stretches.remove(column);
    }

    int rowCount(int column) {
        return stretches.getOrDefault(column, List.of()).stream()
                .mapToInt(Stretch::count)
                .sum();
    }

    StringList column(int column) {
        IdentityHashMap<Utf8Builder, Utf8Strings> built = new IdentityHashMap<>();
        return StringList.adopt(Utf8Strings.concatenate(stretches.getOrDefault(column, List.of()).stream()
                .map(stretch -> built.computeIfAbsent(stretch.builder(), Utf8Builder::build)
                        .window(stretch.from(), stretch.count()))
                .toList()));
    }
}
