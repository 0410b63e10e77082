# Simulates the inputs of the section sequences: a genome, plain and bgzipped, coding transcripts on it, and reads.
suppressMessages(library(Rsamtools))
setwd(commandArgs(TRUE)[1])
scaled <- \(count) as.integer(ceiling(count * as.numeric(Sys.getenv("BENCH_SCALE", 1))))
set.seed(1)
text <- \(letters, count, ...) rawToChar(sample(charToRaw(letters), count, TRUE, ...))

size <- scaled(1e7) + 20000L
genome <- DNAStringSet(setNames(replicate(10, text("ACGT", size)), paste0("chr", 1:10)))
writeXStringSet(genome, "genome.fa", width = 60)
invisible(lapply(c("genome.fa", bgzip("genome.fa")), indexFa))

# Each transcript has eight exons, in the order in which they are read, with 900 bases on average.
count <- scaled(1e5)
each <- \(values) rep(values, each = 8)
minus <- each(runif(count) < 0.5)
rank <- ifelse(minus, 7:0, 0:7)
exons <- GRanges(each(sample(names(genome), count, TRUE)),
                 IRanges(each(sample(size - 17000L, count, TRUE)) + 2000L * rank, width = 3L * sample(15:60, 8 * count, TRUE)), ifelse(minus, "-", "+"))
saveRDS(setNames(split(exons, each(seq_len(count))), paste0("tx", seq_len(count))), "transcripts.rds")

count <- scaled(3e5)
reads <- setNames(DNAStringSet(Views(genome[[1]], sample(size - 150L, count, TRUE), width = 150)), paste0("A00123:45:HXXXXXXXX:1:1101:", seq_len(count)))
qualities <- BStringSet(Views(BString(text("F:,#", 1e6, prob = c(90, 6, 3, 1))), sample(9e5, count, TRUE), width = 150))
writeXStringSet(reads, "reads.fq", format = "fastq", qualities = qualities)
writeXStringSet(reads, "reads.fa")
