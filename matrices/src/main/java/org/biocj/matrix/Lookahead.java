package org.biocj.matrix;

import java.util.function.IntPredicate;
import org.biocj.utils.Positions;

/**
 * Tells one reader how many neighbouring lines to fetch at once: as many as its plan asks for next. A reader that has no
 * plan, or skips in it, begins with one line, and gets four times as many at each step forwards.
 */
public final class Lookahead {
    private static final int GROWTH = 4;

    private final Positions planned;
    private final int bridged;
    private int next;
    private long end = Integer.MIN_VALUE;
    private long reach;

    /**
     * A lookahead for one reader.
     *
     * @param bridged how many unwanted lines in a row cost less to fetch than a further step
     */
    public Lookahead(ReadPlan plan, int bridged) {
        this.planned = plan.lines();
        this.bridged = bridged;
        reach = planned.length() == 0 ? 1 : Integer.MAX_VALUE;
    }

    /**
     * Where to stop, when a line is asked for that the reader does not hold.
     *
     * @param fits whether there is room for the lines from this one up to, but not including, another
     * @return the line after the last one to fetch
     */
    public int endOfFetch(int line, IntPredicate fits) {
        boolean goesOn =
                (next < planned.length() && planned.get(next) == line) || (line >= end && line - end <= bridged);
        reach = goesOn ? Math.min(GROWTH * reach, Integer.MAX_VALUE) : 1;
        while (next < planned.length() && planned.get(next) != line) {
            next++;
        }
        IntPredicate isInReach = other -> other - line < reach && fits.test(other + 1);
        end = line + 1L;
        if (next < planned.length()) {
            followPlan(line, isInReach);
        } else {
            while (end < planned.sourceLength() && isInReach.test((int) end)) {
                end++;
            }
        }
        return (int) end;
    }

    private void followPlan(int first, IntPredicate isInReach) {
        for (; next < planned.length(); next++) {
            int line = planned.get(next);
            if (line < first || line - end > bridged || (line >= end && !isInReach.test(line))) {
                return;
            }
            end = Math.max(end, line + 1L);
        }
    }
}
