package org.biocj.io.bigwig;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;

/** What is written of one sequence: sorted ranges that do not overlap, from a start that counts from 0 to an excluded end. */
final class Track {
    final String name;
    final int length;
    final int[] starts;
    final int[] ends;
    final float[] scores;

    Track(String name, int length, int count) {
        this.name = name;
        this.length = length;
        starts = new int[count];
        ends = new int[count];
        scores = new float[count];
    }

    int count() {
        return starts.length;
    }

    byte[] key() {
        return name.getBytes(StandardCharsets.UTF_8);
    }

    /** Sorts the ranges by their starts, and tells whether that changed their order. */
    boolean sort() {
        if (IntStream.range(1, count()).allMatch(i -> starts[i - 1] <= starts[i])) {
            return false;
        }
        Positions order = Bioc.order(IntegerList.of(starts));
        int[] oldStarts = starts.clone();
        int[] oldEnds = ends.clone();
        float[] oldScores = scores.clone();
        for (int i = 0; i < count(); i++) {
            starts[i] = oldStarts[order.get(i)];
            ends[i] = oldEnds[order.get(i)];
            scores[i] = oldScores[order.get(i)];
        }
        return true;
    }

    void requireNoOverlap() {
        for (int i = 1; i < count(); i++) {
            if (starts[i] < ends[i - 1]) {
                throw Problem.of(
                                Problem.Kind.INVALID,
                                "bigWig holds one score for each base, but " + range(i - 1) + " overlaps " + range(i))
                        .withRemedy("write their coverage, or each strand to a file of its own")
                        .exception();
            }
        }
    }

    private String range(int i) {
        return name + ":" + (starts[i] + 1) + "-" + ends[i];
    }
}
