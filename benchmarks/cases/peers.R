# R's side of the cases. sections/cases.R tells the arguments, the timing and the checksum.
arguments <- commandArgs(TRUE)
cases <- list()
case <- function(name, peer, work, check = identity, section = "wide", prepare = NULL) {
  cases[[length(cases) + 1]] <<- list(section = section, name = name, peer = peer, work = work, check = check, prepare = prepare)
}
written <- function(name, write, value) {
  path <- file.path(out, name)
  write(value, path)
  structure(path, class = "path")
}
loaded <- new.env()
cached <- function(key, value) {
  if (is.null(loaded[[key]])) loaded[[key]] <- value
  loaded[[key]]
}
files <- function(name, peer, read, write = NULL, ...) {
  force(name)
  case(paste("read", name), peer, \() read(name), ...)
  if (is.null(write)) return(invisible())
  case(paste("write", name), peer, \() written(name, write, cached(name, read(name))), ...)
  case(paste("convert", name), peer, \() written(name, write, read(name)), section = "command")
}

fread <- \(path) data.table::fread(path, nThread = 2)
fwrite <- \(x, path, ...) data.table::fwrite(x, path, nThread = 2, ...)
write_bed <- \(x, path) fwrite(x, path, sep = "\t", col.names = FALSE)
without_names <- \(x) as.list(x)[-1]
in_memory <- \(x) as(SummarizedExperiment::assay(x), "CsparseMatrix")

files("frame.csv", "data.table", fread, fwrite, section = "tables")
files("reads.bed", "data.table", fread, write_bed, check = \(x) x[[3]], section = "tables")
files("counts.csv", "data.table", fread, check = without_names, section = "tables")

for (name in c("wide.csv", "levels.csv.gz")) files(name, "data.table", fread, fwrite)
files("long.tsv", "data.table", fread, \(x, path) fwrite(x, path, sep = "\t"))
files("dense.csv", "data.table", fread, fwrite, check = without_names)
files("contigs.bed.gz", "data.table", fread, write_bed, check = \(x) x[[3]])
for (name in c("wide.rds", "long.rds", "dense.rds", "lists.rds")) files(name, "base R", readRDS, saveRDS)
files("levels.RData", "base R", \(path) get(load(path)), \(levels, path) save(levels, file = path))
for (name in c("genes.gtf", "genes.gff3")) {
  files(name, "rtracklayer", \(path) rtracklayer::import(path), \(x, path) rtracklayer::export(x, path), check = \(x) BiocGenerics::end(x))
}
panel <- \() cached("panel", in_memory(DropletUtils::read10xCounts("panel.10x", col.names = TRUE)))
case("write panel.h5", "DropletUtils", \() written("panel.h5", \(x, path) DropletUtils::write10xCounts(path, x, version = "3", overwrite = TRUE), panel()))
files("panel.hdf5-se", "HDF5Array", \(path) in_memory(HDF5Array::loadHDF5SummarizedExperiment(path)),
      \(x, path) HDF5Array::saveHDF5SummarizedExperiment(SummarizedExperiment::SummarizedExperiment(list(counts = x)), path, replace = TRUE, level = 1, verbose = FALSE))

frame <- \() cached("frame", { data.table::setDTthreads(2); data.table::as.data.table(get(load("levels.RData"))) })
keys <- \() cached("keys", unique(frame()$key))
lists <- \() cached("lists", { loadNamespace("IRanges"); readRDS("lists.rds") })
runs <- \() cached("runs", S4Vectors::Rle(frame()$run))
dense <- \() cached("dense", readRDS("dense.rds"))
sparse <- \() cached("sparse", as(Matrix::readMM("panel.mtx"), "CsparseMatrix"))
scattered <- \(length) cached(paste("rows", length), as.integer(((seq_len(length %/% 2) - 1) * 7919) %% length + 1))
run_lengths <- \(x) S4Vectors::runLength(x)

case("sort by many levels and a number", "data.table", \() frame()[order(level, x)])
case("unique strings", "base R", \() unique(frame()$key))
case("unique integers", "base R", \() unique(frame()$k))
case("match strings", "data.table", \() data.table::chmatch(frame()$key, keys()), \(x) x - 1)
case("table of strings", "data.table", \() frame()[, .N, keyby = "key"]$N)
case("split by many levels", "IRanges", \() S4Vectors::splitAsList(frame()$x, frame()$level))
case("means by many strings", "data.table", \() frame()[, mean(x), keyby = "key"])
case("medians by many levels", "data.table", \() frame()[, median(x), keyby = level])
case("sums of short lists", "IRanges", \() sum(lists()))
case("encode runs", "S4Vectors", \() S4Vectors::Rle(frame()$run), run_lengths)
case("decode runs", "S4Vectors", \() S4Vectors::decode(runs()))
case("subset runs", "S4Vectors", \() runs()[scattered(length(runs()))], run_lengths)
case("row sums, dense", "base R", \() rowSums(dense()))
case("row variances, dense", "matrixStats", \() matrixStats::rowVars(dense()))
case("column medians, dense", "matrixStats", \() matrixStats::colMedians(dense()))
case("row sums, sparse", "Matrix", \() Matrix::rowSums(sparse()))
case("column sums, sparse", "Matrix", \() Matrix::colSums(sparse()))
case("row variances, sparse", "sparseMatrixStats", \() sparseMatrixStats::rowVars(sparse()))

if (arguments[1] == "reads") source("benchmarks/cases/reads.R")
if (arguments[1] == "ranges") source("benchmarks/cases/ranges.R")
if (arguments[1] == "sequences") source("benchmarks/cases/sequences.R")

checksum <- function(x) {
  if (is(x, "CompressedList")) return(checksum(BiocGenerics::unlist(x, use.names = FALSE)))
  if (is(x, "GRanges")) return(checksum(BiocGenerics::end(x)))
  if (is.list(x)) return(sum(vapply(x, checksum, 0)))
  if (!is.null(dim(x))) return(checksum(Matrix::rowSums(x)))
  numbers <- if (is.character(x) || is.factor(x)) nchar(as.character(x)) else x
  sum(numbers * (1 + (seq_along(x) - 1) %% 7), na.rm = TRUE)
}

seconds_of <- function(expression) {
  start <- Sys.time()
  force(expression)
  as.numeric(Sys.time()) - as.numeric(start)
}

measure <- function(work, check, prepare, budget = as.numeric(arguments[3])) {
  if (!is.null(prepare)) prepare()
  first <- seconds_of(result <- work())
  times <- if (!is.null(prepare) && first > max(1, 4 * budget)) first else numeric()
  while (sum(times) < budget * (if (length(times) < 3) 4 else 1) || !length(times)) times[length(times) + 1] <- seconds_of(work())
  c(1000 * median(times[(length(times) %/% 2 + 1):length(times)]), if (inherits(result, "path")) result else checksum(check(result)))
}

for (folder in arguments[-(1:4)]) {
  setwd(folder)
  loaded <- new.env()
  for (one in Filter(\(one) one$section == arguments[1] && grepl(arguments[2], one$name), cases)) {
    out <- file.path(arguments[4], basename(folder), one$peer)
    dir.create(out, showWarnings = FALSE, recursive = TRUE)
    if (one$section == "command") {
      writeLines(paste(one$peer, suppressMessages(one$work()), sep = "\t"))
      quit()
    }
    found <- tryCatch(suppressMessages(measure(one$work, one$check, one$prepare)), error = \(e) { message(one$name, ": ", conditionMessage(e)); c(NA, NA) })
    writeLines(paste(c(basename(folder), one$name, one$peer, found), collapse = "\t"))
  }
}
