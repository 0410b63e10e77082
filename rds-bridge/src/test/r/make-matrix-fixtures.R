# Writes the matrix mappings' fixtures. Run it from rds-bridge:
#   Rscript --vanilla src/test/r/make-matrix-fixtures.R src/test/resources/matrix
suppressPackageStartupMessages({ library(Matrix); library(DelayedArray); library(SummarizedExperiment) })
out <- commandArgs(TRUE)[1]
dir.create(out, showWarnings = FALSE)
keep <- function(x, name) saveRDS(x, file.path(out, paste0(name, ".rds")))
# An object of a class that this R need not know, and does not validate.
s4 <- function(.class, .package, ...) {
  x <- getClass("SimpleList")@prototype
  for (slot in names(attributes(x))) attr(x, slot) <- NULL
  slots <- list(...)
  for (name in names(slots)) slot(x, name, check = FALSE) <- slots[[name]]
  attr(x, "class") <- structure(.class, package = .package)
  asS4(x)
}
broken <- function(x, ...) { for (slot in ...names()) attr(x, slot) <- list(...)[[slot]]; x }

m <- matrix(c(1, 0, 2, 0, 0, 3, NA, 0, 4, 0, 5, 6, 0, 7, 0, 0), 4, dimnames = list(letters[1:4], LETTERS[1:4]))
general <- as(as(m, "denseMatrix"), "generalMatrix")
unit <- function(x) { x@diag <- "U"; x }
shapes <- list(general = general, upper = triu(general), lower = tril(general), unit = unit(triu(general)),
               symmetric = forceSymmetric(general), symmetricLower = forceSymmetric(general, "L"))
valued <- list()
for (shape in names(shapes)) for (kind in c("d", "l", "n")) {
  dense <- as(shapes[[shape]], paste0(kind, "Matrix"))
  forms <- c(list(dense), if (shape != "general") list(pack(dense)),
             lapply(paste0(c("C", "R", "T"), "sparseMatrix"), as, object = dense))
  for (x in forms) valued[[paste(class(x), shape)]] <- x
}
positive <- as(crossprod(Matrix(c(2, 1, 0, 1, 3, 1, 0, 1, 4), 3, sparse = FALSE)), "dpoMatrix")
invisible(chol(positive))
valued <- c(valued, list(
  repeats = new("dgTMatrix", i = c(2L, 0L, 2L, 1L), j = c(1L, 2L, 1L, 0L), x = c(1.5, 0, 2, 4), Dim = c(9L, 3L)),
  shuffled = new("dgTMatrix", i = c(2L, 0L, 1L), j = c(2L, 1L, 0L), x = c(1, 0, NaN), Dim = c(3L, 3L)),
  logicalRepeats = new("lgTMatrix", i = c(0L, 0L, 1L, 1L), j = rep(0L, 4), x = c(NA, TRUE, FALSE, NA), Dim = c(3L, 3L)),
  oneSided = new("dsyMatrix", x = as.double(1:9), Dim = c(3L, 3L), Dimnames = list(NULL, c("x", "y", "z"))),
  diagonal = Diagonal(x = c(2, 0, NA)), identity = Diagonal(3), logicalDiagonal = Diagonal(x = c(TRUE, FALSE, NA)),
  permutation = as(c(2L, 3L, 1L), "pMatrix"), index = as(list(c(2L, 2L, 1L, 3L), 3L), "indMatrix"),
  positive = positive, correlation = as(positive, "corMatrix"), empty = new("dgRMatrix"), emptyPacked = new("dspMatrix")))

sparse <- valued[["dgCMatrix general"]]
cube <- array(1:36, c(3, 4, 3))
delayed <- DelayedArray(m)
renamed <- t(cbind(delayed, DelayedArray(sparse))[c(4, 1, 1), ])
colnames(renamed) <- c("x", "y", "z")
valued <- c(valued, list(
  delayed = delayed, delayedTree = renamed, delayedRows = rbind(delayed, DelayedArray(matrix(1:8, 2))),
  delayedSlice = aperm(arbind(DelayedArray(cube), DelayedArray(cube * 2L)))[, 2, ]))
stopifnot(vapply(valued, validObject, NA, test = TRUE))
plain <- lapply(valued, as.matrix)

counts <- matrix(c(0L, 5L, 7L, 0L, 0L, 0L, 1L, 0L, 1L), 3)
svt <- function(leaves, ...) s4("SVT_SparseMatrix", "SparseArray", type = "integer", SVT = leaves,
                                dim = c(3L, 3L), dimnames = list(NULL, NULL), ...)
graph <- do.call(s4, c(list("Graph", "SeuratObject", assay.used = "RNA"), attributes(sparse)[slotNames(sparse)]))
later <- list(svt = svt(list(list(c(5L, 7L), 1:2), NULL, list(NULL, c(0L, 2L))), .svt_version = 1L), graph = graph)
old <- list(svt = svt(list(list(1:2, c(5L, 7L)), NULL, list(c(0L, 2L), c(1L, 1L)))),
            delayed = s4("DelayedMatrix", "DelayedArray", seed = m, index = list(NULL, c(p = 3L, q = 1L)),
                         delayed_ops = list(), metaindex = 1:2, is_transposed = TRUE))
keep(valued, "current")
keep(later, "later")
keep(old, "old")
keep(list(current = plain, later = list(svt = counts, graph = m),
          old = list(svt = counts, delayed = t(`colnames<-`(m[, c(3, 1)], c("p", "q"))))), "meanings")

hdf5 <- s4("HDF5Matrix", "HDF5Array",
           seed = s4("HDF5ArraySeed", "HDF5Array", filepath = "absent.h5", name = "/counts", dim = c(4L, 4L)))
keep(list(functions = pnorm(delayed), runs = RleArray(Rle(1:4, 4), c(4, 4), dimnames(m))), "valueless")
keep(hdf5, "hdf5")
odd <- SummarizedExperiment(list(counts = m))
odd@assays@data@listData <- list(list = list(1, "a"), unknown = s4("Unknown", "elsewhere", handle = "x"))
keep(odd, "odd-assays")

bad <- list(
  triangle = broken(valued[["dtCMatrix upper"]], uplo = "L"),
  diagonal = broken(valued[["dtCMatrix upper"]], diag = "U"),
  square = broken(valued[["dsyMatrix symmetric"]], Dim = c(2L, 8L)),
  huge = broken(valued[["dspMatrix symmetric"]], Dim = c(2e9L, 2e9L), Dimnames = list(NULL, NULL)),
  triplet = broken(valued$repeats, i = c(2L, 0L, 9L, 1L)),
  permutation = broken(valued$permutation, perm = c(1L, 1L, 2L)),
  leaf = svt(list(list(5L, 1:2), NULL, NULL), .svt_version = 1L),
  index = broken(delayed, seed = broken(delayed[1:2, ]@seed, index = list(5L, NULL))),
  wide = broken(valued$repeats, Dim = c(2e9L, 2e9L)))
for (name in names(bad)) keep(bad[[name]], paste0("bad-", name))
