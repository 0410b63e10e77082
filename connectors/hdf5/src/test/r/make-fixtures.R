# Writes tiny HDF5 files. Run it from connectors/hdf5:
#   Rscript --vanilla src/test/r/make-fixtures.R src/test/resources
suppressPackageStartupMessages({ library(HDF5Array); library(DropletUtils) })
setwd(commandArgs(TRUE))
unlink(c("dense.h5", "tenx.h5"))
x <- matrix(pmax(0L, (1:35 * 7L) %% 11L - 4L), 5)
# The chunks do not divide the matrix, so those at its edges are partly filled.
invisible(writeHDF5Array(replace(x, 9, NA), "dense.h5", "x", chunkdim = c(2, 3)))
write10xCounts("tenx.h5", as(x, "CsparseMatrix"), barcodes = paste0("c", 1:7), gene.id = paste0("g", 1:5),
               gene.symbol = LETTERS[1:5], version = "3")
