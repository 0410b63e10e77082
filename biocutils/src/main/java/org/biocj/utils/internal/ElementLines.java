package org.biocj.utils.internal;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Prints the elements of a list, one on each line, as IRanges does. */
public final class ElementLines {
    private static final int EDGE = 5;

    private ElementLines() {}

    /** A line for each element, or for the first and last few of many, each after a line break. */
    public static String lines(int count, IntFunction<@Nullable String> name, IntFunction<String> content) {
        return join(
                count,
                4 * EDGE,
                EDGE,
                name,
                (label, i) -> label + Text.fit(content.apply(i), Text.LINE_WIDTH - Text.width(label)));
    }

    /** The same for elements that take a few lines each, of which fewer are shown. */
    public static String blocks(int count, IntFunction<@Nullable String> name, IntFunction<String> content) {
        return join(count, EDGE, 2, name, (label, i) -> label + content.apply(i));
    }

    private static String join(
            int count,
            int most,
            int edge,
            IntFunction<@Nullable String> name,
            BiFunction<String, Integer, String> labelled) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            if (i == edge && count > most) {
                text.append("\n...");
                i = count - edge;
            }
            String known = name.apply(i);
            String label = "[[" + (known == null || known.isEmpty() ? Integer.toString(i) : Text.quote(known)) + "]] ";
            text.append('\n').append(labelled.apply(label, i).stripTrailing());
        }
        return text.toString();
    }
}
