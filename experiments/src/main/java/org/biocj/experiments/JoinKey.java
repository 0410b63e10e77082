package org.biocj.experiments;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.spi.Text;

/**
 * The place where a table has its names, for a {@link NameJoin}.
 *
 * @param column a column's position, or {@link #ROW_NAMES}
 * @param heading what {@link NameJoin#withKey} calls it
 * @param names its values, spelled as the experiment spells them
 * @param rows for each of the experiment's names, the first row that has it
 */
record JoinKey(int column, String heading, StringList names, Positions rows) {
    private static final int ROW_NAMES = -1;
    /** R's {@code read.csv} puts an X before a name that is a number. */
    private static final Pattern NUMBER = Pattern.compile("X?[0-9]+");

    private static final Pattern NAMING_HEADING = Pattern.compile(
            "(?i)(.*[._ ])?(id|sample|cell|barcode|name|gene|feature|probe)s?([._ ]?(id|name))?|entrez.*");

    /** The key that the caller chose. */
    static JoinKey named(String heading, StringList wanted, BiocFrame table) {
        boolean rowNames = heading.isEmpty() && table.rowNames().isPresent();
        return at(rowNames ? ROW_NAMES : table.columnNames().positionOf("the key", heading), wanted, table);
    }

    /** The key that has the most of the wanted names, unless another may be meant as well. */
    static JoinKey find(StringList wanted, BiocFrame table) {
        List<JoinKey> all = IntStream.range(table.rowNames().isPresent() ? ROW_NAMES : 0, table.columnCount())
                .mapToObj(column -> at(column, wanted, table))
                .toList();
        JoinKey best = all.stream()
                .max(Comparator.comparingInt(JoinKey::matches)
                        .thenComparing(JoinKey::column, Comparator.reverseOrder()))
                .orElseThrow(() -> new IllegalArgumentException("the table has no columns and no row names"));
        // Numbers match by chance: as line numbers, ranks or batches.
        boolean numbers = best.matches() > 0 && best.holdsNumbers();
        if (best.column == ROW_NAMES && !numbers) {
            return best;
        }
        // So may a few names, if the true key is spelled otherwise.
        boolean few =
                best.matches() > 0 && best.matches() < best.rows.length() && 2 * best.matches() <= table.rowCount();
        for (JoinKey other : all) {
            // A column of controls or of parents names some samples too, but far from all.
            boolean rival = 2 * other.matches() > best.matches()
                    ? other.contradicts(best)
                    : (numbers || (few && other.isHeadedAsNames()))
                            && !best.isHeadedAsNames()
                            && other.couldName()
                            && (best.column != 0 || (other.isHeadedAsNames() && best.countsLines()));
            if (rival) {
                throw Problem.doubt("the table's names may be in " + best.label() + " or in " + other.label())
                        .withRemedy(
                                "choose with %s or %s",
                                Setting.option("withKey", best.heading), Setting.option("withKey", other.heading))
                        .exception();
            }
        }
        return best;
    }

    private static JoinKey at(int column, StringList wanted, BiocFrame table) {
        StringList texts = column == ROW_NAMES
                ? table.rowNames().values()
                : table.column(column) instanceof AtomicList<?, ?> list ? list.asText() : StringList.of();
        StringList names = Spellings.restore(texts, wanted);
        String heading = column == ROW_NAMES ? "" : table.columnNames().values().cell(column);
        return new JoinKey(column, heading, names, Bioc.match(Bioc.unique(Bioc.dropMissing(wanted)), names));
    }

    /** The table without the key. */
    BiocFrame restOf(BiocFrame table) {
        return column == ROW_NAMES
                ? table
                : table.subsetColumns(Subscript.positions(column).complement());
    }

    private int matches() {
        return (int) IntStream.range(0, rows.length()).filter(this::has).count();
    }

    private boolean has(int name) {
        return rows.get(name) != Positions.MISSING;
    }

    private boolean contradicts(JoinKey other) {
        return IntStream.range(0, rows.length())
                .anyMatch(i -> has(i) && other.has(i) && rows.get(i) != other.rows.get(i));
    }

    private boolean holdsNumbers() {
        return Bioc.dropMissing(names).stream().allMatch(NUMBER.asMatchPredicate());
    }

    private boolean countsLines() {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, names.length())
                        .allMatch(i -> names.cell(i).replace("X", "").equals(String.valueOf(first + i))));
    }

    private boolean isHeadedAsNames() {
        return NAMING_HEADING.matcher(heading).matches();
    }

    private boolean couldName() {
        return (isHeadedAsNames() || column <= 0) && !Bioc.duplicated(names).anyTrue();
    }

    private String label() {
        return column == ROW_NAMES ? "its row names" : "the column " + Text.quote(heading);
    }
}
