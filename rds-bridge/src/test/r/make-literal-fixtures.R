# Writes the literal layer's fixtures. Run it in a UTF-8 locale, from rds-bridge:
#   Rscript --vanilla src/test/r/make-literal-fixtures.R src/test/resources/literal
out <- commandArgs(TRUE)[1]
at <- function(name) file.path(out, name)
plain <- function(x, name, ...) writeBin(serialize(x, NULL, ...), at(name))
text <- function(bytes, encoding = "unknown") `Encoding<-`(rawToChar(as.raw(bytes)), encoding)

values <- list(
  logical = c(TRUE, FALSE, NA),
  integer = c(a = 7L, b = NA, c = -2147483647L),
  double = c(0.1, NA, NaN, Inf, -Inf, 1e-300, 123456.789),
  complex = complex(real = c(1, 2.5), imaginary = c(-1, 0)),
  raw = as.raw(c(0, 15, 255)),
  string = c("", NA, "NA", " a\tb\n\\\"?\0017", "\u00e9\U0001F9EC"),
  factor = factor(c("x", "y", "x")),
  null = NULL)
plain(values, "values-xdr.rds")
plain(values, "values-native.rds", xdr = FALSE)
plain(values, "values-version2.rds", version = 2)
plain(values, "values-ascii.rds", ascii = TRUE)
plain(values, "values-hex.rds", ascii = NA)
for (codec in c("gzip", "bzip2", "xz")) saveRDS(values, at(paste0("values-", codec, ".rds")), compress = codec)
stopifnot(system2("zstd", c("-q", "-f", at("values-xdr.rds"), "-o", at("values-zstd.rds"))) == 0)
stopifnot(system2("xz", c("--format=lzma", "-1", "-c", at("values-xdr.rds")), stdout = at("values-lzma.rds")) == 0)

second <- "two"
save(values, second, file = at("workspace.rda"), compress = FALSE)
save(values, second, file = at("workspace-ascii.rda"), ascii = TRUE)

plain(c(text(c(0x5a, 0xfc, 0x80), "latin1"), text(c(0x41, 0xb1)), text(c(0xc3, 0xa9, 0xff), "UTF-8"),
        text(c(0xc3, 0xa9), "bytes"), text(c(0xfc, 0x81), "latin1"), text(c(0xc3, 0xa9))), "strings.rds")

cycle <- new.env(parent = emptyenv())
cycle$self <- cycle
lockEnvironment(cycle)
lazy <- (function(promise, ...) environment())(stop("never"), 1, b = 2)
Point <- setClass("Point", representation(x = "numeric", label = "ANY"))
Celsius <- setClass("Celsius", contains = "numeric")
plain(list(
  cycle = cycle, again = cycle, lazy = lazy,
  closure = function(x, y = 2) x + y,
  compiled = compiler::cmpfun(function(x) { for (i in x) if (i > 1) print(function() i + 1); y ~ x }),
  formula = y ~ a + b, pairlist = structure(pairlist(a = 1, 2), note = "n"), expression = expression(a, 1),
  builtin = sum, special = `if`, namespace = asNamespace("stats"),
  environments = list(globalenv(), baseenv(), emptyenv(), .BaseNamespaceEnv),
  pointer = new("externalptr"), weak = rlang::new_weakref(cycle),
  s4 = Point(x = 1), s4vector = Celsius(20)), "nodes.rds")
suppressWarnings(plain(list(as.environment("package:stats"), cycle), "named.rds",
                       refhook = function(x) if (identical(x, cycle)) "outside"))

plain(list(up = 1:5, down = 3:-1, real = as.numeric(2:4), huge = 1:3e9,
           deferred = as.character(c(1e5, 123456, 1 / 3, NA)), counted = as.character(9:11),
           wrapped = sort(c(b = 2, a = 1)[1:2], method = "radix"), sorted = sort(c(3L, 1L, 2L)),
           factor = structure(1:100, levels = as.character(1:100), class = "factor")), "altrep.rds")
