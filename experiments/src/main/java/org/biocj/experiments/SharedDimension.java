package org.biocj.experiments;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.combine.Alignment;
import org.biocj.utils.spi.Text;

/**
 * The dimension that combined experiments share. Strictly, it is the same in all of them; leniently, it is the union of
 * their names, and each input covers a part of it.
 */
final class SharedDimension {
    private final Names names;
    private final int length;
    private final List<Positions> sources;

    private SharedDimension(Names names, int length, List<Positions> sources) {
        this.names = names;
        this.length = length;
        this.sources = sources;
    }

    /** {@code frames} hold a row for each position along the dimension, which errors call a {@code unit}. */
    static SharedDimension of(Inputs<BiocFrame> frames, String unit) {
        List<BiocFrame> list = frames.list();
        if (frames.isRelaxed()
                && list.stream().anyMatch(frame -> frame.rowNames().isPresent())) {
            Alignment alignment = Alignment.of(frames, unit, BiocFrame::rowNames, BiocFrame::rowCount);
            return new SharedDimension(
                    alignment.union(),
                    alignment.union().length(),
                    list.stream()
                            .map(frame -> alignment.positionsIn(frame.rowNames()))
                            .toList());
        }
        int length = frames.requireSame(unit, BiocFrame::rowCount);
        int named = IntStream.range(0, list.size())
                .filter(i -> list.get(i).rowNames().isPresent())
                .findFirst()
                .orElse(0);
        Names names = list.get(named).rowNames();
        for (int i = named + 1; i < list.size(); i++) {
            Names others = list.get(i).rowNames();
            int at = NamedParts.firstDifference(names, others);
            if (at >= 0) {
                throw frames.error("calls " + unit + " " + at + " " + Text.quote(names.getOrNull(at)) + " in "
                        + frames.label(named) + " but " + Text.quote(others.getOrNull(at)) + " in " + frames.label(i)
                        + "; a relaxed combine matches them by name");
            }
        }
        return new SharedDimension(names, length, Collections.nCopies(list.size(), Positions.range(length, 0, length)));
    }

    Names names() {
        return names;
    }

    int length() {
        return length;
    }

    /** For each position of the result, where one input has it. */
    Positions sourceIn(int input) {
        return sources.get(input);
    }

    /**
     * One column from the versions that some inputs have of it, by input. Empty if two of them disagree where they overlap.
     * {@code isKnown} says whether a row of the versions, laid end to end, counts.
     */
    <C extends Column> Optional<C> unite(
            Map<Integer, C> versions, Function<List<C>, C> join, BiPredicate<C, Integer> isKnown) {
        C first = versions.values().iterator().next();
        if (versions.entrySet().stream()
                .allMatch(version ->
                        coversAll(version.getKey()) && version.getValue().equals(first))) {
            return Optional.of(first);
        }
        C all = join.apply(List.copyOf(versions.values()));
        int[] owners = new int[length];
        Arrays.fill(owners, Positions.MISSING);
        int start = 0;
        for (Map.Entry<Integer, C> version : versions.entrySet()) {
            Positions source = sources.get(version.getKey());
            IntStream.Builder own = IntStream.builder();
            IntStream.Builder chosen = IntStream.builder();
            for (int i = 0; i < length; i++) {
                int row = start + source.get(i);
                if (source.get(i) != Positions.MISSING
                        && (owners[i] == Positions.MISSING || !isKnown.test(all, owners[i]))) {
                    owners[i] = row;
                }
                if (source.get(i) != Positions.MISSING && isKnown.test(all, row)) {
                    own.add(row);
                    chosen.add(owners[i]);
                }
            }
            if (!rows(all, own.build().toArray())
                    .equals(rows(all, chosen.build().toArray()))) {
                return Optional.empty();
            }
            start += version.getValue().length();
        }
        return Optional.of(rows(all, owners));
    }

    private boolean coversAll(int input) {
        return sources.get(input).isRange()
                && sources.get(input).length() == sources.get(input).sourceLength();
    }

    private static <C extends Column> C rows(C column, int[] positions) {
        return Bioc.subset(column, Positions.adopt(column.length(), positions));
    }
}
