package org.biocj.ranges;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biocj.testing.ModulePath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DependenciesTest {
    @Test
    void aProgramWithRangesNeedsNoMatrixLibraryAndNoCodec(@TempDir Path folder) throws Exception {
        assertThat(ModuleFinder.of(ModulePath.entries().toArray(Path[]::new)).findAll())
                .map(module -> module.descriptor().name())
                .isSubsetOf(
                        "org.biocj.ranges",
                        "org.biocj.lists",
                        "org.biocj.frame",
                        "org.biocj.utils",
                        "org.jspecify",
                        "it.unimi.dsi.fastutil.core",
                        "com.fasterxml.jackson.annotation");
        Files.writeString(folder.resolve("Merged.java"), """
                class Merged {
                    public static void main(String[] arguments) {
                        System.out.print(org.biocj.ranges.GRanges.parse("chr1:1-10", "chr1:5-30").reduce());
                    }
                }
                """);
        assertThat(ModulePath.run(folder, "--add-modules", "org.biocj.ranges", "Merged.java"))
                .contains("1-30");
    }
}
