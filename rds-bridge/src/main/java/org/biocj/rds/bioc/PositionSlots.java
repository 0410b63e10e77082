package org.biocj.rds.bioc;

import java.util.Arrays;
import java.util.Optional;
import org.biocj.ranges.IRanges;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.IntegerList;

/** The slots of IPos, whose ranges all have width 1. It lists them one by one, or stitches neighbours into runs. */
final class PositionSlots {
    /** A few runs can stand for a whole genome. Such an object stays literal. */
    private static final long MOST_POSITIONS = 100_000_000;

    private record Form(boolean stitched) {}

    private PositionSlots() {}

    static boolean areIn(NodeReader in) {
        return (VectorSlots.isS4With(in, "pos", "NAMES") && in.classes().contains("UnstitchedIPos"))
                || in.peek("pos_runs")
                        .filter(runs -> in.node() instanceof RS4)
                        .filter(runs -> VectorSlots.isS4With(runs, "start", "width", "NAMES"))
                        .filter(runs -> count(runs.value(IRanges.class)) <= MOST_POSITIONS)
                        .isPresent();
    }

    private static long count(IRanges runs) {
        return runs.widths().stream().asLongStream().sum();
    }

    static IRanges read(NodeReader in) {
        in.claimClass("IPos", "StitchedIPos", "UnstitchedIPos");
        in.remember(new Form(in.has("pos_runs")));
        IntegerList positions = in.has("pos_runs")
                ? expand(in.slot("pos_runs").value(IRanges.class))
                : in.slot("pos").value(IntegerList.class);
        int[] ones = new int[positions.length()];
        Arrays.fill(ones, 1);
        return IRanges.fromWidths(positions, IntegerList.adopt(ones));
    }

    private static IntegerList expand(IRanges runs) {
        IntegerList starts = runs.starts();
        IntegerList widths = runs.widths();
        int[] positions = new int[(int) count(runs)];
        for (int run = 0, filled = 0; run < runs.length(); run++) {
            for (int i = 0; i < widths.get(run); i++) {
                positions[filled++] = starts.get(run) + i;
            }
        }
        return IntegerList.adopt(positions);
    }

    /** The start of an IPos, if the ranges were read from one and are still single positions. */
    static Optional<S4Builder> write(IRanges ranges, NodeWriter out) {
        return out.recall(Form.class)
                .filter(form -> ranges.widths().stream().allMatch(width -> width == 1))
                .map(form -> form.stitched()
                        ? out.s4("StitchedIPos", "IRanges").slot("pos_runs", stitch(ranges.starts()))
                        : out.s4("UnstitchedIPos", "IRanges").slot("pos", ranges.starts()));
    }

    private static IRanges stitch(IntegerList positions) {
        IntegerList.Builder starts = IntegerList.builder();
        IntegerList.Builder widths = IntegerList.builder();
        for (int from = 0, to = 1; from < positions.length(); from = to++) {
            while (to < positions.length() && positions.get(to) == positions.get(to - 1) + 1L) {
                to++;
            }
            starts.add(positions.get(from));
            widths.add(to - from);
        }
        return IRanges.fromWidths(starts.build(), widths.build());
    }
}
