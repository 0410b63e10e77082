package org.biocj.io.arrow;

import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContractTest {
    private static final BiocFrame GENES = BiocFrame.builder()
            .column("symbol", StringList.of("TP53", "a, \"b\"", "TP53", null))
            .column("count", IntegerList.of(3, IntegerList.MISSING, -1, 120))
            .column("mean", DoubleList.of(0.5, 1e-9, DoubleList.MISSING, 12.25))
            .build()
            .withRowNames(Names.of("g1", "g2", "g3", "g4"))
            .withColumn("type", Factor.of("coding", "lnc", null, "coding"));

    @TestFactory
    Stream<DynamicTest> bothLayouts() {
        return Stream.of("arrow", "arrow-stream")
                .flatMap(name -> FormatContract.of(name).sample(GENES).tests());
    }
}
