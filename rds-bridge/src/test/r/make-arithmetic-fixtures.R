# Writes delayed arithmetic, and what R makes of it. Run it from rds-bridge:
#   Rscript --vanilla src/test/r/make-arithmetic-fixtures.R src/test/resources/matrix
suppressPackageStartupMessages({ library(Matrix); library(DelayedArray) })
out <- commandArgs(TRUE)[1]
keep <- function(x, name) saveRDS(x, file.path(out, paste0(name, ".rds")), compress = "xz")
most <- .Machine$integer.max
d <- DelayedArray(matrix(c(0, 1, -1, 0.5, -2.5, 0.15, 8, 1234.567, -0.25, 150.5, 1e10, -7, Inf, -Inf, NA, NaN), 4,
                         dimnames = list(letters[1:4], NULL)))
i <- DelayedArray(matrix(c(0L, 1L, -1L, 2L, -7L, 7L, 15L, 25L, most, -most, 46341L, NA, 0L, 3L, -3L, 100L), 4,
                         dimnames = list(NULL, LETTERS[1:4])))
b <- DelayedArray(matrix(rep_len(c(TRUE, FALSE, NA), 16), 4))
s <- DelayedArray(sparseMatrix(c(1, 3, 2, 4), c(1, 1, 3, 4), x = c(3, NA, -2, 0.5)))
cube <- DelayedArray(array(c(1:23, NA), 2:4))
retype <- `type<-`
calls <- function(format, ...) do.call(sprintf, c(format, expand.grid(..., stringsAsFactors = FALSE)))
# A closure brings its frame, which holds the matrix. Only the variables that it uses are kept, for size.
slim <- function(x) {
  for (f in attr(x@seed, "OPS")) {
    frame <- environment(f)
    if (!isNamespace(frame) && !identical(frame, globalenv()))
      rm(list = setdiff(ls(frame, all.names = TRUE), all.names(body(f))), envir = frame)
  }
  x
}
made <- function(code, then = identity) lapply(setNames(nm = code), function(line) suppressWarnings(then(eval(str2lang(line)))))

cumulative <- c("cummax", "cummin", "cumprod", "cumsum")
unary <- c(setdiff(getGroupMembers("Math"), cumulative), "-", "+", "!", "is.na", "is.nan", "is.finite", "is.infinite")
binary <- c(getGroupMembers("Arith"), getGroupMembers("Compare"), "&", "|", "pmin2", "pmax2")
code <- c(
  calls("`%s`(%s)", unary, c("d", "i")), calls("`%s`(b)", c("-", "+", "!", "abs", "sign", "floor", "is.na")),
  calls("`%s`(%s)", binary, c("d, 0.1", "i, 0.3", "-2, d", "d, c(0, -3, Inf, 2)", "i, c(2L, 0L, NA, -2L)", "1:4, i", "d, i",
                              "i, t(i)", "b, t(b)", "b, NA")),
  calls("%s(%s, %d)", c("round", "signif"), c("d", "i", "b"), c(-1L, 0L, 1L, 2L)),
  calls("log(d, %s)", c("2", "10", "3L")), calls("retype(%s, '%s')", c("d", "i", "b"), c("logical", "integer", "double")),
  "log2(t(t(i) / c(0.5, 1, 2, 4)) + 1)", "sweep(d, 2, 1:4)[c(3, 1), -2]", "cbind(i + 1L, b)", "i * c(x = 2L)",
  "{ x <- i; x[b] <- 0.5; x }", "{ x <- d; x[is.na(x)] <- 0L; x }", "{ x <- i; x[] <- c(0.5, NA); x }",
  "(sqrt(cube * 1:2) + cube)[, 2, ]", "is.na(cube)[2, , ]", "cube[, 3, ] - 1:2",
  "log1p(s / 1:4)", "s != 0", "is.na(s)", "s * t(s)", "s | t(s)", "s^2", "s + 1", "s == 0", "s / 0:3", "i + s", "s * NA")
valued <- made(code, slim)
keep(valued, "arithmetic")
keep(list(values = suppressWarnings(lapply(valued, extract_array, list(NULL, NULL))),
          rows = lapply(valued, function(x) as.character(rownames(x))),
          columns = lapply(valued, function(x) as.character(colnames(x))),
          sparse = c("log1p(s / 1:4)", "s != 0", "is.na(s)", "s * t(s)", "s | t(s)", "s^2")), "arithmetic-meanings")

stacked <- function(...) { x <- d + 1; x@seed@OPS <- list(...); x }
inside <- function(f, ..., parent = asNamespace("DelayedArray")) `environment<-`(f, list2env(list(...), parent = parent))
plus <- function(a) match.fun(.Generic)(a, e2)
ring <- new.env(); parent.env(ring) <- ring
lazily <- function(e2, .Generic) function(a) match.fun(.Generic)(a, e2)
keep(list(
  cumulative = cumsum(d), distribution = dnorm(log(d)) + 1, text = retype(d, "character"), complex = d + 1i,
  shadowed = stacked(inside(function(a) log(a), log = inside(function(x) x))),
  shadowedLookUp = stacked(inside(plus, .Generic = "+", e2 = 1, match.fun = inside(function(f) `-`))),
  workspace = stacked(function(a) log(a)),
  otherPackage = stacked(inside(function(a) log(a), parent = asNamespace("stats"))),
  nested = stacked(compiler::cmpfun(inside(function(a) log(a + 1)))),
  reordered = stacked(inside(function(a) log(base = a, 2))),
  ignoresBlock = stacked(inside(function(b) log(a), a = 2)),
  recycled = stacked(inside(plus, .Generic = "+", e2 = 1:4)),
  classed = stacked(inside(plus, .Generic = "+", e2 = structure(1, class = "odd"))),
  unforced = stacked(inside(lazily)(stop("never"), "+")),
  ring = stacked(`environment<-`(function(a) log(a), ring)),
  tall = do.call(stacked, rep(list(abs), 101))), "arithmetic-valueless")
