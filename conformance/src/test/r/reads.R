# Puts alignment files into a folder, each with what GenomicAlignments makes of it in FILE.rds.
suppressMessages(library(GenomicAlignments))
setwd(commandArgs(TRUE)[1])
BiocParallel::register(BiocParallel::SerialParam())
samtools <- function(...) stopifnot(system(paste("samtools", ..., "2>/dev/null")) == 0)
set.seed(1)

# Pairs on few positions and with few names, so that all of Rsamtools' rules of pairing matter.
count <- 6000
genome <- Biostrings::DNAStringSet(vapply(c(chr1 = 60000, chr2 = 40000, chr3 = 500), \(n) paste(sample(Biostrings::DNA_BASES, n, TRUE), collapse = ""), ""))
Biostrings::writeXStringSet(genome, "genome.fa")
bit <- \(value, share) value * (runif(count) < share)
first <- sample(c("chr1", "chr2"), count, TRUE)
last <- ifelse(runif(count) < 0.05, "chr2", first)
left <- sample(300, count, TRUE) * 110
right <- left + sample(c(0, 0, 50, 300), count, TRUE)
shared <- 1 + bit(2, 0.8) + bit(256, 0.1)
forward <- bit(1, 0.5)
opposed <- ifelse(runif(count) < 0.9, 1 - forward, forward)
mates <- function(flag, sequence, start, mate, mate_start) {
  flag <- bitwXor(flag, bit(2, 0.02) + bit(4, 0.02) + bit(8, 0.02) + bit(32, 0.02) + bit(64, 0.01) + bit(256, 0.02) + bit(1024, 0.05) + bit(2048, 0.03))
  cigar <- sample(c("20M", "20M", "5S15M", "8M300N12M", "10M40D10M", "5M90N2I700N13M", "3H10M2I8M", "20S"), count, TRUE, c(rep(10, 7), 1))
  bases <- replicate(count, paste(sample(Biostrings::DNA_BASES, 20, TRUE), collapse = ""))
  paste(paste0("r", seq_len(count)), flag, sequence, start, sample(0:60, count, TRUE), cigar, mate, mate_start, mate_start - start, bases, strrep("F", 20),
        paste0("NH:i:", sample(3, count, TRUE), ifelse(runif(count) < 0.5, "\tCB:Z:ACG", "")), sep = "\t")
}
lines <- c(mates(shared + 64 + 16 * forward + 32 * opposed, first, left, last, right), mates(shared + 128 + 16 * opposed + 32 * forward, last, right, first, left))
lines <- sample(c(lines[runif(2 * count) < 0.97], sample(lines, 900)))
writeLines(c(sprintf("@SQ\tSN:%s\tLN:%d", names(genome), width(genome)), lines), "shuffled.sam")
samtools("view -b -o shuffled.bam shuffled.sam")
samtools("sort -n -o named.bam shuffled.bam")
samtools("sort -o sorted.bam shuffled.bam")
samtools("index sorted.bam")
samtools("view -b --write-index -o csi.bam sorted.bam")
samtools("view -C -T genome.fa --output-fmt-option seqs_per_slice=500 --write-index -o sorted.cram sorted.bam")
samtools("view -C -T genome.fa --output-fmt-option embed_ref=1 -o embedded.cram sorted.bam")
samtools("view -C -T genome.fa --output-fmt-option multi_seq_per_slice=1 -o mixed.cram sorted.bam")
Biostrings::writeXStringSet(Biostrings::reverse(genome), "other.fa")
samtools("faidx other.fa")

exons <- GRanges(sample(c("chr1", "chr2"), 150, TRUE), IRanges(sample(35000, 150), width = sample(0:400, 150, TRUE)), sample(c("+", "-", "*"), 150, TRUE))
genes <- split(exons, paste0("g", sample(60, 150, TRUE)))
files <- c("shuffled.bam", "named.bam", "sorted.bam")
counts <- list()
for (paired in c(FALSE, TRUE)) for (strand in c("UNSTRANDED", "FORWARD", "REVERSE")) {
  counts[[paste(paired, strand)]] <- assay(suppressWarnings(summarizeOverlaps(
    genes, files, singleEnd = !paired, ignore.strand = strand == "UNSTRANDED", preprocess.reads = if (strand == "REVERSE") invertStrand)))
}
chosen <- ScanBamParam(flag = scanBamFlag(isDuplicate = FALSE, isProperPair = TRUE), mapqFilter = 10)
counts$filtered <- assay(suppressWarnings(summarizeOverlaps(exons, files, singleEnd = FALSE, param = chosen)))
regions <- GRanges(c("chr2:100-900", "chr1:20000-20400", "chr1:20300-21000", "chr1:33000-70000", "chr3:1-9"))
all <- readGAlignments("sorted.bam", use.names = TRUE)
spans <- resize(unstrand(granges(all)), pmax(1, width(all)))
saveRDS(list(genes = genes, exons = exons, counts = counts, regions = regions, near = unname(all[suppressWarnings(overlapsAny(spans, regions))])), "cases.rds")

real <- list.files(vapply(c("Rsamtools", "GenomicAlignments"), \(name) system.file("extdata", package = name), ""), "[.]bam$", full.names = TRUE)
stopifnot(file.copy(real, "."))
everything <- ScanBamParam(what = c("flag", "mapq", "mrnm", "mpos", "isize"), tag = c("NH", "NM", "CB"))
for (file in c(files, basename(real))) suppressWarnings({
  reads <- readGAlignments(file, use.names = TRUE, param = everything)
  saveRDS(list(reads = reads, plain = readGAlignments(file), spans = granges(reads), blocks = grglist(reads), coverage = coverage(reads),
               junctions = njunc(reads), widths = qwidth(reads)), paste0(file, ".rds"))
})
reads <- readGAlignments("sorted.bam", param = ScanBamParam(what = c("seq", "qual")))
saveRDS(list(seq = as.character(mcols(reads)$seq), qual = as.character(mcols(reads)$qual)), "letters.rds")
saveRDS(list(gapped = readGappedReads("ex1.bam"), pairs = readGAlignmentPairs("ex1.bam"), list = readGAlignmentsList("ex1.bam")), "relatives.rds")
