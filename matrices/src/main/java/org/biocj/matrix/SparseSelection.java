package org.biocj.matrix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Positions;

/** Reads chosen places of another reader's lines, in any order and with repeats, at a cost that follows the entries. */
final class SparseSelection implements SparseReader {
    /** A line may claim billions of places and hold nothing. Beyond this many for each in use, a map saves memory. */
    private static final int SPARSEST_TABLE = 64;

    private final SparseReader source;
    private final int[] sourceIndices;
    private final double[] sourceValues;
    // For each place of the source, a chain of the places where it goes.
    private final IntUnaryOperator first;
    private final int[] next;
    private final int[] missing;
    private final double[] byPlace;
    private final long[] marks;
    /** Whether the chosen places ascend, as those of a mask do. */
    private final boolean ascends;

    SparseSelection(SparseReader source, Positions chosen, int mostEntries) {
        this.source = source;
        sourceIndices = new int[Math.min(chosen.sourceLength(), mostEntries)];
        sourceValues = new double[sourceIndices.length];
        next = new int[chosen.length()];
        missing = IntStream.range(0, chosen.length())
                .filter(place -> chosen.get(place) == Positions.MISSING)
                .toArray();
        byPlace = new double[chosen.length()];
        marks = new long[chosen.length() / Long.SIZE + 1];
        Arrays.fill(byPlace, DoubleList.MISSING);
        ascends = missing.length == 0
                && IntStream.range(1, chosen.length()).allMatch(i -> chosen.get(i - 1) < chosen.get(i));
        IntBinaryOperator replaceFirst;
        if (chosen.sourceLength() / SPARSEST_TABLE > (long) mostEntries + chosen.length()) {
            Map<Integer, Integer> heads = new HashMap<>();
            first = index -> heads.getOrDefault(index, -1);
            replaceFirst = (index, place) -> Objects.requireNonNullElse(heads.put(index, place), -1);
        } else {
            int[] heads = new int[chosen.sourceLength()];
            Arrays.fill(heads, -1);
            first = index -> heads[index];
            replaceFirst = (index, place) -> {
                int earlier = heads[index];
                heads[index] = place;
                return earlier;
            };
        }
        for (int place = chosen.length() - 1; place >= 0; place--) {
            if (chosen.get(place) != Positions.MISSING) {
                next[place] = replaceFirst.applyAsInt(chosen.get(place), place);
            }
        }
    }

    @Override
    public int read(int index, int[] indices, double[] values) {
        int found = keepChosen(source.read(index, sourceIndices, sourceValues));
        if (ascends) {
            System.arraycopy(sourceIndices, 0, indices, 0, found);
            System.arraycopy(sourceValues, 0, values, 0, found);
            return found;
        }
        int count = missing.length;
        System.arraycopy(missing, 0, indices, 0, count);
        for (int i = 0; i < found; i++) {
            for (int place = sourceIndices[i]; place >= 0; place = next[place]) {
                indices[count++] = place;
                byPlace[place] = sourceValues[i];
            }
        }
        sort(indices, count);
        for (int i = 0; i < count; i++) {
            values[i] = byPlace[indices[i]];
        }
        return count;
    }

    /** Leaves each chosen entry with its first place. All are moved, since a branch could not be predicted. */
    private int keepChosen(int found) {
        int count = 0;
        for (int i = 0; i < found; i++) {
            int place = first.applyAsInt(sourceIndices[i]);
            sourceIndices[count] = place;
            sourceValues[count] = sourceValues[i];
            count += ~place >>> 31;
        }
        return count;
    }

    /** Distinct places sort in linear time through a bitmap, unless they are too few to pay for sweeping it. */
    private void sort(int[] places, int count) {
        if (count < marks.length / 8) {
            Arrays.sort(places, 0, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            marks[places[i] / Long.SIZE] |= 1L << places[i];
        }
        for (int word = 0, filled = 0; filled < count; word++) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                places[filled++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
            marks[word] = 0;
        }
    }
}
