package org.biocj.io.text;

import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.internal.Text;

/** Tells whether the whole numbers in the first column of a matrix are values, or identifiers such as Entrez's. */
final class FirstColumn {
    /** Counts repeat within so many rows. */
    private static final int MANY_ROWS = 30;

    private FirstColumn() {}

    static boolean holdsIdentifiers(TableBody body, List<String> names, boolean hasHeader) {
        String heading = names.get(0);
        if (hasHeader && Label.areAlike(heading, names.get(1))) {
            return false;
        } else if (Label.FEATURE.fits(heading)) {
            return true;
        } else if (!body.holdsIntegers(0)) {
            return Label.ID.fits(heading);
        }
        IntegerList first = body.wholeNumbers(0);
        boolean isFew = first.length() < MANY_ROWS;
        if (Label.headsLabels(heading)) {
            // Numbering starts at 0 or later, while counts are 0 anywhere.
            boolean areCounts = isFew && IntStream.range(1, first.length()).anyMatch(i -> first.getOrElse(i, 1) == 0);
            if (areCounts || (Label.ID.fits(heading) && areDistinct(first))) {
                return !areCounts;
            }
        } else if (!areDistinct(first) || !standsApart(first, body, names)) {
            return false;
        }
        throw Problem.doubt("column " + Text.quote(heading) + " may hold values, or the identifiers of the rows")
                .withRemedy(
                        "use %s for identifiers, or %s for values",
                        Setting.reading("row-names", "first"), Setting.reading("row-names", "none"))
                .exception();
    }

    /** Whether the column is unlike all others, by its heading or by its values. */
    private static boolean standsApart(IntegerList first, TableBody body, List<String> names) {
        List<String> others = names.subList(1, names.size());
        if (others.size() > 1 && Label.areAlike(others) && !Label.areAlike(names)) {
            return true;
        }
        int least = first.stream().min().orElse(0);
        long bound = first.length() > 2 ? least : least / 100;
        return first.length() > 1
                && IntStream.range(1, names.size())
                        .filter(body::holdsIntegers)
                        .mapToObj(body::wholeNumbers)
                        .allMatch(other -> (other.length() >= MANY_ROWS && !areDistinct(other))
                                || IntStream.range(0, other.length()).allMatch(i -> other.getOrElse(i, 0) < bound));
    }

    /** A few identifiers may be listed twice. */
    private static boolean areDistinct(IntegerList values) {
        return IntStream.range(0, values.length()).noneMatch(values::isMissing)
                && 10 * values.stream().distinct().count() >= 9L * values.length();
    }
}
