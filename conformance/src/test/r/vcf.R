# Judges what BiocJ made of the files in a folder. Usage: vcf.R FOLDER
# For each NAME in given/, there are NAME.vcf.gz, its index and NAME.rds in ours/.
suppressPackageStartupMessages(library(VariantAnnotation))
setwd(commandArgs(TRUE))
bcftools <- function(...) {
  printed <- system2("bcftools", c(...), stdout = TRUE, stderr = FALSE)
  stopifnot(is.null(attr(printed, "status")))
  printed
}
# readVcf keeps the dot of missing text, and numbers the elements of some lists.
plain <- function(x) {
  if (is.list(x) || is(x, "List")) return(list(unname(lengths(x)), plain(unlist(x, use.names = FALSE))))
  if (is.character(x)) replace(x, x %in% c(".", ""), NA) else x
}
problems <- character()
expect <- function(name, what, ours, theirs) {
  verdict <- identical(ours, theirs) || isTRUE(all.equal(ours, theirs, tolerance = 1e-15))
  if (!verdict) problems <<- c(problems, paste(name, what, all.equal(ours, theirs, tolerance = 1e-15)[1]))
}
for (name in list.files("given", "vcf(.gz)?$")) {
  given <- file.path("given", name)
  ours <- file.path("ours", paste0(name, ".vcf.gz"))
  # This file's header calls GC an Integer, and both judges cut off its decimals.
  cut <- if (startsWith(name, "hapmap")) "GC"
  records <- \(file, ...) sub(";GC=[^;]*", "", bcftools("view -H", ..., file))
  expect(name, "records", records(ours), records(given))
  # readVcf refuses the allele X of old samtools.
  if (startsWith(name, "ex1")) next
  theirs <- suppressWarnings(readVcf(given))
  if (file.exists(paste0(ours, ".tbi"))) {
    expect(name, "count in the index", as.integer(bcftools("index -n", ours)), nrow(theirs))
    region <- as.character(range(granges(theirs)[nrow(theirs) %/% 2 + 0:1])[1])
    expect(name, "region", records(ours, "-r", region), records(given, "--targets-overlap 1 -t", region))
  }
  x <- readRDS(file.path("ours", paste0(name, ".rds")))
  validObject(x)
  expect(name, "ranges", as.character(granges(x)), as.character(granges(theirs)))
  columns <- \(x) list(as.character(ref(x)), as.character(unlist(alt(x))), lengths(alt(x)), qual(x), filt(x))
  expect(name, "fixed columns", columns(x), columns(theirs))
  for (key in setdiff(names(info(theirs)), cut)) expect(name, paste("INFO", key), plain(info(x)[[key]]), plain(info(theirs)[[key]]))
  for (key in names(geno(theirs))) expect(name, paste("FORMAT", key), plain(geno(x)[[key]]), plain(geno(theirs)[[key]]))
}
if (length(problems)) stop(paste(c("", problems), collapse = "\n"))
