package org.biocj.frame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.Groups;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Sizes;

/**
 * Which rows a join takes.
 *
 * @param keyRows for each result row, a row with its key, counted through all inputs laid end to end
 * @param rows for each input, the row that each result row takes from it, or a missing one
 */
record JoinPlan(Positions keyRows, List<Positions> rows) {
    enum Kind {
        INNER,
        LEFT,
        RIGHT,
        OUTER
    }

    /** {@code keys} groups the rows of all inputs, which have these sizes, laid end to end. */
    static JoinPlan of(Kind kind, Groups keys, int[] sizes) {
        int[] starts = new int[sizes.length];
        for (int i = 1; i < sizes.length; i++) {
            starts[i] = starts[i - 1] + sizes[i - 1];
        }
        int leader = kind == Kind.RIGHT ? sizes.length - 1 : 0;
        int total = starts[sizes.length - 1] + sizes[sizes.length - 1];
        Positions keyRows = Positions.range(total, starts[leader], starts[leader] + sizes[leader]);
        List<Positions> rows = new ArrayList<>(List.of(Positions.range(sizes[leader], 0, sizes[leader])));
        if (kind == Kind.OUTER) {
            IntStream others = keys.firstRows().stream().filter(row -> row >= sizes[0]);
            keyRows = Positions.adopt(
                    total, IntStream.concat(keyRows.stream(), others).toArray());
            rows.set(
                    0,
                    Positions.adopt(
                            sizes[0],
                            keyRows.stream()
                                    .map(row -> row < sizes[0] ? row : Positions.MISSING)
                                    .toArray()));
        }
        Chains chains = new Chains(keys);
        for (int input = 0; input < sizes.length; input++) {
            if (input != leader) {
                Step step = chains.match(keyRows, starts[input], sizes[input], kind != Kind.INNER);
                if (!step.kept().isAllOf(keyRows.length())) {
                    keyRows = keyRows.then(step.kept());
                    rows.replaceAll(earlier -> earlier.then(step.kept()));
                }
                rows.add(step.matched());
            }
        }
        Collections.rotate(rows, kind == Kind.RIGHT ? -1 : 0);
        return new JoinPlan(keyRows, rows);
    }

    /** The earlier result rows that go on, repeated for repeated keys, and the row of one more input for each. */
    private record Step(Positions kept, Positions matched) {}

    /** For each key, a chain through the rows of one input that have it. The arrays serve one input after another. */
    private static final class Chains {
        private final Groups keys;
        private final int[] first;
        private final int[] counts;

        Chains(Groups keys) {
            this.keys = keys;
            this.first = new int[keys.count()];
            this.counts = new int[keys.count()];
        }

        Step match(Positions keyRows, int start, int size, boolean keepMisses) {
            int[] next = new int[size];
            for (int row = size - 1; row >= 0; row--) {
                int key = keys.groupOf(start + row);
                next[row] = first[key];
                first[key] = row;
                counts[key]++;
            }
            int least = keepMisses ? 1 : 0;
            long total = 0;
            boolean isOneEach = true;
            for (int i = 0; i < keyRows.length(); i++) {
                int count = Math.max(counts[keys.groupOf(keyRows.get(i))], least);
                total += count;
                isOneEach &= count == 1;
            }
            int[] matched = new int[Sizes.checked("merge", total)];
            int[] kept = new int[isOneEach ? 0 : matched.length];
            for (int i = 0, filled = 0; i < keyRows.length(); i++) {
                int key = keys.groupOf(keyRows.get(i));
                int end = filled + Math.max(counts[key], least);
                for (int row = counts[key] == 0 ? Positions.MISSING : first[key]; filled < end; filled++) {
                    if (!isOneEach) {
                        kept[filled] = i;
                    }
                    matched[filled] = row;
                    row = filled + 1 < end ? next[row] : row;
                }
            }
            for (int row = 0; row < size; row++) {
                counts[keys.groupOf(start + row)] = 0;
            }
            return new Step(
                    isOneEach
                            ? Positions.range(keyRows.length(), 0, keyRows.length())
                            : Positions.adopt(keyRows.length(), kept),
                    Positions.adopt(size, matched));
        }
    }
}
