# Simulates the inputs of the section ranges. Usage: make-ranges.R DIR
suppressMessages(library(GenomicRanges))
setwd(commandArgs(TRUE)[1])
set.seed(1)
scaled <- \(count) max(100L, as.integer(count * as.numeric(Sys.getenv("BENCH_SCALE", 1))))
sizes <- setNames(as.integer(seq(2.4e8, 5e7, length.out = 24)), paste0("chr", c(1:22, "X", "Y")))
keep <- \(x, name) saveRDS(x, paste0(name, ".rds"), compress = FALSE)

# Ranges in no order. The room at a sequence's end keeps even the widest within it.
scattered <- function(widths, lengths = sizes, room = 3e6) {
  count <- length(widths)
  on <- sample(length(lengths), count, TRUE, lengths)
  GRanges(factor(names(lengths)[on], names(lengths)), IRanges(1L + as.integer(runif(count) * (lengths[on] - room)), width = widths),
          sample(c("+", "-"), count, TRUE), seqlengths = lengths)
}
short <- \(count) sample(50:150, count, TRUE)
varied <- \(count) as.integer(pmin(rlnorm(count, 6, 1.8), 2e6)) + 1L
write_bed <- function(x, names, file) {
  data.table::fwrite(list(as.character(seqnames(x)), start(x) - 1L, end(x), names, sample(1000L, length(x), TRUE), as.character(strand(x))),
                     file, sep = "\t", col.names = FALSE)
}

# A third of the reads are piled on features.
features <- scattered(varied(scaled(5e5)))
under <- features[sample(length(features), scaled(5e6) %/% 3, TRUE, rexp(length(features))^2)]
piled <- GRanges(seqnames(under), IRanges(start(under) + sample(300L, length(under), TRUE), width = short(length(under))),
                 sample(c("+", "-"), length(under), TRUE), seqinfo = seqinfo(under))
reads <- sample(c(piled, scattered(short(scaled(5e6) - length(piled)))))
keep(list(query = reads, subject = features), "reads")
write_bed(features, paste0("gene", sample(length(features) %/% 10L, length(features), TRUE)), "features.bed")
write_bed(reads, rep(".", length(reads)), "reads.bed")
writeLines(paste(names(sizes), sizes, sep = "\t"), "genome.txt")

# The shapes. Only five queries meet a heap, since each has a hit for all its ranges.
million <- scaled(1e6)
probes <- scattered(short(million))
heap <- function(ranges) {
  on_chr1 <- \(x) GRanges(rep("chr1", length(x)), x, seqlengths = sizes)
  list(query = c(on_chr1(IRanges(million + 1:5, width = 1)), shift(probes[-(1:5)], 2L * million + 10L)), subject = on_chr1(sample(ranges)))
}
contigs <- setNames(rep(30000L, scaled(1e5)), paste0("contig", seq_len(scaled(1e5))))
keep(list(query = sort(probes), subject = sort(scattered(varied(million)))), "sorted")
keep(heap(IRanges(seq_len(million), 2L * million + 10L - seq_len(million))), "nested")
keep(heap(IRanges(rep(million, million), width = 10)), "equal")
keep(list(query = probes, subject = sample(c(scattered(short(million - 24L)), unname(as(seqinfo(probes), "GRanges"))))), "whole")
keep(list(query = scattered(short(million), contigs, 200), subject = scattered(short(million), contigs, 200)), "contigs")

# Transcripts of 1 to 12 exons.
sites <- scattered(rep(1L, scaled(2e5)))
counts <- sample(12L, length(sites), TRUE)
exons <- rep(sites, counts)
ranges(exons) <- IRanges(start(exons) + 1000L * sequence(counts) + sample(500L, length(exons), TRUE), width = short(length(exons)) * 2L)
exons <- relist(exons, PartitioningByWidth(counts))
keep(list(exons = exons, others = shift(exons, 120L), windows = resize(sites, 15000L, ignore.strand = TRUE)), "transcripts")

signal <- as(coverage(probes), "GRanges")
signal <- signal[signal$score > 0]
keep(signal, "signal")
rtracklayer::export(signal, "signal.bw")
