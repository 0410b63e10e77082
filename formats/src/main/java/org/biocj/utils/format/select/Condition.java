package org.biocj.utils.format.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedBooleanList;
import org.biocj.lists.CompressedList;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.NumberList;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Rle;
import org.biocj.utils.Setting;
import org.biocj.utils.Spelled;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A test of one column of a frame.
 *
 * @param text a column's name, one of {@code = != < <= > >=}, and a value, as in {@code sum>500}. The first two take
 *     several values, as in {@code type=T cell,B cell}.
 * @param option the method that was given the text, such as "withRowsWhere", which the remedy of a doubt names
 */
public record Condition(String text, String option) {
    private static final Pattern OPERATOR = Pattern.compile("[!<>=]=|[<>=]");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final int MOST_PIECES = 8;
    private static final int MOST_SHOWN = 100;

    /** Checks that the text has an operator. */
    public Condition {
        if (!OPERATOR.matcher(text).find()) {
            throw new IllegalArgumentException(
                    "the condition is \"" + text + "\", but one like type=T cell,B cell or sum>500 is expected");
        }
    }

    /** A column's name may hold an operator itself, as "age>60" does. */
    private MatchResult operatorFor(BiocFrame frame) {
        List<MatchResult> all = OPERATOR.matcher(text).results().toList();
        return all.stream()
                .filter(each -> frame.columnNames()
                        .contains(text.substring(0, each.start()).strip()))
                .findFirst()
                .orElse(all.get(0));
    }

    String columnIn(BiocFrame frame) {
        return text.substring(0, operatorFor(frame).start()).strip();
    }

    /** For each row, whether it holds. A missing value meets no condition, and a list meets one that any of its values does. */
    public BooleanList test(BiocFrame frame) {
        return test(frame, null);
    }

    /** With a listener, a label that no row has is no error: it hears of the few labels by which that can be judged later. */
    BooleanList test(BiocFrame frame, @Nullable Consumer<StringList> evidence) {
        MatchResult found = operatorFor(frame);
        Column column = frame.column(columnIn(frame));
        return column instanceof CompressedList<?> lists && !found.group().equals("!=")
                ? CompressedBooleanList.from(lists.relist(test(lists.unlist(), found, evidence)))
                        .any()
                : test(column, found, evidence);
    }

    private BooleanList test(Column column, MatchResult found, @Nullable Consumer<StringList> evidence) {
        Column plain = column instanceof Rle<?> runs ? runs.decode() : column;
        Column values = plain instanceof Spelled spelled ? spelled.asText() : plain;
        String operand = text.substring(found.end()).strip();
        if (found.group().matches("!?=+") && (values instanceof StringList || values instanceof Factor)) {
            return testLabels((AtomicList<?, ?>) values, text.substring(0, found.end()), operand, evidence);
        }
        try {
            return test(values, found.group(), operand);
        } catch (IllegalArgumentException e) {
            throw new ProblemException(
                    Problem.of(e)
                            .at("the condition \"" + text + "\" does not fit its column, which is "
                                    + column.typeName()),
                    e);
        }
    }

    /** A label may hold a comma, as "CD4-positive, alpha-beta T cell" does, so any run of the pieces counts. */
    private BooleanList testLabels(
            AtomicList<?, ?> column, String start, String operand, @Nullable Consumer<StringList> evidence) {
        StringList labels =
                column instanceof Factor factor ? factor.levels() : Bioc.unique(Bioc.dropMissing((StringList) column));
        Names known = Names.from(labels);
        List<String> pieces = List.of(operand.split(",", -1));
        List<String> wanted = new ArrayList<>();
        BitSet understood = new BitSet();
        for (int from = 0; from < pieces.size(); from++) {
            for (int to = from + 1; to <= Math.min(pieces.size(), from + MOST_PIECES); to++) {
                String run = String.join(",", pieces.subList(from, to)).strip();
                if (known.contains(run) || QUOTED.matcher(run).matches()) {
                    wanted.add(known.contains(run) ? run : run.substring(1, run.length() - 1));
                    understood.set(from, to);
                }
            }
        }
        List<String> telling = new ArrayList<>();
        for (int i = understood.nextClearBit(0); i < pieces.size(); i = understood.nextClearBit(i + 1)) {
            // A label that is chosen anyway is not the one that was meant.
            StringList others = Bioc.setDiff(labels, StringList.copyOf(wanted));
            if (evidence == null) {
                requireNoSlip(start, pieces, i, others);
            } else {
                Spelling.nearest(pieces.get(i).strip(), others).ifPresent(telling::add);
                others.stream().limit(MOST_SHOWN).forEach(telling::add);
            }
        }
        if (evidence != null) {
            telling.addAll(wanted);
            evidence.accept(StringList.copyOf(telling));
        }
        return among(column, StringList.copyOf(wanted), start.endsWith("!="));
    }

    /** An unknown label selects nothing and excludes nothing, which is seldom what was meant. */
    private void requireNoSlip(String start, List<String> pieces, int unknown, StringList labels) {
        String typed = pieces.get(unknown).strip();
        Optional<String> near = Spelling.nearest(typed, labels);
        if (typed.isEmpty() || (near.isEmpty() && (!start.endsWith("!=") || typed.equals("NA")))) {
            return;
        }
        List<String> quoted = new ArrayList<>(pieces);
        quoted.set(unknown, '"' + typed + '"');
        throw Problem.doubt("no row has the value " + Text.quote(typed) + ", but there "
                        + near.map(label -> "is " + Text.quote(label))
                                .orElseGet(() -> "are " + Text.abridge(labels.length(), labels::get, ", ")))
                .at("the condition \"" + start + String.join(",", pieces) + '"')
                .withRemedy(
                        "correct it, or quote it if it is meant: %s",
                        Setting.option(option, start + String.join(",", quoted)))
                .exception();
    }

    private static BooleanList among(AtomicList<?, ?> column, AtomicList<?, ?> values, boolean negated) {
        BooleanList among = Bioc.isIn(column, values);
        return (negated ? among.not() : among).and(Bioc.isMissing(column).not());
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
        StringList texts = StringList.of(operand.split(",", -1)).map(String::strip);
        return among(list, values(list, texts), operator.equals("!="));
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
