package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;

class MissingPackagesTest {
    private final boolean wasStrict = Prerequisite.isStrict();

    @BeforeEach
    void beLenient() {
        Prerequisite.tools("Rscript");
        System.setProperty("biocj.strict", "false");
    }

    @AfterEach
    void restore() {
        System.setProperty("biocj.strict", String.valueOf(wasStrict));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "library(imaginary)",
                "imaginary::f()",
                "validObject(asS4(structure(1, class = structure('Thing', package = 'imaginary'))))"
            })
    void aScriptThatStopsForAPackageIsSkipped(String script) {
        assertThatThrownBy(() -> R.run(script))
                .isInstanceOf(TestAbortedException.class)
                .hasMessageContaining("R lacks imaginary");
    }

    @Test
    void aFailureAfterACaughtErrorIsSkipped() {
        R.run("try(library(imaginary))");

        assertThatThrownBy(() -> new MissingPackages().handleTestExecutionException(null, new AssertionError()))
                .isInstanceOf(TestAbortedException.class);
    }

    @Test
    void anyOtherErrorFails() {
        assertThatThrownBy(() -> R.run("library(stats); stop('wrong')")).isInstanceOf(AssertionError.class);
    }

    @Test
    void strictnessTurnsTheSkipIntoAFailure() {
        System.setProperty("biocj.strict", "true");

        assertThatThrownBy(() -> R.run("library(imaginary)")).isInstanceOf(AssertionError.class);
    }
}
