package org.biocj.conformance.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.biocj.contracts.ColumnContract;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ColumnContractTest {
    private static final List<Samples.Sample> SAMPLES = Samples.all();

    @TestFactory
    Stream<DynamicTest> everyColumnType() {
        return SAMPLES.stream().flatMap(sample -> ColumnContract.tests(sample.label(), sample.column()));
    }

    @Test
    void aSampleEqualsOnlyItsWindow() {
        for (int i = 0; i < SAMPLES.size(); i++) {
            for (int j = 0; j < SAMPLES.size(); j++) {
                assertThat(SAMPLES.get(i).column().equals(SAMPLES.get(j).column()))
                        .as("%s equals %s", SAMPLES.get(i), SAMPLES.get(j))
                        .isEqualTo(i / 2 == j / 2);
            }
        }
    }
}
