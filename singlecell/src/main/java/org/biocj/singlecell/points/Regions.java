package org.biocj.singlecell.points;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.biocj.utils.Progress;

/**
 * Points sorted into regions, each around the nearest of some k-means centres. No point of a region is nearer to a query
 * than the plane halfway between its centre and the query's own, so an exact search skips the regions whose plane lies
 * beyond the neighbours that it has. An approximate search goes only a share of that way, its reach. The reach is measured
 * on a sample of the queries, so that recall does not depend on the shape of the data.
 */
public final class Regions {
    private static final int REGION_SIZE = 384;
    private static final int TRAINING_PER_REGION = 48;
    private static final int TRAINING_ITERATIONS = 6;
    private static final int TRIAL_QUERIES = 500;
    private static final double RECALL = 0.98;

    /** Covers the rounding of floats in the bounds. */
    private static final float SLACK = 1e-4f;

    private final Points points;
    private final Block centres;
    private final int[] regionOf;
    private final int[][] members;
    private final Block[] blocks;
    private final float[] radii;
    private final float[][] gaps;
    private final int[][] byGap;
    private final int largest;

    /** Sorts the points. The seed picks the first centres. */
    public Regions(Points points, long seed) {
        this.points = points;
        int count = (int) Math.max(1, Math.min((double) points.count() / REGION_SIZE, 2 * Math.sqrt(points.count())));
        float[][] means = train(points, count, seed);
        float[][] floats = points.sample(points.count());
        KMeans sorted = new KMeans(floats, means);
        centres = new Block(means, points.dimensions());
        regionOf = sorted.clusters();
        members = Members.of(regionOf, count);
        largest = Arrays.stream(members).mapToInt(own -> own.length).max().orElseThrow();
        blocks = new Block[count];
        radii = new float[count];
        gaps = new float[count][count];
        byGap = new int[count][];
        for (int region = 0; region < count; region++) {
            float[][] own = Arrays.stream(members[region]).mapToObj(i -> floats[i]).toArray(float[][]::new);
            blocks[region] = new Block(own, points.dimensions());
            radii[region] = (float) Math.sqrt(Arrays.stream(members[region])
                    .mapToDouble(sorted::square)
                    .max()
                    .orElse(0));
            measureGaps(region, means[region]);
        }
    }

    private static float[][] train(Points points, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] sample = random.ints((long) count * TRAINING_PER_REGION, 0, points.count())
                .mapToObj(points::floats)
                .toArray(float[][]::new);
        float[][] means = new float[count][];
        Arrays.setAll(means, i -> sample[i].clone());
        KMeans training = new KMeans(sample, means);
        for (int i = 0; i < TRAINING_ITERATIONS; i++) {
            training.improve();
        }
        return means;
    }

    private void measureGaps(int region, float[] centre) {
        float[] own = gaps[region];
        centres.squaredDistances(centre, own);
        for (int other = 0; other < own.length; other++) {
            own[other] = (float) Math.sqrt(own[other]);
        }
        byGap[region] = IntStream.range(0, own.length)
                .mapToLong(other -> (long) Float.floatToRawIntBits(own[other]) << 32 | other)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** The points that were sorted. */
    public Points points() {
        return points;
    }

    /** The points region by region, so that work on one finds in the cache what the last has left there. */
    public int[] order() {
        return Arrays.stream(members).flatMapToInt(Arrays::stream).toArray();
    }

    /** The k nearest others of each point, nearest first, one point after another. There must be that many. */
    public int[] neighbors(int k, boolean exact, Progress progress) {
        return search(points, order(), true, k, exact, progress);
    }

    /** As {@link #neighbors}, for other points. */
    public int[] query(Points queries, int k, boolean exact, Progress progress) {
        return search(queries, IntStream.range(0, queries.count()).toArray(), false, k, exact, progress);
    }

    private int[] search(Points queries, int[] order, boolean own, int k, boolean exact, Progress progress) {
        if ((long) queries.count() * k > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException(
                    k + " neighbours for each of " + queries.count() + " cells are more than an array can hold");
        }
        int[] found = new int[queries.count() * k];
        if (found.length == 0) {
            return found;
        }
        int wanted = own ? k + 1 : k;
        boolean few = queries.count() <= 4 * TRIAL_QUERIES;
        float reach = exact || few ? 1 : measureReach(queries, wanted, own ? 1 : 0);
        Rounds.run("finding neighbours", order.length, progress, (from, to) -> {
            Search search = new Search(wanted);
            double[] distances = new double[k];
            for (int i = from; i < to; i++) {
                int query = order[i];
                search.run(queries.floats(query), reach);
                for (int rank = 0, filled = 0; filled < k; rank++) {
                    int point = search.shortlist.point(rank);
                    if (!own || point != query) {
                        insert(point, queries.distance(query, points, point), found, query * k, distances, filled++);
                    }
                }
            }
        });
        return found;
    }

    /** Floats have put the points nearly in order; full precision has the last word. */
    private static void insert(int point, double distance, int[] found, int start, double[] distances, int filled) {
        int at = filled;
        for (; at > 0 && distances[at - 1] > distance; at--) {
            distances[at] = distances[at - 1];
            found[start + at] = found[start + at - 1];
        }
        distances[at] = distance;
        found[start + at] = point;
    }

    /** The least reach that would have found enough of the true neighbours of some queries. */
    private float measureReach(Points queries, int wanted, int firstRank) {
        float[][] trials = queries.sample(TRIAL_QUERIES);
        float[] needed = new float[trials.length * (wanted - firstRank)];
        Search search = new Search(wanted);
        int filled = 0;
        for (float[] trial : trials) {
            search.run(trial, 1);
            float radius = (float) Math.sqrt(search.shortlist.square(wanted - 1));
            for (int rank = firstRank; rank < wanted; rank++) {
                float plane = search.toPlane(regionOf[search.shortlist.point(rank)]);
                needed[filled++] = plane > 0 ? Math.min(1, plane / radius) : 0;
            }
        }
        Arrays.sort(needed);
        return needed[(int) (RECALL * needed.length)];
    }

    /** One thread's buffers, and the state of its last query. */
    private final class Search {
        private final Shortlist shortlist;
        private final float[] toCentres = new float[blocks.length];
        private final float[] squares = new float[largest];
        private int home;

        Search(int wanted) {
            shortlist = new Shortlist(wanted, largest);
        }

        void run(float[] query, float reach) {
            home = centres.nearest(query, toCentres);
            shortlist.clear();
            float radius = Float.POSITIVE_INFINITY;
            for (int region : byGap[home]) {
                // A reach of 0 times an infinite radius is NaN, which skips nothing.
                if (toPlane(region) > reach * radius || toBall(region) > radius) {
                    continue;
                }
                blocks[region].squaredDistances(query, squares);
                shortlist.offer(members[region], squares);
                radius = (float) Math.sqrt(shortlist.limit());
            }
            shortlist.finish();
        }

        float toPlane(int region) {
            float excess = toCentres[region] * (1 - SLACK) - toCentres[home];
            return excess > 0 ? excess / (2 * gaps[home][region]) : 0;
        }

        private float toBall(int region) {
            return (float) Math.sqrt(toCentres[region]) * (1 - SLACK) - radii[region];
        }
    }
}
