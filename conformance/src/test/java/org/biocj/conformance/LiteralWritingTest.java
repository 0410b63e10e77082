package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.WireFormat;
import org.biocj.rds.wire.Limits;
import org.biocj.rds.wire.Wire;
import org.biocj.rds.wire.WriteSettings;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** R loads what the literal layer writes, and finds what it expects. */
class LiteralWritingTest {
    @TempDir
    Path folder;

    @Test
    void rReadsEveryFormatAndCompression() throws IOException {
        String values = """
                setwd(commandArgs(TRUE))
                set.seed(1)
                x <- list(c(TRUE, NA), c(a = 1L, b = NA), c(NA, NaN, -Inf, -0, 5e-324, rnorm(500) * 10^(-249:250)), c(1i, NA),
                          as.raw(0:255), c("", NA, intToUtf8(1:300), "\\U0001F9EC"), 1:10, as.character(c(1e5, 0.1)), y ~ x)
                large <- sample(1e6)
                """;
        R.run(values + "saveRDS(x, 'x'); saveRDS(large, 'large')", folder);
        RNode x = parse("x");
        for (RFile file : List.of(RFile.of(x), RFile.workspace(Map.of("y", x)))) {
            for (WireFormat format : List.of(WireFormat.XDR, nativeFormat(), WireFormat.ASCII)) {
                for (int version = 2; version <= 3; version++) {
                    for (Compression compression : Compression.values()) {
                        Path path = folder.resolve(
                                "" + format + version + compression + (file.isWorkspace() ? ".rda" : ".rds"));
                        Wire.unparse(file.withFormat(format, version), path, WriteSettings.of(compression));
                        if (compression == Compression.ZSTD) {
                            // R reads zstd only from 4.5.
                            Files.write(path, LiteralFilesTest.decompress(path));
                        }
                    }
                }
            }
        }
        Wire.unparse(RFile.of(parse("large")), folder.resolve("large"), new WriteSettings(Compression.GZIP, 1, 2));
        Wire.unparse(RFile.workspace(Map.of()), folder.resolve("empty"), WriteSettings.of(Compression.GZIP));
        assertThat(R.run(values + """
                same <- function(y) identical(x, y, num.eq = FALSE)
                stopifnot(identical(readRDS(gzcon(file("large", "rb"))), large), length(load("empty")) == 0)
                cat(sum(sapply(dir(pattern = "rds$"), function(f) same(readRDS(f)))),
                    sum(sapply(dir(pattern = "rda$"), function(f) same(get(load(f))))))
                """, folder)).isEqualTo("30 30");
    }

    @Test
    void everyTypeOfNodeWorksInANewFile() throws IOException {
        String classes = """
                setwd(commandArgs(TRUE))
                Point <- setClass("Point", representation(x = "numeric", label = "ANY"))
                Celsius <- setClass("Celsius", contains = "numeric")
                """;
        R.run(classes + """
                cycle <- structure(new.env(), class = "cycle")
                cycle$self <- cycle
                lockEnvironment(cycle, bindings = TRUE)
                active <- new.env()
                makeActiveBinding("answer", function() 42, active)
                saveRDS(list(
                  cycle = cycle, again = cycle, active = active, lazy = (function(p, ...) environment())(1 + 2, 4, 5),
                  compiled = compiler::cmpfun(function(x) { s <- 0; for (i in x) s <- s + (function() i^2)(); s }),
                  sd = sd, primitives = list(sum, `if`), expression = expression(a, 1 + b), empty = alist(a = ),
                  pairlist = structure(pairlist(a = 1, 2), note = "n"), package = as.environment("package:stats"),
                  singletons = list(globalenv(), baseenv(), emptyenv(), .BaseNamespaceEnv), huge = 1:3e9,
                  pointer = new("externalptr"), weak = rlang::new_weakref(cycle), point = Point(x = 1), celsius = Celsius(20),
                  formula = reformulate(paste0("x", 1:3000), env = globalenv())), "in")
                """, folder);
        RList old = (RList) parse("in");
        Map<String, RNode> objects = new LinkedHashMap<>();
        // In reverse, so that every reference gets another number.
        for (int i = old.length() - 1; i >= 0; i--) {
            objects.put(
                    ((RString) old.attributes().get("names").orElseThrow())
                            .values()
                            .get(i),
                    old.values().get(i));
        }
        objects.put("newPoint", RS4.of(objects.get("point").attributes().with("x", RDouble.of(2))));
        objects.put(
                "newCelsius",
                RDouble.of(5)
                        .withAttributes(objects.get("celsius").attributes())
                        .asS4());
        objects.put("newDate", RDouble.of(1).withAttribute("class", RString.of("Date")));
        write(RFile.workspace(objects), "out");
        assertThat(R.run(classes + """
                old <- readRDS("in")
                load("out", new <- new.env())
                for (name in names(old)) stopifnot(identical(serialize(old[[name]], NULL), serialize(new[[name]], NULL)))
                with(new, stopifnot(
                  identical(cycle$self, again), environmentIsLocked(cycle), bindingIsLocked("self", cycle), active$answer == 42,
                  lazy$p == 3, evalq(sum(...), lazy) == 9, compiled(1:3) == 14, sd(1:3) == 1, length(huge) == 3e9,
                  typeof(pointer) == "externalptr", typeof(weak) == "weakref", length(all.vars(formula)) == 3000,
                  identical(newPoint, Point(x = 2)), identical(newCelsius, Celsius(5)), format(newDate) == "1970-01-02"))
                cat(length(old))
                """, folder)).isEqualTo("18");
    }

    @Test
    void stringsOfAnyEncodingSurviveInANewFileEvenAsBareValues() throws IOException {
        R.run("""
                setwd(commandArgs(TRUE))
                set.seed(1)
                bytes <- c(as.list(128:255), list(c(0xc3, 0xa9), c(0x93, 0xfa, 0x96, 0x7b), c(0xed, 0xb2, 0x80), c(0xef, 0xbf, 0xbd)),
                           replicate(300, sample(c(65, 0xc3, 0xa9, 0xe2, 0x82, 0xac, 0x81, 0xf0, 0x9f), 4, TRUE), FALSE))
                plain <- sapply(bytes, function(b) rawToChar(as.raw(b)))
                x <- unlist(lapply(c("unknown", "UTF-8", "latin1", "bytes"), function(mark) `Encoding<-`(plain, mark)))
                stream <- serialize(list(x, as.name("\\u00e9")), NULL)
                for (native in c("UTF-8", "CP1252", "ISO-8859-1", "ISO-8859-2", "CP1251", "ANSI_X3.4-1968"))
                  writeBin(c(stream[1:17], as.raw(nchar(native)), charToRaw(native), stream[-(1:23)]), paste0(native, ".in"))
                """, folder);
        for (String name : folder.toFile().list()) {
            RList list = (RList) parse(name);
            write(Wire.parse(folder.resolve(name), Limits.DEFAULT), name + ".same");
            assertThat(folder.resolve(name + ".same")).hasSameBinaryContentAs(folder.resolve(name));
            write(RFile.of(list), name + ".moved");
            write(
                    RFile.of(RList.of(
                            RString.of(((RString) list.values().get(0)).values()),
                            list.values().get(1))),
                    name + ".bare");
        }
        assertThat(R.run("""
                setwd(commandArgs(TRUE))
                for (name in dir(pattern = "in$")) for (form in c(".moved", ".bare")) {
                  old <- suppressWarnings(readRDS(name))
                  new <- readRDS(paste0(name, form))
                  cat(if (identical(old, new)) "=" else c(name, form, which(!mapply(identical, old[[1]], new[[1]]))))
                }
                """, folder)).isEqualTo("=".repeat(12));
    }

    @Test
    void deferredStringsAreFormattedAsRFormatsThem() throws IOException {
        R.run("""
                setwd(commandArgs(TRUE))
                set.seed(1)
                n <- 4000
                powers <- 10^(-323:308)
                numbers <- c(NA, NaN, Inf, -Inf, 0, -0, 5e-324, .Machine$double.xmax, 2^(-60:70), 1e15 + -3:3, 1e5 - 10^-(8:12),
                             powers, -powers * (1 - 2^-52), 1.5 * powers, rnorm(n), rnorm(n) * sample(powers, n, TRUE),
                             signif(rnorm(n), sample(15, n, TRUE)) * 10^sample(-25:25, n, TRUE),
                             round(runif(n) * 10^sample(22, n, TRUE)), (floor(runif(n, 1e13, 1e14)) * 10 + 0.5) / 10^sample(0:30, n, TRUE))
                deferred <- list(as.character(c(NA, -5L, 100000L, .Machine$integer.max)), as.character(99999:100001),
                                 as.character(as.numeric(99999:100001)))
                for (scipen in c(0, -3, 5, 100)) {
                  options(scipen = scipen)
                  deferred <- c(deferred, list(as.character(numbers)))
                }
                saveRDS(deferred, "deferred")
                saveRDS(deferred, "plain", version = 2)
                """, folder);
        List<RNode> deferred = ((RList) parse("deferred")).values();
        List<RNode> plain = ((RList) parse("plain")).values();
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < deferred.size(); i++) {
            StringList ours = ((RString) ((RAltrep) deferred.get(i)).expand().orElseThrow()).values();
            StringList theirs = ((RString) plain.get(i)).values();
            assertThat(ours.length()).isEqualTo(theirs.length());
            for (int j = 0; j < ours.length(); j++) {
                if (!Objects.equals(ours.getOrNull(j), theirs.getOrNull(j))) {
                    differences.add(i + ": " + ours.getOrNull(j) + " for " + theirs.getOrNull(j));
                }
            }
        }
        assertThat(deferred).hasSize(7);
        assertThat(differences).isEmpty();
    }

    private RNode parse(String name) throws IOException {
        return Wire.parse(folder.resolve(name), Limits.DEFAULT).root();
    }

    private void write(RFile file, String name) throws IOException {
        Wire.unparse(file, folder.resolve(name), WriteSettings.of(Compression.NONE));
    }

    private static WireFormat nativeFormat() {
        return ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN
                ? WireFormat.NATIVE_LITTLE_ENDIAN
                : WireFormat.NATIVE_BIG_ENDIAN;
    }
}
