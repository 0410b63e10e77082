package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeSequencesTest {
    @Test
    void theCommandConvertsReadsThatExceedTheHeap(@TempDir Path folder) throws Exception {
        assertThat(Shell.run(folder, """
                OPTIONS=-Xmx64m
                awk 'BEGIN { s = sprintf("%150s", ""); q = s; gsub(/ /, "A", s); gsub(/ /, "I", q)
                             for (i = 0; i < 300000; i++) printf "@r%d\\n%s\\n+\\n%s\\n", i, s, q }' >in.fq
                cat in.fq | biocj convert - out.fq && cmp in.fq out.fq
                echo @cut >>in.fq
                biocj convert in.fq out.fq || wc -l <out.fq
                """).lines().map(String::strip))
                .containsExactly(
                        "biocj: in.fq: line 1200001: the file is truncated: it ends before the last quality of \"cut\"",
                        "1200000");
    }
}
