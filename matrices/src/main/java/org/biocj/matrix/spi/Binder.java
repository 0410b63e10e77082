package org.biocj.matrix.spi;

import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Inputs;

/** A matrix that has a say in every binding that it is part of, whichever input comes first. */
public interface Binder {
    /**
     * The bound matrix.
     *
     * @param inputs checked, and lined up along the other axis
     * @param view the usual result, which has the final names
     */
    Matrix bind(Inputs<Matrix> inputs, Matrix view, Axis axis);
}
