package org.biocj.conformance.ranges;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.biocj.conformance.Project;
import org.biocj.conformance.R;
import org.biocj.conformance.hdf5.Python;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.rds.Rds;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** rtracklayer and BiocJ read each other's bigWig files. */
class BigWigTest {
    @TempDir
    Path folder;

    @Test
    void rtracklayerAgreesInBothDirections() throws IOException {
        Python.run("src/test/python/make-fuzz-seeds.py", folder.toString());
        Formats.write(signal(), folder.resolve("ours-signal.bw"));
        Rds.write(signal(), folder.resolve("ours-signal.rds"));
        Formats.write(contigs(), folder.resolve("ours-contigs.bw"));
        Rds.write(contigs(), folder.resolve("ours-contigs.rds"));
        R.runScript(Project.ROOT.resolve("conformance/src/test/r/bigwig.R"), Map.of(), folder);

        try (Stream<Path> files = Files.list(folder.resolve("bigwig"))) {
            List<Path> imports =
                    files.filter(file -> file.toString().endsWith(".rds")).toList();
            assertThat(imports).hasSize(12);
            for (Path imported : imports) {
                Path file = Path.of(imported.toString().replaceFirst("\\.rds$", ""));
                assertThat(Formats.read(file, GRanges.class))
                        .as("%s", file)
                        .isEqualTo(Rds.read(imported, GRanges.class));
            }
        }
        assertThat(Formats.read(folder.resolve("ours-contigs.bw"), GRanges.class))
                .isEqualTo(contigs());
    }

    private static GRanges signal() {
        Random random = new Random(1);
        int count = 40_000;
        IntegerList rows = IntegerList.range(0, count);
        IntegerList starts = IntegerList.of(rows.stream()
                .map(row -> row % (count / 2) * 50 + 1 + random.nextInt(10))
                .toArray());
        IntegerList widths = IntegerList.of(random.ints(count, 1, 42).toArray());
        Seqinfo genome = Seqinfo.of(StringList.of("chr2", "chr10", "chrM"), IntegerList.of(1 << 20, 1 << 20, 100));
        return scored(
                Rle.of(StringList.of("chr2", "chr10"), IntegerList.of(count / 2, count / 2)),
                IRanges.fromWidths(starts, widths),
                genome,
                DoubleList.of(random.doubles(count, -5, 20)
                        .map(score -> (float) score)
                        .toArray()));
    }

    /** Enough for three levels in both trees. */
    private static GRanges contigs() {
        IntegerList rows = IntegerList.range(0, 100_000);
        StringList names = StringList.copyOf(
                rows.stream().mapToObj(row -> "contig" + row).sorted().toList());
        return scored(
                names,
                IRanges.fromWidths(rows.plus(1), rows.map(row -> 9)),
                Seqinfo.of(names, rows.plus(20)),
                rows.dividedBy(2));
    }

    private static GRanges scored(Column sequences, IRanges ranges, Seqinfo genome, DoubleList scores) {
        return GRanges.of(sequences, ranges)
                .withSeqinfo(genome)
                .withElementMetadata(BiocFrame.builder().column("score", scores).build());
    }
}
