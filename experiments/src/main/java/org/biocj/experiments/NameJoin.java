package org.biocj.experiments;

import java.util.function.Consumer;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.utils.Bioc;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * Adds a table, such as one from a spreadsheet, to an experiment's column data or row data, matched by name in any
 * order. It stops with a {@link Problem.Kind#DOUBT doubt} wherever a row could get the values of another.
 *
 * <pre>{@code
 * SingleCellExperiment cells = Rds.read(Path.of("cells.rds"), SingleCellExperiment.class);
 * BiocFrame table = BiocFrame.builder()
 *         .column("barcode", StringList.of("cell002", "cell001"))
 *         .column("doublet", BooleanList.of(true, false))
 *         .build();
 * List<String> notes = new ArrayList<>();
 * cells = cells.withColumnData(NameJoin.of(cells.columnData(), table, notes::add));
 * BooleanList first = Bioc.head(cells.columnData().booleans("doublet"), 3); // [false, true, null]
 * }</pre>
 */
public final class NameJoin {
    private static final NameJoin DEFAULTS = new NameJoin(null, false, false);

    private final @Nullable String key;
    private final boolean allowsUnmatched;
    private final boolean allowsRepeats;

    private NameJoin(@Nullable String key, boolean allowsUnmatched, boolean allowsRepeats) {
        this.key = key;
        this.allowsUnmatched = allowsUnmatched;
        this.allowsRepeats = allowsRepeats;
    }

    /** A join that finds the table's names by itself: its row names, or the column that holds the data's row names. */
    public static NameJoin defaults() {
        return DEFAULTS;
    }

    /** The same as {@code defaults().join(data, table, notes)}. */
    public static BiocFrame of(BiocFrame data, BiocFrame table, Consumer<String> notes) {
        return DEFAULTS.join(data, table, notes);
    }

    /** Takes the table's names from this column; "" stands for its row names. */
    public NameJoin withKey(String column) {
        return new NameJoin(column, allowsUnmatched, allowsRepeats);
    }

    /** Goes on although few names match, or some that do not match look like each other. */
    public NameJoin withUnmatchedNames() {
        return new NameJoin(key, true, allowsRepeats);
    }

    /** Gives one row of the table to all rows of the data that have its name, as for probes of one gene. */
    public NameJoin withRepeatedNames() {
        return new NameJoin(key, allowsUnmatched, true);
    }

    /**
     * The data with the table's columns added. Rows that the table lacks get missing values. Spaces around a name do not
     * count, nor do the dots and the X that R's {@code read.csv} puts into names.
     *
     * @param notes hears how many names, on either side, found no match
     * @throws IllegalArgumentException if no name matches, the table has one twice, a column's name is taken, or there is
     *     a doubt
     */
    public BiocFrame join(BiocFrame data, BiocFrame table, Consumer<String> notes) {
        if (!data.rowNames().isPresent()) {
            throw new IllegalArgumentException("the experiment has no names to match the table's with");
        }
        StringList wanted = data.rowNames().values();
        JoinKey chosen = key == null ? JoinKey.find(wanted, table) : JoinKey.named(key, wanted, table);
        StringList given = chosen.names();
        StringList matched = Bioc.subset(given, Subscript.mask(Bioc.isIn(given, Bioc.dropMissing(wanted))));
        if (matched.length() == 0) {
            throw new IllegalArgumentException("no name in the table matches one of the experiment: the table has "
                    + examples(given) + ", and the experiment " + examples(wanted));
        } else if (repeats(matched).length() > 0) {
            throw new IllegalArgumentException("the table has " + examples(repeats(matched)) + " more than once");
        }
        StringList shared = Bioc.intersect(repeats(wanted), matched);
        if (!allowsRepeats && shared.length() > 0) {
            throw Problem.doubt("the experiment has " + examples(shared)
                            + " more than once, and the table cannot tell them apart")
                    .withRemedy(
                            "make the names unique, or give each of them the same row with %s",
                            Setting.option("withRepeatedNames", ""))
                    .exception();
        }
        StringList lacking = Bioc.setDiff(wanted, matched);
        StringList spare = Bioc.setDiff(Bioc.dropMissing(given), matched);
        if (!allowsUnmatched) {
            requireTrueHeading(chosen.heading(), lacking);
            requireTrueMisses(matched.length(), lacking, spare);
        }
        BiocFrame rows = Bioc.subset(chosen.restOf(table), Subscript.mask(Bioc.isIn(given, matched)));
        BiocFrame joined = data.annotate(rows.withRowNames(Names.from(matched)), Merge.onRowNames());
        tell(lacking, wanted, "of the experiment found no match in the table, and got missing values", notes);
        tell(spare, given, "of the table found no match in the experiment", notes);
        return joined;
    }

    /** A table without a header can look like one with, and then its first name heads the others. */
    private static void requireTrueHeading(String heading, StringList lacking) {
        if (!heading.isEmpty() && lacking.asList().contains(heading)) {
            throw Problem.doubt("the table's heading " + Text.quote(heading)
                            + " is one of the experiment's names, so its first row may be a record")
                    .withRemedy(
                            "if it is, read the table with %s, and otherwise use %s",
                            Setting.reading("header", "false"), Setting.option("withUnmatchedNames", ""))
                    .exception();
        }
    }

    /** One side may well be a part of the other. Leftovers on both sides may be the same names, or another sample's. */
    private static void requireTrueMisses(int matches, StringList lacking, StringList spare) {
        String cause = matches < Math.min(lacking.length(), spare.length())
                ? "only " + matches + " of the experiment's " + (matches + lacking.length())
                        + " names match the table's: it has " + examples(lacking) + ", and the table " + examples(spare)
                : Spellings.nearMiss(lacking, spare)
                        .map(pair -> "the experiment's " + Text.quote(pair.getKey()) + " does not match the table's "
                                + Text.quote(pair.getValue()) + ", but may mean the same")
                        .orElse(null);
        if (cause != null) {
            throw Problem.doubt(cause)
                    .withRemedy(
                            "mend the names, or leave the rest without values with %s",
                            Setting.option("withUnmatchedNames", ""))
                    .exception();
        }
    }

    private static StringList repeats(StringList names) {
        return Bioc.unique(Bioc.subset(names, Subscript.mask(Bioc.duplicated(names))));
    }

    private static void tell(StringList unmatched, StringList all, String what, Consumer<String> notes) {
        if (unmatched.length() > 0) {
            notes.accept(unmatched.length() + " of the " + Text.count(all.length(), "name") + " " + what + ": "
                    + examples(unmatched));
        }
    }

    private static String examples(StringList names) {
        return Text.abridge(names.length(), i -> Text.quote(names.getOrNull(i)), ", ");
    }
}
