package org.biocj.singlecell;

import java.util.Arrays;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;

/** Tests sets of genes for enrichment. */
public final class GeneSets {
    private GeneSets() {}

    /**
     * A row for each set: its "size", its "overlap" with the chosen genes, and the hypergeometric "pValue" of an overlap at
     * least that large. Each gene counts once, and only if it is in the universe. The p-values are not adjusted.
     */
    public static BiocFrame test(StringList chosen, CompressedList<StringList> sets, StringList universe) {
        StringList genes = Bioc.unique(Bioc.dropMissing(universe));
        if (genes.length() == 0) {
            throw new IllegalArgumentException("test: the universe has no genes");
        }
        StringList drawn = Bioc.intersect(chosen, genes);
        CompressedList<StringList> known = sets.uniqueWithin().filterWithin(members -> Bioc.isIn(members, genes));
        IntegerList sizes = known.lengths().withNames(Names.NONE);
        IntegerList overlaps = known.filterWithin(members -> Bioc.isIn(members, drawn))
                .lengths()
                .withNames(Names.NONE);
        double[] chances = new double[sets.length()];
        Arrays.setAll(
                chances,
                set -> sets.isMissing(set)
                        ? DoubleList.MISSING
                        : Math.min(
                                1,
                                new HypergeometricDistribution(null, genes.length(), sizes.get(set), drawn.length())
                                        .upperCumulativeProbability(overlaps.get(set))));
        return BiocFrame.builder()
                .rowNames(sets.names())
                .column("size", sizes)
                .column("overlap", overlaps)
                .column("pValue", DoubleList.adopt(chances))
                .build();
    }
}
