# Rscript variants.R make|judge FOLDER ROWS: VariantAnnotation's objects, and its verdict on what Java made of them.
suppressMessages(library(VariantAnnotation))
arguments <- commandArgs(TRUE)
setwd(arguments[2])
rows <- as.integer(arguments[3])
quietly <- function(x) suppressMessages(suppressWarnings(x))

if (arguments[1] == "make") {
  files <- list.files(system.file(package = "VariantAnnotation"), "vcf(.gz)?$", recursive = TRUE, full.names = TRUE)
  if (rows < 1e4) files <- grep("ex2|hapmap|/structural|gvcf|no_FORMAT_c", files, value = TRUE)
  all <- lapply(setNames(files, basename(files)), function(file) {
    x <- quietly(readVcf(file))
    if (nrow(x) > rows) x[head(order(-lengths(alt(x))), rows), ] else x
  })
  ex2 <- system.file("extdata", "ex2.vcf", package = "VariantAnnotation")
  odd <- list(expanded = expand(all$ex2.vcf), empty = VCF(), none = all$ex2.vcf[0, ], header = scanVcfHeader(ex2),
              partial = readVcf(ex2, param = ScanVcfParam(fixed = "ALT", info = NA, geno = "HQ")),
              copied = { x <- all$ex2.vcf; rowRanges(x) <- rowRanges(x); x }, calls = as(all$ex2.vcf, "VRanges"))
  saveRDS(list(all = all, odd = odd), "given.rds", compress = FALSE)
  quit()
}

given <- readRDS("given.rds")
got <- readRDS("got.rds")
check <- function(label, holds) {
  verdict <- tryCatch(quietly(holds), error = conditionMessage)
  if (!isTRUE(verdict)) cat(label, ":", head(verdict, 3), "\n")
}
# What a user sees of the calls and fields, whether they lie in lists of one or not.
plain <- function(x) if (is(x, "List") || is.list(x)) unname(lapply(x, as.vector)) else as.list(as.vector(x))
known <- function(x) lapply(plain(x), function(values) if (all(is.na(values))) NULL else values)
alleles <- function(x) list(as.character(if (is(x, "CollapsedVCF")) unlist(alt(x)) else alt(x)), class(alt(x))[1], if (is(x, "CollapsedVCF")) lengths(alt(x)))
view <- function(x) list(class(x)[1], dim(x), colnames(x), unname(as.character(granges(x))), as.character(ref(x)),
  alleles(x), qual(x), filt(x), lapply(info(x), known), lapply(geno(x), known), lapply(geno(x), dim))
same <- function(x, y) { validObject(y, complete = TRUE); all.equal(view(x), view(y)) }
records <- function(x) { file <- tempfile(); writeVcf(x, file); grep("^##", readLines(file), value = TRUE, invert = TRUE) }
# identical() sees the addresses of sequences, which each reading of a file changes.
bare <- function(x) {
  if (is(x, "XStringSet")) return(list(class(x), as.character(x), x@ranges))
  if (is.function(x) || is.environment(x)) return(NULL)
  slots <- attributes(x)
  list(if (is.list(x)) lapply(unclass(x), bare) else if (!isS4(x)) x, if (isS4(x) || is.list(x)) lapply(slots[sort(names(slots))], function(slot) if (isS4(slot) || is.list(slot)) bare(slot) else slot))
}

for (name in names(given$odd)) check(paste(name, "comes back"), identical(bare(given$odd[[name]]), bare(got$odd[[name]])))
check("edited calls", { validObject(got$calls); identical(as.vector(altDepth(got$calls)), 1:3) && identical(alt(got$calls), alt(given$odd$calls)[3:1]) })
for (name in names(given$all)) {
  x <- given$all[[name]]
  made <- got$all[[name]]
  at <- function(what) paste(name, what)
  check(at("comes back"), identical(bare(x), bare(made$same)))
  # R reads no alleles from this file, whose fields are parted by spaces.
  if (name == "VarScan_header.vcf") next
  check(at("subset"), same(x[nrow(x):1, head(seq_len(ncol(x)), 1)], made$subset))
  check(at("rbind"), same(x[rep(seq_len(nrow(x)), 2), ], made$rows))
  check(at("cbind"), same(x[, rep(seq_len(ncol(x)), 2)], made$columns))
  expanded <- try(quietly(expand(x)), silent = TRUE)
  # R's expand loses an AD that is declared with Number=A.
  if (!inherits(expanded, "try-error") && !identical(as.list(geno(header(x))$Number[rownames(geno(header(x))) == "AD"]), list("A")))
    check(at("expand"), same(expanded, made$expanded))
  flat <- as.character(unlist(alt(x)))
  # R takes no allele for a shortened REF, and <NON_REF> for all kinds at once.
  spelled <- all(relist(grepl("^[A-Z]+$", flat), alt(x)))
  for (kind in c("SNV", "Transition", "Substitution", "Insertion", "Deletion", "Indel", "Delins")) {
    test <- get(paste0("is", kind))
    check(at(kind), identical(unname(test(x))[spelled], made$single[[toupper(kind)]][spelled]) &&
      identical(unname(test(x, singleAltOnly = FALSE))[spelled], made$any[[toupper(kind)]][spelled]))
  }
  if (!is.null(made$dosages)) check(at("dosages"), identical(as.vector(made$dosages),
    vapply(strsplit(as.vector(geno(x)$GT), "[/|]"), function(alleles) sum(as.integer(alleles) > 0), 0L)))
  own <- made$own
  check(at("made in Java"), { validObject(own, complete = TRUE); identical(lapply(geno(own), known), lapply(geno(x), known)) })
  check(at("header"), identical(as.data.frame(geno(header(own))[rownames(geno(header(x))), ]), as.data.frame(geno(header(x)))) || !nrow(geno(header(x))))
  check(at("new field"), identical(info(own)$RANK, seq_len(nrow(x))) && info(header(own))["RANK", "Type"] == "Integer")
  info(own)$RANK <- NULL
  # R has no * in its sets of DNA.
  if (!any(as.character(unlist(alt(own))) == "*")) {
    check(at("writeVcf"), identical(records(own), records(x)))
    check(at("isSNV in R"), identical(isSNV(own), isSNV(x)))
    if (!inherits(expanded, "try-error")) check(at("expand in R"), same(expanded, expand(own)))
  }
}
cat("judged")
