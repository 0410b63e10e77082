# R's side of the section sequences, sourced by peers.R.
suppressMessages({ library(Rsamtools); loadNamespace("GenomicFeatures") })
# A set counts by the G and C in each of its sequences.
gc_of <- \(x) letterFrequency(x, "GC")[, 1]
on_sequences <- function(name, work, check = gc_of, prepare = \() NULL) case(name, "Biostrings", work, check, section = "sequences", prepare = prepare)

readers <- list(genome.fa = readDNAStringSet, reads.fa = readDNAStringSet, reads.fq = \(file) readDNAStringSet(file, "fastq", with.qualities = TRUE))
set_of <- \(file) cached(file, readers[[file]](file))
for (file in names(readers)) local({
  file <- file
  write <- \(x, path) if (file == "reads.fq") writeXStringSet(x, path, format = "fastq", qualities = mcols(x)$qualities) else writeXStringSet(x, path)
  on_sequences(paste("read", file), \() readers[[file]](file))
  on_sequences(paste("write", file), \() written(file, write, set_of(file)), identity, \() set_of(file))
})

transcripts <- \() cached("transcripts", readRDS("transcripts.rds"))
for (file in c("genome.fa", "genome.fa.bgz")) local({
  file <- file
  on_sequences(paste("fetch and translate from", file), \() translate(GenomicFeatures::extractTranscriptSeqs(FaFile(file), transcripts())), prepare = transcripts)
})

on_set <- \(name, file, work, ...) on_sequences(name, \() work(set_of(file)), ..., prepare = \() set_of(file))
on_set("reverseComplement of reads", "reads.fa", reverseComplement)
on_set("reverseComplement of the genome", "genome.fa", reverseComplement)
on_set("subseq of reads", "reads.fa", \(x) subseq(x, 11, 110))
on_set("translate reads", "reads.fa", translate)
on_set("letterFrequency of reads", "reads.fa", gc_of, identity)
on_set("6-mers of the genome", "genome.fa", \(x) oligonucleotideFrequency(x, 6, simplify.as = "collapsed"), as.numeric)
# Biostrings also counts a match that hangs over an end, so the checksum is of the others.
within_reads <- \(counts) {
  ends <- endIndex(vmatchPattern("AGATCGGAAGAG", set_of("reads.fa")[counts > 0], max.mismatch = 2))
  replace(counts, counts > 0, vapply(ends, \(end) sum(end >= 12 & end <= 150), 0L))
}
on_set("countPattern in reads, 2 mismatches", "reads.fa", \(x) vcountPattern("AGATCGGAAGAG", x, max.mismatch = 2), within_reads)
on_set("matchPattern in the genome", "genome.fa", \(x) vmatchPattern("GATTACAGA", x), \(found) sort(unlist(endIndex(found))))
