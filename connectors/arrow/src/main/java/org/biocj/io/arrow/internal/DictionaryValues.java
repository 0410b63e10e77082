package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** Reads a column of indices into a dictionary. Text gives a factor, and anything else plain values. */
final class DictionaryValues {
    private DictionaryValues() {}

    static Column read(DictionaryEncoding encoding, Column values, List<Slice> slices, ColumnPath place) {
        Factor labels = values instanceof StringList texts ? inOrderOfAppearance(texts) : null;
        int[] meanings = labels == null
                ? IntegerList.range(0, values.length()).toArray()
                : labels.codes().toArray();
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

    private static Factor inOrderOfAppearance(StringList texts) {
        Map<String, Integer> levels = new LinkedHashMap<>();
        int[] codes = new int[texts.length()];
        Arrays.setAll(
                codes,
                i -> texts.isMissing(i)
                        ? IntegerList.MISSING
                        : levels.computeIfAbsent(texts.get(i), level -> levels.size()));
        return Factor.fromCodes(IntegerList.adopt(codes), StringList.copyOf(levels.keySet()));
    }
}
