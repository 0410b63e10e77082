package org.biocj.conformance.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.conformance.R;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedStringList;
import org.biocj.ranges.GRanges;
import org.biocj.rds.Rds;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ranges files, judged by rtracklayer in both directions. */
class RangesFilesTest {
    private static final String GENE = "c\ts\tgene\t1\t9\t.\t+\t.\t";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final FormatOptions options =
            FormatOptions.defaults().withWarnings(warnings::add).withNotes(notes::add);

    private Path file(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines));
    }

    private GRanges read(String name, String... lines) throws IOException {
        return Formats.read(file(name, lines), GRanges.class, options);
    }

    @Test
    void rtracklayerAgreesBothWays() throws IOException {
        String prelude = "setwd(commandArgs(TRUE)); suppressPackageStartupMessages(library(rtracklayer))\n";
        file("3.bed", "track name=\"p\" description=\"my peaks\"", "c\t0\t200", "b\t9\t9");
        file("4.bed", "c\t0\t200\ta", "b\t9\t50\t.");
        file("5.bed", "# note", "c\t0\t200\ta b\t0.25");
        file("6.bed", "c\t0\t200\ta\t1\t-", "b\t9\t50\t.\t.\t.");
        file("8.bed", "c\t0\t200\ta\t1\t-\t5\t20");
        file("9.bed", "c\t0\t200\ta\t1\t-\t5\t20\t0,10,255");
        file(
                "12.bed",
                "c\t9\t100\ta\t5\t-\t19\t90\t255,0,0\t2\t10,20,\t0,71,",
                "c\t9\t100\tb\t1\t+\t9\t9\t0\t1\t91\t0");
        file("a.narrowPeak", "c\t9\t100\t.\t0\t.\t1.5\t-1\t2e-7\t-1", "c\t9\t100\tp\t7\t+\t3\t4\t5\t40");
        file("a.broadPeak", "c\t9\t100\tp\t0\t.\t1.5\t-1\t0.123456789012345");
        file("a.bedGraph", "track type=bedGraph name=x", "c\t0\t10\t-1.5", "c\t10\t20\t3");
        file(
                "a.gtf",
                "#!genome-build x",
                GENE + "gene_id \"g\"; gene_name \"PIP1;2\"; level 2;",
                "d\t.\tCDS\t5\t5\t0.5\t-\t2\tgene_id \"h\"; transcript_id \"t 1\";");
        file(
                "a.gff3",
                "##gff-version 3",
                GENE + "ID=a%3Bb%25;Note=x%2Cz,y;k=1,2",
                GENE + "ID=a",
                GENE + "ID=b",
                "###",
                "c\t.\tCDS\t1\t9\t1\t.\t0\tID=c;Parent=a,b;k=3;Name=n m",
                "##FASTA",
                ">c",
                "ACGTACGTA");
        R.run(prelude + """
                export(import("12.bed"), "r.bed.gz"); export(import("a.bedGraph"), "r.bedGraph")
                export(import("a.gtf"), "r.gtf"); export(import("a.gff3"), "r.gff3")
                """, folder);
        List<Path> files;
        try (var listing = Files.list(folder)) {
            files = listing.toList();
        }
        Path ours = Files.createDirectory(folder.resolve("ours"));
        for (Path file : files) {
            GRanges ranges = Formats.read(file, GRanges.class, options);
            Rds.write(ranges, ours.resolve(file.getFileName() + ".rds"));
            Formats.write(ranges, ours.resolve(file.getFileName()), options);
        }
        assertThat(warnings).containsExactly("the FASTA sequences from line 7 on are not read");
        assertThat(R.run(prelude + """
                plain <- function(x) c(list(as.character(x)), lapply(mcols(x)[sort(names(mcols(x)))], function(column)
                  if (is(column, "IRanges")) as.character(column) else if (is(column, "List")) lapply(unname(column), as.character)
                  else if (is.factor(column)) as.character(column) else column))
                files <- setdiff(dir(), "ours")
                for (f in files) tryCatch({
                  read <- readRDS(paste0("ours/", f, ".rds")); validObject(read, complete = TRUE)
                  for (x in list(read, import(file.path("ours", f)))) {
                    same <- all.equal(plain(import(f)), plain(x), tolerance = 0)
                    if (!isTRUE(same)) cat(f, same, "\\n")
                  }
                }, error = function(e) cat(f, conditionMessage(e), "\\n"))
                cat(length(files))
                """, folder).strip()).isEqualTo("16");
    }

    @Test
    void repeatedKeysKeepEveryValue() throws IOException {
        GRanges genes =
                read("a.gtf", GENE + "tag \"x\";", GENE + ".", GENE + "tag \"y\"; type \"t\"; tag \"z\"; # note");
        assertThat(genes.elementMetadata().column("tag"))
                .isEqualTo(CompressedStringList.of(List.of(List.of("x"), List.of(), List.of("y", "z"))));
        assertThat(notes).singleElement().asString().contains("type.1");
        for (String name : List.of("b.gtf.gz", "b.gff3")) {
            Formats.write(genes, folder.resolve(name), options);
            assertThat(Formats.read(folder.resolve(name), GRanges.class)).isEqualTo(genes);
        }
    }

    @Test
    void peaksNamedBedAreToldApart() throws IOException {
        String[] lines = {"c\t9\t100\tp\t0\t.\t10\t20\t0\t4", "c\t9\t100\tq\t0\t.\t1.5\t3\t2\t4"};
        assertThat(read("a.bed", lines)).isEqualTo(read("a.narrowPeak", lines));
        assertThat(notes).singleElement().asString().contains("line 2, column 7", "narrowPeak");
        assertThat(read("b.bed", "c\t9\t100\tp\t0\t.\t0.5\t007")
                        .elementMetadata()
                        .strings("V8"))
                .isEqualTo(StringList.of("007"));
    }

    /** The BED specification allows both, though rtracklayer reads neither. */
    @Test
    void spacesAndBrowserLinesChangeNothing() throws IOException {
        assertThat(read("a.bed", "browser hide all", "c 0 200 a", "b  9 50 ."))
                .isEqualTo(read("b.bed", "c\t0\t200\ta", "b\t9\t50\t."));
    }

    @Test
    void severalTracksAreMarked() throws IOException {
        GRanges ranges = read("a.bed", "track name=a", "c\t0\t1", "track name=b", "c\t1\t2");
        assertThat(ranges.elementMetadata().factor("track").asList()).containsExactly("track name=a", "track name=b");
        assertThat(notes).hasSize(1);
    }

    @Test
    void framesAndTablesOnRequest() throws IOException {
        Path bed = file("a.bed", "c\t99\t200", "c\t1e+05\t200000");
        BiocFrame frame = Formats.read(bed, BiocFrame.class);
        assertThat(frame.integers("start")).isEqualTo(IntegerList.of(100, 100_001));
        Formats.write(frame, folder.resolve("b.bed"), options);
        assertThat(folder.resolve("b.bed")).hasContent("c\t99\t200\nc\t100000\t200000");
        assertThat(Formats.read(bed, BiocFrame.class, options.withFormat("tsv").withSetting("header", "false"))
                        .columnCount())
                .isEqualTo(3);
        assertThat(read("empty.bed").length() + read("empty.gtf").length()).isZero();
    }

    private void refuses(String name, String line, String... words) {
        assertThatThrownBy(() -> read(name, "# first", line))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void errorsSayWhere() {
        refuses("a.bed", "c\tx\t5", "line 2, column 2", "\"x\"");
        refuses("a.bed", "c\t9\t5", "line 2, column 3", "\"5\"");
        refuses("a.bed", "c\t9\t3000000000", "line 2, column 3", "3000000000");
        refuses("a.narrowPeak", "c\t1\t5", "line 2 ends after column 3");
        refuses("a.bedGraph", "c\t1\t5\t1d", "line 2, column 4", "1d");
        refuses("a.gtf", GENE + "gene_id \"g", "line 2, column 9", "closing quote");
    }

    @Test
    void lossesAreWarnedOf() throws IOException {
        GRanges ranges = GRanges.parse("c:1-5:+")
                .withNames(Names.of("n"))
                .withElementMetadata(BiocFrame.builder()
                        .column("score", DoubleList.of(Double.NaN))
                        .column("depth", IntegerList.of(3))
                        .column("note", StringList.of("a\"b"))
                        .build());
        Formats.write(ranges, folder.resolve("a.bedGraph"), options);
        assertThat(folder.resolve("a.bedGraph")).hasContent("c\t0\t5\tNaN");
        assertThat(String.join("\n", warnings)).contains("the strands", "the columns depth, note", "the names");
        warnings.clear();
        Formats.write(ranges, folder.resolve("a.gtf"), options);
        assertThat(String.join("\n", warnings)).contains("as text: depth", "characters in note", "the names");
        assertThatThrownBy(() -> Formats.write(ranges.shift(-1), folder.resolve("a.bed")))
                .hasMessageContaining("a start of 1 or more");
    }
}
