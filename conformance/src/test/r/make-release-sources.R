# Writes the objects that each release converts for ReleasedFilesTest.
# Usage: Rscript make-release-sources.R FOLDER
suppressPackageStartupMessages({ library(SingleCellExperiment); library(Matrix) })
setwd(commandArgs(TRUE)[1])

counts <- Matrix(c(0, 5, 7, 0, 2, 0, 6, 3, 1, 0, 8, 0, 0, 4, 9), 5, sparse = TRUE,
                 dimnames = list(c("CD3E", "MS4A1", "LYZ", "MT-CO1", "IL7R"), c("AAC-1", "AAG-1", "ACT-1")))
saveRDS(counts, "matrix.rds")
saveRDS(SingleCellExperiment(list(counts = counts, logcounts = log1p(counts)),
                             colData = DataFrame(type = factor(c("T", "B", "T")), depth = c(14L, 10L, 21L)),
                             rowData = DataFrame(length = c(1.5, 2.25, 3, 4, 5)),
                             reducedDims = list(PCA = matrix(c(0.5, -1.25, 2, 1, 0, -3.5), 3))), "experiment.rds")

# The text is what a writer must quote or guard, or a reader might take for something else.
saveRDS(DataFrame(id = c("007", "1.10", "1.1", "NA"), text = c("=A1", "-/-", "a, \"b\"\nc", NA),
                  name = c("Zo\u00eb", "'quoted", "@x", "-124C>T"), count = c(1L, NA, -3L, 2147483647L),
                  score = c(0.1, 1 / 3, NA, 1e-300), flag = c(TRUE, NA, FALSE, TRUE), group = factor(c("b", "a", NA, "b")),
                  day = as.Date(c("2024-02-29", NA, "1969-12-31", "2000-01-01"))), "table.rds")

saveRDS(GRanges(c("chr1:1-10:+", "chr1:20-35:-", "chrM:7-7:+"), score = c(1, 20, 300)), "ranges.rds")
