package org.biocj.rds.bioc;

import org.biocj.matrix.DenseMatrix;
import org.biocj.rds.base.ArrayMapping;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Names;

/** SingleCellExperiment's LinearEmbeddingMatrix: its sample factors. The loadings ride along while the columns stay. */
public final class EmbeddingMapping implements Mapping<DenseMatrix> {
    /** R ignores the names of the inner matrix, but keeps them. */
    private record Inner(Names rowNames, Names columnNames, Extras extras, Names factorNames) {}

    @Override
    public Class<DenseMatrix> type() {
        return DenseMatrix.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "featureLoadings", "NAMES", "factorData")
                && in.peek("sampleFactors").filter(new ArrayMapping()::reads).isPresent();
    }

    @Override
    public DenseMatrix read(NodeReader in) {
        DenseMatrix factors = in.slot("sampleFactors").value(DenseMatrix.class);
        Names factorNames = Vectors.names(in.peek("factorData").flatMap(frame -> frame.peek("rownames")));
        in.remember(new Inner(factors.rowNames(), factors.columnNames(), factors.extras(), factorNames));
        return factors.withRowNames(Vectors.names(in.claim("NAMES"))).withColumnNames(factorNames);
    }

    @Override
    public boolean writes(DenseMatrix matrix, NodeWriter out) {
        return !UnclaimedParts.isEdited(matrix, Along.COLUMNS)
                && out.recall(Inner.class)
                        .filter(inner -> inner.factorNames().equals(matrix.columnNames()))
                        .isPresent();
    }

    @Override
    public RNode write(DenseMatrix matrix, NodeWriter out) {
        Inner inner = out.recall(Inner.class).orElseThrow();
        boolean moved = UnclaimedParts.isEdited(matrix, Along.ROWS);
        return out.s4("LinearEmbeddingMatrix", "SingleCellExperiment")
                .slot(
                        "sampleFactors",
                        matrix.withRowNames(moved ? Names.NONE : inner.rowNames())
                                .withColumnNames(inner.columnNames())
                                .withExtras(moved ? inner.extras().afterRowChange() : inner.extras()))
                .slot("NAMES", Vectors.orNull(matrix.rowNames(), out))
                .build();
    }
}
