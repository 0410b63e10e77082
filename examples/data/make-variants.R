# Writes the simulated genome, genes and calls that docs/variants.md uses.
# Usage, from the project's root: Rscript examples/data/make-variants.R
suppressPackageStartupMessages({ library(Biostrings); library(Rsamtools) })
set.seed(28)
setwd("examples/data")
bases <- c("A", "C", "G", "T")
genome <- DNAStringSet(c(chr1 = paste(sample(bases, 1200, TRUE), collapse = ""), chr2 = paste(sample(bases, 900, TRUE), collapse = "")))
writeXStringSet(genome, "ref.fa")
invisible(indexFa("ref.fa"))

parts <- data.frame(chrom = rep(c("chr1", "chr2"), each = 4), type = c("exon", "exon", "CDS", "CDS"),
  start = c(101, 601, 161, 601, 101, 501, 151, 501), end = c(400, 1000, 400, 900, 300, 800, 300, 710),
  strand = rep(c("+", "-"), each = 4), frame = c(".", ".", "0", "0"), number = rep(1:2, each = 4))
writeLines(with(parts, paste(chrom, "simulated", type, start, end, ".", strand, frame,
  sprintf('gene_id "G%d"; transcript_id "T%d"; gene_name "%s";', number, number, c("ALPHA", "BETA")[number]), sep = "\t")), "genes.gtf")

record <- function(chrom, pos, number) {
  ref <- as.character(subseq(genome[[chrom]], pos, width = if (number %% 7 == 0) 3 else 1))
  alt <- if (nchar(ref) > 1) substr(ref, 1, 1) else if (number %% 11 == 0) paste0(ref, "TG") else
    sample(setdiff(bases, ref), if (number %% 4 == 0) 2 else 1)
  calls <- replicate(3, sort(sample(0:length(alt), 2, TRUE)))
  depths <- apply(calls, 2, function(call) rpois(length(alt) + 1, 0.2 + 12 * tabulate(call + 1, length(alt) + 1)))
  fields <- paste(apply(calls, 2, paste, collapse = "/"), apply(depths, 2, paste, collapse = ","), colSums(depths), sep = ":")
  if (number %% 9 == 2) fields[3] <- "./.:.:."
  quality <- sample(10:99, 1)
  paste(c(chrom, pos, if (number %% 3 == 0) "." else paste0("var", number), ref, paste(alt, collapse = ","), quality,
          if (quality < 20) "q20" else "PASS",
          paste0("DP=", sum(depths), ";AF=", paste(round(tabulate(calls, length(alt)) / 6, 2), collapse = ",")), "GT:AD:DP", fields), collapse = "\t")
}
positions <- c(sort(sample(10:1190, 14)), sort(sample(10:890, 10)))
writeLines(c("##fileformat=VCFv4.3", sprintf("##contig=<ID=%s,length=%d>", names(genome), width(genome)),
  '##FILTER=<ID=q20,Description="Quality below 20">',
  '##INFO=<ID=DP,Number=1,Type=Integer,Description="Total depth">',
  '##INFO=<ID=AF,Number=A,Type=Float,Description="Allele frequency">',
  '##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">',
  '##FORMAT=<ID=AD,Number=R,Type=Integer,Description="Depth of each allele">',
  '##FORMAT=<ID=DP,Number=1,Type=Integer,Description="Depth">',
  paste(c("#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO", "FORMAT", "mother", "father", "child"), collapse = "\t"),
  mapply(record, rep(names(genome), c(14, 10)), positions, seq_along(positions))), "calls.vcf")
