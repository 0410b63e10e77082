package org.biocj.io.bigwig;

import java.nio.ByteBuffer;

/** The statistics of the bases that have a score, in a stretch from the first of them to the last. */
final class Summary {
    int start;
    int end;
    long bases;
    float min = Float.POSITIVE_INFINITY;
    float max = Float.NEGATIVE_INFINITY;
    double sum;
    double squares;

    /** Adds a range that lies after those so far. */
    void add(int from, int to, float score) {
        double total = (double) score * (to - from);
        start = bases == 0 ? from : start;
        end = to;
        bases += to - from;
        min = Math.min(min, score);
        max = Math.max(max, score);
        sum += total;
        squares += total * score;
    }

    /** Adds a stretch that lies after those so far. */
    void add(Summary other) {
        start = bases == 0 ? other.start : start;
        end = other.end;
        bases += other.bases;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        sum += other.sum;
        squares += other.squares;
    }

    void putAsZoomRecord(ByteBuffer bytes, int sequenceId) {
        bytes.putInt(sequenceId).putInt(start).putInt(end).putInt((int) bases);
        bytes.putFloat(min).putFloat(max).putFloat((float) sum).putFloat((float) squares);
    }

    void putAsTotal(ByteBuffer bytes) {
        bytes.putLong(bases).putDouble(bases == 0 ? 0 : min).putDouble(bases == 0 ? 0 : max);
        bytes.putDouble(sum).putDouble(squares);
    }
}
