# Small objects with slots and attributes that no mapping models. Each has 4 rows and, if it has columns, 3 of them.
# `ruled` must follow every edit as R does; `unruled` may drop something, with a warning.
suppressPackageStartupMessages({
  library(SingleCellExperiment)
  library(VariantAnnotation)
  library(GenomicAlignments)
})
m <- matrix(1:12, 4, dimnames = list(paste0("g", 1:4), paste0("s", 1:3)))
sites <- GRanges("chr1", IRanges(1:4 * 10, width = 1), "+")
annotated <- function(x) { mcols(x) <- DataFrame(id = 1:4); x }

# Classes of packages that Debian lacks, with their slots and with methods that do what the packages' own do.
follow <- function(class, rows = NULL, columns = NULL) {
  each <- function(x, slots, f) { for (name in slots) if (!is.null(slot(x, name))) slot(x, name) <- f(name); x }
  setMethod("[", class, function(x, i, j, ..., drop = TRUE) {
    y <- callNextMethod()
    if (!missing(i)) y <- each(y, rows, function(name) take(slot(x, name), i))
    if (!missing(j)) y <- each(y, columns, function(name) take(slot(x, name), j))
    y
  })
  bind <- function(slots, parent) function(..., deparse.level = 1) {
    all <- list(...)
    bound <- do.call(parent, lapply(all, as, "SingleCellExperiment"))
    y <- all[[1]]
    for (name in slotNames(bound)) slot(y, name, check = FALSE) <- slot(bound, name)
    each(y, slots, function(name) join(lapply(all, slot, name)))
  }
  setMethod("rbind", class, bind(rows, rbind))
  setMethod("cbind", class, bind(columns, cbind))
}
take <- function(x, i) if (is(x, "DNAStringSetList")) DNAStringSetList(lapply(x, `[`, i)) else extractROWS(x, i)
join <- function(all) if (is(all[[1]], "DNAStringSetList")) do.call(pc, all) else bindROWS(all[[1]], all[-1])

setClass("LinkDataFrame", contains = "DFrame")
setClass("TreeSummarizedExperiment", contains = "SingleCellExperiment",
         representation(rowTree = "ANY", colTree = "ANY", rowLinks = "ANY", colLinks = "ANY", referenceSeq = "ANY"),
         validity = function(object) nrow(object@rowLinks) == nrow(object) && all(rownames(object@rowLinks) == rownames(object)))
follow("TreeSummarizedExperiment", c("rowLinks", "referenceSeq"), "colLinks")
setClass("TreeSubclass", contains = "TreeSummarizedExperiment")
links <- function(names) new("LinkDataFrame", DataFrame(nodeLab = names, nodeNum = seq_along(names), row.names = names))
tree <- function(names) list(phylo = structure(list(edge = cbind(length(names) + 1L, seq_along(names)), tip.label = names, Nnode = 1L), class = "phylo"))
with_tree <- function(class, sequences) new(class, SingleCellExperiment(list(counts = m)), rowTree = tree(rownames(m)), colTree = tree(colnames(m)),
  rowLinks = links(rownames(m)), colLinks = links(colnames(m)), referenceSeq = sequences)

setClass("TxFeatures", contains = "GRanges", representation(type = "factor", txName = "CharacterList", geneName = "CharacterList"))
setMethod(GenomicRanges:::extraColumnSlotNames, "TxFeatures", function(x) c("type", "txName", "geneName"))
setClass("Labelled", contains = "SingleCellExperiment", representation(labels = "character"))
follow("Labelled", columns = "labels")
setClass("Noted", contains = "SummarizedExperiment", representation(build = "character", notes = "list"))

sequences <- DNAStringSet(c("A", "CC", "GGG", "TT"))
calls <- VRanges("chr1", ranges(sites), ref = c("A", "C", "G", "T"), alt = c("T", "G", "C", "A"), totalDepth = 11:14,
                 sampleNames = c("a", "a", "b", "b"), softFilterMatrix = FilterMatrix(cbind(deep = c(TRUE, FALSE, TRUE, TRUE)), FilterRules("deep")))
reads <- GAlignments(Rle(factor(rep("chr1", 4))), 1:4, paste0(5:8, "M"), strand(rep("+", 4)), names = letters[1:4], flag = 4:1)
vcf <- VCF(sites, colData = DataFrame(depth = 1:3, row.names = colnames(m)), geno = SimpleList(DP = unname(m)), info = DataFrame(AF = 1:4 / 8),
           fixed = DataFrame(REF = DNAStringSet(ref(calls)), ALT = DNAStringSetList("T", "G", "C", "A"), QUAL = 1:4 + 0, FILTER = "PASS"))
ruled <- list(
  calls = calls,
  lists_of_calls = as(split(rep(calls, 2), c(1, 1, 2, 3, 4, 4, 4, 1)), "CompressedVRangesList"),
  reads = reads,
  pairs_of_reads = GAlignmentPairs(unname(reads), rev(unname(reads))),
  lists_of_reads = split(rep(reads, 2), c(1, 1, 2, 3, 4, 4, 4, 1)),
  features = new("TxFeatures", sites, type = factor(c("J", "I", "F", "J")), txName = CharacterList("a", c("b", "c"), "d", "e"), geneName = CharacterList("w", "x", "y", "z")),
  simple_list = annotated(SimpleList(a = 1, b = "x", c = TRUE, d = NULL)),
  typed_list = annotated(IntegerList(1L, 2:3, 4L, 5L, compress = FALSE)),
  runs = annotated(Rle(c(7, 7, 8, 9))),
  sequences = annotated(sequences),
  qualities = QualityScaledDNAStringSet(sequences, PhredQuality(c("#", "AB", "CDE", "FG"))),
  pairs = Pairs(1:4, letters[1:4], weight = 4:1, names = LETTERS[1:4]),
  lengths = units::set_units(1:4 + 0, "m", mode = "standard"),
  coded = haven::labelled(c(1, 2, 2, 1), c(male = 1, female = 2), label = "Sex"),
  vcf = vcf,
  expanded_vcf = expand(vcf),
  tree = with_tree("TreeSummarizedExperiment", setNames(sequences, rownames(m))),
  tree_subclass = with_tree("TreeSubclass", DNAStringSetList(first = sequences, second = rev(sequences))),
  deseq = suppressMessages(DESeq2::DESeqDataSetFromMatrix(m, data.frame(dose = c(0.5, 1, 2)), ~dose)),
  methylation = bsseq::BSseq(M = unname(m), Cov = unname(m) * 2L, gr = unstrand(sites), sampleNames = colnames(m)),
  noted = new("Noted", SummarizedExperiment(list(counts = m)), build = "hg19", notes = list(by = "x", on = 1)))
unruled <- list(
  labelled = new("Labelled", SingleCellExperiment(list(counts = m)), labels = c("T", "B", "NK")))
