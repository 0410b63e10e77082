package org.biocj.rds.base;

import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Factor;
import org.biocj.utils.Groups;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/** Factors, ordered or not. One with repeated levels, as old R allowed, is left to be read as integers. */
public final class FactorMapping implements Mapping<Factor> {
    @Override
    public Class<Factor> type() {
        return Factor.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return in.node() instanceof RInteger
                && in.classes().contains("factor")
                && Vectors.isFlat(in)
                && in.peek("levels")
                        .filter(levels -> levels.node() instanceof RString strings
                                && Groups.of(strings.values()).count() == strings.length())
                        .isPresent();
    }

    @Override
    public Factor read(NodeReader in) {
        boolean ordered = in.classes().contains("ordered");
        Vectors.claimExactClass(in, classes(ordered));
        StringList levels = in.slot("levels").value(StringList.class);
        IntegerList stored = in.value(RInteger.class).values();
        int[] codes = new int[stored.length()];
        stored.copyTo(0, codes, 0, codes.length);
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] != IntegerList.MISSING && (--codes[i] < 0 || codes[i] >= levels.length())) {
                throw new IllegalArgumentException("the factor has code " + stored.get(i) + " at position " + i
                        + ", but " + Text.count(levels.length(), "level"));
            }
        }
        return Factor.fromCodes(IntegerList.adopt(codes), levels)
                .withOrdered(ordered)
                .withNames(Vectors.claimNames(in));
    }

    @Override
    public RNode write(Factor factor, NodeWriter out) {
        return Vectors.named(RInteger.of(factor.codes().map(code -> code + 1)), factor.names(), out)
                .withAttribute("levels", Vectors.plain("@levels", factor.levels(), out))
                .withAttribute("class", RString.of(classes(factor.isOrdered())));
    }

    private static String[] classes(boolean ordered) {
        return ordered ? new String[] {"ordered", "factor"} : new String[] {"factor"};
    }
}
