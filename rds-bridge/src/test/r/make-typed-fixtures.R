# Writes one tiny object of each mapped class family, to be damaged by the mutation test and the fuzzer.
# Run it from rds-bridge:
#   Rscript --vanilla src/test/r/make-typed-fixtures.R src/test/resources/typed
suppressPackageStartupMessages({
  library(Matrix)
  library(SingleCellExperiment)
  library(MultiAssayExperiment)
  library(Biostrings)
})
out <- commandArgs(TRUE)[1]
dir.create(out, showWarnings = FALSE, recursive = TRUE)
keep <- function(...) {
  objects <- list(...)
  for (name in names(objects)) saveRDS(objects[[name]], file.path(out, paste0(name, ".rds")))
}

genes <- c("g1", "g2", "g3")
cells <- c("c1", "c2")
counts <- matrix(c(0L, 4L, NA, 2L, 0L, 9L), 3, dimnames = list(gene = genes, cell = cells))
sparse <- sparseMatrix(c(2, 1, 3), c(1, 2, 2), x = c(4, 2, 9), dimnames = list(genes, cells))
group <- factor(c("lo", NA, "hi"), c("lo", "hi"))
moments <- as.POSIXct(c(0, NA, 1.7e9), tz = "Europe/Oslo", origin = "1970-01-01")
frame <- data.frame(id = 1:3, group, when = moments, row.names = genes)
frame$inner <- data.frame(score = c(0.5, NA, 2))
frame$grid <- counts
frame$bag <- list(1L, "two", NULL)

keep(
  vectors = list(c(a = TRUE, b = NA), c(5L, NA), c(x = 0.25), 2i, as.raw(7), c("s", NA), list(list(NULL))),
  compact = list(2:9, as.numeric(2:9), as.character(2:9), sort(c(3, 1, 2))),
  factors = list(group, as.ordered(c(p = "u", q = "v")), addNA(group)),
  times = list(
    as.Date(c("2001-02-03", NA)), moments, as.difftime(c(1, 90), units = "mins"), ts(c(2, 4, 8), start = 1999),
    structure(c(5e-324, 0), class = "integer64")),
  posixlt = as.POSIXlt(moments),
  frames = list(frame, structure(data.frame(n = c(2, 3)), class = c("tbl_df", "tbl", "data.frame")), data.frame(row.names = 1:2)),
  arrays = list(counts, counts > 1, matrix(letters[1:4], 2), array(1:8 / 2, c(2, 2, 2)), table(group), matrix(0, 3, 0)),
  sparse = list(sparse, sparse > 3))

spans <- IRanges(c(1, 20, 25), width = c(5, 10, 0), names = genes)
loci <- GRanges(c("chr1", "chr1", "chr2"), spans, c("+", "-", "*"), gc = c(0.4, 0.5, NA), seqlengths = c(chr1 = 99, chr2 = NA))
table <- DataFrame(group, run = Rle(c(1, 1, 2)), inner = I(DataFrame(k = 3:1)), row.names = genes)
mcols(table) <- DataFrame(unit = c("a", "b", "c"))
metadata(table) <- list(note = "n")
pieces <- c("p", "p", "q")

keep(
  dframe = list(table, make_zero_col_DFrame(2)),
  opaque = DataFrame(p = Pairs(1:2, c("x", "y")), f = Factor(c("u", "u")), v = I(Views(Rle(1:3), 1:2, 2))),
  embedding = LinearEmbeddingMatrix(matrix(1:4 / 2, 2), matrix(1:6 / 2, 3)),
  rle = list(Rle(c("a", "b"), c(2, 3)), Rle(group, 1:3), Rle(NA, 4)),
  simplelist = list(SimpleList(a = 1, b = "x"), IntegerList(1:2, 3L, compress = FALSE), Pairs(1:2, c("x", "y"))),
  compressed = list(IntegerList(a = c(4L, 6L), b = NULL, c = 8L), CharacterList("x", c("y", "z")), splitAsList(group, pieces)),
  nested = list(splitAsList(DataFrame(v = 1:3), pieces), RleList(1:2, 3L), PartitioningByEnd(c(2, 2, 5))),
  iranges = list(spans, splitAsList(spans, pieces)),
  granges = loci,
  positions = list(GPos("chr1", c(4, 9)), GPos(loci)),
  sequences = list(DNAStringSet(c(a = "ACGT", b = "N-")), AAStringSetList("MK", c("", "W"))),
  grangeslist = split(loci, pieces),
  hits = list(Hits(c(1, 2), c(3, 1), 2, 3, weight = c(0.5, 1)), SelfHits(2, 1, 2), findOverlaps(spans, spans)))

se <- SummarizedExperiment(list(counts = counts), colData = DataFrame(batch = c("x", "y")), metadata = list(by = "z"))
sce <- SingleCellExperiment(list(counts = sparse), reducedDims = list(pca = matrix(1:4 / 4, 2)), altExps = list(spike = se[1, ]))
sizeFactors(sce) <- c(0.5, 1.5)
colPair(sce, "knn") <- SelfHits(1, 2, 2)

keep(
  se = se,
  rse = SummarizedExperiment(list(counts = counts), rowRanges = loci),
  sce = sce,
  mae = MultiAssayExperiment(list(rna = se, protein = counts), DataFrame(age = c(30, 40), row.names = cells)))
