# R's side of the section reads, sourced by peers.R.
suppressMessages(library(GenomicAlignments))
genes <- \() cached("genes", readRDS("genes.rds"))
on_reads <- \(name, work, check) case(name, "GenomicAlignments", work, check, section = "reads", prepare = genes)
counts_of <- \(found) as.vector(assay(found))
on_reads("count reads", \() summarizeOverlaps(genes(), "reads.bam", ignore.strand = TRUE), counts_of)
on_reads("count pairs, stranded", \() summarizeOverlaps(genes(), "reads.bam", singleEnd = FALSE), counts_of)
on_reads("read alignments", \() readGAlignments("reads.bam"), \(found) end(found))
on_reads("coverage of a file", \() coverage(BamFile("reads.bam")), \(found) unlist(lapply(as.list(found), runValue), use.names = FALSE))
