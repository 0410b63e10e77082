# Times BiocJ and its peers on the same inputs, and prints Markdown tables. Started by the run script.
arguments <- commandArgs(TRUE)
data <- function(name) file.path(arguments[1], name)
wanted <- function(section) length(arguments) == 1 || section %in% arguments[-1]
line <- function(...) cat("|", paste(c(...), collapse = " | "), "|\n")
header <- function(...) { cat("\n"); line(...); cat(strrep("|---", length(c(...))), "|\n", sep = "") }
ratio <- function(theirs, ours) sprintf("%.1fx", theirs / ours)

# Median wall-clock seconds and peak resident megabytes of a whole process.
process <- function(command, runs = 3) {
  report <- tempfile()
  measured <- replicate(runs, {
    if (system(paste("/usr/bin/time -f '%e %M' -o", report, command, ">/dev/null")) != 0) stop("failed: ", command)
    scan(report, quiet = TRUE)
  })
  list(seconds = median(measured[1, ]), megabytes = median(measured[2, ]) * 1024 / 1e6)
}
in_r <- function(code, ...) process(paste("Rscript -e", shQuote(paste0("suppressMessages({", code, "})"))), ...)
biocj <- function(..., heap = "", runs = 3) process(paste0("env JAVA_OPTS=", heap, " ./biocj ", paste(...)), runs)
cost <- function(x) sprintf("%.2f s, %.0f MB", x$seconds, x$megabytes)

out <- tempfile(fileext = ".rds")
size <- function() sprintf("; file %.0f MB", file.size(out) / 1e6)

# The path, without an ending, of so many simulated cells and their types.
simulated <- function(cells) {
  prefix <- data(paste0("cells-", cells))
  if (!file.exists(paste0(prefix, ".truth.tsv"))) stopifnot(system2("/usr/bin/python3", c("benchmarks/simulate-cells.py", prefix, cells)) == 0)
  prefix
}
counts_file <- function(cells = "30000") paste0(simulated(cells), ".h5")

for (file in c("files", "cases", "ranges", "reads", "vcf", "sequences", "memory", "analysis", "streams")) source(sprintf("benchmarks/sections/%s.R", file))
