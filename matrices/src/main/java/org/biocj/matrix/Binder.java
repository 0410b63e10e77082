package org.biocj.matrix;

import org.biocj.utils.Inputs;

/** A matrix that decides what binding it to others gives, whichever comes first: one whose cells cannot be read, say. */
public interface Binder {
    /**
     * The bound matrix.
     *
     * @param inputs checked, and lined up along the other axis
     * @param view the usual result, which has the final names
     */
    Matrix bind(Inputs<Matrix> inputs, Matrix view, Axis axis);
}
