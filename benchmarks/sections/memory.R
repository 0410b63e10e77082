# The sections experiment, frame, compute, labels and loops: calls in a warm process.
in_memory <- c(Experiment = wanted("experiment"), Frame = wanted("frame"), Compute = wanted("compute"), Label = wanted("labels"))
under_jmh <- function(classes) {
  results <- tempfile()
  stopifnot(system(paste0("java -Dbiocj.data=", arguments[1], " -cp benchmarks/target/benchmarks.jar org.openjdk.jmh.Main -foe true",
                          " -rf json -rff ", results, " ", paste(classes, collapse = " "), " >/dev/null")) == 0)
  jmh <- jsonlite::fromJSON(results)
  setNames(vapply(jmh$primaryMetric$rawData, median, 0), sub(".*[.]", "", jmh$benchmark))
}
figure <- function(time) sprintf(if (time < 10) "%.1f" else "%.0f", time)

if (any(in_memory)) {
  java <- under_jmh(names(which(in_memory)))
  once <- function(work) { gc(); start <- Sys.time(); eval(work, globalenv()); as.numeric(Sys.time() - start, units = "secs") }
  milliseconds <- function(work, runs = 3) 1000 * median(replicate(runs, once(work)))
  compare <- function(label, name, base, peer = NULL, runs = 3) {
    theirs <- milliseconds(substitute(base), runs)
    other <- if (is.null(substitute(peer))) "" else figure(milliseconds(substitute(peer)))
    line(label, figure(theirs), figure(java[[name]]), ratio(theirs, java[[name]]), other)
  }
  header("in memory, ms", "R", "BiocJ", "faster by", "data.table")
}

if (wanted("experiment")) {
  suppressPackageStartupMessages(library(SingleCellExperiment))
  sce <- readRDS(data("sce-plain.rds"))
  cells <- sample(ncol(sce), ncol(sce) / 2)
  genes <- sample(nrow(sce), 2000)
  compare("take half the cells", "takeCells", sce[, cells])
  compare("take 2,000 genes", "takeGenes", sce[genes, ])
  compare("bind two experiments", "bind", cbind(sce, sce))
  rm(sce)
}

if (wanted("frame")) {
  frame <- readRDS(data("frame.rds"))
  table <- data.table::as.data.table(frame)
  data.table::setDTthreads(0)
  rows <- sample(nrow(frame), nrow(frame) / 2)
  lookup <- data.frame(g = unique(frame$g), rank = seq_along(unique(frame$g)))
  compare("take half the rows", "take", frame[rows, ], table[rows])
  compare("sort by a repeated string and a double", "sort", frame[base::order(frame$g, frame$x, method = "radix"), ], table[order(g, x)])
  compare("sort by a distinct string", "sortText", frame[base::order(frame$id, method = "radix"), ], table[order(id)])
  compare("split into 20,000 groups", "split", base::split(frame, frame$g), base::split(table, by = "g"), runs = 1)
  compare("pivot to 20,000 by 26 means", "pivot", tapply(frame$x, frame[c("g", "f")], mean), data.table::dcast(table, g ~ f, mean, value.var = "x", fill = NA), runs = 1)
  compare("merge with 20,000 rows", "merge", base::merge(frame, lookup, sort = FALSE), base::merge(table, lookup, by = "g", sort = FALSE), runs = 1)
}

if (wanted("compute")) {
  frame <- readRDS(data("frame.rds"))
  table <- data.table::as.data.table(frame)
  data.table::setDTthreads(0)
  x <- frame$x; y <- rev(x); i <- frame$i
  compare("divide doubles", "divide", x / y)
  compare("multiply doubles by integers", "multiply", x * i)
  compare("sum of doubles", "sum", sum(x))
  compare("mean of integers", "mean", mean(i))
  compare("variance", "variance", var(x))
  compare("max", "max", max(x))
  compare("median", "median", median(x))
  compare("running sum", "cumulativeSum", cumsum(x))
  compare("rank", "rank", rank(x), data.table::frank(x), runs = 1)
  compare("means of 20,000 groups", "groupMeans", tapply(x, frame$g, mean), table[, mean(x), keyby = g])
  compare("medians of 20,000 groups", "groupMedians", tapply(x, frame$g, median), table[, median(x), keyby = g], runs = 1)
  compare("means by a factor and a logical", "fewGroups", tapply(x, frame[c("f", "b")], mean), table[, mean(x), keyby = list(f, b)])
}

if (wanted("labels")) {
  suppressPackageStartupMessages(library(SingleCellExperiment))
  counts <- counts(readRDS(data("sce-plain.rds")))
  types <- 0:699 %% 12
  reference <- scuttle::normalizeCounts(counts[, 1:700])
  compare("label 3,000 cells by 700 (SingleR)", "label", SingleR::SingleR(counts[, 701:3700], reference, types, num.threads = parallel::detectCores()), runs = 1)
  rm(counts)
}

if (wanted("loops")) {
  loops <- under_jmh("Loop")
  header("loop, ms", "10,000 turns", "100,000 turns")
  for (name in unique(names(loops))) line(name, vapply(loops[names(loops) == name], figure, ""))
}
