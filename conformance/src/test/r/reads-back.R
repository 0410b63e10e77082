# Judges what BiocJ wrote of the files of reads.R.
suppressMessages(library(GenomicAlignments))
setwd(commandArgs(TRUE)[1])
theirs <- readRDS("ex1.bam.rds")
relatives <- readRDS("relatives.rds")
# A new Seqinfo names the package by which old and new releases both find its class.
made <- function(file) {
  reads <- readRDS(file)
  attr(attr(reads@seqinfo, "class"), "package") <- "GenomeInfoDb"
  reads
}
stopifnot(identical(readRDS("copy.rds"), theirs), identical(readRDS("relatives-copy.rds")[-1], relatives[-1]),
          identical(made("ours.rds"), theirs$reads), identical(made("ours-plain.rds"), theirs$plain),
          identical(made("ours-edited.rds"), c(theirs$reads[c(9, 2)], theirs$reads)),
          identical(as.character(qseq(readRDS("gapped-edited.rds"))), as.character(qseq(relatives$gapped[c(9, 2)]))))
by_strand <- readRDS("ours-list.rds")
stopifnot(validObject(by_strand), is(by_strand, "GAlignmentsList"), identical(coverage(by_strand), theirs$coverage))
counts <- readRDS("ours-counts.rds")
stopifnot(validObject(counts), identical(assay(counts), readRDS("cases.rds")$counts[["TRUE FORWARD"]]))
