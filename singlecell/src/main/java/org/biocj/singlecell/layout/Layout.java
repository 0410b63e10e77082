package org.biocj.singlecell.layout;

/** Points in a plane, which an optimisation moves. */
public interface Layout {
    /** Does one iteration. They are numbered from 0, and must come in order. */
    void step(int iteration);

    /** The x and y of one point after another. They must not be changed. */
    float[] positions();
}
