package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Locale;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An interrupt ends every reader as an interrupt, and the thread stays marked. */
class InterruptTest {
    @TempDir
    Path folder;

    private static Object sample(String format) {
        Matrix counts = DenseMatrix.of(1, 2, IntegerList.of(1, 2));
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "bed", "gff", "gff3", "gtf", "bedgraph", "broadpeak", "narrowpeak" ->
                GRanges.parse("chr1:1-10")
                        .withElementMetadata(BiocFrame.builder()
                                .column("score", DoubleList.of(1))
                                .build());
            case "csv", "tsv", "json", "jsonl", "arrow", "arrow-stream" ->
                BiocFrame.builder().column("n", IntegerList.of(1, 2)).build();
            case "mtx" -> counts;
            default ->
                SingleCellExperiment.of("counts", counts)
                        .withRowNames(Names.of("g"))
                        .withColumnNames(Names.of("a", "b"));
        };
    }

    @Test
    void everyFormatThatIsAlsoWritten() throws IOException {
        for (Format format :
                Formats.installed().stream().filter(Format::canWrite).toList()) {
            FormatOptions options =
                    FormatOptions.defaults().withFormat(format.name()).withWarnings(loss -> {});
            Path file = folder.resolve(format.name());
            Formats.write(sample(format.name()), file, options);
            Thread.currentThread().interrupt();
            Throwable thrown = catchThrowable(() -> Formats.read(file, Object.class, options));

            assertThat(Thread.interrupted()).as(format.name()).isTrue();
            assertThat(thrown).as(format.name()).isInstanceOf(InterruptedIOException.class);
        }
    }
}
