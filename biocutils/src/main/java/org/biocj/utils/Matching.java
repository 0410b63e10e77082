package org.biocj.utils;

import java.util.Arrays;
import java.util.List;
import org.biocj.utils.Inputs.Purpose;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.text.TextDictionary;
import org.biocj.utils.text.Utf8Strings;

/** Finds the rows of one column in another. Joining the two first gives them one type. */
final class Matching {
    private Matching() {}

    static Positions match(String operation, Column wanted, Column table) {
        if (table instanceof Rle<?> rle) {
            return Positions.adopt(
                    table.length(),
                    match(operation, wanted, rle.runValues()).stream()
                            .map(run -> run == Positions.MISSING ? run : rle.runStart(run))
                            .toArray());
        }
        if (wanted instanceof StringList many && table instanceof StringList few && few.length() <= many.length()) {
            return lookUp(many.utf8(), few.utf8());
        }
        Column left = ColumnAccess.withNames(wanted, Names.NONE);
        Column right = ColumnAccess.withNames(table, Names.NONE);
        Groups groups = Groups.of(
                Inputs.of(Purpose.LOOK_UP, operation, List.of(left, right)).combineRows());
        int[] firsts = new int[groups.count()];
        Arrays.fill(firsts, Positions.MISSING);
        for (int row = table.length() - 1; row >= 0; row--) {
            firsts[groups.groupOf(wanted.length() + row)] = row;
        }
        int[] found = new int[wanted.length()];
        Arrays.setAll(found, row -> firsts[groups.groupOf(row)]);
        return Positions.adopt(table.length(), found);
    }

    /** Only the table is hashed into memory, and all threads search it. */
    private static Positions lookUp(Utf8Strings wanted, Utf8Strings table) {
        TextDictionary known = new TextDictionary();
        // A string's first row is at its number plus 2. Before them are those of missing and of unknown strings.
        int[] firsts = new int[table.length() + 2];
        Arrays.fill(firsts, Positions.MISSING);
        for (int row = 0; row < table.length(); row++) {
            int slot = table.entry(row) < 0 ? 0 : known.numberOf(table, row) + 2;
            firsts[slot] = firsts[slot] == Positions.MISSING ? row : firsts[slot];
        }
        int[] found = new int[wanted.length()];
        Parallel.stripes(0, found.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                found[row] = firsts[wanted.entry(row) < 0 ? 0 : known.find(wanted, row) + 2];
            }
            return found;
        });
        return Positions.adopt(table.length(), found);
    }

    static BooleanList isIn(String operation, Column wanted, Column table) {
        if (wanted instanceof Rle<?> rle) {
            return rle.map(values -> isIn(operation, values, table)).decode();
        }
        Positions found = match(operation, wanted, table);
        return BooleanList.generate(found.length(), row -> false, row -> found.get(row) != Positions.MISSING);
    }

    /** The distinct rows of {@code left} that are, or are not, in {@code right}, in the type that the two combine to. */
    static <C extends Column> C select(String operation, C left, C right, boolean inRight) {
        C distinct = Bioc.unique(left);
        BooleanList found = isIn(operation, distinct, right);
        C kept = Bioc.subset(distinct, Subscript.mask(inRight ? found : found.not()));
        C both = Inputs.of(Purpose.LOOK_UP, operation, List.of(kept, Bioc.unique(right)))
                .combineRows();
        C promoted = ColumnAccess.withNames(Bioc.head(both, kept.length()), ColumnAccess.names(kept));
        // Unless their type changed, the rows keep what rides on them.
        return promoted.equals(kept) ? kept : promoted;
    }
}
