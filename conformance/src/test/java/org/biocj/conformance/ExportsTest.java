package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An outsider's connector can use all that a built-in one uses. */
class ExportsTest {
    @Test
    void fewPackagesAreForFriendsAndNoConnectorIsOne() {
        Path[] modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(entry ->
                        entry.startsWith(Project.ROOT) && !entry.startsWith(Project.ROOT.resolve("conformance")))
                .toArray(Path[]::new);
        List<ModuleDescriptor.Exports> qualified = ModuleFinder.of(modules).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(export -> export.isQualified() && export.source().startsWith("org.biocj."))
                .toList();

        assertThat(qualified)
                .map(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrder(
                        "org.biocj.utils.internal",
                        "org.biocj.utils.combine",
                        "org.biocj.utils.print",
                        "org.biocj.utils.sort",
                        "org.biocj.frame.spi");
        assertThat(qualified.stream().flatMap(export -> export.targets().stream()))
                .noneMatch(friend -> friend.startsWith("org.biocj.io.") || friend.equals("org.biocj.spark"));
    }
}
