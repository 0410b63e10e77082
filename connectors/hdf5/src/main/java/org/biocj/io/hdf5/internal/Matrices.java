package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;

/** Tells the kinds of stored matrix apart, and turns them as R's HDF5Array does. */
public final class Matrices {
    private Matrices() {}

    /** The matrix at a path within a file. */
    public static Matrix open(Path file, String name) throws IOException {
        Source source = Source.of(file);
        return source.inspect(root -> of(source, Nodes.get(root, name)));
    }

    static Matrix of(Source source, Node node) {
        if (node instanceof Dataset dataset) {
            return new DenseFileMatrix(source, dataset);
        }
        Group group = Nodes.group(node);
        if (Nodes.has(group, "shape")) {
            int[] shape = shape(group, Arrays.stream(Columns.wholes(source, Nodes.dataset(group, "shape"))));
            return new SparseFileMatrix(source, group, "data", shape[0], shape[1]);
        }
        boolean old = group.getAttribute("h5sparse_format") != null;
        String layout = Nodes.word(group, old ? "h5sparse_format" : "encoding-type");
        if (!layout.matches("cs[rc](_matrix)?")) {
            throw Nodes.refusal(group, "is not a matrix");
        }
        int[] shape = shape(
                group,
                Nodes.attribute(group, old ? "h5sparse_shape" : "shape").stream()
                        .mapToLong(Long::parseLong));
        return sparse(source, group, "data", shape[1], shape[0], layout.startsWith("csr") ? Axis.COLUMNS : Axis.ROWS);
    }

    static Matrix sparse(Source source, Group group, String data, int rowCount, int columnCount, Axis stored) {
        int lines = stored == Axis.COLUMNS ? columnCount : rowCount;
        int length = stored == Axis.COLUMNS ? rowCount : columnCount;
        Matrix matrix = new SparseFileMatrix(source, group, data, length, lines);
        return stored == Axis.COLUMNS ? matrix : matrix.transpose();
    }

    private static int[] shape(Group group, LongStream sizes) {
        int[] shape = sizes.mapToInt(size -> Nodes.size(group, size)).toArray();
        if (shape.length != 2) {
            throw Nodes.refusal(group, "has the shape " + Arrays.toString(shape) + ", but two sizes are expected");
        }
        return shape;
    }
}
