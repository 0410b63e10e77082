package org.biocj.io.arrow.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.arrow.vector.FieldVector;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** Every value that one dictionary has held, through its deltas and replacements. */
final class DictionaryValues {
    private final Decoder decoder;
    private int start;
    private int end;
    private @Nullable Column values;

    DictionaryValues(Decoder decoder) {
        this.decoder = decoder;
    }

    void add(FieldVector vector, boolean delta) {
        decoder.add().accept(vector);
        start = delta ? start : end;
        end = Math.addExact(end, vector.getValueCount());
    }

    /** The decoder of a field whose indices point into this dictionary. */
    Decoder indices(boolean ordered, ColumnPath place) {
        IntStream.Builder positions = IntStream.builder();
        return Decoder.byRow(
                (vector, row) -> positions.add(
                        vector.isNull(row) ? Positions.MISSING : position(ScalarDecoders.integer(vector, row), place)),
                () -> column(positions.build().toArray(), ordered));
    }

    private int position(long index, ColumnPath place) {
        if (index < 0 || index >= end - start) {
            throw new IllegalArgumentException(
                    place + " has the index " + index + " in a dictionary of " + (end - start));
        }
        return start + (int) index;
    }

    private Column column(int[] positions, boolean ordered) {
        if (values == null) {
            values = decoder.finish().get();
        }
        Column all = values;
        if (all instanceof StringList texts) {
            Map<String, Integer> levels = new LinkedHashMap<>();
            IntegerList.Builder codes = IntegerList.builder();
            for (int i = 0; i < texts.length(); i++) {
                if (texts.isMissing(i)) {
                    codes.addMissing();
                } else {
                    codes.add(levels.computeIfAbsent(texts.get(i), level -> levels.size()));
                }
            }
            all = Factor.fromCodes(codes.build(), StringList.copyOf(levels.keySet()))
                    .withOrdered(ordered);
        }
        return all.take(Positions.adopt(end, positions));
    }
}
