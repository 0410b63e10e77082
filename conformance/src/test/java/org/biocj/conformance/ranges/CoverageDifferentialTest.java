package org.biocj.conformance.ranges;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.biocj.conformance.Differential;
import org.biocj.conformance.R;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.rds.Rds;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageDifferentialTest {
    private static final String PRELUDE = RangesDifferentialTest.PRELUDE + """
            tolerance <- 1e-13
            # R has an infinity or the largest integer for the extreme of no values, where we have none.
            known <- function(v) { v <- as.numeric(v); v[which(abs(v) >= .Machine$integer.max)] <- NA; v }
            overViews <- function(x, y, f, ...) vapply(seq_along(y), function(i)
              known(f(Views(x[[as.character(seqnames(y))[i]]], unname(ranges(y))[i]), ...)), 0)
            pooled <- function(x) as.numeric(unlist(lapply(x, as.vector)))
            """;

    private static final Map<String, Statistic> STATISTICS = new TreeMap<>(Map.of(
            "sum", Statistic.SUM,
            "mean", Statistic.MEAN,
            "var", Statistic.VARIANCE,
            "sd", Statistic.STANDARD_DEVIATION,
            "min", Statistic.MIN,
            "max", Statistic.MAX,
            "median", Statistic.MEDIAN,
            "(function(v, na.rm) if (anyNA(v) && !na.rm) NA else quantile(v, 0.83, na.rm))", Statistic.quantile(0.83)));

    private static final Map<String, Statistic> VIEWS = new TreeMap<>(Map.of(
            "viewSums", Statistic.SUM,
            "viewMeans", Statistic.MEAN,
            "viewMins", Statistic.MIN,
            "viewMaxs", Statistic.MAX));

    private final RandomRanges random = new RandomRanges(27);
    private final Differential cases = new Differential(PRELUDE);

    @Test
    void agreesWithBioconductor(@TempDir Path folder) throws IOException {
        for (int round = 0; round < Integer.getInteger("biocj.rounds", 4); round++) {
            int length = List.of(30, 3000, 8, 600).get(round % 4);
            Seqinfo genome = Seqinfo.of(StringList.of("a", "b", "c"), IntegerList.of(length, length / 2, 5));
            GRanges reads = ranges(genome, length / 2, 9);
            Coverage<IntegerList> x = reads.coverage();
            cases.add("coverage(x)", Map.of("x", reads), () -> x);
            Coverage<DoubleList> y = ranges(genome, length / 3, 20).coverage().map(v -> v.dividedBy(7));
            Coverage<DoubleList> holed =
                    x.map(v -> Bioc.cast(v, DoubleList.class).map(d -> d == 4 ? DoubleList.MISSING : d));
            GRanges windows = ranges(genome, 12, length);
            arithmetic(x, y);
            statistics(x, windows, false);
            statistics(y, windows, false);
            statistics(holed, windows, round % 2 == 0);
        }
        cases.judgeOrReplay(folder, "coverage");
    }

    /** On the first two sequences, and some beyond their ends. */
    private GRanges ranges(Seqinfo genome, int count, int widest) {
        IRanges ranges = IRanges.fromWidths(
                random.integers(count, -3, genome.lengths().get(0)), random.integers(count, 0, widest));
        StringList sequences = Bioc.subset(genome.sequenceNames(), Subscript.positions(random.integers(count, 0, 1)));
        return GRanges.of(sequences, ranges).withSeqinfo(genome);
    }

    private void arithmetic(Coverage<IntegerList> x, Coverage<DoubleList> y) {
        Map<String, ?> in = Map.of("x", x, "y", y);
        cases.add("x * 3L", in, () -> x.map(v -> v.times(3)));
        cases.add("x >= 2", in, () -> x.map(v -> v.isAtLeast(2)));
        cases.add("x - y", in, () -> x.zip(Bioc.reverse(y), (a, b) -> a.minus(b)));
        cases.add("x$a / y$a", in, () -> x.get("a").zip(y.get("a"), (a, b) -> a.dividedBy(b)));
        cases.add("x > y", in, () -> x.zip(y, (a, b) -> a.isGreaterThan(b)));
        cases.add("c(x[3:2] + 0, y)", in, () -> Bioc.combine(Bioc.subset(x, Subscript.names("c", "b")), y));
        cases.add("as(x, 'GRanges')", in, x::toRanges);
        cases.add("y", in, () -> Coverage.fromRanges(y.toRanges()));
        cases.add("slice(x$a, 1, 2, rangesOnly = TRUE)", in, () -> Coverage.slice(x.get("a"), 1, 2));
        cases.add("as.character(GRanges(slice(y, 0.2, rangesOnly = TRUE)))", in, () -> texts(y.slice(0.2)));
    }

    private static StringList texts(GRanges ranges) {
        return StringList.copyOf(IntegerList.range(0, ranges.length()).stream()
                .mapToObj(ranges::cell)
                .toList());
    }

    private void statistics(Coverage<?> x, GRanges windows, boolean skipping) {
        Map<String, ?> in = Map.of("x", x, "y", windows);
        String skip = "na.rm = " + (skipping ? "TRUE" : "FALSE");
        Function<Statistic, Statistic> chosen = statistic -> skipping ? statistic.skippingMissing() : statistic;
        STATISTICS.forEach((name, statistic) -> cases.add(
                "known(" + name + "(pooled(x), " + skip + "))",
                in,
                () -> DoubleList.of(x.summarize(chosen.apply(statistic)).orElse(DoubleList.MISSING))));
        VIEWS.forEach((name, statistic) -> cases.add(
                "overViews(x, y, " + name + ", " + skip + ")",
                in,
                () -> x.summarize(chosen.apply(statistic), windows)));
        cases.add(
                "overViews(x, y, function(v) median(as.vector(trim(v)[[1]]), " + skip + "))",
                in,
                () -> x.summarize(chosen.apply(Statistic.MEDIAN), windows));
        cases.add("binnedAverage(y, x, 'mean')", in, () -> x.binnedAverage(windows, "mean"));
    }

    @Test
    void bothKindsOfRleListOpenAndReturn(@TempDir Path folder) throws IOException {
        Path given = folder.resolve("given.rds");
        R.run("""
                suppressPackageStartupMessages(library(GenomicRanges))
                all <- list()
                for (compress in c(TRUE, FALSE)) for (f in list(as.integer, function(v) v / 3, as.logical)) {
                  x <- RleList(a = f(c(0, 0, 2, NA)), none = f(integer()), b = f(c(NA, 1, 1)), compress = compress)
                  described <- x; mcols(described)$n <- 1:3; metadata(described)$by <- "me"
                  all <- c(all, list(x, described, x[0], x[2]))
                }
                all <- c(all, list(RleList(a = 1L, b = 0.5, compress = FALSE),
                  RleList(a = Rle(1L, 2e9), b = Rle(1L, 2e9), compress = FALSE)))
                saveRDS(list(coverage = all, unnamed = RleList(1:2, 3L), frame = DataFrame(x = all[[1]], y = all[[13]])), commandArgs(TRUE))
                """, given);
        NamedList read = Rds.read(given, NamedList.class);
        assertThat(read.get("coverage", NamedList.class).holdsOnly(Coverage.class))
                .isTrue();
        assertThat(read.get("frame", BiocFrame.class).column("x")).isInstanceOf(CompressedList.class);
        assertThat(read.get("frame", BiocFrame.class).column("y")).isInstanceOf(NamedList.class);
        Coverage<?> first = part(given, "coverage/0", Coverage.class);
        NamedList results = NamedList.of(
                read,
                part(given, "coverage/1", CompressedList.class),
                part(given, "coverage/13", NamedList.class),
                part(given, "unnamed", Coverage.class),
                Bioc.subset(part(given, "coverage/1", Coverage.class), Subscript.names("b", "a")),
                Bioc.combine(first, first));
        Path back = folder.resolve("back.rds");
        Rds.write(results, back);
        assertThat(R.run("""
                suppressPackageStartupMessages(library(GenomicRanges))
                x <- readRDS(commandArgs(TRUE)[1]); all <- x$coverage
                wanted <- list(x, all[[2]], all[[14]], x$unnamed, all[[2]][c("b", "a")], c(all[[1]], all[[1]]))
                cat(mapply(identical, wanted, readRDS(commandArgs(TRUE)[2])))
                """, given, back)).isEqualTo("TRUE TRUE TRUE TRUE TRUE TRUE");
    }

    private static <T> T part(Path file, String path, Class<T> type) throws IOException {
        return Formats.read(file, type, FormatOptions.defaults().withPart(path));
    }

    @Test
    void goesThroughFilesOfScoredRanges(@TempDir Path folder) throws IOException {
        Coverage<DoubleList> depth = Coverage.of(List.of(
                        Rle.of(DoubleList.of(0, 0.1, 0), IntegerList.of(4, 2, 2_000_000_000)),
                        Rle.of(DoubleList.of(-3, 0), IntegerList.of(2_000_000_000, 7))))
                .withNames(Names.of("chr2", "chr1"));
        for (String ending : List.of("rds", "bedGraph", "csv", "arrow")) {
            Path file = folder.resolve("depth." + ending);
            Formats.write(depth, file, FormatOptions.defaults().withWarnings(warning -> {}));
            Coverage<?> whole = Formats.read(file, Coverage.class);
            assertThat(whole).as(ending).isEqualTo(depth);
            GRanges some =
                    Formats.read(file, GRanges.class, FormatOptions.defaults().withRegions(GRanges.parse("chr2:5")));
            assertThat(texts(some).asList()).as(ending).containsExactly("chr2:5-6");
        }
    }
}
