package org.biocj.rds.base;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;

/**
 * bit64's integer64, which keeps each long in the bits of a double. R shows it as nonsense unless bit64 is loaded, so longs
 * that did not come as one are written as plain numbers where those are exact.
 */
public final class Integer64Mapping implements Mapping<LongList> {
    private static final long MAX_EXACT_DOUBLE = 1L << 53;

    private record CameAsInteger64() {}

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
        in.remember(new CameAsInteger64());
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
        if (out.recall(CameAsInteger64.class).isEmpty()) {
            long largest = IntStream.range(0, longs.length())
                    .mapToLong(i -> Math.abs(longs.getOrElse(i, 0)))
                    .max()
                    .orElse(0);
            if (largest <= Integer.MAX_VALUE) {
                return out.write("", Bioc.cast(longs.withExtras(Extras.NONE), IntegerList.class));
            } else if (largest <= MAX_EXACT_DOUBLE) {
                return out.write("", Bioc.cast(longs.withExtras(Extras.NONE), DoubleList.class));
            }
            out.note(
                    "numbers beyond 2^53 are written as an integer64, which R shows rightly only with the package bit64");
        }
        double[] bits = new double[longs.length()];
        Arrays.setAll(bits, i -> Double.longBitsToDouble(longs.getOrElse(i, LongList.MISSING)));
        return Vectors.named(RDouble.of(DoubleList.adopt(bits)), longs.names(), out)
                .withAttribute("class", RString.of("integer64"));
    }
}
