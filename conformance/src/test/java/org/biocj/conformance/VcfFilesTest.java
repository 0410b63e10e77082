package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.biocj.experiments.Variants;
import org.biocj.utils.Bioc;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** bcftools and VariantAnnotation judge how the real files of R's packages are read and written. */
class VcfFilesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void copyRealFiles() {
        Prerequisite.tools("bcftools");
        R.run("""
                stopifnot(nzchar(system.file(package = "VariantAnnotation")))
                setwd(commandArgs(TRUE)); dir.create("given"); dir.create("ours")
                folders <- sapply(c("VariantAnnotation", "Rsamtools"), \\(name) system.file("extdata", package = name))
                invisible(file.copy(list.files(folders, "[.]vcf", full.names = TRUE), "given", copy.date = TRUE))
                """, folder);
    }

    private static List<Path> given(String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("given"))) {
            return files.filter(file -> file.toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void bothJudgesFindWhatTheyFindInTheOriginals() throws IOException {
        List<Path> files = given(".*vcf(.gz)?");
        assertThat(files).hasSizeGreaterThan(6);
        for (Path file : files) {
            Variants variants = Formats.read(file, Variants.class);
            Formats.write(variants, folder.resolve("ours/" + file.getFileName() + ".vcf.gz"));
            Formats.write(variants, folder.resolve("ours/" + file.getFileName() + ".rds"));
        }
        R.runScript(Project.ROOT.resolve("conformance/src/test/r/vcf.R"), Map.of(), folder);
    }

    @Test
    void otherProgramsIndexesGiveWhatFilteringDoes() throws IOException {
        List<Path> indexes = given(".*(tbi|csi)");
        assertThat(indexes).hasSizeGreaterThan(4);
        Random random = new Random(1);
        for (Path index : indexes) {
            Path file = Path.of(index.toString().replaceFirst("....$", ""));
            Files.setLastModifiedTime(index, Files.getLastModifiedTime(file));
            // This file's GC breaks its header, so its type depends on the records that are read.
            FormatOptions options = file.toString().contains("hapmap")
                    ? FormatOptions.defaults().withSetting("info", "AC,AF,END")
                    : FormatOptions.defaults();
            Variants whole = Formats.read(file, Variants.class, options);
            for (int trial = 1; trial < 6; trial++) {
                Subscript rows = Subscript.positions(
                        random.ints(trial, 0, whole.rowCount()).toArray());
                FormatOptions near =
                        options.withRegions(Bioc.subset(whole.spans(), rows).shift(trial - 1));
                assertThat(Formats.read(file, Variants.class, near))
                        .as("%s", file)
                        .isEqualTo(Formats.select(whole, Variants.class, near));
            }
        }
    }

    @Test
    void aFileLargerThanTheHeapIsFiltered() throws IOException, InterruptedException {
        String calls = "\t0/1:30:14,16".repeat(500);
        try (Writer out = Files.newBufferedWriter(folder.resolve("large.vcf"))) {
            out.write("""
                    ##fileformat=VCFv4.2
                    ##FORMAT=<ID=DP,Number=1,Type=Integer,Description="Depth">
                    ##FORMAT=<ID=AD,Number=R,Type=Integer,Description="Depths">
                    #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT""");
            for (int sample = 0; sample < 500; sample++) {
                out.write("\ts" + sample);
            }
            for (int record = 1; record <= 20_000; record++) {
                out.write("\nchr1\t" + record + "\t.\tA\tC\t" + record % 10 + "\t.\t.\tGT:DP:AD" + calls);
            }
        }
        assertThat(Shell.run(folder, """
                OPTIONS=-Xmx96m biocj convert --rows-where 'QUAL>8' large.vcf few.vcf.gz && bcftools index -n few.vcf.gz
                """)).isEqualTo("2000\n");
    }
}
