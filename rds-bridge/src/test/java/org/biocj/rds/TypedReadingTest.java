package org.biocj.rds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Hits;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.InstantList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What R wrote opens with the values that R reads from the same file, also after a trip through our writer. */
class TypedReadingTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(SingleCellExperiment)
            typed <- function(name) readRDS(file.path("src/test/resources/typed", paste0(name, ".rds")))
            """)
            .viewing(BiocFrame.class, BiocFrame::columns)
            .viewing(CompressedList.class, list -> list.stream().toList())
            .viewing(Matrix.class, matrix -> DenseMatrix.copyOf(matrix).values());

    @TempDir
    Path folder;

    private <T> void expect(String name, Class<T> type, String expression, Function<T, ?> part) throws IOException {
        T value = Rds.read(Path.of("src/test/resources/typed", name + ".rds"), type);
        Path copy = folder.resolve("copy.rds");
        Rds.write(value, copy);
        for (T each : List.of(value, Rds.read(copy, type))) {
            R.expect("x <- typed('" + name + "'); " + expression, part.apply(each));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vectors", "compact", "factors", "rle", "compressed", "sparse", "dframe"})
    void wholeFiles(String name) throws IOException {
        expect(name, NamedList.class, "x", x -> x);
    }

    @Test
    void timesAndArrays() throws IOException {
        expect("times", NamedList.class, "x[1:3]", x -> Bioc.head(x, 3));
        expect("posixlt", InstantList.class, "as.POSIXct(x)", x -> x);
        expect("arrays", NamedList.class, "x[1:2]", x -> Bioc.head(x, 2));
        expect(
                "frames",
                NamedList.class,
                "x[[1]][1:3]",
                x -> x.get(0, BiocFrame.class).subsetColumns(Subscript.range(0, 3)));
    }

    @Test
    void rangesAndSequences() throws IOException {
        expect(
                "granges",
                GRanges.class,
                "list(seqnames(x), start(x), end(x), strand(x), x$gc, unname(seqlengths(x)))",
                x -> List.of(
                        x.sequences(),
                        x.ranges().starts(),
                        x.ranges().ends(),
                        x.strands(),
                        x.elementMetadata().column("gc"),
                        x.seqinfo().lengths()));
        expect(
                "grangeslist",
                GRangesList.class,
                "lengths(x)",
                x -> x.asCompressedList().lengths());
        expect(
                "hits",
                NamedList.class,
                "x[[1]]",
                x -> List.of(x.get(0, Hits.class).from(), x.get(0, Hits.class).to()));
        expect(
                "sequences",
                NamedList.class,
                "library(Biostrings); as.character(x[[1]])",
                x -> x.get(0, StringList.class));
    }

    @Test
    void experiments() throws IOException {
        expect(
                "se",
                SummarizedExperiment.class,
                "list(assay(x), colData(x), metadata(x))",
                x -> List.of(x.assay(0), x.columnData(), x.metadata()));
        expect(
                "sce",
                SingleCellExperiment.class,
                "list(counts(x), reducedDim(x), sizeFactors(x), assay(altExp(x)), from(colPair(x)))",
                x -> List.of(
                        x.assay("counts"),
                        x.reducedDimension("pca"),
                        x.sizeFactors().orElseThrow(),
                        x.alternativeExperiment("spike").assay(0),
                        x.columnPair("knn").from()));
    }
}
