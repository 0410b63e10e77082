package org.biocj.singlecell.points;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final int BATCH = 32;
    private static final double RECALL = 0.98;

    /** Covers the rounding of floats in the bounds. */
    private static final float SLACK = 1e-4f;

    private final Points points;
    private final PointBlock centres;
    private final int[] regionOf;
    private final int[][] members;
    private final PointBlock[] blocks;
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
        centres = new PointBlock(means, points.dimensions());
        regionOf = sorted.clusters();
        members = GroupMembers.of(regionOf, count);
        largest = Arrays.stream(members).mapToInt(own -> own.length).max().orElseThrow();
        blocks = new PointBlock[count];
        radii = new float[count];
        gaps = new float[count][count];
        byGap = new int[count][];
        for (int region = 0; region < count; region++) {
            float[][] own =
                    Arrays.stream(members[region]).mapToObj(i -> floats[i]).toArray(float[][]::new);
            blocks[region] = new PointBlock(own, points.dimensions());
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
    int[] order() {
        return byRegion(regionOf);
    }

    private int[] byRegion(int[] homes) {
        return Arrays.stream(GroupMembers.of(homes, blocks.length))
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    /** The k nearest others of each point, nearest first, one point after another. There must be that many. */
    public int[] neighbors(int k, boolean exact, Progress progress) {
        return search(points, regionOf, true, k, exact, progress);
    }

    /** As {@link #neighbors}, for other points. */
    public int[] query(Points queries, int k, boolean exact, Progress progress) {
        int[] homes = new int[queries.count()];
        ParallelRounds.once(homes.length, (from, to) -> {
            float[] squares = new float[blocks.length];
            for (int query = from; query < to; query++) {
                homes[query] = centres.nearest(queries.floats(query), squares);
            }
        });
        return search(queries, homes, false, k, exact, progress);
    }

    private int[] search(Points queries, int[] homes, boolean own, int k, boolean exact, Progress progress) {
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
        int[] order = byRegion(homes);
        ParallelRounds.run("finding neighbours", order.length, progress, (from, to) -> {
            List<Search> searches = Stream.generate(() -> new Search(wanted))
                    .limit(Math.min(BATCH, to - from))
                    .toList();
            float[] squares = new float[largest];
            int start = from;
            while (start < to) {
                int size = 0;
                for (; size < BATCH && start + size < to && homes[order[start + size]] == homes[order[start]]; size++) {
                    searches.get(size).start(queries.floats(order[start + size]));
                }
                scan(searches.subList(0, size), reach, squares);
                for (Search search : searches.subList(0, size)) {
                    copyOut(search, queries, order[start++], own, k, found);
                }
            }
        });
        return found;
    }

    /** Searches from one region go together, so that a block is fetched from memory once for them all. */
    private void scan(List<Search> searches, float reach, float[] squares) {
        for (int region : byGap[searches.get(0).home]) {
            for (int i = 0; i < searches.size(); i++) {
                searches.get(i).visit(region, reach, squares);
            }
        }
        searches.forEach(search -> search.shortlist.finish());
    }

    /** Floats have put the points in order, but where they are too close to tell, full precision has the last word. */
    private void copyOut(Search search, Points queries, int query, boolean own, int k, int[] found) {
        double doubt = search.doubt();
        int start = query * k;
        int firstInDoubt = start;
        double last = 0;
        for (int rank = 0, filled = start; filled < start + k; rank++) {
            int point = search.shortlist.point(rank);
            if (own && point == query) {
                continue;
            }
            double rough = Math.sqrt(search.shortlist.square(rank));
            firstInDoubt = rough - last > doubt ? filled : firstInDoubt;
            last = rough;
            int at = filled++;
            for (;
                    at > firstInDoubt
                            && queries.distance(query, points, found[at - 1]) > queries.distance(query, points, point);
                    at--) {
                found[at] = found[at - 1];
            }
            found[at] = point;
        }
    }

    /** The least reach that would have found enough of the true neighbours of some queries. */
    private float measureReach(Points queries, int wanted, int firstRank) {
        float[][] trials = queries.sample(TRIAL_QUERIES);
        float[] needed = new float[trials.length * (wanted - firstRank)];
        Search search = new Search(wanted);
        float[] squares = new float[largest];
        int filled = 0;
        for (float[] trial : trials) {
            search.start(trial);
            scan(List.of(search), 1, squares);
            float radius = (float) Math.sqrt(search.shortlist.square(wanted - 1));
            for (int rank = firstRank; rank < wanted; rank++) {
                float plane = search.toPlane(regionOf[search.shortlist.point(rank)]);
                needed[filled++] = plane > 0 ? Math.min(1, plane / radius) : 0;
            }
        }
        Arrays.sort(needed);
        return needed[(int) (RECALL * needed.length)];
    }

    /** The state of one query, whose buffers serve the next. */
    private final class Search {
        private final Shortlist shortlist;
        private final float[] toCentres = new float[blocks.length];
        private float[] query = {};
        private int home;
        private float radius;

        Search(int wanted) {
            shortlist = new Shortlist(wanted);
        }

        void start(float[] point) {
            query = point;
            home = centres.nearest(query, toCentres);
            radius = Float.POSITIVE_INFINITY;
            shortlist.clear();
        }

        void visit(int region, float reach, float[] squares) {
            // A reach of 0 times an infinite radius is NaN, which skips nothing.
            if (toPlane(region) > reach * radius || toBall(region) > radius) {
                return;
            }
            blocks[region].squaredDistances(query, squares);
            shortlist.offer(members[region], squares);
            radius = (float) Math.sqrt(shortlist.limit());
        }

        /** More than rounding can have moved two distances apart: that of the coordinates, of the sums, and underflow. */
        double doubt() {
            double square = 0;
            for (float value : query) {
                square += (double) value * value;
            }
            double farthest = Math.sqrt(shortlist.limit());
            return Math.ulp(1f) * (4 * Math.sqrt(square) + (query.length + 8) * farthest) + 1e-18;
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
