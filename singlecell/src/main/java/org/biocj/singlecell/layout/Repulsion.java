package org.biocj.singlecell.layout;

/** The push of all points on each in t-SNE, where two points have the similarity q = 1 / (1 + their squared distance). */
interface Repulsion {
    /** Does the work that all points share. */
    void prepare(float[] positions);

    /** Sets a point's two pushes to the sum of q squared times its difference from each other. Gives its sum of q. */
    float push(float[] positions, int point, float[] pushes);

    /** Visits every pair, which is quicker than a grid for few points. */
    final class Exact implements Repulsion {
        @Override
        public void prepare(float[] positions) {}

        @Override
        public float push(float[] positions, int point, float[] pushes) {
            float x = positions[2 * point];
            float y = positions[2 * point + 1];
            float pushX = 0;
            float pushY = 0;
            double sum = -1;
            for (int i = 0; i < positions.length; i += 2) {
                float dx = x - positions[i];
                float dy = y - positions[i + 1];
                float similarity = 1 / (1 + dx * dx + dy * dy);
                sum += similarity;
                pushX += similarity * similarity * dx;
                pushY += similarity * similarity * dy;
            }
            pushes[2 * point] = pushX;
            pushes[2 * point + 1] = pushY;
            return (float) sum;
        }
    }
}
