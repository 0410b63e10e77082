package org.biocj.rds.partial;

import java.util.List;
import java.util.stream.Stream;
import org.biocj.lists.Partitioning;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.store.Room;
import org.biocj.rds.base.ArrayMapping;
import org.biocj.rds.base.Dimnames;
import org.biocj.rds.bioc.ExperimentMapping;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSkipped;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.matrix.SparseMatrixMapping;
import org.biocj.rds.wire.Rereader;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.format.select.Matrices;
import org.jspecify.annotations.Nullable;

/**
 * Reads the nodes of one file whose values were passed over. The usual matrices stay in the file; for anything else it
 * throws {@link NeedsWholeFile}.
 */
public final class SkippedMapping implements Mapping<Matrix> {
    /** Says that an object needs values that were passed over, so that the file has to be parsed in full. */
    public static final class NeedsWholeFile extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Rereader file;
    private final Room room;

    /** A mapping whose matrices fetch their values through this reader, into this room. */
    public SkippedMapping(Rereader file, Room room) {
        this.room = room;
        this.file = file;
    }

    /** The value with every matrix fetched. The rules of what is passed over say where such matrices can be. */
    public static @Nullable Object realize(@Nullable Object value) {
        return Matrices.replace(value, matrix -> matrix instanceof SkippedMatrix ? matrix.realize() : matrix);
    }

    @Override
    public Class<Matrix> type() {
        return Matrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        // An experiment that stays literal would keep the gaps in its assays.
        boolean literalExperiment = in.has("assays", "colData") && !new ExperimentMapping().reads(in);
        return literalExperiment
                || in.node() instanceof RSkipped
                || (in.node() instanceof RS4
                        && Stream.of("i", "x")
                                .anyMatch(
                                        slot -> in.node().attributes().get(slot).orElse(null) instanceof RSkipped));
    }

    @Override
    public Matrix read(NodeReader in) {
        boolean sparse =
                in.classes().equals(List.of("dgCMatrix")) || in.classes().equals(List.of("lgCMatrix"));
        IntegerList sizes = in.claim(sparse ? "Dim" : "dim")
                .map(dim -> dim.value(IntegerList.class))
                .orElse(IntegerList.of());
        if (sizes.length() != 2 || (!sparse && !in.classes().isEmpty())) {
            throw new NeedsWholeFile();
        }
        SkippedMatrix.Stored stored =
                sparse ? compressed(in, sizes.get(1)) : new SkippedMatrix.Stored(file, room, in.node(), null, null);
        long expected = stored.columns() == null
                ? (long) sizes.get(0) * sizes.get(1)
                : stored.columns().totalLength();
        if (lengthOf(stored.values()) != expected
                || (stored.rowIndices() != null && lengthOf(stored.rowIndices()) != expected)) {
            throw new NeedsWholeFile();
        }
        List<Names> names = Dimnames.claim(in, sparse ? "Dimnames" : "dimnames", 2);
        return new SkippedMatrix(
                        stored,
                        Positions.range(sizes.get(0), 0, sizes.get(0)),
                        Positions.range(sizes.get(1), 0, sizes.get(1)),
                        Names.NONE,
                        Names.NONE,
                        Extras.NONE)
                .withRowNames(names.get(0))
                .withColumnNames(names.get(1));
    }

    private SkippedMatrix.Stored compressed(NodeReader in, int columnCount) {
        in.claim("class");
        in.claim("factors");
        IntegerList pointers = in.slot("p").value(IntegerList.class);
        if (pointers.length() - 1 != columnCount || pointers.getOrElse(0, -1) != 0) {
            throw new NeedsWholeFile();
        }
        return new SkippedMatrix.Stored(
                file,
                room,
                in.slot("x").node(),
                in.slot("i").node(),
                Partitioning.fromEnds(Bioc.tail(pointers, columnCount)));
    }

    private static int lengthOf(RNode vector) {
        return vector instanceof RSkipped skipped
                ? skipped.length()
                : vector instanceof RVector read ? read.length() : -1;
    }

    @Override
    public RNode write(Matrix value, NodeWriter out) {
        Matrix matrix = value instanceof SkippedMatrix ? value.realize() : value;
        return matrix.isSparse() ? new SparseMatrixMapping().write(matrix, out) : new ArrayMapping().write(matrix, out);
    }
}
