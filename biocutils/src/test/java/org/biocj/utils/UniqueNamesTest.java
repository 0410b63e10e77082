package org.biocj.utils;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UniqueNamesTest {
    /** The expected names are those of R's make.unique. */
    @Test
    void aRepeatGetsTheFirstFreeSuffix() {
        assertThat(UniqueNames.of(List.of("a", "a", "a.1", "a", "a.1")))
                .containsExactly("a", "a.2", "a.1", "a.3", "a.1.1");
        assertThat(Stream.of("b", "a", "b").map(UniqueNames.besides(List.of("a", "a.1"))::take))
                .containsExactly("b", "a.2", "b.1");
    }
}
