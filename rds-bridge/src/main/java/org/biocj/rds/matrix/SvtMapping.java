package org.biocj.rds.matrix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.matrix.Axis;
import org.biocj.matrix.CompressedColumns;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.Spool;
import org.biocj.matrix.ValueType;
import org.biocj.matrix.store.NumberStore;
import org.biocj.matrix.store.Packer;
import org.biocj.matrix.store.Room;
import org.biocj.rds.base.Dimnames;
import org.biocj.rds.base.VectorNumbers;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/** SparseArray's SVT_SparseMatrix of booleans, integers or doubles: a leaf of values and offsets for each column. */
public final class SvtMapping implements Mapping<Matrix> {
    /** The minor number of the first release of Bioconductor that loads what is written. */
    public static final int FIRST_RELEASE = 20;

    private static final String VERSION = ".svt_version";

    static final Map<String, ValueType> TYPES =
            Map.of("logical", ValueType.BOOLEAN, "integer", ValueType.INTEGER, "double", ValueType.DOUBLE);

    /** The columns whose leaves left out their values, which means ones. */
    private record Lacunar(BitSet columns) {}

    /** What a tree of leaves holds. */
    record Leaves(CompressedColumns columns, BitSet lacunar) {}

    private final boolean writesAll;

    /** A mapping that writes every sparse matrix, or only those that it read. */
    public SvtMapping(boolean writesAll) {
        this.writesAll = writesAll;
    }

    @Override
    public Class<Matrix> type() {
        return Matrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return hasLeaves(in, "SVT");
    }

    /** Whether this slot holds the leaves of a matrix that can be read. */
    static boolean hasLeaves(NodeReader in, String slot) {
        return in.node() instanceof RS4
                && in.has(slot, "dim", "type")
                && MatrixSlots.length(in, "dim") == 2
                && in.peek("type").orElse(in).node() instanceof RString type
                && TYPES.keySet().stream().map(StringList::of).anyMatch(type.values()::equals)
                && MatrixSlots.justifiesColumns(in, "dim", MatrixSlots.length(in, slot));
    }

    @Override
    public Matrix read(NodeReader in) {
        in.claimClass("SVT_SparseMatrix");
        Leaves leaves = leaves(in, "SVT");
        in.remember(new Lacunar(leaves.lacunar()));
        return MatrixSlots.named(leaves.columns().asMatrix(), Dimnames.claim(in, "dimnames", 2));
    }

    static Leaves leaves(NodeReader in, String slot) {
        int[] sizes = MatrixSlots.sizes(in.slot("dim"));
        ValueType type = Objects.requireNonNull(
                TYPES.get(in.slot("type").value(StringList.class).get(0)));
        IntegerList version = in.has(VERSION) ? MatrixSlots.integers(in, VERSION) : IntegerList.of(0);
        boolean valuesFirst = version.equals(IntegerList.of(1));
        if (!valuesFirst && !version.equals(IntegerList.of(0))) {
            throw new IllegalArgumentException("SVT_SparseMatrix: the version is "
                    + Text.abridge(version.length(), version::cell, " ") + ", but 0 or 1 is expected");
        }
        Optional<NodeReader> tree = in.claim(slot);
        tree.ifPresent(leaves -> Sizes.require(
                "SVT_SparseMatrix", "slot " + slot, leaves.value(RList.class).length(), "element", sizes[1]));
        long[] pointers = new long[sizes[1] + 1];
        Room room = tree.filter(SvtMapping::liesInFile).isPresent() ? Room.SPARE_MEMORY : Room.MEMORY;
        Packer rows = new Packer(room);
        Packer values = new Packer(room);
        BitSet lacunar = new BitSet();
        for (int column = 0; tree.isPresent() && column < sizes[1]; column++) {
            NodeReader leaf = Vectors.element(tree.get(), column).orElse(null);
            if (leaf != null) {
                String part = "the leaf of column " + column;
                Sizes.require("SVT_SparseMatrix", part, leaf.value(RList.class).length(), "element", 2);
                NumberStore offsets = MatrixSlots.integerStore(Vectors.element(leaf, valuesFirst ? 1 : 0)
                        .orElseThrow(
                                () -> new IllegalArgumentException("SVT_SparseMatrix: " + part + " has no offsets")));
                int count = (int) offsets.length();
                Optional<NodeReader> given = Vectors.element(leaf, valuesFirst ? 0 : 1);
                lacunar.set(column, given.isEmpty());
                rows.add(offsets, 0, count);
                values.add(given.isEmpty() ? ones(count) : values(given.get().node(), type, count, part), 0, count);
            }
            pointers[column + 1] = rows.length();
        }
        CompressedColumns columns = new CompressedColumns(sizes[0], pointers, rows.finish(), values.finish(), type);
        columns.requireValidRows("column", "row");
        return new Leaves(columns, lacunar);
    }

    private static boolean liesInFile(NodeReader tree) {
        return tree.value(RList.class).values().stream()
                .flatMap(leaf -> leaf instanceof RList pair ? pair.values().stream() : Stream.empty())
                .flatMap(part -> part instanceof RVector vector ? vector.store().stream() : Stream.empty())
                .anyMatch(store -> !store.isInMemory());
    }

    private static NumberStore values(RNode node, ValueType type, int count, String part) {
        if (TYPES.get(node.typeName()) != type) {
            throw new IllegalArgumentException("SVT_SparseMatrix: " + part + " is "
                    + Vectors.values(node).typeName() + ", but "
                    + MatrixSlots.list(type, new double[0]).typeName() + " is expected");
        }
        Sizes.require("SVT_SparseMatrix", part, ((RVector) node).length(), "value", count);
        return VectorNumbers.of("SVT_SparseMatrix", node).store();
    }

    private static NumberStore ones(int count) {
        return NumberStore.of(Entries.trues(count));
    }

    @Override
    public boolean writes(Matrix matrix, NodeWriter out) {
        return matrix.isSparse()
                && (writesAll || out.recall(Lacunar.class).isPresent())
                && out.bioconductorRelease().orElse(FIRST_RELEASE) >= FIRST_RELEASE;
    }

    @Override
    public RNode write(Matrix value, NodeWriter out) {
        // A leaf must hold no zero, which a combined matrix may store.
        CompressedColumns matrix = new Spool(Room.SPARE_MEMORY, false, out.progress()).columnsOf(value);
        BitSet lacunar = out.recall(Lacunar.class).map(Lacunar::columns).orElseGet(BitSet::new);
        List<RNode> leaves = new ArrayList<>();
        for (int column = 0; column < matrix.columnCount(); column++) {
            leaves.add(leaf(matrix, column, lacunar.get(column)));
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
                .slot("dimnames", Dimnames.write(List.of(value.rowNames(), value.columnNames()), out))
                .build();
    }

    private static RNode leaf(CompressedColumns matrix, int column, boolean wasLacunar) {
        int count = matrix.entryCount(Axis.COLUMNS, column).orElseThrow();
        if (count == 0) {
            return RNull.INSTANCE;
        }
        NumberStore values = matrix.values().window(matrix.start(column), count);
        boolean implied = wasLacunar && ValueType.DOUBLE.list(values).equals(ValueType.DOUBLE.list(ones(count)));
        return RList.of(
                implied ? RNull.INSTANCE : RVector.packed(matrix.valueType(), values),
                RVector.packed(ValueType.INTEGER, matrix.rows().window(matrix.start(column), count)));
    }
}
