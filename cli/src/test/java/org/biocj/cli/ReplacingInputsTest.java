package org.biocj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.Bioc;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An output that replaces an input loses nothing of it. */
class ReplacingInputsTest {
    private static final String WITH_FASTA = "##gff-version 3\nc1\tp\tgene\t1\t4\t.\t+\t.\tID=a\n##FASTA\n>c1\nACGT\n";

    @TempDir
    Path folder;

    private Path cells;

    @BeforeEach
    void copyTheExample() throws IOException {
        cells = Files.copy(Path.of(Run.EXAMPLE), folder.resolve("cells.rds"));
    }

    private Path workspace() throws IOException {
        Path file = folder.resolve("all.RData");
        Rds.writeWorkspace(
                NamedList.builder()
                        .add("cells", Rds.read(cells, Object.class))
                        .add("notes", StringList.of("a month of work"))
                        .build(),
                file);
        return file;
    }

    private static void assertRefused(Path kept, String cause, Object... arguments) throws IOException {
        byte[] before = Files.readAllBytes(kept);
        Run run = Run.of(arguments);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains(cause);
        assertThat(kept).hasBinaryContent(before);
    }

    @Test
    void aSubsetMayReplaceItsInput() throws IOException {
        assertThat(Run.of("convert", cells, cells, "--columns", "0:7").exitCode())
                .isZero();
        assertThat(Rds.read(cells, SingleCellExperiment.class).columnCount()).isEqualTo(7);
    }

    @Test
    void anObjectOrPartDoesNotReplaceTheWhole() throws IOException {
        Path workspace = workspace();

        assertRefused(workspace, "also holds notes", "convert", workspace, workspace, "--object", "cells");
        assertRefused(cells, "only the part colData", "convert", cells, cells, "--part", "colData");
    }

    @Test
    void linksAndOtherSpellingsLeadToTheSameInput() throws IOException {
        Path genes = Files.writeString(folder.resolve("genes.gff3"), WITH_FASTA);

        assertRefused(genes, "FASTA", "convert", genes, Files.createSymbolicLink(folder.resolve("soft.gff3"), genes));
        assertRefused(genes, "FASTA", "convert", genes, Files.createLink(folder.resolve("hard.gff3"), genes));
        assertRefused(genes, "FASTA", "convert", genes, folder.resolve("./genes.gff3"));
    }

    @Test
    void aTitleIsNoLossButIsNotDestroyed() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "Doses of May\n\nid,dose\na,1\nb,2\n");

        assertRefused(table, "Doses of May", "convert", table, table);
        assertThat(Run.of("convert", table, folder.resolve("other.csv"), "--strict")
                        .exitCode())
                .isZero();
    }

    @Test
    void anAnalysisDoesNotFilterTheOnlyCopy() throws IOException {
        assertRefused(cells, "--keep-all", "analyze", cells, cells);
        assertThat(Run.of("analyze", cells, cells, "--keep-all").exitCode()).isZero();
    }

    @Test
    void anotherFormatDoesNotReplaceTheInputWithLess() throws IOException {
        assertRefused(cells, "would replace its input", "convert", cells, cells, "--format", "10x-h5");
    }

    @Test
    void aFileOfAnInputFolderStaysButOthersThereAreReplaced() throws IOException {
        Path run = folder.resolve("run");
        Run.of("convert", cells, run, "--format", "10x");
        Path barcodes = run.resolve("barcodes.tsv.gz");

        assertRefused(barcodes, "a part of the input", "convert", run, barcodes, "--part", "colData");
        for (int time = 0; time < 2; time++) {
            assertThat(Run.of("convert", run, run.resolve("mine.rds")).exitCode())
                    .isZero();
        }
    }

    @Test
    void aJoinedTableOrAListOfNamesIsNeverTheOutput() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "barcode,is\ncell001,x\n");
        Path names = Files.writeString(folder.resolve("names.csv"), "cell001\n");

        assertRefused(table, "replace an input", "convert", cells, table, "--column-data", table);
        assertRefused(names, "replace an input", "convert", cells, names, "--part", "colData", "--rows", "@" + names);
        assertRefused(
                cells, "replace an input", "report", cells, Files.createSymbolicLink(folder.resolve("r.html"), cells));
    }

    @Test
    void combineReplacesAFileOnlyWhenTold() throws IOException {
        Path first = Files.writeString(folder.resolve("s1.csv"), "id\ns1\n");
        Path second = Files.writeString(folder.resolve("s2.csv"), "id\ns2\n");
        Path third = Files.writeString(folder.resolve("s3.csv"), "id\ns3\n");

        assertRefused(third, "--overwrite", "combine", "--by", "rows", first, second, third);
        assertThat(Run.of("combine", "--by", "rows", "--overwrite", first, second, third)
                        .exitCode())
                .isZero();
        assertThat(Formats.read(third, BiocFrame.class).strings("id")).containsExactly("s1", "s2");
    }

    @Test
    void strictMakesALossAnErrorAndLeavesNoOutput() {
        Path out = folder.resolve("out.h5");

        assertThat(Run.of("convert", cells, out, "--strict").err()).contains("an error under --strict");
        assertThat(out).doesNotExist();
        assertThat(Run.of("convert", cells, out).err()).startsWith("biocj: warning: ");
        assertThat(out).exists();
    }

    @Test
    void theLibraryKnowsWhereAnEditedValueCameFrom() throws IOException {
        Path genes = Files.writeString(folder.resolve("genes.gff3"), WITH_FASTA);
        GRanges read = Formats.read(genes, GRanges.class);
        GRanges edited =
                Bioc.combine(GRanges.parse("c1:2-3"), Bioc.head(read, 1)).shift(1);
        Path workspace = workspace();
        SingleCellExperiment one = Rds.read(
                workspace, SingleCellExperiment.class, RdsOptions.defaults().withObjects("cells"));
        BiocFrame part = Rds.read(cells, BiocFrame.class, RdsOptions.defaults().withPart("colData"));

        assertThatThrownBy(() -> Formats.write(edited, genes))
                .satisfies(thrown -> assertThat(Problem.of(thrown).kind()).isEqualTo(Problem.Kind.LOSS));
        assertThatThrownBy(() -> Formats.write(one.subsetColumns(Subscript.range(0, 5)), workspace))
                .hasMessageContaining("also holds notes");
        assertThatThrownBy(() -> Rds.write(part.withoutColumns("donor"), cells))
                .hasMessageContaining("only the part colData");
        assertThat(genes).hasContent(WITH_FASTA);
        assertThat(Rds.readWorkspace(workspace).length()).isEqualTo(2);
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() throws IOException {
        Writer full = Writer.nullWriter();
        full.close();
        StringWriter err = new StringWriter();

        assertThat(Main.run(new PrintWriter(full), new PrintWriter(err), "show", Run.EXAMPLE))
                .isEqualTo(1);
        assertThat(err.toString()).contains("cannot write to standard output");
    }
}
