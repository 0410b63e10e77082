package org.biocj.io.hdf5.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;

/** HDF5Array's seeds of two dimensions. A seed never changes, so it is written as it was read wherever that reaches its file. */
public final class SeedMapping implements Mapping<Matrix> {
    private static final Set<String> DENSE = Set.of("HDF5ArraySeed", "Dense_H5ADMatrixSeed");
    private static final Pattern SPARSE = Pattern.compile("TENxMatrixSeed|CS[CR]_H5(Sparse|AD)MatrixSeed");
    private static final Map<String, ValueType> TYPES =
            Map.of("logical", ValueType.BOOLEAN, "integer", ValueType.INTEGER, "double", ValueType.DOUBLE);

    /** For the service loader. */
    public SeedMapping() {}

    @Override
    public Class<Matrix> type() {
        return Matrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        if (!(in.node() instanceof RS4) || in.classes().isEmpty()) {
            return false;
        }
        String name = in.classes().get(0);
        boolean known = DENSE.contains(name)
                ? text(in, "name").isPresent() && type(in).isPresent()
                : SPARSE.matcher(name).matches() && text(in, "group").isPresent();
        return known
                && path(in).isPresent()
                && in.peek("dim").orElse(in).node() instanceof RInteger dim
                && dim.length() == 2;
    }

    private static Optional<String> text(NodeReader in, String slot) {
        return in.peek(slot).orElse(in).node() instanceof RString text && text.length() == 1
                ? Optional.ofNullable(text.values().getOrNull(0))
                : Optional.empty();
    }

    private static Optional<String> path(NodeReader in) {
        return text(in, "filepath").or(() -> text(in, "file"));
    }

    /** The type that a dense seed states, or else that of its first value. */
    private static Optional<ValueType> type(NodeReader in) {
        return text(in, "type")
                .or(() -> in.peek("first_val").map(first -> first.node().typeName()))
                .map(TYPES::get);
    }

    @Override
    public Matrix read(NodeReader in) {
        in.node().attributes().names().forEach(in::claim);
        IntegerList dim = in.slot("dim").value(IntegerList.class);
        int rows = dim.getOrElse(0, -1);
        int columns = dim.getOrElse(1, -1);
        if (rows < 0 || columns < 0) {
            throw in.refusal("the sizes are " + dim.cell(0) + " and " + dim.cell(1) + ", but 0 or more is expected");
        }
        String className = in.classes().get(0);
        boolean dense = DENSE.contains(className);
        boolean sparse = !dense
                || in.peek("as_sparse")
                        .filter(flag -> flag.value(BooleanList.class).anyTrue())
                        .isPresent();
        return new Seed(
                in.node(),
                in.files(),
                new Seed.Slots(
                        path(in).orElseThrow(),
                        text(in, dense ? "name" : "group").orElseThrow(),
                        dense
                                ? null
                                : text(in, "subdata").map(sub -> "data/" + sub).orElse("data"),
                        className.startsWith("CSR") ? Axis.ROWS : Axis.COLUMNS,
                        rows,
                        columns,
                        names(in, 0, rows),
                        names(in, 1, columns),
                        dense ? type(in).orElse(null) : null,
                        sparse,
                        firstCell(in)));
    }

    /** A seed that states a type has its first value in that type, and not as the file has it. */
    private static double firstCell(NodeReader in) {
        RNode first = text(in, "type").isPresent()
                ? in.node()
                : in.peek("first_val").orElse(in).node();
        if (first instanceof RInteger whole
                && whole.length() == 1
                && !whole.values().isMissing(0)) {
            return whole.values().get(0);
        }
        return first instanceof RDouble real && real.length() == 1
                ? real.values().getOrElse(0, Double.NaN)
                : Double.NaN;
    }

    private static Names names(NodeReader in, int dimension, int size) {
        return in.peek("dimnames").orElse(in).node() instanceof RList list
                        && list.length() == 2
                        && in.child("@dimnames", list.values().get(dimension)).node() instanceof RString names
                ? Names.from(names.values()).requireLength("dimnames", size)
                : Names.NONE;
    }

    @Override
    public boolean writes(Matrix matrix, NodeWriter out) {
        return matrix instanceof Seed;
    }

    @Override
    public RNode write(Matrix matrix, NodeWriter out) {
        Seed seed = (Seed) matrix;
        try {
            if (seed.obstacle().isPresent()) {
                seed.file().requireHarmless(out);
            } else if (seed.file().isOfAnotherMachine(out.files())) {
                seed.file().warnIfLeftBehind(out);
            } else if (!seed.isReachedFrom(out.files())) {
                // Any matrix can be the seed of R's delayed operations.
                return out.write("", seed.values().withRowNames(seed.rowNames()).withColumnNames(seed.columnNames()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        return seed.node();
    }
}
