package org.biocj.utils.format.counts;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Text;

/** Finds the rows and columns that only add up the others. */
final class Totals {
    /** So many additions do not come out right by chance. */
    private static final int PROOF = 6;

    private final Table table;
    private final BitSet rows;
    private final BitSet columns;
    private final boolean trustsNames;
    private final int[] places;
    private final double[] values;

    /** With {@code trustsNames}, "Total" need not add up. */
    Totals(Table table, BitSet rows, BitSet columns, boolean trustsNames) {
        this.table = table;
        this.rows = rows;
        this.columns = columns;
        this.trustsNames = trustsNames;
        places = new int[table.rowCount()];
        values = new double[table.rowCount()];
    }

    void removeColumns() {
        remove("column", columns, columns.stream(), table.headings()::get, this::additionsInColumn);
    }

    void removeRows(IntFunction<String> names) {
        // Sorting a table moves its total from the edge.
        IntStream candidates = IntStream.concat(
                IntStream.of(rows.length() - 1, rows.nextSetBit(0)).filter(row -> row >= 0),
                rows.stream().filter(row -> Label.TOTAL.fits(names.apply(row))));
        remove("row", rows, candidates.distinct(), names, this::additionsInRow);
    }

    private void remove(
            String kind, BitSet lines, IntStream candidates, IntFunction<String> names, IntUnaryOperator additions) {
        for (int line : candidates.toArray()) {
            String name = names.apply(line);
            boolean isNamed = Label.TOTAL.fits(name) || Label.POSSIBLE_TOTAL.fits(name);
            int before = lines.previousSetBit(line - 1);
            boolean isOddLast = line == lines.length() - 1 && before >= 0 && !Label.areAlike(name, names.apply(before));
            if (!(isNamed || isOddLast) || lines.cardinality() < 2) {
                continue;
            }
            int needed = Label.TOTAL.fits(name) ? 0 : isNamed ? 1 : PROOF;
            if (additions.applyAsInt(line) >= needed || (trustsNames && needed == 0)) {
                lines.clear(line);
            } else if (needed == 0) {
                throw Problem.doubt(kind + " " + Text.quote(name)
                                + " is named like a total, but is not the sum of the others")
                        .withRemedy(
                                "use %s to set it aside, or %s to read it as values",
                                Setting.reading("summaries", "drop"), Setting.reading("summaries", "keep"))
                        .exception();
            }
        }
    }

    /** The number of additions that a row bears out, or -1 if it is not the sum of the others. */
    private int additionsInRow(int total) {
        int additions = 0;
        for (int column : columns.stream().toArray()) {
            int count = table.entries(column, places, values);
            double stated = 0;
            double sum = 0;
            int terms = 0;
            for (int i = 0; i < count; i++) {
                if (places[i] == total) {
                    stated = values[i];
                } else if (rows.get(places[i]) && !Double.isNaN(values[i])) {
                    sum += values[i];
                    terms++;
                }
            }
            if (!agree(stated, sum)) {
                return -1;
            }
            additions += Math.max(0, terms - 1);
        }
        return additions;
    }

    /** As {@link #additionsInRow}. It stops once a sum is too large, which for most tables is in the first column. */
    private int additionsInColumn(int total) {
        double[] stated = new double[places.length];
        for (int i = table.entries(total, places, values) - 1; i >= 0; i--) {
            stated[places[i]] = values[i];
        }
        boolean isNamed = Label.TOTAL.fits(table.headings().get(total));
        double[] sums = new double[places.length];
        int additions = 0;
        for (int column : columns.stream().filter(other -> other != total).toArray()) {
            for (int i = table.entries(column, places, values) - 1; i >= 0; i--) {
                int row = places[i];
                if (rows.get(row) && !Double.isNaN(values[i])) {
                    additions += sums[row] == 0 || additions > PROOF ? 0 : 1;
                    sums[row] += values[i];
                    if (!isNamed && sums[row] > stated[row] && !agree(stated[row], sums[row])) {
                        return -1;
                    }
                }
            }
        }
        return rows.stream().allMatch(row -> agree(stated[row], sums[row])) ? additions : -1;
    }

    /** Whole numbers add up exactly, and fractions as far as they were rounded. */
    private static boolean agree(double stated, double sum) {
        return stated == sum || ((stated % 1 != 0 || sum % 1 != 0) && Math.abs(stated - sum) <= 1e-3 * Math.abs(sum));
    }
}
