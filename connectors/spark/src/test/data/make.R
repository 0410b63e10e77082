# Makes the files in this folder, and in expected.rds what R and scuttle compute from them. Run it here: Rscript make.R
suppressMessages({ library(scuttle); library(HDF5Array); library(DropletUtils); library(Matrix) })
set.seed(18)
unlink(c("samples", "tenx", "tables", "other"), recursive = TRUE)
for (folder in c("samples", "tenx", "tables", "other")) dir.create(folder)

genes <- c(paste0("MT-", 1:3), paste0("G", 1:17))
simulate <- function(sample, cells) {
  counts <- matrix(rpois(20 * cells, 0.8), 20, dimnames = list(genes, paste0("c", seq_len(cells))))
  SingleCellExperiment(list(counts = as(counts, "CsparseMatrix"), logcounts = log1p(counts)),
    colData = DataFrame(sample, cell_type = factor(sample(c("B", "NK", "T"), cells, TRUE))),
    rowData = DataFrame(id = paste0("ID", 1:20), total = rowSums(counts)))
}
# Some samples have cells in several files, and all files use the same names for their cells.
files <- c("bzip2.rds", "csc.h5ad", "csr.h5ad", "gzip.rds", "hdf5/se.rds", "none.rds", "workspace.RData", "xz.rds", "zstd.rds")
all <- setNames(Map(simulate, paste0("s", c(1, 2, 3, 1, 4, 5, 5, 6, 7)), 9:17), files)
saveRDS(all$bzip2.rds, "samples/bzip2.rds", compress = "bzip2")
saveRDS(all$gzip.rds[20:1, ], "samples/gzip.rds")
saveRDS(all$none.rds, "samples/none.rds", compress = FALSE)
saveRDS(all$xz.rds, "samples/xz.rds", compress = "xz")
plain <- tempfile()
saveRDS(all$zstd.rds, plain, compress = FALSE)
system2("zstd", c("-q", plain, "-o", "samples/zstd.rds"))
sce <- all$workspace.RData
save(sce, file = "samples/workspace.RData")
saveHDF5SummarizedExperiment(all[["hdf5/se.rds"]], "samples/hdf5")
for (name in c("csc.h5ad", "csr.h5ad")) {
  write.csv(cbind(as.data.frame(colData(all[[name]])), t(as.matrix(counts(all[[name]])))), plain)
  stopifnot(system2("/usr/bin/python3", c("make.py", plain, file.path("samples", name))) == 0)
}
tenx <- list(folder = simulate("t1", 6), sample.h5 = simulate("t2", 7))
for (name in names(tenx)) write10xCounts(file.path("tenx", name), counts(tenx[[name]]), version = "3")

each <- function(rows) do.call(rbind, unname(Map(function(file, x) data.frame(file, rows(x)), c(files, names(tenx)), c(all, tenx))))
combined <- do.call(cbind, lapply(unname(all), function(x) { rowData(x) <- NULL; x }))
dense <- as.matrix(counts(combined))
bulk <- function(statistics) aggregateAcrossCells(combined, colData(combined), statistics = statistics)
sums <- bulk("sum")
groups <- paste(sums$sample, sums$cell_type, sep = ".")
saveRDS(list(
  entries = each(function(x) with(summary(counts(x)), data.frame(feature = genes[i], cell = paste0("c", j), value = x))),
  metrics = each(function(x) with(perCellQCMetrics(x, subsets = list(mito = 1:3, some = c("G2", "G9"))),
    data.frame(cell = colnames(x), sum, detected, subsets_mito_percent, subsets_some_percent, row.names = NULL))),
  statistics = data.frame(mean = rowMeans(dense), variance = rowVars(dense)),
  logMeans = rowMeans(logcounts(all$xz.rds)),
  sum = `colnames<-`(counts(sums), groups),
  detected = `colnames<-`(counts(bulk("num.detected")), groups),
  ncells = setNames(sums$ncells, groups)), "expected.rds")

saveRDS(DataFrame(
  flag = c(TRUE, NA), number = c(1L, NA), real = c(NaN, NA), text = c("NA", NA), kind = factor(c("\u00e9", NA)),
  big = bit64::as.integer64(c("9007199254740993", NA)), day = as.Date(c("1500-03-01", NA)),
  time = as.POSIXct(c("2020-02-03 04:05:06.25", NA), tz = "America/New_York"), wait = as.difftime(c(1.5, NA), units = "mins"),
  nested = I(DataFrame(x = 1:2, y = c("a", "b"))), lists = IntegerList(c(1, NA), integer()), runs = Rle("r", 2),
  where = GRanges(c("chr1:5-9:+", "chr2:1-2")), named = I(cbind(PC1 = c(1, 2), PC2 = c(3, 4))), grid = I(matrix(1:4, 2)),
  loose = I(list(c("p", "q"), NULL)), model = I(list(mean, sum)), later = NA, row.names = c("r1", "r2")), "tables/a.rds")
saveRDS(data.frame(number = 2.5, kind = "plain", later = "now", extra = 7L), "tables/b.rds")
saveRDS(data.frame(number = integer(), kind = character()), "tables/empty.rds")

saveRDS(SeuratObject::CreateSeuratObject(counts(all$xz.rds)), "other/seurat.rds")
saveRDS(GRanges(c(a = "chr1:5-9:-"), score = 0.5), "other/ranges.rds")
saveRDS(SingleCellExperiment(list(counts = HDF5Array("samples/hdf5/assays.h5", "assay001")), colData = DataFrame(n = 1:13)) |>
  (function(x) { x@assays@data[[1]]@seed@filepath <- "/elsewhere/values.h5"; x })(), "other/dangling.rds")
