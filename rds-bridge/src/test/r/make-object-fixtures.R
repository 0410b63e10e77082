# Records objects without a Java class, what R makes of containers in a subset, and how it spells code. Run it from rds-bridge:
#   Rscript --vanilla src/test/r/make-object-fixtures.R src/test/resources/edits
suppressPackageStartupMessages({ library(edgeR); library(Biobase); library(phyloseq) })
out <- commandArgs(TRUE)[1]
keep <- function(name, x) saveRDS(x, file.path(out, paste0(name, ".rds")), compress = "xz")

set.seed(1)
m <- matrix(rnbinom(42, mu = 60, size = 4), 7, dimnames = list(paste0("g", 1:7), paste0("s", 1:6)))
storage.mode(m) <- "integer"
group <- gl(3, 2)
design <- model.matrix(~group)
dge <- calcNormFactors(DGEList(m, group = group, genes = data.frame(length = 7:1)))
dispersed <- estimateDisp(dge, design)
weighted <- dispersed; weighted$design <- NULL; weighted$offset <- makeCompressedMatrix(log(colSums(m)), dim(m), byrow = TRUE)
voomed <- voom(dge, design); voomed$other <- list(half = m / 2)
samples <- data.frame(group, row.names = colnames(m))
eset <- function(mode) `storageMode<-`(ExpressionSet(assayDataNew(exprs = m + 0, se.exprs = m / 2), AnnotatedDataFrame(samples)), mode)
setClass("Calls", contains = "data.frame", representation(assembly = "character"))
two_way <- list(dge = weighted, voomed = voomed, fit = eBayes(lmFit(voomed, design)),
                contrasted = eBayes(contrasts.fit(lmFit(voomed, design), cbind(a = c(0, 1, 0), b = c(0, 1, -1), c = c(0, 0, 1)))),
                locked = eset("lockedEnvironment"), listed = eset("list"), otu = otu_table(m, TRUE),
                samples = sample_data(cbind(samples, depth = colSums(m))))
by_row <- list(glm = glmFit(dispersed, design), lrt = glmLRT(glmFit(dispersed, design)), exact = exactTest(dispersed))
keep("containers", c(two_way, by_row, list(
  dispersed = dispersed, calls = new("Calls", data.frame(pos = 1:4, n = 5:8), assembly = "hg19"),
  study = phyloseq(otu_table(t(m), FALSE), sample_data(samples[6:1, , drop = FALSE]), tax_table(cbind(Genus = setNames(letters[7:1], rownames(m)[7:1])))))))
keep("container-subsets", c(lapply(two_way, function(x) x[c(3, 1), c(2, 1)]), lapply(by_row, function(x) x[c(3, 1), ])))

ring <- new.env(parent = emptyenv()); ring$self <- ring; ring$size <- 2L; delayedAssign("later", 1 + 2, globalenv(), ring)
counter <- R6::R6Class("Counter", cloneable = FALSE, public = list(count = 1, add = function() self$count + private$step), private = list(step = 2))$new()
account <- setRefClass("Account", fields = list(balance = "numeric"))$new(balance = 5)
setClass("Survey", representation(answers = "data.frame", note = "ANY"))
keep("objects", list(fit = lm(dist ~ speed, cars), ring = ring, counter = counter, account = account, survey = new("Survey", answers = samples)))

code <- expression(y ~ x + log(z, base = 2) + a:b - 1, ~(a + b)^2 | g, x[1, , drop = FALSE][["a b"]]$c@d, -a^2 * !b %in% c / d %% 2L,
  stats::lm(`my var` ~ ., data = NULL), if (a && b) "say \"hi\"\n" else NA_character_, function(x, n = 1e-8, ...) x <- 1e5,
  for (i in 1:10) while (TRUE) repeat break, f(a)(b))
code <- c(as.list(code), list(call("*", quote(a + b), 2), call("f", 1:3, c(a = 1.5, b = NA), list("x", character()))))
keep("code", list(code = code, text = vapply(code, function(x) paste(deparse(x, 500), collapse = "\n"), ""),
                  compiled = compiler::cmpfun(function(x, n = 2) { y <- x^n; c(y, x^n) })))
