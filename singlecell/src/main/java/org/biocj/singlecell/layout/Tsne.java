package org.biocj.singlecell.layout;

import java.util.Arrays;
import org.biocj.singlecell.points.NeighborLinks;
import org.biocj.singlecell.points.ParallelRounds;
import org.biocj.utils.Progress;
import org.biocj.utils.parallel.Parallel;

/**
 * t-SNE's gradient descent, with momentum, gains and early exaggeration (van der Maaten, 2014). The learning rate is the
 * number of cells over the exaggeration (Belkina and others, 2019), so that more cells need no more iterations.
 */
public final class Tsne implements Layout {
    private static final int MOST_FOR_EXACT = 1200;
    private static final double START_DEVIATION = 1e-2;
    private static final float EXAGGERATION = 12;
    private static final float MOMENTUM = 0.8f;
    private static final float LEAST_GAIN = 0.01f;
    private static final float LONGEST_STEP = 5;

    private final Attraction attraction;
    private final Repulsion repulsion;
    private final int exaggerated;
    private final float[] positions;
    private final float[] pulls;
    private final float[] pushes;
    private final float[] similarities;
    private final float[] velocities;
    private final float[] gains;

    /** Prepares the layout. */
    public Tsne(NeighborLinks links, double perplexity, int iterations, long seed, Progress progress) {
        int count = links.points().count();
        attraction = new Attraction(Affinities.gaussian(links, perplexity, progress));
        repulsion = count <= MOST_FOR_EXACT ? new Repulsion.Exact() : new GridRepulsion();
        exaggerated = iterations / 4;
        positions = StartingLayout.of(links.points(), START_DEVIATION, seed);
        pulls = new float[positions.length];
        pushes = new float[positions.length];
        similarities = new float[count];
        velocities = new float[positions.length];
        gains = new float[positions.length];
        Arrays.fill(gains, 1);
    }

    @Override
    public float[] positions() {
        return positions;
    }

    @Override
    public void step(int iteration) {
        int count = similarities.length;
        if (count < 2) {
            return;
        }
        // One thread works on the grid while the others go along the edges.
        Parallel.forEach(1 + attraction.partCount(), task -> {
            if (task == 0) {
                repulsion.prepare(positions);
            } else {
                attraction.compute(task - 1, positions);
            }
        });
        attraction.sumInto(pulls);
        ParallelRounds.once(count, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                similarities[cell] = repulsion.push(positions, cell, pushes);
            }
        });
        double total = 0;
        for (float similarity : similarities) {
            total += similarity;
        }
        descend((float) (count / total / (iteration < exaggerated ? EXAGGERATION : 1)));
    }

    /** The learning rate is already in the pulls, since the affinities sum to the number of cells. */
    private void descend(float pushFactor) {
        for (int i = 0; i < positions.length; i++) {
            float force = pulls[i] + pushFactor * pushes[i];
            gains[i] = force * velocities[i] > 0 ? gains[i] + 0.2f : Math.max(gains[i] * 0.8f, LEAST_GAIN);
            float velocity = MOMENTUM * velocities[i] + gains[i] * force;
            velocities[i] = Math.abs(velocity) <= LONGEST_STEP ? velocity : Math.copySign(LONGEST_STEP, velocity);
            positions[i] += velocities[i];
        }
    }
}
