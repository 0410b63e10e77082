package org.biocj.rds.bioc;

import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Rle;
import org.biocj.utils.spi.Sizes;

/** S4Vectors' Rle. */
public final class RleMapping implements Mapping<Rle<?>> {
    @Override
    public Class<Rle<?>> type() {
        return Vectors.generic(Rle.class);
    }

    @Override
    public boolean reads(NodeReader in) {
        // Lengths are doubles only where their sum passes an integer, and so any Java list.
        return VectorSlots.isS4With(in, "values", "lengths", "elementMetadata")
                && in.peek("lengths")
                        .filter(lengths -> lengths.node() instanceof RInteger runs
                                && Bioc.dropMissing(runs.values()).stream()
                                                .asLongStream()
                                                .sum()
                                        <= Sizes.MAX_LENGTH)
                        .isPresent();
    }

    @Override
    public Rle<?> read(NodeReader in) {
        in.claimClass("Rle");
        return Rle.of(in.slot("values").value(Column.class), in.slot("lengths").value(IntegerList.class));
    }

    @Override
    public RNode write(Rle<?> rle, NodeWriter out) {
        if (!(rle.runValues() instanceof AtomicList || rle.runValues() instanceof NamedList)) {
            return out.write("", rle.decode());
        }
        return VectorSlots.finish(out.s4("Rle", "S4Vectors")
                .slot("values", Vectors.plain("@values", rle.runValues(), out))
                .slot("lengths", rle.runLengths()));
    }
}
