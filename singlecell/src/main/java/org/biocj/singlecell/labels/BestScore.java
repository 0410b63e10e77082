package org.biocj.singlecell.labels;

/**
 * The winner among some scores.
 *
 * @param best its position, or -1 if no score is known
 * @param lead how far it is ahead of the next; NaN if there is no other
 */
record BestScore(int best, double lead) {
    /** Of equal scores, the first wins. NaN takes no part. */
    static BestScore of(double[] scores) {
        int best = -1;
        double next = Double.NaN;
        for (int i = 0; i < scores.length; i++) {
            if (Double.isNaN(scores[i])) {
                continue;
            }
            if (best < 0 || scores[i] > scores[best]) {
                next = best < 0 ? Double.NaN : scores[best];
                best = i;
            } else if (Double.isNaN(next) || scores[i] > next) {
                next = scores[i];
            }
        }
        return new BestScore(best, best < 0 ? Double.NaN : scores[best] - next);
    }
}
