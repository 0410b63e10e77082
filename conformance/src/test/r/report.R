# For ReportBrowserTest: writes files with awkward contents, and the numbers that the pages must show.
# Usage: Rscript report.R FOLDER, where FOLDER holds the analysed.rds of `biocj analyze --full`.
suppressPackageStartupMessages({ library(SingleCellExperiment); library(Matrix) })
setwd(commandArgs(TRUE))
set.seed(1)

by_group <- function(values, groups, f) unname(lapply(split(values, groups), f))
box <- function(x) unname(quantile(x, c(0, 0.05, 0.25, 0.5, 0.75, 0.95, 1)))
described <- function(x) c(min(x), mean(x), max(x), unname(quantile(x, c(0.25, 0.5, 0.75))))

sce <- readRDS("analysed.rds")
logs <- as.matrix(logcounts(sce))
means <- sapply(levels(sce$cluster), function(k) rowMeans(logs[, sce$cluster == k]))
change <- sort(means[, 2] - rowMeans(means[, -2]), decreasing = TRUE)[1:10]
analysed <- list(
  umap = unname(reducedDim(sce, "UMAP")), tsne = unname(reducedDim(sce, "TSNE")),
  type = as.character(sce$cell_type), types = as.list(table(sce$cell_type)), sum = sce$sum,
  sizes = as.vector(table(sce$cluster)), detectedByDonor = by_group(sce$detected, sce$donor, box),
  lyz = unname(logs["LYZ", ]), namedMeans = unname(means["GENE007", ]),
  namedShares = unlist(by_group(logs["GENE007", ] > 0, sce$cluster, mean)),
  markers = names(change), changes = unname(change), summary = described(sce$sum))

hostile <- c("</script><script>alert(1)</script>", "<!--<script>", "<img src=x onerror=alert(1)>", "{a}{b|c}{{data}}$1\\",
             "line\u2028break", "__proto__", "constructor")
cells <- 1400
counts <- matrix(rpois(7 * cells, 2), 7, dimnames = list(hostile, NULL))
kind <- factor(rep(hostile, each = 200), hostile)
points <- cbind(cos(as.integer(kind)), sin(as.integer(kind))) + rnorm(2 * cells, sd = 0.05)
points[1:3, 1] <- c(NA, NaN, Inf)
awkward <- SingleCellExperiment(list(counts = counts), reducedDims = setNames(list(points), hostile[3]))
colData(awkward) <- DataFrame(setNames(list(kind, factor(c(NA, rep_len(1:400, cells - 1))), c(NA, NaN, -Inf, runif(cells - 3))),
                                       c(hostile[1], "many", hostile[6])), check.names = FALSE)
saveRDS(awkward, "awkward.rds")
scaled <- log2(1 + 1e4 * counts[6, ] / colSums(counts))

frame <- DataFrame(x = c(10, NA, -2.5, Inf, 9, NaN, runif(24, 0, 8)), text = rep_len(hostile, 30),
                   grade = factor(rep_len(c("low", "high", "mid"), 30), c("low", "mid", "high")), row.names = paste0("r", 1:30))
frame$hits <- IntegerList(lapply(1:30, function(i) i * 100L + 1:7))
frame$inner <- DataFrame(a = 30:1, b = rep_len(hostile, 30))
saveRDS(frame, "frame.rds")
fit <- lm(dist ~ speed, cars)
itself <- new.env(parent = emptyenv())
itself$again <- itself
nothing <- awkward[0, 0]
none <- frame[0, ]
save(fit, itself, none, nothing, file = "workspace.RData")

jsonlite::write_json(list(
  analysed = analysed, hostile = hostile,
  awkward = list(means = unlist(by_group(scaled, kind, mean)), totals = by_group(colSums(counts), kind, box), last = points[cells, ]),
  frame = list(ascending = rownames(frame)[order(frame$x)], descending = rownames(frame)[order(-frame$x)],
               byGrade = rownames(frame)[order(frame$grade)], summary = described(frame$x[is.finite(frame$x)])),
  coefficients = unname(coef(fit))), "expected.json", digits = NA, auto_unbox = TRUE)
