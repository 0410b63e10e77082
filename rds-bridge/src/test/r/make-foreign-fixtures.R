# Writes the fixtures of the Seurat and eSet conversions. Run it from rds-bridge:
#   Rscript --vanilla src/test/r/make-foreign-fixtures.R src/test/resources/foreign
suppressMessages({ library(SeuratObject); library(Biobase); library(MultiAssayExperiment) })
out <- commandArgs(TRUE)[1]
save_as <- function(x, name) saveRDS(x, file.path(out, name))
sparse <- function(x) as(x, "CsparseMatrix")
cells <- paste0("c", 1:4)
genes <- paste0("g", 1:3)
counts <- matrix(as.numeric(0:11), 3, dimnames = list(genes, cells))

# Version 4, with parts in other orders than the object's.
v4 <- CreateSeuratObject(sparse(counts))
v4@assays$RNA@data <- sparse(counts / 2)[, 4:1]
v4@assays$RNA@scale.data <- counts[1:2, ]
v4@assays$RNA@var.features <- c("g3", "g1")
v4@assays$ADT <- CreateAssayObject(sparse(matrix(c(1, 2, 3, 4), 2, dimnames = list(c("p1", "p2"), c("c4", "c2")))))
v4@active.ident <- factor(c(c4 = "b", c3 = "a", c2 = "a", c1 = "a"))
v4@reductions$pca <- CreateDimReducObject(
  matrix(as.numeric(1:8), 4, dimnames = list(rev(cells), c("PC_1", "PC_2"))),
  matrix(as.numeric(1:6), 3, dimnames = list(genes, c("PC_1", "PC_2"))),
  stdev = c(2, 1), key = "PC_", assay = "RNA")
v4@graphs$nn <- as.Graph(Matrix::sparseMatrix(1, 2, x = 0.5, dims = c(4, 4), dimnames = list(rev(cells), rev(cells))))
v4@misc$note <- "text"
save_as(v4, "seurat4.rds")
broken <- v4
broken@active.assay <- "absent"
save_as(broken, "seurat-broken.rds")

# Version 5 is built from its slots, so that any SeuratObject will do.
s4 <- function(x, class, ...) asS4(structure(x, ..., class = structure(class, package = "SeuratObject")))
log_map <- function(all, members) s4(`rownames<-`(sapply(members, function(m) all %in% m), all), "LogMap")
layers <- list(counts.a = counts[, c(2, 4)], counts.b = counts[c(1, 3), c(1, 3)], data.a = counts[, c(2, 4)] / 2)
blank <- new("Assay")
attributes(blank) <- NULL
v5 <- CreateSeuratObject(sparse(counts))
v5@assays$RNA <- s4(
  blank, "Assay5",
  layers = lapply(layers, function(x) sparse(unname(x))),
  cells = log_map(cells, lapply(layers, colnames)), features = log_map(genes, lapply(layers, rownames)),
  default = 1L, meta.data = data.frame(var.features = c(NA, "g2", NA)), misc = list(), key = "rna_")
save_as(v5, "seurat5.rds")

samples <- AnnotatedDataFrame(
  data.frame(age = 31:34, row.names = cells), data.frame(labelDescription = "Age in years", row.names = "age"))
eset <- ExpressionSet(assayDataNew(exprs = counts, calls = counts + 1), phenoData = samples, annotation = "chip")
save_as(eset, "eset.rds")
# No copy of an environment is identical() to it, so this one holds its assays in a list.
storageMode(eset) <- "list"
save_as(MultiAssayExperiment(list(array = eset, plain = counts)), "multi-assay.rds")
