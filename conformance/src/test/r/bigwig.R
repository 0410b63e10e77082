# Checks the files ours-*.bw against the ranges beside them. Then adds files of rtracklayer's to the folder "bigwig", and
# saves what rtracklayer imports from each file there.
suppressMessages(library(rtracklayer))
setwd(commandArgs(TRUE)[1])

same <- function(a, b) stopifnot(identical(as.data.frame(a), as.data.frame(b)), identical(seqlengths(a), seqlengths(b)))

signal <- readRDS("ours-signal.rds")
same(import("ours-signal.bw"), signal)
region <- GRanges("chr10:270000-280000")
cut <- restrict(subsetByOverlaps(signal, region), start(region), end(region))
same(import("ours-signal.bw", which = region), cut)

# Windows whose edges are those of the zoom levels' bins, from the finest level to the coarsest.
bases <- rep(NA_real_, 2^20)
here <- signal[seqnames(signal) == "chr10"]
bases[sequence(width(here), start(here))] <- rep(here$score, width(here))
statistics <- list(mean = mean, min = min, max = max, sd = sd, coverage = NULL)
for (size in c(1, 16, 128)) for (type in names(statistics)) {
    expected <- apply(matrix(bases, ncol = size), 2, function(window) {
        scores <- window[!is.na(window)]
        if (!length(scores)) NA else if (type == "coverage") length(scores) / length(window) else statistics[[type]](scores)
    })
    found <- summary(BigWigFile("ours-signal.bw"), GRanges("chr10", IRanges(1, 2^20)), size, type, as = "matrix")
    known <- !is.na(expected)
    stopifnot(abs(found[known] - expected[known]) < 1e-4, found[!known] %in% c(NA, 0))
}

contigs <- readRDS("ours-contigs.rds")
stopifnot(identical(seqlengths(BigWigFile("ours-contigs.bw")), seqlengths(contigs)))
some <- contigs[c(1, 256, 257, 65536, 65537, 100000)]
same(import("ours-contigs.bw", which = keepSeqlevels(granges(some), seqlevelsInUse(some))), some)

setwd("bigwig")
steps <- GRanges(rep(c("b", "a"), each = 3000), IRanges(rep(seq(1, by = 7, length.out = 3000), 2), width = 5),
    score = sin(1:6000), seqlengths = c(b = 30000, a = 25000))
for (type in c("bedGraph", "variableStep", "fixedStep")) for (compress in c(TRUE, FALSE)) {
    export(steps, BigWigFile(paste0(type, compress, ".bw")), dataFormat = type, compress = compress)
}
invisible(file.copy(system.file("tests", c("test.bw", "variableStep.bw"), package = "rtracklayer"), "."))
for (file in list.files()) saveRDS(import(BigWigFile(file)), paste0(file, ".rds"))
