# Simulates the tables of the sections csv and tables. Usage: Rscript make-text.R DIR, where make-data.R has written frame.rds.
folder <- commandArgs(TRUE)[1]
write.csv(readRDS(file.path(folder, "frame.rds")), file.path(folder, "frame.csv"), row.names = FALSE)

# About 7% of the counts are not zero.
set.seed(7)
genes <- 20000
cells <- ceiling(10000 * as.numeric(Sys.getenv("BENCH_SCALE", "1")))
draft <- file.path(folder, "counts.csv.part")
for (first in seq(0, genes - 1, 2000)) {
  counts <- matrix(0L, 2000, cells, dimnames = list(NULL, paste0("cell", seq_len(cells))))
  filled <- sample.int(length(counts), 0.07 * length(counts), useHash = TRUE)
  counts[filled] <- 1L + rgeom(length(filled), 0.4)
  data.table::fwrite(data.table::data.table(gene = sprintf("ENSG%011d", first + 1:2000), counts), draft, append = first > 0)
}
invisible(file.rename(draft, file.path(folder, "counts.csv")))
