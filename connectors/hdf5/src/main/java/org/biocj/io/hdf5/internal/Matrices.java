package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import org.biocj.io.anndata.store.StoredMatrices;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Names;

/** Tells the kinds of stored matrix apart, and turns them as R's HDF5Array does. */
public final class Matrices {
    private Matrices() {}

    /** The matrix at a path within a file. */
    public static Matrix open(Path file, String name) throws IOException {
        Source source = Source.of(file).asInR();
        return source.inspect(root -> {
            Node node = Nodes.get(root, name);
            Names rows = storedNames(source, node, 1);
            Names columns = storedNames(source, node, 2);
            Matrix matrix = of(source, node);
            return rows.isPresent() || columns.isPresent()
                    ? matrix.withRowNames(rows).withColumnNames(columns)
                    : matrix;
        });
    }

    static boolean hasStoredNames(Node matrix) {
        return namesOf(matrix, 1).isPresent() || namesOf(matrix, 2).isPresent();
    }

    private static Names storedNames(Source source, Node matrix, int dimension) {
        return namesOf(matrix, dimension)
                .map(names -> Names.from(Columns.text(Columns.read(source, names))))
                .orElse(Names.NONE);
    }

    /** HDF5Array keeps the names along each of R's dimensions, counted from 1, in a hidden group beside the dataset. */
    private static Optional<Dataset> namesOf(Node matrix, int dimension) {
        if (!(matrix instanceof Dataset)) {
            return Optional.empty();
        }
        return Nodes.find(matrix.getParent(), "." + matrix.getName() + "_dimnames/" + dimension)
                .filter(Dataset.class::isInstance)
                .map(Dataset.class::cast);
    }

    static Matrix of(Source source, Node node) {
        if (node instanceof Dataset dataset) {
            return StoredMatrices.dense(new Hdf5Array(source, dataset));
        }
        Group group = Nodes.group(node);
        if (Nodes.has(group, "shape")) {
            int[] shape = shape(group, Arrays.stream(Columns.wholes(source, Nodes.dataset(group, "shape"))));
            return sparse(source, group, "data", shape[0], shape[1], Axis.COLUMNS);
        }
        boolean old = group.getAttribute("h5sparse_format") != null;
        String layout = Nodes.word(group, old ? "h5sparse_format" : "encoding-type");
        if (!layout.matches("cs[rc](_matrix)?")) {
            throw Nodes.unsupported(group, "is not a matrix");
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
        Matrix matrix = StoredMatrices.sparse(
                new Hdf5Array(source, Nodes.dataset(group, data)),
                new Hdf5Array(source, Nodes.dataset(group, "indices")),
                new Hdf5Array(source, Nodes.dataset(group, "indptr")),
                length,
                lines);
        return stored == Axis.COLUMNS ? matrix : matrix.transpose();
    }

    private static int[] shape(Group group, LongStream sizes) {
        int[] shape = sizes.mapToInt(size -> Nodes.size(group, size)).toArray();
        if (shape.length != 2) {
            throw Nodes.damage(group, "has the shape " + Arrays.toString(shape) + ", but two sizes are expected");
        }
        return shape;
    }
}
