# R's side of the section ranges, sourced by peers.R.
suppressMessages(library(GenomicRanges))
# Only one input is in memory at a time.
input <- function(name) {
  if (is.null(loaded[[name]])) rm(list = ls(loaded), envir = loaded)
  cached(name, readRDS(paste0(name, ".rds")))
}
on_input <- function(file, name, work, check = \(found, x) found, peer = "GenomicRanges") {
  force(file); force(work); force(check)
  case(name, peer, \() work(input(file)), \(found) check(found, input(file)), section = "ranges", prepare = \() input(file))
}
pairs <- \(hits, x) list(from(hits) - 1, sort(to(hits)) - 1)
# Among subjects that are equally near, any is right.
distances <- \(found, x) distance(x$query[!is.na(found)], x$subject[found[!is.na(found)]])
runs_of <- \(found, x) lapply(list(runLength, runValue), \(part) unlist(lapply(as.list(found), part), use.names = FALSE))

shapes <- c(reads = "reads", sorted = "sorted", nested = "deep nesting", whole = "whole chromosomes", equal = "all equal", contigs = "many contigs")
for (file in names(shapes)) local({
  add <- \(name, ...) on_input(file, paste0(name, ", ", shapes[[file]]), ...)
  merged <- if (file == "reads") "query" else "subject"
  add("findOverlaps", \(x) findOverlaps(x$query, x$subject), pairs)
  add("countOverlaps", \(x) countOverlaps(x$query, x$subject))
  if (file == "reads") {
    add("findOverlaps reversed", \(x) findOverlaps(x$subject, x$query), pairs)
    add("countOverlaps reversed", \(x) countOverlaps(x$subject, x$query))
  }
  if (file != "equal") add("nearest", \(x) nearest(x$query, x$subject), distances)
  add("reduce", \(x) reduce(x[[merged]]))
  add("coverage", \(x) coverage(x[[merged]]), runs_of)
  add("sort", \(x) sort(x[[merged]]))
})

on_input("transcripts", "union of transcripts", \(x) union(x$exons, x$others))
on_input("transcripts", "intersect of transcripts", \(x) intersect(x$exons, x$others))
on_input("transcripts", "setdiff of transcripts", \(x) setdiff(x$exons, x$others))
on_input("transcripts", "introns of transcripts", \(x) psetdiff(unlist(range(x$exons)), x$exons))
on_input("transcripts", "gaps of transcripts", \(x) psetdiff(x$windows, x$exons))

signal <- \(scored) sort(c(end(scored), scored$score))
case("read a bigWig", "rtracklayer", \() rtracklayer::import("signal.bw"), signal, section = "ranges", prepare = \() loadNamespace("rtracklayer"))
on_input("signal", "write a bigWig", \(x) unclass(written("signal.bw", rtracklayer::export, x)), \(file, x) signal(rtracklayer::import(file)), "rtracklayer")

case("gene models from a GTF file", "GenomicFeatures", \() GenomicFeatures::exonsBy(suppressWarnings(GenomicFeatures::makeTxDbFromGFF("genes.gtf")), "tx"),
     \(exons) sort(end(unlist(exons))), section = "ranges", prepare = \() loadNamespace("GenomicFeatures"))
