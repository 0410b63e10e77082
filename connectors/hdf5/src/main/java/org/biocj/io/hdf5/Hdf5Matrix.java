package org.biocj.io.hdf5;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.biocj.io.hdf5.internal.Matrices;
import org.biocj.matrix.Matrix;

/** Opens matrices that stay in their HDF5 files. */
public final class Hdf5Matrix {
    private Hdf5Matrix() {}

    /**
     * A dataset of two dimensions, or a group that holds a sparse matrix as 10x or AnnData store it. As in R's HDF5Array,
     * the result is the transpose of what Python sees. Cells are read by chunk when they are asked for, with a bounded
     * cache. The file is open only during a read, so there is nothing to close; if it is damaged or has changed by then,
     * the read throws {@link UncheckedIOException}.
     *
     * @param name the path within the file, such as "layers/counts"
     * @throws IOException if the file cannot be read, or holds no such matrix
     */
    public static Matrix open(Path file, String name) throws IOException {
        return Matrices.open(file, name);
    }
}
