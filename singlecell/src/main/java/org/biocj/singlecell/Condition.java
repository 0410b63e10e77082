package org.biocj.singlecell;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;

/** A test of one column, spelled as text: {@code type=T cell,B cell} or {@code sum>500}. */
record Condition(String text) {
    private static final Pattern OPERATOR = Pattern.compile("[!<>=]=|[<>=]");

    Condition {
        if (!OPERATOR.matcher(text).find()) {
            throw new IllegalArgumentException(
                    "the condition is \"" + text + "\", but one like type=T cell,B cell or sum>500 is expected");
        }
    }

    /** Where it holds. A column's name may hold an operator itself, as "age>60" does. */
    BooleanList test(BiocFrame frame) {
        Matcher operator = OPERATOR.matcher(text);
        List<MatchResult> all = operator.results().toList();
        MatchResult found = all.stream()
                .filter(each -> frame.columnNames()
                        .contains(text.substring(0, each.start()).strip()))
                .findFirst()
                .orElse(all.get(0));
        Column column = frame.column(text.substring(0, found.start()).strip());
        try {
            return test(
                    column instanceof Rle<?> runs ? runs.decode() : column,
                    found.group(),
                    text.substring(found.end()).strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the condition \"" + text + "\" does not fit its column, which is " + column.typeName() + ": "
                            + e.getMessage(),
                    e);
        }
    }

    private static BooleanList test(Column column, String operator, String operand) {
        if (!(column instanceof AtomicList<?, ?> list)) {
            throw new IllegalArgumentException("it has no single values");
        } else if (operator.startsWith("<") || operator.startsWith(">")) {
            if (list instanceof StringList) {
                throw new IllegalArgumentException("text takes only = and !=");
            }
            AtomicList<?, ?> bound = values(list, StringList.of(operand));
            return switch (operator) {
                case "<" -> list.isLessThan(bound);
                case "<=" -> list.isAtMost(bound);
                case ">" -> list.isGreaterThan(bound);
                default -> list.isAtLeast(bound);
            };
        }
        // A label may hold a comma, as "CD4-positive, alpha-beta T cell" does, so any run of the pieces counts.
        List<String> pieces = List.of(operand.split(",", -1));
        AtomicList.Builder<StringList, String> labels = StringList.builder();
        boolean labelled = !(list instanceof NumberList || list instanceof DateList);
        for (int from = 0; from < pieces.size(); from++) {
            for (int to = from + 1; to <= (labelled ? Math.min(pieces.size(), from + 8) : from + 1); to++) {
                labels.add(String.join(",", pieces.subList(from, to)).strip());
            }
        }
        BooleanList among = Bioc.isIn(list, values(list, labels.build()));
        return (operator.equals("!=") ? among.not() : among)
                .and(Bioc.isMissing(list).not());
    }

    private static AtomicList<?, ?> values(AtomicList<?, ?> column, StringList texts) {
        if (column instanceof BooleanList) {
            return texts.map(text -> switch (text.toUpperCase(Locale.ROOT)) {
                        case "TRUE" -> "1";
                        case "FALSE" -> "0";
                        default -> text;
                    })
                    .parseDoubles();
        }
        return column instanceof NumberList
                ? texts.parseDoubles()
                : column instanceof DateList ? texts.parseDates() : texts;
    }
}
