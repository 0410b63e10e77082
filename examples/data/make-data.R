# Writes the simulated experiment that the README, the manual and the examples use.
# Usage, from the project's root: Rscript examples/data/make-data.R
suppressPackageStartupMessages({ library(SingleCellExperiment); library(Matrix) })
set.seed(20)
markers <- list("B cell" = c("MS4A1", "CD79A"), "Monocyte" = c("LYZ", "CD14"), "T cell" = c("CD3E", "IL7R"))
genes <- c(unlist(markers, use.names = FALSE), "MT-CO1", "MT-ND1", sprintf("GENE%03d", 1:192))
type <- factor(sample(names(markers), 120, replace = TRUE, prob = c(0.25, 0.25, 0.5)))
cells <- sprintf("cell%03d", seq_along(type))

means <- outer(setNames(c(rep(0.1, 6), 3, 2, rexp(192, 2)), genes), rlnorm(length(cells), 0, 0.3))
for (name in names(markers)) means[markers[[name]], type == name] <- 6
counts <- Matrix(matrix(rpois(length(means), means), length(genes), dimnames = list(genes, cells)), sparse = TRUE)
ranges <- GRanges(c(rep("chr1", 6), "chrM", "chrM", rep(c("chr1", "chr2"), each = 96)),
                  IRanges(seq_along(genes) * 1000, width = 600, names = genes), sample(c("+", "-"), length(genes), TRUE))

sce <- SingleCellExperiment(list(counts = counts), rowRanges = ranges,
                            colData = DataFrame(cell_type = type, donor = rep(c("d1", "d2"), each = 60), row.names = cells))
sce <- scuttle::logNormCounts(sce)
reducedDim(sce, "PCA") <- prcomp(t(as.matrix(logcounts(sce))), rank. = 5)$x
saveRDS(sce, "examples/data/simulated.rds")

# Two objects that have no Java class.
saveRDS(lm(dist ~ speed, cars), "examples/data/model.rds")
reads <- matrix(rpois(12, 20), 4, dimnames = list(paste0("OTU", 1:4), c("gut", "skin", "soil")))
saveRDS(phyloseq::phyloseq(phyloseq::otu_table(reads, taxa_are_rows = TRUE),
                           phyloseq::sample_data(data.frame(ph = c(6.5, 5.5, 7.1), row.names = colnames(reads)))), "examples/data/microbiome.rds")
