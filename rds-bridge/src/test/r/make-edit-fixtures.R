# Records the specimens, and what R makes of them in a subset and in a combine. Run it from rds-bridge:
#   Rscript --vanilla src/test/r/make-edit-fixtures.R src/test/resources/edits
source("src/test/r/specimens.R")
out <- commandArgs(TRUE)[1]
dir.create(out, showWarnings = FALSE, recursive = TRUE)
keep <- function(name, x) saveRDS(x, file.path(out, paste0(name, ".rds")), compress = "xz")

two_way <- function(x) is(x, "SummarizedExperiment")
some <- function(x) if (two_way(x)) x[c(3, 1), c(2, 1)] else x[c(3, 1)]
more <- function(x) if (two_way(x)) rbind(x, x[c(3, 1), ]) else c(x, x[c(3, 1)])
specimens <- c(ruled[names(ruled) != "methylation"], unruled)
keep("given", specimens)
keep("subset", lapply(specimens, some))
keep("combined", suppressWarnings(lapply(specimens, more)))

# Objects that no edit may keep on a guess.
hidden <- function(slot) new("Noted", SummarizedExperiment(list(counts = m)), build = "hg19", notes = list(deep = list(slot)))
setClass("Calls", contains = "RangedSummarizedExperiment")
setClass("SpatialExperiment", contains = "SingleCellExperiment")
spatial <- function(id) {
  x <- new("SpatialExperiment", SingleCellExperiment(list(counts = m), colData = DataFrame(sample_id = rep(id, 3))))
  int_metadata(x)$imgData <- DataFrame(sample_id = id, image_id = "lowres")
  x
}
other_alleles <- calls; alt(other_alleles) <- c("G", "A", "A", "C")
ordered_as_is <- function(...) I(ordered(c(...), c(...)))
at <- function(zone) as.POSIXct("2021-03-04 07:30", tz = zone)
times <- function(factor, ...) { force(factor); function(x) x * factor }
keep("odd", list(
  doubling = times(2, "left over"), also_doubling = times(2), tripling = times(3),
  in_a_vector = hidden(1:3), in_a_matrix = hidden(matrix(0, 2, 3)), in_a_frame = hidden(DataFrame(row.names = 1:3)[, 0]), in_runs = hidden(Rle(0, 3)),
  by_name = hidden("s2"), in_an_environment = hidden(list2env(list(x = c(1, 2, 3)), parent = emptyenv())), in_code = hidden(quote(f(a, b))),
  other_build = initialize(ruled$noted, build = "hg38"), plain = SummarizedExperiment(list(counts = m)),
  kilometres = units::set_units(1:4 + 0, "km", mode = "standard"), whole_metres = units::set_units(1:2, "m", mode = "standard"),
  recoded = haven::labelled(c(1, 2), c(female = 1, male = 2)), reordered = haven::labelled(c(1, 2), c(female = 2, male = 1), label = "Sex"),
  tokyo = at("Asia/Tokyo"), lima = at("America/Lima"), low_high = ordered_as_is("low", "high"), low_mid = ordered_as_is("low", "mid"),
  on_calls = new("Calls", SummarizedExperiment(list(counts = unname(m)), rowRanges = calls)),
  on_other_calls = new("Calls", SummarizedExperiment(list(counts = unname(m)), rowRanges = other_alleles)),
  other_reads = GAlignments(Rle(factor("chr2")), 9L, "3M", strand("-")), proteins = AAStringSet("ACG"),
  slide_a = spatial("a"), slide_b = spatial("b"), fit = lm(dist ~ speed, cars[1:4, ]), distances = dist(1:4), series = ts(1:4, start = 2000),
  keyed = data.table::data.table(id = 1:4, key = "id"), grouped = dplyr::group_by(tibble::tibble(g = c(1, 1, 2)), g), tibble = tibble::tibble(g = 3),
  scaled = scale(m), empty_table = table(character()),
  bound = { one <- SingleCellExperiment(list(counts = m), mainExpName = "RNA"); cbind(one, one) }))
