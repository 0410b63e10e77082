package org.biocj.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;

/** Words for the page and for errors. */
final class Prose {
    private static final int LONGEST_LABEL = 200;
    private static final int MOST_LISTED = 8;

    private Prose() {}

    static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String shape(TwoWay table) {
        return number(table.rowCount()) + " × " + number(table.columnCount());
    }

    static String list(List<String> items) {
        return items.stream().limit(MOST_LISTED).map(Prose::label).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + number(items.size() - MOST_LISTED) + " more" : "");
    }

    /** A name from the data, of a length that fits on a page. */
    static String label(String text) {
        return cut(text, LONGEST_LABEL);
    }

    /** A name, or the position of what has none. */
    static String name(Names names, int position) {
        String name = names.isPresent() ? names.getOrNull(position) : null;
        return name == null || name.isEmpty() ? "[" + position + "]" : label(name);
    }

    static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length) + "…";
    }
}
