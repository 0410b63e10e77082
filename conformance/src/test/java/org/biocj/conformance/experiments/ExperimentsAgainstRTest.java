package org.biocj.conformance.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.biocj.conformance.Differential;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Hits;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded random operations on experiments, against Bioconductor's own classes. */
class ExperimentsAgainstRTest {
    private static final String PRELUDE = """
            library(SingleCellExperiment); library(MultiAssayExperiment)
            named <- function(x) if (length(x)) lapply(as.list(x), view)
            labels <- function(x) if (length(x)) x
            view <- function(x) {
              if (is(x, "MultiAssayExperiment")) list(named(experiments(x)), view(colData(x)), lapply(as.list(sampleMap(x)), as.character))
              else if (is(x, "SummarizedExperiment")) list(
                class(x)[1], named(x@assays@data), view(rowData(x)), view(colData(x)), unname(metadata(x)),
                if (is(x, "RangedSummarizedExperiment")) as.character(unname(unlist(as(rowRanges(x), "GRangesList")))),
                if (is(x, "SingleCellExperiment"))
                  list(lapply(int_colData(x), named)[c("reducedDims", "altExps", "colPairs")], named(int_elementMetadata(x)$rowPairs), mainExpName(x)))
              else if (is(x, "SummarizedExperimentByColumn")) view(`colnames<-`(x@se, NULL))
              else if (is(x, "DualSubset")) list(length(x), from(x@hits), to(x@hits), labels(mcols(x@hits)$weight))
              else if (is(x, "DataFrame")) list(nrow(x), labels(rownames(x)), named(x))
              else if (length(dim(x)) == 2) list(dim(x), as.numeric(as.matrix(x)))
              else if (is.list(x)) named(x)
              else x
            }
            by_column <- function(x, f) lapply(base::split(seq_len(ncol(x)), f), function(j) x[, j])
            """;

    private final Random random = new Random(4);
    private final Differential cases = new Differential(PRELUDE);

    @Test
    void agree(@TempDir Path folder) throws IOException {
        for (int round = 0; round < 4; round++) {
            for (UnaryOperator<SummarizedExperiment> as : List.<UnaryOperator<SummarizedExperiment>>of(
                    SummarizedExperiment::from, RangedSummarizedExperiment::from, x -> x)) {
                subsetAndCombine(as);
            }
            singleCell();
            multiAssay();
        }
        misfits();
        cases.judgeOrReplay(folder, "experiments");
    }

    private void misfits() {
        SingleCellExperiment x = experiment(5, "a", 4);
        SingleCellExperiment narrow = experiment(5, "b", 3);
        SingleCellExperiment low = experiment(2, "b", 4);
        Map<String, ?> inputs = Map.of("x", x, "narrow", narrow, "low", low);
        cases.add("rbind(x, narrow)", inputs, () -> Bioc.combineRows(x, narrow));
        cases.add("cbind(x, low)", inputs, () -> Bioc.combineColumns(x, low));
    }

    private void subsetAndCombine(UnaryOperator<SummarizedExperiment> as) {
        SummarizedExperiment x = as.apply(experiment(5, "a", 4));
        SummarizedExperiment y = as.apply(experiment(5, "b", 3).withRowPairs(BiocFrame.empty(5)));
        SummarizedExperiment z =
                y.subsetRows(Subscript.positions(4, 1)).withoutAssay("sparse").withColumnData(BiocFrame.empty(3));
        SummarizedExperiment head = Bioc.head(x, 3);
        Positions i = positions(5);
        Positions j = positions(4);
        Map<String, ?> inputs =
                Map.of("x", x, "z", z, "h", head, "i", Differential.fromOne(i), "j", Differential.fromOne(j));
        cases.add("x[i, j]", inputs, () -> x.subset(i, j));
        cases.add(
                "x[c('g3', 'g0'), -1]",
                inputs,
                () -> x.subset(
                        Subscript.names("g3", "g0"), Subscript.positions(0).complement()));
        cases.add("rbind(x[i, ], x)", inputs, () -> Bioc.combineRows(x.take(i), x));
        cases.add("cbind(x[, j], x)", inputs, () -> Bioc.combineColumns(x.takeColumns(j), x));
        if (!(x instanceof SingleCellExperiment)) {
            cases.add("combineCols(h, z, delayed = FALSE)", inputs, () -> Bioc.combineColumnsRelaxed(List.of(head, z)));
            cases.add("combineRows(h, z, delayed = FALSE)", inputs, () -> Bioc.combineRowsRelaxed(List.of(head, z)));
        }
    }

    private void singleCell() {
        SingleCellExperiment x = experiment(5, "a", 4);
        SingleCellExperiment y = experiment(5, "b", 3).withRowPairs(x.rowPairs());
        SingleCellExperiment bare = y.withReducedDimensions(BiocFrame.empty(3))
                .withRowPairs(BiocFrame.empty(5))
                .subsetRows(Subscript.positions(3, 0));
        SingleCellExperiment unpaired = x.withRowPairs(BiocFrame.empty(5));
        GRanges region = GRanges.parse("chr1:" + random.nextInt(20) + "-30");
        Factor types = Factor.of("rna", "spike", "rna", "rna", "spike");
        Map<String, ?> inputs = Map.of("x", x, "y", y, "u", unpaired, "bare", bare, "region", region, "types", types);
        cases.add("cbind(x, y)", inputs, () -> Bioc.combineColumns(x, y));
        cases.add(
                "`mainExpName<-`(combineCols(u, bare, delayed = FALSE), 'rna')",
                inputs,
                () -> Bioc.combineColumnsRelaxed(List.of(unpaired, bare)));
        cases.add("subsetByOverlaps(x, region)", inputs, () -> x.subsetByOverlaps(region));
        cases.add(
                "by_column(x, x$type)",
                inputs,
                () -> NamedList.copyOf(Bioc.splitColumns(x, x.columnData().column("type"))));
        cases.add("splitAltExps(x, types, 'rna')", inputs, () -> x.splitAlternativeExperiments(types, "rna"));
        cases.add("swapAltExp(x, 'adt', 'old')", inputs, () -> x.swapAlternativeExperiment("adt", "old"));
        cases.add("as(x, 'RangedSummarizedExperiment')", inputs, () -> RangedSummarizedExperiment.from(x));
        cases.add("sizeFactors(x) <- 1:4 / 2; x", inputs, () -> x.withSizeFactors(DoubleList.of(0.5, 1, 1.5, 2)));
    }

    private void multiAssay() {
        NamedList experiments = NamedList.builder()
                .add("rna", SummarizedExperiment.from(experiment(5, "a", 4)))
                .add("protein", dense(2, 3).withRowNames(Names.of("g4", "p")).withColumnNames(names("b", 3)))
                .build();
        BiocFrame map = BiocFrame.builder()
                .column("assay", StringList.of("rna", "rna", "rna", "rna", "protein", "protein", "protein"))
                .column(
                        "primary",
                        StringList.copyOf(
                                random.ints(7, 0, 4).mapToObj(n -> "s" + n).toList()))
                .column("colname", StringList.of("a3", "a1", "a2", "a0", "b0", "b1", "b2"))
                .build();
        StringList samples = Bioc.unique(map.strings("primary"));
        BiocFrame data = BiocFrame.builder()
                .column("age", IntegerList.range(0, samples.length()))
                .rowNames(Names.from(samples))
                .build();
        MultiAssayExperiment x = MultiAssayExperiment.of(experiments, data, map);
        Map<String, ?> inputs = Map.of("x", x);
        cases.add("x[, 2:1, ]", inputs, () -> x.subsetSamples(Subscript.positions(1, 0)));
        cases.add("suppressMessages(x[, , 'protein'])", inputs, () -> x.subsetExperiments(Subscript.names("protein")));
        cases.add(
                "x[c('g4', 'g1', 'none'), , , drop = FALSE]",
                inputs,
                () -> x.subsetFeatures(StringList.of("g4", "g1", "none")));
        cases.add("complete.cases(x)", inputs, x::completeCases);
    }

    private SingleCellExperiment experiment(int genes, String prefix, int cells) {
        BiocFrame rowData = BiocFrame.builder()
                .column("rank", IntegerList.range(0, genes))
                .rowNames(names("g", genes))
                .build();
        BiocFrame columnData = BiocFrame.builder()
                .column(
                        "type",
                        Factor.copyOf(
                                random.ints(cells, 0, 3).mapToObj(n -> "t" + n).toList()))
                .rowNames(names(prefix, cells))
                .build();
        return SingleCellExperiment.of(rowData, columnData)
                .withRowRanges(GRanges.parse(IntStream.range(0, genes)
                        .mapToObj(g -> "chr1:" + (10 * g + 1) + "-" + (10 * g + 5))
                        .toArray(String[]::new)))
                .withAssay("dense", dense(genes, cells))
                .withAssay("sparse", SparseMatrix.copyOf(dense(genes, cells)))
                .withMetadata(
                        NamedList.builder().add("source", StringList.of(prefix)).build())
                .withReducedDimension("PCA", dense(cells, 2))
                .withAlternativeExperiment(
                        "adt", SummarizedExperiment.of("counts", dense(2, cells).withRowNames(names("p", 2))))
                .withRowPair("network", hits(genes))
                .withColumnPair("knn", hits(cells))
                .withMainExperimentName("rna");
    }

    private Hits hits(int nodes) {
        Hits hits = Bioc.unique(Hits.of(
                Positions.adopt(nodes, random.ints(6, 0, nodes).toArray()),
                Positions.adopt(nodes, random.ints(6, 0, nodes).toArray())));
        return hits.withElementMetadata(BiocFrame.builder()
                .column("weight", DoubleList.adopt(random.doubles(hits.length()).toArray()))
                .build());
    }

    private DenseMatrix dense(int rows, int columns) {
        return DenseMatrix.of(
                rows,
                columns,
                DoubleList.adopt(random.ints((long) rows * columns, -4, 4)
                        .mapToDouble(n -> n == -4 ? DoubleList.MISSING : Math.max(n, 0))
                        .toArray()));
    }

    private Positions positions(int length) {
        return Positions.adopt(
                length, random.ints(random.nextInt(length + 2), 0, length).toArray());
    }

    private static Names names(String prefix, int count) {
        return Names.copyOf(IntStream.range(0, count).mapToObj(i -> prefix + i).toList());
    }
}
