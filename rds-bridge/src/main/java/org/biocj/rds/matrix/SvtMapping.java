package org.biocj.rds.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.matrix.ValueType;
import org.biocj.rds.base.Dimnames;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.internal.Sizes;
import org.biocj.utils.internal.Text;

/** SparseArray's SVT_SparseMatrix of booleans, integers or doubles: a leaf of values and offsets for each column. */
public final class SvtMapping implements Mapping<Matrix> {
    private static final int FIRST_RELEASE = 20;
    private static final String VERSION = ".svt_version";

    private static final Map<String, ValueType> TYPES =
            Map.of("logical", ValueType.BOOLEAN, "integer", ValueType.INTEGER, "double", ValueType.DOUBLE);

    /** The columns whose leaves left out their values, which means ones. */
    private record Lacunar(Set<Integer> columns) {}

    @Override
    public Class<Matrix> type() {
        return Matrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return in.node() instanceof RS4
                && in.has("SVT", "dim", "type")
                && Slots.length(in, "dim") == 2
                && in.peek("type").orElse(in).node() instanceof RString type
                && TYPES.keySet().stream().map(StringList::of).anyMatch(type.values()::equals)
                && Slots.justifiesColumns(in, "dim", Slots.length(in, "SVT"));
    }

    @Override
    public Matrix read(NodeReader in) {
        in.claimClass("SVT_SparseMatrix");
        int[] sizes = Slots.sizes(in.slot("dim"));
        ValueType type = Objects.requireNonNull(
                TYPES.get(in.slot("type").value(StringList.class).get(0)));
        IntegerList version = in.has(VERSION) ? Slots.integers(in, VERSION) : IntegerList.of(0);
        boolean valuesFirst = version.equals(IntegerList.of(1));
        if (!valuesFirst && !version.equals(IntegerList.of(0))) {
            throw new IllegalArgumentException("SVT_SparseMatrix: the version is "
                    + Text.abridge(version.length(), version::cell, " ") + ", but 0 or 1 is expected");
        }
        Optional<NodeReader> tree = in.claim("SVT");
        tree.ifPresent(leaves -> Sizes.require(
                "SVT_SparseMatrix", "slot SVT", leaves.value(RList.class).length(), "element", sizes[1]));
        int[] pointers = new int[sizes[1] + 1];
        List<IntegerList> rows = new ArrayList<>(List.of(IntegerList.of()));
        List<AtomicList<?, ?>> values = new ArrayList<>();
        values.add(Slots.list(type, new double[0]));
        Set<Integer> lacunar = new HashSet<>();
        for (int column = 0; tree.isPresent() && column < sizes[1]; column++) {
            NodeReader leaf = Vectors.element(tree.get(), column).orElse(null);
            pointers[column + 1] = pointers[column];
            if (leaf == null) {
                continue;
            }
            String part = "the leaf of column " + column;
            Sizes.require("SVT_SparseMatrix", part, leaf.value(RList.class).length(), "element", 2);
            IntegerList offsets = Vectors.element(leaf, valuesFirst ? 1 : 0)
                    .orElseThrow(() -> new IllegalArgumentException("SVT_SparseMatrix: " + part + " has no offsets"))
                    .value(IntegerList.class);
            Optional<NodeReader> given = Vectors.element(leaf, valuesFirst ? 0 : 1);
            AtomicList<?, ?> own =
                    given.isPresent() ? Vectors.values(given.get().node()) : ones(type, offsets.length());
            Sizes.require("SVT_SparseMatrix", part, own.length(), "value", offsets.length());
            if (own.getClass() != values.get(0).getClass()) {
                throw new IllegalArgumentException("SVT_SparseMatrix: " + part + " is " + own.typeName() + ", but "
                        + values.get(0).typeName() + " is expected");
            }
            if (given.isEmpty()) {
                lacunar.add(column);
            }
            rows.add(offsets);
            values.add(own);
            pointers[column + 1] = Sizes.checked("SVT_SparseMatrix", (long) pointers[column] + offsets.length());
        }
        in.remember(new Lacunar(lacunar));
        return Slots.named(
                SparseMatrix.fromColumns(
                        sizes[0], IntegerList.adopt(pointers), Bioc.combine(rows), Bioc.combine(values)),
                Dimnames.claim(in, "dimnames", 2));
    }

    private static AtomicList<?, ?> ones(ValueType type, int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return Slots.list(type, ones);
    }

    @Override
    public boolean writes(Matrix matrix, NodeWriter out) {
        return matrix.isSparse()
                && out.recall(Lacunar.class).isPresent()
                && out.bioconductorRelease().orElse(FIRST_RELEASE) >= FIRST_RELEASE;
    }

    @Override
    public RNode write(Matrix value, NodeWriter out) {
        SparseMatrix matrix = SparseMatrix.copyOf(value);
        Set<Integer> lacunar = out.recall(Lacunar.class).map(Lacunar::columns).orElse(Set.of());
        IntegerList pointers = matrix.columnPointers();
        List<RNode> leaves = new ArrayList<>();
        for (int column = 0; column < matrix.columnCount(); column++) {
            Positions range = Positions.range(matrix.values().length(), pointers.get(column), pointers.get(column + 1));
            IntegerList offsets = matrix.rowIndices().take(range);
            // A leaf must hold no zero, which a combined matrix may store.
            Entries leaf = new Entries(offsets, offsets, matrix.values().take(range)).withoutZeros();
            boolean implied = lacunar.contains(column) && leaf.values().equals(ones(matrix.valueType(), leaf.size()));
            leaves.add(
                    leaf.size() == 0
                            ? RNull.INSTANCE
                            : RList.of(
                                    implied ? RNull.INSTANCE : Vectors.node(leaf.values()), RInteger.of(leaf.rows())));
        }
        String type = switch (matrix.valueType()) {
            case BOOLEAN -> "logical";
            case INTEGER -> "integer";
            case DOUBLE -> "double";
        };
        return out.s4("SVT_SparseMatrix", "SparseArray")
                .slot("type", RString.of(type))
                .slot("SVT", leaves.stream().allMatch(RNull.class::isInstance) ? null : RList.of(leaves))
                .slot(VERSION, RInteger.of(1))
                .slot("dim", RInteger.of(matrix.rowCount(), matrix.columnCount()))
                .slot("dimnames", Dimnames.write(List.of(matrix.rowNames(), matrix.columnNames()), out))
                .build();
    }
}
