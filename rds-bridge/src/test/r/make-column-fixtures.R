# Records objects whose own values an edit or a conversion must carry, and what R makes of them. Run it from rds-bridge:
#   Rscript --vanilla src/test/r/make-column-fixtures.R src/test/resources/edits
suppressPackageStartupMessages({ library(GenomicAlignments); library(SeuratObject) })
i <- c(3, 1)
column <- function(values) { x <- DataFrame(id = 1:3); x$values <- values; x }
spans <- IRanges(1:3, 4:6, names = c("a", "b", "c"), score = 3:1)
reads <- GAlignments(Rle(factor(rep("chr1", 3))), 1:3, rep("5M", 3), strand(rep("+", 3)))
old_reads <- reads; attr(old_reads, "elementType") <- NULL
pairs <- Pairs(1:3, letters[1:3])
setClass("WeighedPairs", contains = "Pairs", representation(weight = "numeric"))
setClass("Unknown", contains = "Vector", representation(codes = "integer"))
setMethod("parallel_slot_names", "Unknown", function(x) c("codes", callNextMethod()))
fractions <- data.frame(id = 1:3); fractions$values <- vctrs::new_rcrd(list(n = 1:3, d = 4:6), class = "fraction")

# As after a merge of meta.data, which drops the row names and moves the rows.
unnamed <- function(totals, order) {
  x <- CreateSeuratObject(as(matrix(rbind(totals - 1, 1), 2, dimnames = list(c("g1", "g2"), c("c1", "c2", "c3"))), "dgCMatrix"))
  x$type <- c("T", "B", "NK")
  x@meta.data <- `rownames<-`(x@meta.data[order, ], NULL)
  x
}
numbered <- unnamed(c(2, 3, 4), 1:3); numbered@meta.data <- numbered@meta.data[c(2, 3, 1), ]
strangers <- unnamed(c(2, 3, 4), 1:3); strangers@meta.data <- data.frame(type = strangers@meta.data$type, row.names = c("x", "y", "z"))

saveRDS(compress = "xz", file = file.path(commandArgs(TRUE)[1], "columns.rds"), list(
  index = column(NCList(spans)), index_subset = column(spans)[i, ],
  genomic_index = column(GNCList(GRanges("chr1", spans))), genomic_index_subset = column(GRanges("chr1", spans))[i, ],
  fractions = fractions, fractions_subset = fractions$values[i],
  old_reads = old_reads, old_reads_subset = reads[i],
  weighed = new("WeighedPairs", pairs, weight = c(0.5, 1, 2)), weighed_subset = pairs[i],
  unknown = column(new("Unknown", codes = 1:3)),
  grouped = datasets::Theoph[1:12, ], big = bit64::as.integer64(1:2),
  in_order = unnamed(c(2, 3, 4), 1:3), moved = unnamed(c(2, 3, 4), c(2, 3, 1)), numbered = numbered,
  tied = unnamed(c(2, 2, 4), 3:1), strangers = strangers))
