# Simulates the benchmarks' inputs. Usage: Rscript make-data.R DIR
suppressPackageStartupMessages({ library(SingleCellExperiment); library(Matrix) })
folder <- commandArgs(TRUE)[1]
scale <- as.numeric(Sys.getenv("BENCH_SCALE", "1"))
cell_count <- ceiling(30000 * scale)
gene_count <- 20000
dir.create(folder, showWarnings = FALSE, recursive = TRUE)
set.seed(6)

# A few genes take most of the reads, and cells differ in depth, so that about 7% of the counts are not zero.
share <- proportions(rlnorm(gene_count, sdlog = 2.2))
counts <- do.call(cbind, lapply(split(seq_len(cell_count), seq_len(cell_count) %/% 500), function(cells) {
  reads <- vapply(rlnorm(length(cells), log(2950), 0.4), function(depth) rpois(gene_count, share * depth), integer(gene_count))
  as(Matrix(reads, sparse = TRUE), "generalMatrix")
}))
sce <- scuttle::logNormCounts(SingleCellExperiment(list(counts = counts)))
# Named only now, or scuttle would give each of the log values its cell's name.
dimnames(sce) <- list(sprintf("ENSG%011d", seq_len(gene_count)), paste0("cell", seq_len(cell_count)))
sce$sample <- gl(26, 1, cell_count, letters)
reducedDim(sce, "PCA") <- matrix(rnorm(50 * cell_count), ncol = 50)
saveRDS(sce, file.path(folder, "sce.rds"))
saveRDS(sce, file.path(folder, "sce-plain.rds"), compress = FALSE)

rows <- ceiling(2e6 * scale)
pick <- function(values) values[sample.int(length(values), rows, replace = TRUE)]
frame <- data.frame(id = paste0("id", 1e7L + sample.int(rows)), g = pick(paste0("gene", seq_len(gene_count))), f = pick(factor(letters)),
                    i = pick(seq_len(1e6)), x = rnorm(rows), b = pick(c(TRUE, FALSE, NA)))
saveRDS(frame, file.path(folder, "frame.rds"))
