# Records objects in which R has captured private things. Run it from report:
#   Rscript --vanilla src/test/r/make-fixtures.R src/test/resources
model <- function() { password <- "s3cr3t"; x <- cars$speed; y <- cars$dist; glm(y ~ x) }
plot <- function() { password <- "s3cr3t"; structure(list(plot_env = environment()), class = "plot") }
tagged <- function() { password <- "s3cr3t"; structure(1:3, origin = environment(), rule = ~ x) }
lazy <- function() { password <- "s3cr3t"; shelf <- new.env(parent = emptyenv()); delayedAssign("later", 1 + 1, environment(), shelf); shelf }
sourced <- parse(text = "1 # s3cr3t", srcfile = srcfilecopy("script.R", "1 # s3cr3t"), keep.source = TRUE)
attr(sourced, "srcfile")$wd <- "s3cr3t"
saveRDS(compress = "xz", file = file.path(commandArgs(TRUE)[1], "captured.rds"), list(
  model = model(), plot = plot(), tagged = tagged(), lazy = lazy(), sourced = sourced, srcref = attr(sourced, "srcref"),
  call = quote(read.csv("private/sheet")), table = list2env(list(gene = "BRCA1"), parent = emptyenv())))
