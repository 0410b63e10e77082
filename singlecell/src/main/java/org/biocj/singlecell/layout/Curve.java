package org.biocj.singlecell.layout;

/** UMAP's similarity of two points in the plane, 1 / (1 + a s^b), where s is their squared distance. */
record Curve(double a, double b) {
    private static final int SAMPLES = 300;
    private static final double RANGE = 3;
    private static final int ITERATIONS = 100;

    /** By damped Gauss-Newton steps, the curve nearest to one that is 1 up to a distance, and decays from there. */
    static Curve fit(double minDistance) {
        Curve curve = new Curve(1, 1);
        for (int i = 0; i < ITERATIONS; i++) {
            curve = curve.improved(minDistance);
        }
        return curve;
    }

    private Curve improved(double minDistance) {
        double aa = 0;
        double ab = 0;
        double bb = 0;
        double towardsA = 0;
        double towardsB = 0;
        for (int i = 1; i < SAMPLES; i++) {
            double distance = RANGE * i / (SAMPLES - 1);
            double power = StrictMath.pow(distance, 2 * b);
            double value = 1 / (1 + a * power);
            double residual = Math.min(1, StrictMath.exp(minDistance - distance)) - value;
            double byA = -power * value * value;
            double byB = byA * a * 2 * StrictMath.log(distance);
            aa += byA * byA;
            ab += byA * byB;
            bb += byB * byB;
            towardsA += byA * residual;
            towardsB += byB * residual;
        }
        double step = 0.25 / (aa * bb - ab * ab);
        return new Curve(a + step * (bb * towardsA - ab * towardsB), b + step * (aa * towardsB - ab * towardsA));
    }

    /** The gradient of the log similarity, as a multiple of the difference of the points. */
    double attraction(double square) {
        double power = a * StrictMath.pow(square, b);
        return -2 * b * power / (square * (1 + power));
    }

    /** Likewise for the log of one less the similarity, kept finite as in the reference implementation. */
    double repulsion(double square) {
        return 2 * b / ((0.001 + square) * (1 + a * StrictMath.pow(square, b)));
    }
}
