package org.biocj.experiments;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.internal.Text;

/**
 * Adds a table, such as one from a spreadsheet, to an experiment's column data or row data, matched by name in any
 * order.
 *
 * <pre>{@code
 * SingleCellExperiment cells = Rds.read(Path.of("cells.rds"), SingleCellExperiment.class);
 * BiocFrame table = BiocFrame.builder()
 *         .column("barcode", StringList.of("cell002", "cell001"))
 *         .column("doublet", BooleanList.of(true, false))
 *         .build();
 * List<String> warnings = new ArrayList<>();
 * cells = cells.withColumnData(NameJoin.of(cells.columnData(), table, warnings::add));
 * BooleanList first = Bioc.head(cells.columnData().booleans("doublet"), 3); // [false, true, null]
 * }</pre>
 */
public final class NameJoin {
    private NameJoin() {}

    /**
     * The data with the table's columns added. The table's names are its row names or the column that has the most of the
     * data's row names. Rows that the table lacks get missing values.
     *
     * @param warnings hears how many names, on either side, found no match
     * @throws IllegalArgumentException if no name matches, the table has one twice, or a column's name is taken
     */
    public static BiocFrame of(BiocFrame data, BiocFrame table, Consumer<String> warnings) {
        if (!data.rowNames().isPresent()) {
            throw new IllegalArgumentException("the experiment has no names to match the table's with");
        }
        StringList wanted = data.rowNames().values();
        // The row names are candidate -1, and win a tie.
        int key = IntStream.range(-1, table.columnCount())
                .boxed()
                .max(Comparator.comparingInt((Integer column) ->
                                Bioc.isIn(wanted, names(table, column)).countTrue())
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow();
        StringList given = names(table, key);
        StringList lacking = Bioc.setDiff(wanted, given);
        if (!Bioc.isIn(wanted, given).anyTrue()) {
            StringList first = given.length() > 0 || table.columnCount() == 0 ? given : names(table, 0);
            throw new IllegalArgumentException("no name in the table matches one of the experiment: the table has "
                    + examples(first) + ", and the experiment " + examples(wanted));
        }
        StringList repeated = Bioc.subset(given, Subscript.mask(Bioc.duplicated(given)));
        if (repeated.length() > 0) {
            throw new IllegalArgumentException("the table has " + examples(repeated) + " more than once");
        }
        BiocFrame rest =
                key < 0 ? table : table.subsetColumns(Subscript.positions(key).complement());
        BiocFrame joined = data.annotate(rest.withRowNames(Names.from(given)), Merge.onRowNames());
        report(lacking, wanted, "of the experiment found no match in the table, and got missing values", warnings);
        report(Bioc.setDiff(given, wanted), given, "of the table found no match in the experiment", warnings);
        return joined;
    }

    private static StringList names(BiocFrame table, int column) {
        if (column < 0) {
            return table.rowNames().values();
        }
        return table.column(column) instanceof AtomicList<?, ?> list && !(list instanceof DoubleList)
                ? list.asText()
                : StringList.of();
    }

    private static void report(StringList unmatched, StringList all, String what, Consumer<String> warnings) {
        if (unmatched.length() > 0) {
            warnings.accept(unmatched.length() + " of the " + Text.count(all.length(), "name") + " " + what + ": "
                    + examples(unmatched));
        }
    }

    private static String examples(StringList names) {
        return Text.abridge(names.length(), i -> Text.quote(names.getOrNull(i)), ", ");
    }
}
