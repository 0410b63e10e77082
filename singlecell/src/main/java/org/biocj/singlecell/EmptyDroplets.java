package org.biocj.singlecell;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.biocj.utils.DoubleList;

/** Finds the drop in the ranked totals of an unfiltered matrix, where cells end and empty droplets begin. */
final class EmptyDroplets {
    /** A drop is a fall to this fraction or less, from half a rank to twice that rank. */
    private static final double STEEP = 5;
    /** Cell Ranger calls no cell below this total, so a drop that ends above it only parts kinds of cells. */
    private static final double MOST_IN_A_DROPLET = 500;
    /** Fewer barcodes below the drop are poor cells, which quality control is there for. */
    private static final double LEAST_SHARE = 0.2;

    /** Above a drop that ends higher, so few barcodes are more likely the only cells than a kind of large ones. */
    private static final double DOUBTFUL_SHARE = 0.8;

    /** A wide stretch of ranks shows whether there is a drop, and a narrow one where in it the edge lies. */
    private static final double WIDE = 2;

    private static final double NARROW = 1.002;
    private static final int FIRST_RANK = 4;

    private EmptyDroplets() {}

    /** The total that parts cells from droplets; empty if the totals show no such drop. */
    static OptionalDouble limit(DoubleList totals) {
        return limit(totals, MOST_IN_A_DROPLET, LEAST_SHARE);
    }

    /** The total at a drop that ends too high to be sure of, as it does where much RNA floats free. */
    static OptionalDouble doubtfulLimit(DoubleList totals) {
        return limit(totals, Double.POSITIVE_INFINITY, DOUBTFUL_SHARE);
    }

    private static OptionalDouble limit(DoubleList totals, double mostInADroplet, double leastShare) {
        double[] ascending = totals.toArray();
        Arrays.sort(ascending);
        int count = ascending.length;
        int drop = 0;
        // The first drop counts: another follows where the droplets end and sequencing errors begin.
        for (int rank = FIRST_RANK; rank < count; rank++) {
            if (fall(ascending, rank, WIDE) >= STEEP && at(ascending, rank * WIDE) < mostInADroplet) {
                drop = drop == 0 || fall(ascending, rank, WIDE) > fall(ascending, drop, WIDE) ? rank : drop;
            } else if (drop > 0) {
                break;
            }
        }
        if (drop == 0) {
            return OptionalDouble.empty();
        }
        int edge = drop / 2;
        for (int rank = edge; rank < Math.min(count, drop * WIDE); rank++) {
            edge = fall(ascending, rank, NARROW) > fall(ascending, edge, NARROW) ? rank : edge;
        }
        double limit = Math.sqrt(at(ascending, edge / NARROW) * at(ascending, Math.ceil(edge * NARROW)));
        return totals.isLessThan(limit).countTrue() >= leastShare * count
                ? OptionalDouble.of(limit)
                : OptionalDouble.empty();
    }

    /** How many times larger the total is at a rank divided by a factor than at the rank times that factor. */
    private static double fall(double[] ascending, int rank, double factor) {
        return at(ascending, rank / factor) / at(ascending, Math.ceil(rank * factor));
    }

    private static double at(double[] ascending, double rank) {
        return Math.max(1, ascending[(int) Math.max(0, ascending.length - 1 - Math.floor(rank))]);
    }
}
