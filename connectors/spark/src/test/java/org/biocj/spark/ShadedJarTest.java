package org.biocj.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ShadedJarTest {
    @Test
    void theJarHoldsNothingThatSparkHas() throws IOException {
        assertThat(Cluster.JAR).hasFileName("biocj-spark.jar");
        try (JarFile jar = new JarFile(Cluster.JAR.toFile())) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .allMatch(name -> name.matches("(org/biocj|org/ejml|pabeles|com/fulcrumgenomics)/.*"))
                    .noneMatch(name -> name.matches(".*/(jackson|arrow)/.*"));
        }
    }

    /** Scala's collections differ between 2.12 and 2.13. The one map that Spark hands to a writer does not. */
    @Test
    void noClassNamesACollectionThatDiffersBetweenScalas() throws IOException {
        Set<String> named = new TreeSet<>();
        try (JarFile jar = new JarFile(Cluster.JAR.toFile())) {
            for (JarEntry entry : jar.stream()
                    .filter(file -> file.getName().startsWith("org/biocj/spark/"))
                    .toList()) {
                Pattern.compile("scala/collection/[\\w/]+")
                        .matcher(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
                        .results()
                        .forEach(found -> named.add(found.group()));
            }
        }
        assertThat(named).containsExactly("scala/collection/Iterator", "scala/collection/immutable/Map");
    }
}
