# Writes compact seeds and assignments, and what R makes of them. Run it from rds-bridge:
#   Rscript --vanilla src/test/r/make-seed-fixtures.R src/test/resources/matrix
suppressPackageStartupMessages({ library(Matrix); library(DelayedArray); library(SummarizedExperiment) })
out <- commandArgs(TRUE)[1]
keep <- function(x, name) saveRDS(x, file.path(out, paste0(name, ".rds")), compress = "xz")
# SparseArray's objects are spelt out, since R 4.2 lacks that package.
newer <- function(.class, ...) {
  x <- getClass("SimpleList")@prototype
  attributes(x) <- NULL
  for (name in ...names()) slot(x, name, check = FALSE) <- list(...)[[name]]
  `attr<-`(x, "class", structure(.class, package = "SparseArray"))
}
m <- matrix(c(1:11, NA), 3, dimnames = list(letters[1:3], LETTERS[1:4]))
i <- DelayedArray(m)
s <- DelayedArray(sparseMatrix(c(1, 3, 2), c(1, 1, 4), x = c(3, NA, -2)))
put <- `[<-`
runs <- Rle(c(0L, 200L, NA, 7L, -1L), c(5, 1, 2, 3, 1))
places <- cbind(c(3L, 1L, 2L, 1L), c(4L, 2L, 2L, 2L))
experiment <- function(x) SummarizedExperiment(list(counts = x))
other <- matrix(1:4 / 2, 2, dimnames = list(c("c", "z"), c("X", "Y")))
code <- c(
  "ConstantArray(2:3, NA)", "ConstantArray(2:3, 0L)", "ConstantArray(c(0L, 3L), 1.5)", "ConstantArray(2:4, 2)[, 1, ]",
  "assay(combineCols(experiment(m), experiment(other)))", "assay(combineRows(experiment(m), experiment(t(other))))",
  "RleArray(runs, 3:4, dimnames(m))", "RleArray(runs, 3:4, chunksize = 3)", "RleArray(runs / 2, 4:3, chunksize = 1)",
  "RleArray(runs > 0, 3:4)", "RleArray(runs, c(2, 3, 2))[2, , ]", "as(DataFrame(a = runs, b = runs / 2), 'RleArray')",
  "SparseArraySeed(3:4, places, c(5L, 6L, NA, 8L), dimnames(m))", "t(DelayedArray(SparseArraySeed(3:4, places, 1:4 / 2)))",
  "put(i, 2, 3, value = 0.5)", "put(i, c(3, 1, 3), c('D', 'B'), value = matrix(21:26, 3))", "put(i, , 2, value = 7:9)",
  "put(i, c(1, 1), , value = NA)", "put(i, 1:2, 3:4, value = t(i)[1:2, 2:3])", "put(s, 2, 2, value = 9)",
  "put(put(s, , 1, value = 0), 3, , value = i[1, , drop = FALSE])[3:2, ]",
  "put(DelayedArray(array(1:24, 2:4)), 2, 2:3, 4, value = c(0.5, NA))[2, , ]")
seeds <- lapply(setNames(nm = code), function(line) eval(str2lang(line)))
meanings <- lapply(seeds, as.array)

coo <- function(...) newer("COO_SparseMatrix", ..., dim = 3:4, dimnames = dimnames(m))
seeds$coo <- coo(nzcoo = places, nzdata = c(5L, 6L, NA, 8L))
seeds$earlyCoo <- coo(nzcoo = places, nzvals = c(5L, 6L, NA, 8L))
meanings$coo <- meanings$earlyCoo <- `[<-`(array(0L, 3:4, dimnames(m)), places, c(5L, 6L, NA, 8L))
seeds$na <- newer("NaMatrix", dim = c(3L, 3L), dimnames = list(letters[1:3], NULL), type = "double",
                  NaSVT = list(list(c(0, 2.5), c(0L, 2L)), NULL, list(NULL, 1L)), .svt_version = 1L)
meanings$na <- matrix(c(0, NA, 2.5, NA, NA, NA, NA, 1, NA), 3, dimnames = list(letters[1:3], NULL))
keep(seeds, "seeds")
keep(meanings, "seeds-meanings")

keep(list(long = RleArray(lapply(1:4, Rle, 2^30), c(2^16, 2^16)), text = ConstantArray(2:3, "a"),
          textAssigned = put(i, 1, 1, value = "a")), "seeds-odd")
keep(`attr<-`(RleArray(runs, 3:4)@seed, "DIM", c(4L, 4L)), "bad-runs")
keep(coo(nzcoo = places + 1L, nzdata = 1:4), "bad-place")
