package org.biocj.frame;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;

/**
 * Where the rows of a merge's result were in one of its inputs. It follows subsets, and is not compared, printed or written.
 *
 * @param names the row names of that input
 */
record MergedRows(Names names, Positions rows) {
    static List<MergedRows> take(List<MergedRows> inputs, Positions taken) {
        return inputs.isEmpty()
                ? inputs
                : inputs.stream()
                        .map(input -> new MergedRows(input.names, input.rows.then(taken)))
                        .toList();
    }

    /** See {@link BiocFrame#movesSince}. */
    static Optional<Positions> moves(BiocFrame merged, BiocFrame original) {
        List<MergedRows> inputs = merged.mergedRows();
        Names own = original.rowNames();
        boolean namesTell = own.isPresent()
                && (merged.rowNames().isPresent()
                        || inputs.stream()
                                .anyMatch(input -> input.names.take(input.rows).equals(own)));
        if (namesTell || merged.rowCount() != original.rowCount()) {
            return Optional.empty();
        }
        return inputs.stream()
                .flatMap(input -> input.byNames(own).or(() -> input.byValues(merged, original)).stream())
                .findFirst();
    }

    /** Names that the original lacks are those of another input, such as a table of donors. */
    private Optional<Positions> byNames(Names own) {
        if (!names.isPresent() || !own.isPresent()) {
            return Optional.empty();
        }
        Names taken = names.take(rows);
        int[] places = new int[rows.length()];
        for (int row = 0; row < places.length; row++) {
            String name = taken.getOrNull(row);
            places[row] = name == null || name.equals(own.getOrNull(row)) ? row : own.indexOf(name);
            if (places[row] < 0) {
                return Optional.empty();
            }
        }
        boolean moved = IntStream.range(0, places.length).anyMatch(row -> places[row] != row);
        return moved ? Optional.of(Positions.adopt(places.length, places)) : Optional.empty();
    }

    /** The input was the original if one of the original's columns has changed in just the way that these rows moved. */
    private Optional<Positions> byValues(BiocFrame merged, BiocFrame original) {
        if (rows.sourceLength() != original.rowCount() || rows.isAllOf(original.rowCount())) {
            return Optional.empty();
        }
        for (int i = 0; i < original.columnCount(); i++) {
            String name = original.columnNames().getOrNull(i);
            if (name != null && merged.columnNames().contains(name)) {
                Column now = merged.column(name);
                if (!now.equals(original.column(i))
                        && now.equals(original.column(i).take(rows))) {
                    return Optional.of(rows);
                }
            }
        }
        return Optional.empty();
    }
}
