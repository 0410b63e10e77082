package org.biocj.io.anndata.elements;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredMatrices;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.jspecify.annotations.Nullable;

/** Writes AnnData's dense and sparse matrices, and arrays of more dimensions. */
record ArrayWriter(VectorWriter vectors, FormatOptions options) {
    /** A matrix with a column for each of Python's rows. Unless its form decides, it is written in its fast direction. */
    void assay(Place place, Matrix matrix) throws IOException {
        Form form = Form.of(matrix);
        transposed(place, matrix, form, form.index().type().isPresent() ? axisOf(form) : matrix.fastAxis());
    }

    /** A matrix as Python is to see it. */
    void matrix(Place place, Matrix matrix) throws IOException {
        Form form = Form.of(matrix);
        transposed(place, matrix.transpose(), form, axisOf(form));
    }

    private static Axis axisOf(Form form) {
        return form.has(Form.CSC) ? Axis.ROWS : Axis.COLUMNS;
    }

    private void transposed(Place place, Matrix matrix, Form form, Axis axis) throws IOException {
        ElementType cells = cellType(matrix.valueType(), form);
        ElementType indices =
                form.index().type().filter(ElementType.INT64::equals).orElse(ElementType.INT32);
        StoredMatrices.Written written = StoredMatrices.write(
                place.parent(),
                place.name(),
                matrix,
                axis,
                cells,
                indices,
                "writing " + place.path(),
                options.progress());
        if (!written.cells().equals(cells) && matrix.valueType() != ValueType.DOUBLE) {
            warnOfDoubles(place);
        }
        if (matrix.isSparse()) {
            Encoding.mark(written.node(), axis == Axis.COLUMNS ? "csr_matrix" : "csc_matrix")
                    .attribute("shape", new long[] {matrix.columnCount(), matrix.rowCount()});
        } else {
            Encoding.mark(written.node(), "array");
        }
    }

    private static ElementType cellType(ValueType values, Form form) {
        Optional<ElementType> stored =
                form.type().filter(type -> !form.has(Form.PARTLY) || type.bytes() >= Integer.BYTES);
        return switch (values) {
            case BOOLEAN -> ElementType.BOOLEAN;
            case INTEGER -> stored.filter(ArrayWriter::isWhole).orElse(ElementType.INT32);
            case DOUBLE ->
                stored.filter(type -> isWhole(type) || type.kind() == ElementType.Kind.FLOAT)
                        .orElse(ElementType.FLOAT32);
        };
    }

    private static boolean isWhole(ElementType type) {
        return type.kind() == ElementType.Kind.INT || type.kind() == ElementType.Kind.UINT;
    }

    /** As {@link #assay}, for a matrix or an array of two dimensions. */
    void layer(Place place, @Nullable Object layer) throws IOException {
        if (layer instanceof DenseArray<?> array) {
            cells(place, array.values(), Form.of(array), array.columnCount(), array.rowCount());
        } else {
            assay(place, (Matrix) Objects.requireNonNull(layer));
        }
    }

    void array(Place place, DenseArray<?> array) throws IOException {
        int[] sizes = array.dimensions().toArray();
        cells(place, CellOrder.toNumPy(array.values(), sizes), Form.of(array), sizes);
    }

    /** NumPy has neither masks nor levels for an array of several dimensions. */
    private void cells(Place place, Column given, Form stored, int... sizes) throws IOException {
        Column cells = given;
        Form form = stored;
        if (cells instanceof StringList || cells instanceof Factor) {
            cells = vectors.text().complete(place.path(), Labels.of(cells, form));
        } else if (!VectorWriter.isPlain(cells, form)) {
            warnOfDoubles(place);
            cells = Bioc.cast(cells, DoubleList.class);
            form = Form.NONE;
        }
        vectors.array(place, cells, form, Arrays.stream(sizes).asLongStream().toArray());
    }

    private void warnOfDoubles(Place place) {
        options.warn(place.path() + " has missing values, so it is written as doubles");
    }
}
