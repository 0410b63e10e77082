# Writes the inputs of the section wide that need R. Usage: Rscript make-shapes.R DIR..., where make-shapes.py and simulate-gtf have run.
invisible(loadNamespace("IRanges"))
for (folder in normalizePath(commandArgs(TRUE))) {
  setwd(folder)
  read <- function(name) data.table::fread(name, data.table = FALSE)
  saveRDS(read("wide.csv"), "wide.rds")
  saveRDS(read("long.tsv"), "long.rds")
  saveRDS(as.matrix(read("dense.csv")[-1]), "dense.rds")
  levels <- transform(read("levels.csv.gz"), level = factor(level, sort(unique(level), method = "radix")))
  save(levels, file = "levels.RData")
  saveRDS(unname(S4Vectors::splitAsList(levels$k, levels$run)), "lists.rds")
  rtracklayer::export(rtracklayer::import("genes.gtf"), "genes.gff3")
  counts <- SummarizedExperiment::assay(DropletUtils::read10xCounts("panel.10x", col.names = TRUE))
  suppressMessages(DropletUtils::write10xCounts("panel.h5", counts, version = "3", overwrite = TRUE))
  HDF5Array::saveHDF5SummarizedExperiment(SummarizedExperiment::SummarizedExperiment(list(counts = counts)), "panel.hdf5-se", replace = TRUE, verbose = FALSE)
}
