package org.biocj.utils.internal;

import java.util.function.IntFunction;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Prints the elements of a list, one on each line, as IRanges does. */
public final class ElementLines {
    private static final int EDGE = 5;

    private ElementLines() {}

    /** A line for each element, or for the first and last few of many, each after a line break. */
    public static String lines(int count, IntFunction<@Nullable String> name, IntFunction<String> content) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            if (i == EDGE && count > 4 * EDGE) {
                text.append("\n...");
                i = count - EDGE;
            }
            String known = name.apply(i);
            String label = "[[" + (known == null || known.isEmpty() ? Integer.toString(i) : Text.quote(known)) + "]] ";
            text.append('\n')
                    .append((label + Text.fit(content.apply(i), Text.LINE_WIDTH - Text.width(label))).stripTrailing());
        }
        return text.toString();
    }
}
