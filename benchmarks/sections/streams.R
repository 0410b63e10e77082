# The sections streams, anndata and huge: experiments that pass through a small heap.
if (wanted("streams")) {
  small <- function(...) cost(biocj(..., heap = "-Xmx256m", runs = 1))
  scratch <- function(name) data(paste0("scratch-", name))
  steps <- vapply(c(counts_file(), counts_file("300000")), function(input) c(
    "10x .h5 to .rds" = small("convert", input, scratch("a.rds")),
    ".rds to .h5ad" = small("convert", scratch("a.rds"), scratch("a.h5ad")),
    ".h5ad to 10x .h5" = small("convert", scratch("a.h5ad"), scratch("a.h5")),
    ".rds to .h5ad, half the genes" = small("convert", scratch("a.rds"), scratch("b.h5ad"), "--rows 0:10000"),
    "combine with 30,000 more cells, to .h5ad" = small("combine --by columns", input, counts_file(), scratch("b.h5ad"))), character(5))
  header("-Xmx256m", "30,000 cells", "300,000 cells")
  for (step in rownames(steps)) line(step, steps[step, ])
  unlink(Sys.glob(scratch("*")))
  header("every line of 30,000 cells, -Xmx256m", "cost")
  for (axis in c("COLUMNS", "ROWS")) {
    line(tolower(axis), cost(process(paste("java -Xmx256m -cp cli/target/biocj.jar:benchmarks/target/classes org.biocj.benchmarks.EveryLine", counts_file(), axis))))
  }
}

if (wanted("anndata")) {
  python <- function(script, ...) paste(Sys.getenv("BIOCJ_PYTHON"), file.path("benchmarks", script), ...)
  scratch <- function(name, store) data(paste0("scratch-", name, ".", store))
  stored <- function(path) {
    files <- if (dir.exists(path)) list.files(path, recursive = TRUE, full.names = TRUE) else path
    sprintf("; file %.0f MB", sum(file.size(files)) / 1e6)
  }
  inputs <- c("10x .h5" = counts_file(Sys.getenv("ANNDATA_CELLS", "30000")), h5ad = scratch("input", "h5ad"), zarr = scratch("input", "zarr"))
  for (input in inputs[-1]) process(python("anndata-convert.py", inputs[1], input), runs = 1)
  header("whole process", "anndata", "BiocJ", "faster by", "BiocJ, -Xmx256m", "faster by")
  for (from in names(inputs)) for (to in c("h5ad", "zarr")) {
    theirs <- process(python("anndata-convert.py", inputs[from], scratch("theirs", to)))
    ours <- lapply(c("", "-Xmx256m"), function(heap) {
      measured <- biocj("convert", inputs[from], scratch("ours", to), heap = heap)
      process(python("anndata-agree.py", scratch("theirs", to), scratch("ours", to)), runs = 1)
      c(paste0(cost(measured), stored(scratch("ours", to))), ratio(theirs$seconds, measured$seconds))
    })
    line(paste(from, "to", to), paste0(cost(theirs), stored(scratch("theirs", to))), unlist(ours))
  }
  unlink(Sys.glob(scratch("*", "*")), recursive = TRUE)
}

# Only on request: it needs 20 GB in the data folder, and 25 GB of temporary files. Each step fails if a value is wrong, and R and Python check the last column of the HDF5 files.
if ("huge" %in% arguments[-1]) {
  columns <- as.integer(Sys.getenv("HUGE_COLUMNS", "430000"))
  rows <- 0:9999
  last <- ifelse((rows + columns - 1) %% 2 == 0, ((7919 * rows + 104729 * (columns - 1)) %% 1000003)^2 %% 1000003 + 1, 0)
  header(sprintf("%.0f entries", 5000 * columns), "heap", "file", "write", "read, sum and subset")
  for (format in c("h5ad", "hdf5-se", "svt")) {
    heap <- if (format == "svt") "-Xmx512m" else "-Xmx256m"
    path <- data(paste0("huge.", format))
    costs <- vapply(c("write", "read"), function(step) cost(process(paste(
      "java", heap, "-cp cli/target/biocj.jar:benchmarks/target/classes org.biocj.benchmarks.Huge", step, format, path, columns), runs = 1)), "")
    found <- if (format == "h5ad") {
      code <- sprintf("import anndata; print(*anndata.read_h5ad('%s', backed='r').X[%d].toarray()[0])", path, columns - 1L)
      scan(text = system2("/usr/bin/python3", c("-c", shQuote(code)), stdout = TRUE), quiet = TRUE)
    } else if (format == "hdf5-se") {
      SummarizedExperiment::assay(HDF5Array::loadHDF5SummarizedExperiment(path))[, columns]
    }
    stopifnot(format == "svt" || identical(as.numeric(found), last))
    line(format, heap, sprintf("%.1f GB", file.size(if (dir.exists(path)) file.path(path, "assays.h5") else path) / 1e9), costs)
    unlink(path, recursive = TRUE)
  }
}
