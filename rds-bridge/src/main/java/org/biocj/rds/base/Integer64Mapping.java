package org.biocj.rds.base;

import java.util.Arrays;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.counts.Counts;

/** bit64's integer64, which keeps each long in the bits of a double. */
public final class Integer64Mapping implements Mapping<LongList> {
    @Override
    public Class<LongList> type() {
        return LongList.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return in.node() instanceof RDouble && in.classes().contains("integer64") && Vectors.isFlat(in);
    }

    @Override
    public LongList read(NodeReader in) {
        Vectors.claimExactClass(in, "integer64");
        DoubleList stored = in.value(RDouble.class).values();
        double[] bits = new double[stored.length()];
        stored.copyTo(0, bits, 0, bits.length);
        return LongList.adopt(Arrays.stream(bits)
                        .mapToLong(Double::doubleToRawLongBits)
                        .toArray())
                .withNames(Vectors.claimNames(in));
    }

    @Override
    public RNode write(LongList longs, NodeWriter out) {
        if (Counts.plain(longs) instanceof IntegerList counts) {
            return out.write("", counts);
        }
        double[] bits = new double[longs.length()];
        Arrays.setAll(bits, i -> Double.longBitsToDouble(longs.getOrElse(i, LongList.MISSING)));
        return Vectors.named(RDouble.of(DoubleList.adopt(bits)), longs.names(), out)
                .withAttribute("class", RString.of("integer64"));
    }
}
