# The sections read, write, csv and gtf: whole processes on one file.
if (wanted("read") || wanted("write")) header("whole process", "R", "BiocJ", "faster by")

if (wanted("read")) {
  for (name in c("sce.rds", "sce-plain.rds", "frame.rds")) {
    theirs <- in_r(sprintf("x <- readRDS('%s'); invisible()", data(name)), runs = 5)
    ours <- biocj("check", data(name), runs = 5)
    line(paste("read", name), cost(theirs), cost(ours), ratio(theirs$seconds, ours$seconds))
  }
}

if (wanted("write")) {
  theirs <- in_r(sprintf("saveRDS(readRDS('%s'), '%s')", data("sce-plain.rds"), out), runs = 1)
  their_size <- size()
  ours <- biocj("convert", data("sce-plain.rds"), out)
  line("read sce-plain.rds, write gzip", paste0(cost(theirs), their_size), paste0(cost(ours), size()), ratio(theirs$seconds, ours$seconds))

  header("BiocJ alone", "cost")
  line("write zstd", paste0(cost(biocj("convert", data("sce-plain.rds"), out, "--compress zstd", runs = 1)), size()))
  for (request in c("show", "tree", "show --part colData")) {
    line(sprintf("`%s` of sce.rds, -Xmx256m", request), cost(biocj(request, data("sce.rds"), heap = "-Xmx256m", runs = 1)))
  }
  for (request in c("--columns 0:1000", "--rows 0:1000")) {
    line(sprintf("`convert %s` of sce.rds, -Xmx256m", request), cost(biocj("convert", data("sce.rds"), out, request, heap = "-Xmx256m", runs = 1)))
  }
  line("`show` of a small file", cost(biocj("show examples/data/simulated.rds")))
}

if (wanted("csv")) {
  fread <- function(name, runs) in_r(sprintf("x <- data.table::fread('%s', nThread = parallel::detectCores()); invisible()", data(name)), runs = runs)
  header("whole process", "fread", "BiocJ", "faster by")
  theirs <- fread("frame.csv", 5)
  for (heap in c("", "-Xmx1g")) {
    ours <- biocj("check", data("frame.csv"), heap = heap, runs = 5)
    line(trimws(paste("read frame.csv", heap)), cost(theirs), cost(ours), ratio(theirs$seconds, ours$seconds))
  }
  theirs <- fread("counts.csv", 3)
  ours <- biocj("check", data("counts.csv"), "--read as=matrix", heap = "-Xmx256m")
  line("read counts.csv as a sparse matrix, -Xmx256m", cost(theirs), cost(ours), ratio(theirs$seconds, ours$seconds))
}

if (wanted("gtf")) {
  theirs <- in_r(sprintf("x <- rtracklayer::import('%s'); invisible()", data("genes.gtf")), runs = 1)
  ours <- biocj("check", data("genes.gtf"), heap = "-Xmx2g")
  header("whole process", "rtracklayer", "BiocJ, -Xmx2g", "faster by")
  line("read genes.gtf, 3,000,000 lines", cost(theirs), cost(ours), ratio(theirs$seconds, ours$seconds))
}
