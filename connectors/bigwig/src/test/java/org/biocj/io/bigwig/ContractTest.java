package org.biocj.io.bigwig;

import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContractTest {
    @TestFactory
    Stream<DynamicTest> bigWig() {
        GRanges sample =
                Samples.scored(DoubleList.of(1.5, 0, -3, 1 << 20), "chr2:1-5", "chr2:6-6", "chr2:90-100", "chr10:3-9");
        return FormatContract.of("bigwig")
                .sample(sample)
                .sample(Bioc.reverse(sample), sample)
                .sample(Bioc.head(sample, 0))
                .lossy(Samples.scored(DoubleList.of(0.1), "chr2:1-5"))
                .lossy(Samples.scored(DoubleList.of(1), "chr2:1-5:+"))
                .lossy(Samples.scored(DoubleList.of(1), "chr2:5-4"))
                .lossy(Samples.scored(DoubleList.of(DoubleList.MISSING), "chr2:1-5"))
                .lossy(sample.withNames(Names.of("a", "b", "c", "d")))
                .lossy(sample.withElementMetadata(sample.elementMetadata().withColumn("n", IntegerList.range(0, 4))))
                .tests();
    }
}
