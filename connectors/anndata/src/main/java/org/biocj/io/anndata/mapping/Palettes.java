package org.biocj.io.anndata.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;

/**
 * scanpy finds a category's colour by its position in {@code uns/NAME_colors}. A palette remembers its categories, so that
 * the colours follow them when levels are combined, dropped or reordered.
 */
final class Palettes {
    private static final String SUFFIX = "_colors";
    private static final String FORM = "palette";
    private static final String SEPARATOR = "\t";

    private Palettes() {}

    /** The metadata, in which each palette knows its categories. */
    static NamedList marked(NamedList metadata, BiocFrame cells) {
        return changed(
                metadata,
                cells,
                (at, levels) ->
                        metadata.getOrNull(at) instanceof StringList colours && colours.length() == levels.length()
                                ? Forms.placed(colours, FORM, joined(colours) + SEPARATOR + joined(levels))
                                : metadata.get(at, StringList.class));
    }

    /** The metadata, with palettes in the order of today's levels. One that lacks a level's colour stays as it is. */
    static NamedList aligned(NamedList metadata, BiocFrame cells) {
        return changed(metadata, cells, (at, levels) -> {
            StringList palette = metadata.get(at, StringList.class);
            Map<String, String> colours = coloursByLevel(palette);
            if (colours.isEmpty()) {
                return palette;
            }
            // A combined experiment has a palette of this name from each input.
            for (int i = at + 1; i < metadata.length(); i++) {
                if (metadata.names().get(at).equals(metadata.names().getOrNull(i))
                        && metadata.getOrNull(i) instanceof StringList other) {
                    coloursByLevel(other).forEach(colours::putIfAbsent);
                }
            }
            List<String> found = IntStream.range(0, levels.length())
                    .mapToObj(levels::getOrNull)
                    .filter(colours::containsKey)
                    .map(colours::get)
                    .toList();
            return found.size() == levels.length() ? Forms.carried(palette, StringList.copyOf(found)) : palette;
        });
    }

    /** Replaces the first palette of each factor, given its position and the levels. */
    private static NamedList changed(
            NamedList metadata, BiocFrame cells, BiFunction<Integer, StringList, StringList> change) {
        NamedList result = metadata;
        for (ColumnPart part : cells.parts()) {
            String key = part.name() + SUFFIX;
            int at = metadata.names().indexOf(key);
            if (at >= 0 && part.values() instanceof Factor factor && metadata.getOrNull(at) instanceof StringList) {
                result = result.with(key, change.apply(at, factor.levels()));
            }
        }
        return result;
    }

    /** Empty if the colours were edited since they were read, for then they are meant as they stand. */
    private static Map<String, String> coloursByLevel(StringList palette) {
        Map<String, String> colours = new HashMap<>();
        int count = palette.length();
        Forms.keysIn(FORM, palette)
                .filter(text -> text.startsWith(joined(palette) + SEPARATOR))
                .map(text -> text.split(SEPARATOR, -1))
                .filter(words -> words.length == 2 * count)
                .forEach(words -> IntStream.range(0, count).forEach(i -> colours.put(words[count + i], words[i])));
        return colours;
    }

    private static String joined(StringList values) {
        return String.join(
                SEPARATOR,
                IntStream.range(0, values.length())
                        .mapToObj(i -> String.valueOf(values.getOrNull(i)))
                        .toList());
    }
}
