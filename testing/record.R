# Records R's answers for the class Recorded, which runs it under -Dbiocj.record=true.
# Usage: Rscript record.R PRELUDE QUESTIONS ANSWERS
# Each line of QUESTIONS is an expression. ANSWERS gets it, and on the next line its value as Notation.java spells it.

number <- function(x) {
  if (is.finite(x)) format(signif(x, 10), digits = 10, scientific = FALSE) else format(x)
}

text <- function(x) if (is.na(x)) "NA" else paste0('"', x, '"')

items <- function(type, x, spell, labels = names(x)) {
  cells <- vapply(seq_along(x), function(i) spell(x[[i]]), "")
  if (length(x) && length(labels)) cells <- paste0(labels, "=", cells)
  paste0(type, "(", paste(cells, collapse = ", "), ")")
}

two_way <- function(x, content, rows = rownames(x)) {
  axis <- function(size, labels) if (length(labels)) items("names", unname(labels), text) else size
  paste0("[", axis(nrow(x), rows), " by ", axis(ncol(x), colnames(x)), "] ", notation(content))
}

notation <- function(x) {
  if (is.null(x)) "NULL"
  else if (is.data.frame(x)) two_way(x, unname(as.list(x)), if (is.character(attr(x, "row.names"))) rownames(x))
  else if (is(x, "DataFrame")) two_way(x, unname(as.list(x)))
  else if (length(dim(x)) == 2) two_way(x, as.vector(as.matrix(x)))
  else if (is(x, "Rle")) items("runs", list(runValue(x), runLength(x)), notation)
  else if (is(x, "GRanges")) notation(setNames(sprintf("%s:%d-%d:%s", as.vector(seqnames(x)), start(x), end(x), as.vector(strand(x))), names(x)))
  else if (is(x, "Hits")) notation(list(from(sort(x)), to(sort(x))))
  else if (is(x, "List") || is.list(x)) items("list", as.list(x), notation)
  else if (is.factor(x)) paste(items(class(x)[1], as.character(x), text, names(x)), items("levels", levels(x), text))
  else if (inherits(x, "Date")) items("date", unclass(x), number)
  else if (inherits(x, "POSIXct")) items("instant", unclass(x), number)
  else if (inherits(x, "difftime")) items(units(x), unclass(x), number)
  else if (inherits(x, "integer64")) items("long", as.character(x), paste, names(x))
  else switch(typeof(x),
    logical = items("boolean", x, format),
    integer = items("integer", x, number),
    double = items("double", x, number),
    complex = items("complex", x, function(z) if (is.na(z)) "NA" else paste0(number(Re(z)), ":", number(Im(z)))),
    raw = items("raw", x, format),
    character = items("string", x, text))
}

files <- commandArgs(TRUE)
invisible(Sys.setlocale("LC_COLLATE", "C"))
inputs <- new.env()
suppressPackageStartupMessages(sys.source(files[1], inputs, toplevel.env = globalenv()))
answer <- function(question) {
  value <- withCallingHandlers(eval(str2expression(question), new.env(parent = inputs)),
                               error = function(e) message("In ", question))
  c(question, paste0("  ", notation(value)))
}
writeLines(unlist(lapply(readLines(files[2]), answer)), files[3])
