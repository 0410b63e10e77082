package org.biocj.conformance.variants;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.contracts.ColumnContract;
import org.biocj.experiments.CallValues;
import org.biocj.experiments.Genotypes;
import org.biocj.experiments.Variants;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.ranges.GRanges;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class VariantContractsTest {
    @TestFactory
    Stream<DynamicTest> theyAreColumns() {
        Genotypes calls = Genotypes.of(4, 2, StringList.of("0/1", "1|1", ".", "./.", "0/1", "1|1", "0/2|1", null));
        CompressedStringList alt =
                CompressedStringList.of(List.of(List.of("T"), List.of(), List.of("T"), List.of("*", "<DEL>")));
        CallValues<?> lists = CallValues.of(4, 2, Bioc.repeat(alt, 2));
        Variants variants = Variants.of(
                        GRanges.parse("1:1", "1:5", "1:1", "2:3"),
                        XStringSet.dna("A", "C", "A", "G"),
                        alt,
                        Names.of("a", "b"))
                .withInfo(BiocFrame.copyOf(Map.of("DP", IntegerList.of(1, 2, 1, 4))))
                .withAssay("GT", calls)
                .withAssay("X", lists);
        return Stream.of(calls, lists, variants, variants.expand())
                .flatMap(sample -> ColumnContract.tests(sample.typeName(), sample));
    }
}
