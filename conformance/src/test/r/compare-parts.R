# Compares what EveryObjectTest saw in real objects with what R sees. It looks at them without their packages.
suppressPackageStartupMessages(library(Matrix))
faults <- 0; sums <- 0; name_lists <- 0; unjudged <- 0
fault <- function(path, ...) if ((faults <<- faults + 1) <= 20) cat(path, ":", ..., "\n")
null_slot <- as.name("\001NULL\001")
slot_of <- function(x, name) { value <- attr(x, name, exact = TRUE); if (identical(value, null_slot)) NULL else value }
elements <- function(x) {
  if (typeof(x) == "S4") x <- slot_of(x, "listData")
  if (typeof(x) == "pairlist") return(as.list(x))
  names <- attr(x, "names", exact = TRUE); attributes(x) <- NULL
  setNames(as.list(x), names)
}

variables <- function(x, scope) {
  names <- sort(ls(scope, all.names = TRUE), method = "radix")
  names <- names[names != ".__enclos_env__" & !(typeof(x) == "S4" & startsWith(names, "."))]
  values <- lapply(names, function(name) {
    if (exists(guarded <- paste0(".->", name), scope, inherits = FALSE)) get(guarded, scope)
    else if (bindingIsActive(name, scope)) activeBindingFunction(name, scope) else tryCatch(get(name, scope), error = function(e) NULL)
  })
  private <- get0(".__enclos_env__", scope, inherits = FALSE)[["private"]]
  c(setNames(values, names), if (!is.null(private)) list(private = private))
}

all_parts <- function(x) {
  is_list <- typeof(x) %in% c("list", "expression", "pairlist")
  scope <- if (typeof(x) == "environment") x else slot_of(x, ".xData")
  own <- if (is_list) elements(x) else if (typeof(scope) == "environment") variables(x, scope) else if (is.atomic(x) && !is.null(x)) list(.Data = x)
  if (length(own) && is.null(names(own))) names(own) <- rep("", length(own))
  unnamed <- is.na(names(own)) | names(own) == ""
  if (any(unnamed)) names(own)[unnamed] <- which(unnamed) - 1
  hidden <- c("class", ".xData", ".S3Class", ".Environment", "srcref", if (is_list || is.atomic(x)) c("names", "dim", "dimnames", "row.names", "levels"))
  slots <- setdiff(names(attributes(x)), hidden)
  c(own, setNames(lapply(slots, slot_of, x = x), ifelse(slots %in% names(own), paste0("@", slots), slots)))
}

experiment_parts <- function(x) {
  assays <- slot_of(x, "assays"); old <- slot_of(assays, ".xData"); ranges <- slot_of(x, "rowRanges")
  list(if (is.null(old)) slot_of(assays, "data") else get(".->data", old), slot_of(if (is.null(ranges)) x else ranges, "elementMetadata"),
       slot_of(x, "colData"), slot_of(x, "metadata"))
}

numbers <- function(x) {
  if (typeof(x) != "S4") { attributes(x) <- NULL; return(x) }
  if (identical(attr(attr(x, "class"), "package"), "Matrix")) as(as(as(x, "dMatrix"), "generalMatrix"), "CsparseMatrix")@x
}

compare <- function(seen, x, path) {
  if (!is.null(seen$extra)) compare(seen$extra, x, path)
  if (seen$kind == "other") return()
  if (seen$kind == "numbers") {
    # Delayed and tree-shaped matrices need packages that are absent, and have tests of their own.
    if (is.null(values <- numbers(x)) || (emptied && !length(values))) return(unjudged <<- unjudged + 1)
    sums <<- sums + 1
    if (!isTRUE(all.equal(seen$sum, want <- sum(abs(as.double(values[is.finite(values)])))))) fault(path, seen$sum, "is not", want)
    if (length(seen$names) && !identical(seen$names, as.vector(attr(x, "names")))) fault(path, "has other names")
    return()
  }
  parts <- switch(seen$kind, view = all_parts(x), list = elements(x), experiment = experiment_parts(x), slots = lapply(seen$names, slot_of, x = x))
  # An old SingleCellExperiment's size factors join its column data.
  if (length(seen$parts) == length(parts) + 1 && identical(tail(seen$names, 1), "sizeFactor")) seen[c("names", "parts")] <- lapply(seen[c("names", "parts")], head, -1)
  if (seen$kind %in% c("view", "list")) {
    name_lists <<- name_lists + 1
    if (length(parts) != length(seen$parts) || any(names(parts) != seen$names, na.rm = TRUE))
      return(fault(path, "has the parts", head(names(parts), 30), "and not", head(seen$names, 30)))
  }
  for (i in seq_along(parts)) compare(seen$parts[[i]], parts[[i]], paste0(path, "/", if (length(seen$names)) seen$names[i] else i))
}

objects <- readRDS(commandArgs(TRUE)); unread <- 0
for (object in objects) {
  # R empties a compact vector whose package is absent.
  emptied <- FALSE
  note <- function(w) { emptied <<- emptied || grepl("ALTVEC", conditionMessage(w)); invokeRestart("muffleWarning") }
  loaded <- tryCatch(withCallingHandlers(warning = note, suppressMessages(list(
    if (is.null(object$name)) readRDS(object$file) else { load(object$file, scope <- new.env()); scope[[object$name]] }))), error = function(e) NULL)
  if (is.null(loaded)) unread <- unread + 1 else compare(object$seen, loaded[[1]], paste(basename(object$file), object$name))
}
cat(if (faults || unread > 0.05 * length(objects) || unjudged > 0.01 * sums) "differed:" else "agreed:", faults, "faults in", sums, "sums and",
    name_lists, "lists of names;", unjudged, "values and", unread, "objects that this R cannot read were left out\n")
