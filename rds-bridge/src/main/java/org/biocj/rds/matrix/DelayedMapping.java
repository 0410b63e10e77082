package org.biocj.rds.matrix;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.biocj.matrix.Matrix;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.mapping.ExternalSeed;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.TwoWay;

/** DelayedArray's arrays of two or more dimensions, and assays that no mapping reads, which R can treat as their seeds. */
public final class DelayedMapping implements Mapping<Matrix> {
    @Override
    public Class<Matrix> type() {
        return Matrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        if (CompactSeeds.isOne(in)) {
            return OperationTreeReader.hasShape(in) && OperationTreeReader.rank(in) == 2;
        }
        return OperationTreeReader.isArray(in) && OperationTreeReader.hasShape(in) && OperationTreeReader.rank(in) >= 2;
    }

    @Override
    public Matrix read(NodeReader in) {
        if (CompactSeeds.isOne(in)) {
            Stream.of("class", "dim", "DIM", "dimnames", "DIMNAMES").forEach(in::claim);
            return DelayedMatrix.of(OperationTreeReader.read(in), new DelayedMatrix.Origin(null));
        }
        RNode arrayClass = in.slot("class").node();
        NodeReader seed = in.slot("seed");
        if (!OperationTreeReader.isOld(in)) {
            return DelayedMatrix.of(OperationTreeReader.read(seed), new DelayedMatrix.Origin(arrayClass));
        }
        Stream.of("index", "delayed_ops", "metaindex", "is_transposed").forEach(in::claim);
        // R's functions cannot be restated in today's layout, so an array that holds some stays as it is.
        boolean stays = MatrixSlots.length(in, "delayed_ops") > 0;
        return DelayedMatrix.of(OperationTreeReader.read(in), stays ? new DelayedMatrix.Origin(null) : null);
    }

    /** An experiment's assays, where each that has no rows and columns is a matrix of this size, without values. */
    public static NamedList withShape(NamedList assays, NodeReader in, int rowCount, int columnCount) {
        List<Object> shaped = LazyArray.each(assays.length(), i -> {
            Object assay = Objects.requireNonNullElse(assays.getOrNull(i), RNull.INSTANCE);
            if (assay instanceof ExternalSeed seed) {
                return DelayedMatrix.of(OperationTree.seed(seed, LazyArray.of(seed)), new DelayedMatrix.Origin(null));
            }
            return assay instanceof TwoWay
                    ? assay
                    : withShape(assay, in, Vectors.step(assays.names(), i), List.of(rowCount, columnCount));
        });
        return NamedList.copyOf(shaped).withNames(assays.names()).withExtras(assays.extras());
    }

    private static Matrix withShape(Object assay, NodeReader list, String step, List<Integer> sizes) {
        DelayedMatrix.Origin bare = new DelayedMatrix.Origin(null);
        if (!(assay instanceof RNode node)) {
            String type = assay instanceof Column column
                    ? column.typeName()
                    : assay.getClass().getSimpleName();
            LazyArray array =
                    OperationTreeReader.unnamed(list, sizes).without("it is a " + type + ", which has no dimensions");
            return DelayedMatrix.of(OperationTree.seed(assay, array), bare);
        }
        NodeReader in = list.child(step, node);
        if (OperationTreeReader.hasShape(in) && OperationTreeReader.rank(in) >= 2) {
            return DelayedMatrix.of(OperationTreeReader.read(in), bare);
        }
        return DelayedMatrix.of(OperationTree.seed(node, OperationTreeReader.unnamed(in, sizes)), bare);
    }

    @Override
    public boolean writes(Matrix matrix, NodeWriter out) {
        return matrix instanceof DelayedMatrix;
    }

    @Override
    public RNode write(Matrix matrix, NodeWriter out) {
        DelayedMatrix delayed = (DelayedMatrix) matrix;
        if (delayed.carriesValues(out.files())) {
            if (!matrix.rowNames().isPresent()
                    && !matrix.columnNames().isPresent()
                    && delayed.tree().externalSeeds().anyMatch(ExternalSeed::hasNamesInFile)) {
                out.warn("the row and column names that only the matrix's own file holds are not written");
            }
            return out.write("", delayed.values());
        }
        OperationTree tree = delayed.tree();
        RNode seed = tree.write(out);
        Optional<DelayedMatrix.Origin> origin = delayed.origin();
        RNode arrayClass = origin.isPresent()
                ? origin.get().arrayClass()
                : OperationTree.className(tree.array().rank() == 2 ? "DelayedMatrix" : "DelayedArray");
        return arrayClass == null ? seed : RS4.of(Attributes.of("seed", seed).with("class", arrayClass));
    }
}
