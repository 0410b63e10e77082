# The sections tables and wide, whose cases are listed once for each language: in cases/peers.py, cases/peers.R and the Java package cases.
#
# Each side takes SECTION PATTERN SECONDS SCRATCH FOLDER..., and prints a line for each case and folder: the folder's name, the case,
# who ran it, milliseconds, and a checksum or the file that it wrote. After one call that is not timed, a case is repeated for SECONDS,
# or for up to four times as long to get three calls. Its time is the median of the later half. Java gets three times the seconds, to warm up.
# Where R's inputs are loaded beforehand, as in the section ranges, a first call of more than a second is not repeated, and counts.
#
# The checksum of a vector adds each number, or each string's length, times 1 + its position modulo 7. That of a table adds its
# columns', and lists count by their values, matrices by their row sums, ranges by their ends and runs by their lengths.
chosen <- Sys.getenv("BENCH_CASE", ".")
outputs <- tempfile()
Sys.setenv(POLARS_MAX_THREADS = 2, OMP_NUM_THREADS = 2)
jvm <- paste("java -XX:ActiveProcessorCount=2 -Dsun.misc.unsafe.memory.access=allow",
             "-cp cli/target/biocj.jar:benchmarks/target/classes")
sides <- c(
  Java = paste(jvm, "-Xms4g -Xmx4g -XX:+AlwaysPreTouch -XX:+UseTransparentHugePages", Sys.getenv("JAVA_OPTS"), "org.biocj.benchmarks.cases.Cases"),
  Python = paste(Sys.getenv("BIOCJ_PYTHON"), "-W ignore benchmarks/cases/peers.py"),
  R = "Rscript benchmarks/cases/peers.R")
side_command <- function(side, ...) paste(sides[side], paste(shQuote(c(...)), collapse = " "))
output_of <- function(command) {
  printed <- system(command, intern = TRUE)
  if (!is.null(attr(printed, "status"))) stop("failed: ", command)
  printed
}

warm <- function(section, folders, seconds, languages = names(sides)) {
  seconds <- as.numeric(Sys.getenv("BENCH_SECONDS", seconds))
  printed <- lapply(languages, \(side) output_of(side_command(side, section, chosen, seconds * (if (side == "Java") 3 else 1), outputs, folders)))
  read.delim(text = c("size\tcase\twho\tms\tcheck", unlist(printed)), quote = "", colClasses = c(ms = "numeric", check = "character"))
}

# The command's cases: the language of the peer, and the arguments, which end with the output.
converting <- function(side, files, options = "") {
  data.frame(case = paste("convert", files), side, arguments = paste("convert", options, paste0("IN/", files), paste0("OUT/", files)))
}
commands <- rbind(
  converting("Python", c("wide.csv", "quoted.csv", "contigs.bed.gz", "nested.jsonl", "lists.arrow", "panel.mtx", "panel.h5ad", "panel.zarr")),
  converting("Python", "panel.10x", "--format 10x"),
  converting("R", c("long.tsv", "dense.rds", "levels.RData", "genes.gtf")),
  converting("R", "panel.hdf5-se", "--format hdf5-se"),
  c("combine many files", "Python", "combine --by rows IN/many/*.csv OUT/many.csv"),
  c("filter levels.arrow", "Python", "convert --rows-where 'x>0.5' IN/levels.arrow OUT/filtered.csv"),
  c("subset panel.h5ad", "Python", "convert --rows 0:100 IN/panel.h5ad OUT/subset.h5ad"))

whole <- function(folder, case, side, arguments) {
  timed <- function(command) {
    start <- Sys.time()
    printed <- tryCatch(output_of(command), error = \(e) NULL)
    list(ms = if (is.null(printed)) NA else 1000 * as.numeric(Sys.time() - start, units = "secs"), printed = c(unlist(strsplit(c(printed, ""), "\t")), NA, NA))
  }
  scratch <- file.path(outputs, "command")
  target <- file.path(scratch, basename(folder), "BiocJ")
  dir.create(target, showWarnings = FALSE, recursive = TRUE)
  ours <- timed(paste("./biocj", sub("OUT/", paste0(shQuote(target), "/"), sub("IN/", paste0(shQuote(folder), "/"), arguments)), "--threads 2"))
  theirs <- timed(side_command(side, "command", paste0("^", case, "$"), 0, scratch, folder))
  data.frame(size = basename(folder), case = paste("command:", case), who = c("BiocJ", theirs$printed[1]), ms = c(ours$ms, theirs$ms),
             check = c(file.path(target, sub(".*OUT/", "", arguments)), theirs$printed[2]))
}

# A row for each case, beside its fastest peer, with the worst ratio at the first size first. A failure, or a result that differs, gives no ratio.
print_cases <- function(times, sizes) {
  on.exit(unlink(outputs, recursive = TRUE))
  if (nrow(times) == 0) return(message("no case matches ", chosen))
  written <- which(startsWith(times$check, "/"))
  times$check[written] <- output_of(paste(jvm, "org.biocj.benchmarks.cases.Checksum", paste(shQuote(times$check[written]), collapse = " ")))
  times$check <- as.numeric(replace(times$check, times$check %in% "NA", NA))
  digits <- \(x) trimws(formatC(x, digits = 3, format = "fg"))
  judge <- function(runs) {
    ours <- runs[runs$who %in% "BiocJ", ]
    peers <- runs[!runs$who %in% "BiocJ", ]
    best <- peers[which.min(peers$ms), ]
    problem <- if (nrow(ours) != 1 || nrow(peers) == 0 || anyNA(runs$ms) || is.na(ours$check)) "FAILED"
               else if (any(abs(peers$check - ours$check) > 1e-9 * abs(ours$check), na.rm = TRUE)) "DIFFERENT"
               else if (anyNA(peers$check[!startsWith(peers$who, "libdeflate")])) "UNREADABLE"
    if (is.null(problem)) return(list(ratio = best$ms / ours$ms, cells = c(best$who, digits(c(best$ms, ours$ms)), sprintf("%.2fx", best$ms / ours$ms))))
    message(paste(capture.output(print(runs, digits = 12)), collapse = "\n"))
    list(ratio = -1, cells = c("", "", "", problem))
  }
  judged <- lapply(split(times, times$case), \(runs) lapply(sizes, \(size) judge(runs[runs$size == size, ])))
  ratios <- vapply(judged, \(row) if (any(vapply(row, `[[`, 0, "ratio") < 0)) -1 else row[[1]]$ratio, 0)
  header("work", outer(c("fastest peer", "its ms", "BiocJ", "faster by"), if (length(sizes) > 1) paste(",", sizes) else "", paste0))
  for (case in names(sort(ratios))) line(case, unlist(lapply(judged[[case]], `[[`, "cells")))
  if (any(ratios < 0)) stop("some cases failed or differ")
}

if (wanted("tables")) {
  # Written anew, because how fast it reads depends on today's writer.
  if (grepl(chosen, "read sce-biocj.rds")) biocj("convert", data("sce-plain.rds"), data("sce-biocj.rds"), runs = 1)
  print_cases(warm("tables", arguments[1], 1), basename(arguments[1]))
}

if (wanted("wide")) {
  sizes <- c("large", "small")
  folders <- file.path(data("wide"), sizes)
  picked <- commands[grepl(chosen, paste("command:", commands$case)), ]
  processes <- lapply(folders, \(folder) do.call(rbind, Map(whole, rep(folder, nrow(picked)), picked$case, picked$side, picked$arguments)))
  print_cases(do.call(rbind, c(list(warm("wide", folders, 0.1)), processes)), sizes)
}
