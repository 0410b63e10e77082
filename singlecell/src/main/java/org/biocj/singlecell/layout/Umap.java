package org.biocj.singlecell.layout;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.biocj.singlecell.graph.Graph;
import org.biocj.singlecell.points.NeighborLinks;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.singlecell.points.Shuffle;
import org.biocj.utils.Progress;

/**
 * UMAP's stochastic gradient descent (McInnes, Healy and Melville, 2018). In an epoch a cell moves only itself, sees the
 * others where the last epoch left them, and draws its own random numbers, so threads cannot affect the result.
 */
public final class Umap implements Layout {
    private static final int NEGATIVE_SAMPLES = 5;
    private static final double LARGEST_GRADIENT = 4;
    private static final double START_DEVIATION = 8;

    /** Half the usual learning rate, since a cell takes all pushes of an epoch at once. */
    private static final float FIRST_RATE = 0.5f;

    /** Forces are looked up by a float's exponent and first six binary digits, which is far quicker than a power. */
    private static final int DROPPED_BITS = 17;

    private static final int TABLE_SIZE = 1 << (31 - DROPPED_BITS);
    private static final int RATE_BITS = 16;

    private final Graph graph;
    private final int epochs;
    private final long seed;
    private final float[] attractions;
    private final float[] repulsions;
    private final int mostEdges;

    /** The positions in a random order. A run of them is a random sample that costs one fetch from memory. */
    private final float[] deck;

    private final int[] placesInDeck;
    private float[] positions;
    private float[] next;

    /** Prepares the layout. */
    public Umap(NeighborLinks links, double minDistance, int epochs, long seed, Progress progress) {
        graph = Affinities.fuzzy(links, progress);
        this.epochs = epochs;
        this.seed = mix(seed);
        Curve curve = Curve.fit(minDistance);
        // An edge pulls twice, since the paper moves both ends of each of its two directions.
        attractions = tabulate(square -> 2 * curve.attraction(square));
        repulsions = tabulate(square -> Math.min(curve.repulsion(square), LARGEST_GRADIENT / Math.sqrt(square)));
        int most = 0;
        for (int cell = 0; cell < graph.nodeCount(); cell++) {
            most = Math.max(most, graph.targets(cell).length);
        }
        mostEdges = most;
        positions = StartingLayout.of(links.points(), START_DEVIATION, seed);
        next = new float[positions.length];
        deck = new float[positions.length];
        placesInDeck = Shuffle.of(graph.nodeCount(), new SplittableRandom(this.seed));
    }

    private static float[] tabulate(DoubleUnaryOperator force) {
        float[] table = new float[TABLE_SIZE];
        for (int i = 0; i < table.length; i++) {
            float middle = Float.intBitsToFloat(i << DROPPED_BITS | 1 << (DROPPED_BITS - 1));
            table[i] = Float.isFinite(middle) ? (float) force.applyAsDouble(middle) : 0;
        }
        return table;
    }

    @Override
    public float[] positions() {
        return positions;
    }

    @Override
    public void step(int epoch) {
        for (int cell = 0; cell < placesInDeck.length; cell++) {
            deck[2 * placesInDeck[cell]] = positions[2 * cell];
            deck[2 * placesInDeck[cell] + 1] = positions[2 * cell + 1];
        }
        ParallelRounds.once(graph.nodeCount(), (from, to) -> {
            int[] due = new int[mostEdges + 1];
            for (int cell = from; cell < to; cell++) {
                move(cell, epoch, due, findDue(cell, epoch, due));
            }
        });
        float[] old = positions;
        positions = next;
        next = old;
    }

    /** An edge is due whenever its weight times the number of epochs passes a whole number. */
    private int findDue(int cell, int epoch, int[] due) {
        int[] targets = graph.targets(cell);
        float[] weights = graph.weights(cell);
        int count = 0;
        for (int i = 0; i < targets.length; i++) {
            int rate = (int) (weights[i] * (1 << RATE_BITS));
            due[count] = targets[i];
            count += (((epoch * rate) & ((1 << RATE_BITS) - 1)) + rate) >>> RATE_BITS;
        }
        return count;
    }

    private void move(int cell, int epoch, int[] due, int dueCount) {
        float[] at = positions;
        int cellCount = graph.nodeCount();
        float rate = FIRST_RATE * (1 - (float) epoch / epochs);
        int card = 2 * (int) (((mix(seed + (long) epoch * cellCount + cell) >>> 32) * cellCount) >>> 32);
        int ownCard = 2 * placesInDeck[cell];
        float x = at[2 * cell];
        float y = at[2 * cell + 1];
        // Pushes are added last. Pulls towards old positions would undo them, and groups would not drift apart.
        float pushX = 0;
        float pushY = 0;
        for (int i = 0; i < dueCount; i++) {
            float dx = x - at[2 * due[i]];
            float dy = y - at[2 * due[i] + 1];
            float force = lookUp(attractions, dx, dy);
            float pullX = force * dx;
            float pullY = force * dy;
            for (int sample = 0; sample < NEGATIVE_SAMPLES; sample++) {
                card = card + 2 == deck.length ? 0 : card + 2;
                if (card != ownCard) {
                    dx = x - deck[card];
                    dy = y - deck[card + 1];
                    force = lookUp(repulsions, dx, dy);
                    pushX += force * dx;
                    pushY += force * dy;
                }
            }
            x += rate * pullX;
            y += rate * pullY;
        }
        next[2 * cell] = x + rate * pushX;
        next[2 * cell + 1] = y + rate * pushY;
    }

    private static float lookUp(float[] table, float dx, float dy) {
        return table[Float.floatToRawIntBits(dx * dx + dy * dy) >>> DROPPED_BITS];
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
