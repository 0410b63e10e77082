package org.biocj.rds;

import java.util.List;
import org.biocj.rds.edits.Nodes;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.parts.LiteralParts;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.format.select.Parts;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Prints an object as its class and a line for each part. */
final class ObjectPrinter {
    private static final int MOST_PARTS = 1000;
    private static final int WIDEST_NAME = 40;

    private ObjectPrinter() {}

    static String literal(RNode node, Parts all) {
        if (node.isCode() && !(node instanceof RClosure && node.flags().isS4())) {
            return node.code();
        }
        List<String> classes = Nodes.classes(node);
        String title = classes.isEmpty() ? node.typeName() : join(classes) + " (" + node.typeName() + ")";
        return node instanceof RNull
                ? "NULL"
                : title + " with " + Text.count(all.listed().size(), "part") + lines(all.listed());
    }

    /** The value as it prints itself, and then what rides on it. */
    static String typed(Object value, Parts all) {
        UnclaimedParts unclaimed = UnclaimedParts.of(value).orElse(null);
        if (unclaimed == null || Extras.describe(value).isEmpty()) {
            return value.toString();
        }
        List<Parts.Part> parts = all.listed();
        List<Parts.Part> extra =
                parts.subList(parts.size() - unclaimed.slotNames().size(), parts.size());
        return value
                + (unclaimed.classes().isEmpty() ? "" : "\nR class: " + join(unclaimed.classes()))
                + (extra.isEmpty() ? "" : "\nfurther parts:" + lines(extra));
    }

    private static String join(List<String> classes) {
        return Text.fit(String.join(", ", classes), Text.LINE_WIDTH);
    }

    private static String lines(List<Parts.Part> parts) {
        StringBuilder text = new StringBuilder();
        List<Parts.Part> shown = parts.subList(0, Math.min(parts.size(), MOST_PARTS));
        int width = shown.stream()
                .mapToInt(part -> Text.width(Text.fit(part.name(), WIDEST_NAME)))
                .max()
                .orElse(0);
        for (Parts.Part part : shown) {
            text.append("\n  ")
                    .append(Text.padRight(Text.fit(part.name(), WIDEST_NAME), width))
                    .append("  ")
                    .append(Text.fit(describe(part), Text.LINE_WIDTH - width - 4));
        }
        return parts.size() > MOST_PARTS ? text + "\n  ..." : text.toString();
    }

    private static String describe(Parts.Part part) {
        try {
            return describe(part.value().get());
        } catch (IllegalArgumentException e) {
            return "not read: " + Problem.of(e);
        }
    }

    /** The type and size of a value, with its R class if that says more, and its value if it has just one. */
    private static String describe(@Nullable Object value) {
        if (value == null) {
            return "NULL";
        } else if (value instanceof RNode node) {
            if (node.isCode()) {
                return node.code().lines().findFirst().orElse("").strip();
            }
            long count = LiteralParts.of(node).stream()
                    .filter(LiteralParts.Part::isListed)
                    .count();
            return Nodes.className(node) + (count == 0 ? "" : " with " + Text.count(count, "part"));
        }
        String subclass = UnclaimedParts.subclass(value);
        String suffix = subclass.isEmpty() ? "" : " (" + subclass + ")";
        if (value instanceof TwoWay twoWay) {
            return twoWay.typeName() + " " + twoWay.rowCount() + " x " + twoWay.columnCount() + suffix;
        } else if (value instanceof AtomicList<?, ?> list && list.length() == 1) {
            return list.typeName() + " "
                    + (list instanceof StringList text ? Text.quote(text.getOrNull(0)) : list.cell(0)) + suffix;
        }
        return (value instanceof Column column
                        ? column.typeName() + " of " + column.length()
                        : value.getClass().getSimpleName())
                + suffix;
    }
}
