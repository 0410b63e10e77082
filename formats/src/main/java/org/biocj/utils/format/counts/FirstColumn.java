package org.biocj.utils.format.counts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.spi.Text;

/** Tells whether the whole numbers in the first column of a matrix are values, or identifiers such as Entrez's. */
public final class FirstColumn {
    /** Counts repeat within so many rows. */
    private static final int MANY_ROWS = 30;

    private FirstColumn() {}

    /**
     * Whether a first column of whole numbers names the rows, which is then told in a note.
     *
     * @throws IllegalArgumentException if that is in doubt
     */
    public static boolean holdsNames(Table table, boolean hasHeader, Notices notices) {
        boolean areNames = table.headings().size() > 1
                && !table.isMatrix()
                && (table.context().known().isPresent() || holdsIdentifiers(table, hasHeader));
        if (areNames) {
            notices.note("the numbers in column " + Text.quote(table.headings().get(0)) + " are read as row names");
        }
        return areNames;
    }

    private static boolean holdsIdentifiers(Table table, boolean hasHeader) {
        List<String> names = table.headings();
        String heading = names.get(0);
        if (hasHeader && Label.areAlike(heading, names.get(1))) {
            return false;
        } else if (Label.FEATURE.fits(heading)) {
            return true;
        }
        IntegerList first = table.wholeNumbers(0).orElse(null);
        if (first == null) {
            return Label.ID.fits(heading);
        }
        boolean isFew = first.length() < MANY_ROWS;
        if (Label.headsLabels(heading)) {
            // Numbering starts at 0 or later, while counts are 0 anywhere.
            boolean areCounts = isFew && IntStream.range(1, first.length()).anyMatch(i -> first.getOrElse(i, 1) == 0);
            if (areCounts || (Label.ID.fits(heading) && areDistinct(first))) {
                return !areCounts;
            }
        } else if (!areDistinct(first) || !standsApart(first, table, names)) {
            return false;
        }
        throw Problem.doubt("column " + Text.quote(heading) + " may hold values, or the identifiers of the rows")
                .withRemedy(
                        "use %s for identifiers, or %s for values",
                        Setting.reading("row-names", "first"), Setting.reading("row-names", "none"))
                .exception();
    }

    /** Whether the column is unlike all others, by its heading or by its values. */
    private static boolean standsApart(IntegerList first, Table table, List<String> names) {
        List<String> others = names.subList(1, names.size());
        if (others.size() > 1 && Label.areAlike(others) && !Label.areAlike(names)) {
            return true;
        }
        int least = first.stream().min().orElse(0);
        long bound = first.length() > 2 ? least : least / 100;
        return first.length() > 1
                && IntStream.range(1, names.size())
                        .mapToObj(table::wholeNumbers)
                        .flatMap(Optional::stream)
                        .allMatch(other -> (other.length() >= MANY_ROWS && !areDistinct(other))
                                || IntStream.range(0, other.length()).allMatch(i -> other.getOrElse(i, 0) < bound));
    }

    /** A few identifiers may be listed twice. */
    private static boolean areDistinct(IntegerList values) {
        return IntStream.range(0, values.length()).noneMatch(values::isMissing)
                && 10 * values.stream().distinct().count() >= 9L * values.length();
    }
}
