package org.biocj.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.biocj.contracts.FormatContract;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.rds.Rds;
import org.biocj.testing.ModulePath;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class GmtFormatTest {
    private static final BiocFrame SETS = BiocFrame.builder()
            .column("name", StringList.of("B", "T", "none"))
            .column("description", StringList.of("B cells", "T cells", ""))
            .column("genes", CompressedStringList.of(List.of(List.of("MS4A1", "CD79A"), List.of("CD3E"), List.of())))
            .build();

    @TestFactory
    Stream<DynamicTest> contract() {
        return FormatContract.of("gmt")
                .sample(SETS)
                .lossy(SETS.withColumn("size", IntegerList.of(2, 1, 0)))
                .cannotTellCuts()
                .tests();
    }

    @Test
    void isFoundOnTheModulePath(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("sets.gmt"), "B\tB cells\tMS4A1\tCD79A\r\nT\tT cells\tCD3E\t\r\nNK\t\tNKG7\t\r\n");
        ModulePath.run(folder, "-m", "org.biocj.examples/" + GeneSets.class.getName(), "sets.gmt", "sets.rds", "B,T");

        assertThat(Rds.read(folder.resolve("sets.rds"), BiocFrame.class)).isEqualTo(Bioc.head(SETS, 2));
    }
}
