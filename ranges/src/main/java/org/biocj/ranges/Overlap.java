package org.biocj.ranges;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What counts as an overlap of a query range with a subject range. Immutable. */
public final class Overlap {
    enum Type {
        ANY,
        WITHIN,
        START,
        END,
        EQUAL
    }

    private static final int NO_GAP = -1;

    final Type type;
    final int maxGap;
    final int minOverlap;
    final boolean ignoresStrand;

    private Overlap(Type type, int maxGap, int minOverlap, boolean ignoresStrand) {
        if (type == Type.ANY && maxGap != NO_GAP && minOverlap != 0) {
            throw new IllegalArgumentException("Overlap.any: the largest gap is " + maxGap + " and the least overlap "
                    + minOverlap + ", but only one of them is expected");
        }
        this.type = type;
        this.maxGap = maxGap;
        this.minOverlap = minOverlap;
        this.ignoresStrand = ignoresStrand;
    }

    private static Overlap of(Type type) {
        return new Overlap(type, NO_GAP, 0, false);
    }

    /** The ranges share a coordinate, or one has width 0 and lies strictly inside the other. */
    public static Overlap any() {
        return of(Type.ANY);
    }

    /** The query lies wholly in the subject. */
    public static Overlap within() {
        return of(Type.WITHIN);
    }

    /** The ranges have the same lowest coordinate, whatever their strand. */
    public static Overlap start() {
        return of(Type.START);
    }

    /** The ranges have the same highest coordinate, whatever their strand. */
    public static Overlap end() {
        return of(Type.END);
    }

    /** The ranges have the same coordinates. */
    public static Overlap equal() {
        return of(Type.EQUAL);
    }

    /**
     * Adds a tolerance. For {@link #any}, this many coordinates may lie between the ranges, so 0 admits neighbours. For
     * {@link #start}, {@link #end} and {@link #equal}, the coordinates may differ by this much. For {@link #within}, a
     * positive value limits how much wider the subject may be. The default is -1.
     *
     * <p>With {@link #within} and {@link #equal}, a search also spends time on the subjects that start within the gap of
     * a query's start, but end too late.
     */
    public Overlap withMaxGap(int gap) {
        return new Overlap(type, Bounds.atLeast("withMaxGap", "gap", gap, NO_GAP), minOverlap, ignoresStrand);
    }

    /** Asks for this many shared coordinates; with a {@link GRangesList}, summed over the ranges of an element. */
    public Overlap withMinOverlap(int width) {
        return new Overlap(type, maxGap, Bounds.atLeast("withMinOverlap", "width", width, 0), ignoresStrand);
    }

    /** Lets ranges on opposite strands overlap. */
    public Overlap ignoringStrand() {
        return new Overlap(type, maxGap, minOverlap, true);
    }

    /** How far beyond its edges a query looks for {@link #any} overlap. */
    long reach() {
        return minOverlap > 0 ? 1L - minOverlap : maxGap + 1L;
    }

    long slack() {
        return Math.max(maxGap, 0);
    }

    /** The rule itself. For {@link #end}, the coordinates here and below are mirrored, so that ends are starts. */
    boolean accepts(long low, long high, long otherLow, long otherHigh) {
        if (minOverlap > 0 && Math.min(high, otherHigh) - Math.max(low, otherLow) + 1 < minOverlap) {
            return false;
        }
        if (otherLow > lastStart(low, high) || otherHigh < leastEnd(low, high)) {
            return false;
        }
        if (type == Type.ANY) {
            return true;
        }
        return type == Type.WITHIN
                ? slack() == 0 || (low - otherLow) + (otherHigh - high) <= slack()
                : otherLow >= low - slack() && (type != Type.EQUAL || otherHigh <= high + slack());
    }

    /** No subject that starts later matches this query. */
    long lastStart(long low, long high) {
        return type == Type.ANY ? high + reach() : type == Type.WITHIN ? low : low + slack();
    }

    /** No subject that ends earlier matches this query. */
    long leastEnd(long low, long high) {
        if (type == Type.ANY) {
            return low - reach();
        }
        if (type == Type.WITHIN || type == Type.EQUAL) {
            return type == Type.WITHIN ? high : high - slack();
        }
        return minOverlap > 0 ? low + minOverlap - 1 : Long.MIN_VALUE;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Overlap other
                && type == other.type
                && maxGap == other.maxGap
                && minOverlap == other.minOverlap
                && ignoresStrand == other.ignoresStrand;
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, maxGap, minOverlap, ignoresStrand);
    }

    @Override
    public String toString() {
        return "Overlap." + type.name().toLowerCase(Locale.ROOT) + "()"
                + (maxGap == NO_GAP ? "" : ".withMaxGap(" + maxGap + ")")
                + (minOverlap == 0 ? "" : ".withMinOverlap(" + minOverlap + ")")
                + (ignoresStrand ? ".ignoringStrand()" : "");
    }
}
