package org.biocj.rds.literal;

import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.biocj.utils.Column;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** A node in one short line, at a cost that does not grow with the data. */
final class NodeSummary {
    private static final int MAX_VALUES = 4;
    private static final int MAX_CHARACTERS = 40;

    private NodeSummary() {}

    static String of(RNode node) {
        StringBuilder line = new StringBuilder(node.typeName()).append(detail(node));
        if (node.attributes().get("class").orElse(null) instanceof RString classes) {
            line.append(" class ")
                    .append(first(classes.length(), i -> text(classes.values().getOrNull(i))));
        }
        return line.toString();
    }

    private static String detail(RNode node) {
        if (node instanceof RVector vector) {
            boolean bare = vector instanceof RList || vector.length() == 0;
            return "[" + vector.length() + "]" + (bare ? "" : " " + first(vector.length(), i -> value(vector, i)));
        } else if (node instanceof RSkipped skipped) {
            return "[" + skipped.length() + "]";
        } else if (node instanceof RPairList list) {
            return "[" + list.cells().size() + "]"
                    + (list.isCode() ? " " + text(Deparser.deparse(list, MAX_CHARACTERS)) : "");
        } else if (node instanceof RAltrep altrep) {
            OptionalLong length = altrep.length();
            return (length.isPresent() ? "[" + length.getAsLong() + "] " : " ") + text(altrep.className());
        } else if (node instanceof RSymbol symbol) {
            return " " + text(symbol.name());
        } else if (node instanceof RBuiltin builtin) {
            return " " + text(builtin.name());
        } else if (node instanceof RChar string) {
            return " " + text(string.value());
        } else if (node instanceof RNamedReference named) {
            return " "
                    + first(
                            named.names().length(),
                            i -> text(named.names().values().getOrNull(i)));
        }
        return "";
    }

    private static String value(RVector vector, int i) {
        if (vector instanceof RString strings) {
            String value = strings.values().getOrNull(i);
            return value == null ? "NA" : '"' + text(value) + '"';
        } else if (vector instanceof RLogical logical) {
            return logical.values().isMissing(i) ? "NA" : logical.values().get(i) == 0 ? "FALSE" : "TRUE";
        }
        return ((Column) vector.payload()).cell(i);
    }

    private static String first(int length, IntFunction<String> value) {
        StringJoiner values = new StringJoiner(", ", "", length > MAX_VALUES ? ", ..." : "");
        for (int i = 0; i < Math.min(length, MAX_VALUES); i++) {
            values.add(value.apply(i));
        }
        return values.toString();
    }

    private static String text(@Nullable String value) {
        return Text.fit(value, MAX_CHARACTERS);
    }
}
