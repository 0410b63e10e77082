# Saves an experiment with every kind of value that AnnData has no type for.
suppressMessages({library(SingleCellExperiment); library(Matrix)})
paths <- commandArgs(TRUE)
counts <- matrix(c(0, 1, 5, 2, 0, 0, 3, 1, 7, 0, 4, 4), 3, dimnames = list(paste0("g", 1:3), paste0("c", 1:4)))
genome <- Seqinfo(c("chr2", "chr1", "chrM"), c(900L, 800L, NA), c(FALSE, FALSE, TRUE), "toy")
places <- GRanges(c("chr1", "chr1", "chr2"), IRanges(c(1, 20, 5), width = 10), c("+", "-", "*"), seqinfo = genome)
x <- SingleCellExperiment(
  list(counts = as(counts, "CsparseMatrix"), z = counts - 1.1, logcounts = log2(counts + 1)), rowRanges = places)
dimnames(x) <- dimnames(counts)
x$`CD4/CD8` <- c(0.5, NA, NaN, 2)
x$shares <- matrix(1:8 / 8, 4, dimnames = list(NULL, c("Tcell", "Bcell")))
x$note <- c("a", NA, "NA", "a")
x$hits <- list("a;b", c("a", "b"), NULL, list(n = 1L, f = factor("u")))
x$tags <- CharacterList("a", character(), c("b", NA), "a")
x$qc <- DataFrame(sum = 1:4, pass = c(TRUE, NA, FALSE, TRUE))
x$site <- places[c(1, 2, 3, 1)]
x$batch <- Rle(c("u", "v"), c(3, 1))
x$day <- as.Date("2020-02-29") + c(0, 0, NA, 400)
x$time <- as.POSIXct("2021-03-04 05:06:07", tz = "Europe/Paris") + c(0, 0.25, NA, 1e6)
x$wait <- as.difftime(c(1, 2.5, NA, 4), units = "hours")
rowData(x)$loadings <- matrix(1:6 / 7, 3)
rowData(x)$exons <- GRangesList(places[1:2], places[0], places[3])
rowData(x)$kind <- factor(c("b", "a", "b"), c("b", "a"), ordered = TRUE)
reducedDims(x) <- list(UMAP = matrix(1:8 / 3, 4), pca = matrix(8:1 / 3, 4, dimnames = list(NULL, c("PC_1", "PC_2"))))
altExp(x, "ADT") <- SummarizedExperiment(list(counts = counts[1:2, ] * 2))
mainExpName(x) <- "RNA"
metadata(x) <- list(
  sizes = c(b = 2, a = 1), steps = list("first", 2L, list(TRUE)), nothing = NULL, "a/b" = "slash",
  table = DataFrame(f = factor(c("x", "y")), n = 1:2), grid = counts, words = matrix(c("a", NA, "c", "d"), 2),
  sets = CharacterList(z = c("g1", "g2"), a = "g3"), peaks = places, when = as.Date("2020-01-01"))
saveRDS(x, paths[1])
