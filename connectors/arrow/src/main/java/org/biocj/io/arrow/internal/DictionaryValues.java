package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.Groups;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** Reads a column of indices into a dictionary. Text gives a factor, and anything else plain values. */
final class DictionaryValues {
    /** The level of each entry of a dictionary. */
    private record Labels(IntegerList codes, StringList levels) {}

    private DictionaryValues() {}

    static Column read(Field field, Column values, List<Slice> slices, ColumnPath place) {
        DictionaryEncoding encoding = field.getDictionary();
        Labels labels = values instanceof StringList texts ? labels(field, texts) : null;
        int[] meanings = (labels == null ? IntegerList.range(0, values.length()) : labels.codes).toArray();
        int absent = labels == null ? Positions.MISSING : IntegerList.MISSING;
        int[] codes = new int[Slice.rows(slices)];
        Slice.map(slices, (slice, first) -> {
            int start = entries(slice).start();
            int size = entries(slice).end() - start;
            boolean fits = ScalarDecoders.readInts(encoding.getIndexType(), slice, codes, first);
            for (int row = first, end = first + slice.rows(); row < end; row++) {
                int index = codes[row];
                if (index >= 0 && index < size) {
                    codes[row] = meanings[start + index];
                } else if (fits && index == IntegerList.MISSING) {
                    codes[row] = absent;
                } else {
                    throw new IOException(place + " has an index outside its dictionary of " + size);
                }
            }
            return true;
        });
        return labels == null
                ? values.take(Positions.adopt(values.length(), codes))
                : Factor.fromCodes(IntegerList.adopt(codes), labels.levels()).withOrdered(encoding.isOrdered());
    }

    private static Batches.Entries entries(Slice slice) {
        return Objects.requireNonNull(slice.dictionary());
    }

    /** The levels that the field declares, and then any others in their order of appearance. */
    private static Labels labels(Field field, StringList texts) {
        StringList all = SchemaNotes.enumLevels(field)
                .filter(declared -> !declared.equals(texts))
                .map(declared -> Bioc.combine(declared, texts))
                .orElse(texts);
        Groups groups = Groups.of(all);
        int[] firsts =
                groups.firstRows().stream().filter(row -> !all.isMissing(row)).toArray();
        int[] levelOfGroup = new int[groups.count()];
        Arrays.fill(levelOfGroup, IntegerList.MISSING);
        for (int level = 0; level < firsts.length; level++) {
            levelOfGroup[groups.groupOf(firsts[level])] = level;
        }
        int[] codes = new int[texts.length()];
        Arrays.setAll(codes, i -> levelOfGroup[groups.groupOf(all.length() - codes.length + i)]);
        return new Labels(IntegerList.adopt(codes), all.take(Positions.adopt(all.length(), firsts)));
    }
}
