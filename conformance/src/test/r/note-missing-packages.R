# R's profile during the tests. It notes each package that R looks for in vain in the file $BIOCJ_MISSING.
# library(), `::`, data(), system.file() and the loading of an S4 class all ask find.package(), so it also sees the
# failures that a script catches.
local({
  original <- find.package
  noting <- function(package = NULL, lib.loc = NULL, ...) {
    # While a package starts up, it only probes for what it can do without.
    starting <- function() any(vapply(sys.calls(), function(call) identical(call[[1]], quote(runHook)), NA))
    for (name in package) {
      if (nzchar(name) && !length(original(name, quiet = TRUE)) && !starting()) {
        cat(name, "\n", sep = "", file = Sys.getenv("BIOCJ_MISSING"), append = TRUE)
      }
    }
    original(package, lib.loc, ...)
  }
  unlockBinding("find.package", baseenv())
  assign("find.package", noting, baseenv())
  lockBinding("find.package", baseenv())
})
