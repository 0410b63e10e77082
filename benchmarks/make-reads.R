# Simulates paired RNA-seq reads of 100 bases, sorted by position, and their genes. Usage: make-reads.R FOLDER
suppressMessages(library(GenomicRanges))
setwd(commandArgs(TRUE)[1])
set.seed(1)
pairs <- ceiling(500000 * as.numeric(Sys.getenv("BENCH_SCALE", 1)))
genes <- data.frame(sequence = paste0("chr", sample(20, 20000, TRUE)), start = sample(9e7, 20000), minus = runif(20000) < 0.5)
# Each gene has ten exons of 200 bases, 1,000 apart.
exons <- with(genes[rep(1:20000, each = 10), ], GRanges(sequence, IRanges(start + 0:9 * 1000L, width = 200), ifelse(minus, "-", "+")))
saveRDS(split(exons, rep(sprintf("gene%05d", 1:20000), each = 10)), "genes.rds")

of <- genes[sample(20000, pairs, TRUE, rlnorm(20000, sdlog = 1.5)), ]
exon <- sample(0:7, pairs, TRUE)
inside <- matrix(sample(0:170, 2 * pairs, TRUE), pairs)
start <- of$start + (exon + col(inside) - 1L) * 1000L + inside
cigar <- ifelse(inside > 100, paste0(200 - inside, "M800N", inside - 100, "M"), "100M")
text <- \(letters, odds = NULL) substring(paste(sample(letters, 4e6, TRUE, odds), collapse = ""), from <- sample(4e6 - 99, pairs, TRUE), from + 99)
mates <- \(side, flag) paste(sprintf("A00123:45:HXYZ:%d", seq_len(pairs)), flag, of$sequence, start[, side], 60, cigar[, side], "=", start[, 3 - side],
                             start[, 3 - side] - start[, side], text(c("A", "C", "G", "T")), text(c("F", ":", ","), c(20, 2, 1)), "NH:i:1", sep = "\t")
writeLines(c(sprintf("@SQ\tSN:chr%d\tLN:100000000", 1:20), mates(1, ifelse(of$minus, 163, 99)), mates(2, ifelse(of$minus, 83, 147))), "reads.sam")
Rsamtools::asBam("reads.sam", "reads")
unlink("reads.sam")
