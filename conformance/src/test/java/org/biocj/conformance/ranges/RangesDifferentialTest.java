package org.biocj.conformance.ranges;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.biocj.conformance.Differential;
import org.biocj.conformance.R;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.Anchor;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Overlap;
import org.biocj.ranges.Ranges;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RangesDifferentialTest {
    static final String PRELUDE = """
            library(GenomicRanges)
            view <- function(x) {
              if (is(x, "Hits")) list(sort(paste(from(x), to(x))), nLnode(x), nRnode(x))
              else if (is(x, "GRangesList")) list(lengths(x), view(unlist(x, use.names = FALSE)))
              else if (is(x, "GRanges")) list(view(ranges(x)), seqnames(x), strand(x), view(seqinfo(x)), as.list(mcols(x)))
              else if (is(x, "Seqinfo")) list(seqnames(x), seqlengths(x), isCircular(x), genome(x))
              else if (is(x, "IRanges")) list(start(x), width(x), if (length(x)) names(x))
              else if (is(x, "RleList")) as.list(x)
              else x
            }
            # Among subjects that touch the query any is right, so R accepts ours if it is one of them.
            settled <- function(x, y, ours) {
              touching <- findOverlaps(x, y, maxgap = 0L)
              allowed <- paste(seq_along(x), ours) %in% paste(from(touching), to(touching))
              as.integer(ifelse(allowed, ours, if (length(x) && length(y)) nearest(x, y) else NA))
            }
            # Our pairs of IRanges follow R's rules for GRanges.
            asOnOneSequence <- function(x, y) {
              pintersect(GRanges(rep("a", length(x)), x), GRanges(rep("a", length(y)), y))
            }
            """;

    private final RandomRanges random = new RandomRanges(4);
    private final Differential cases = new Differential(PRELUDE);

    @Test
    void agreesWithBioconductor(@TempDir Path folder) throws IOException {
        int rounds = Integer.getInteger("biocj.rounds", 6);
        for (int round = 0; round < rounds; round++) {
            transforms(random.plain(-5));
            transforms(random.genomic(-5, true));
            if (round % 2 == 0) {
                transforms(random.list());
            }
            plain(random.plain(-5), random.plain(-5));
            containers(random.genomic(-5, true), random.genomic(1, true));
            // R mistakes an end of 0 for the edge of a sequence.
            neighbours(random.genomic(2, false), random.genomic(2, false));
            overlaps(random.genomic(-5, false), random.genomic(-5, false));
            overlaps(random.genomic(1, true), random.genomic(1, true));
            overlaps(
                    round % 3 == 0 ? random.genomic(1, false) : random.list(),
                    round % 3 == 1 ? random.genomic(1, false) : random.list());
        }
        StringList texts = StringList.of("chr2:1000-2000:+", "x: 3 - 6", "chr1:7", "chr1:5..9:-", "x:-8--3:*", "x:5-4");
        cases.add("as(x, 'GRanges')", Map.of("x", texts), () -> GRanges.parse(texts));
        cases.judgeOrReplay(folder, "ranges");
    }

    @Test
    void agreesOnAmountsWeightsSetsAndPairs(@TempDir Path folder) throws IOException {
        int rounds = Integer.getInteger("biocj.rounds", 6);
        for (int round = 0; round < rounds; round++) {
            amounts(random.plain(-5));
            amounts(random.genomic(-5, true));
            amounts(random.list());
            // Ranges twice as wide as the circle go round it more than once.
            GRanges weighted = random.genomic(-5, true);
            weights(round % 2 == 0 ? weighted : weighted.resize(random.integers(weighted.length(), 0, 130)));
            sets(random.plain(-5), random.plain(-5));
            sets(random.genomic(-5, true), random.genomic(-5, true));
            int count = List.of(40, 0, 40, 1, 40, 40).get(round % 6);
            pairs(
                    random.genomic(random.plain(-5, count), true),
                    random.genomic(random.plain(-5, round % 3 == 2 ? 1 : count), true));
        }
        GRanges two = GRanges.parse("a:5-9", "a:2147483640");
        GRanges three = GRanges.parse("a:1", "a:2", "a:3");
        Map<String, GRanges> in = Map.of("x", two, "y", three);
        cases.add("shift(x, c(0L, 7L))", in, () -> two.shift(IntegerList.of(0, 7)));
        cases.add("shift(x, c(0L, NA))", in, () -> two.shift(IntegerList.of(0, IntegerList.MISSING)));
        cases.add("resize(x, c(1L, -1L))", in, () -> two.resize(IntegerList.of(1, -1)));
        cases.add("pintersect(x, y)", in, () -> two.intersectPairs(three));
        cases.add("union(x, y)", in, () -> two.unionCoordinates(three));
        cases.add("setdiff(x, y)", in, () -> two.setDiffCoordinates(three));
        cases.judgeOrReplay(folder, "range-sets");
    }

    private <R extends Ranges<R>> void amounts(R x) {
        IntegerList distances = random.integers(x.length(), -9, 9);
        IntegerList widths = random.integers(x.length(), 0, 9);
        Anchor anchor = random.oneOf(List.of(Anchor.values()));
        Map<String, Column> in = Map.of("x", x, "d", distances, "w", widths);
        cases.add("shift(x, d)", in, () -> x.shift(distances));
        cases.add("resize(x, w)", in, () -> x.resize(widths));
        cases.add("resize(x, w, '" + anchor.name().toLowerCase(Locale.ROOT) + "')", in, () -> x.resize(widths, anchor));
    }

    private void weights(GRanges x) {
        IntegerList whole = random.integers(x.length(), -3, 6);
        // Eighths add up exactly, in any order.
        DoubleList eighths = Bioc.cast(whole, DoubleList.class).map(weight -> weight / 8);
        Map<String, Column> in = Map.of("x", x, "i", whole, "d", eighths);
        cases.add(
                "coverage(x, weight = i)",
                in,
                () -> NamedList.copyOf(x.coverage(whole).asMap()));
        // On a circle without ranges, R answers with integers whatever the weights.
        cases.add(
                "lapply(coverage(x, weight = d), `+`, 0)",
                in,
                () -> NamedList.copyOf(x.coverage(eighths).asMap()));
        cases.add("coverage(ranges(x), weight = i)", in, () -> x.ranges().coverage(whole));
        cases.add("coverage(ranges(x), weight = d)", in, () -> x.ranges().coverage(eighths));
    }

    private void sets(IRanges x, IRanges y) {
        Map<String, IRanges> in = Map.of("x", x, "y", y);
        cases.add("union(x, y)", in, () -> x.unionCoordinates(y));
        cases.add("intersect(x, y)", in, () -> x.intersectCoordinates(y));
        cases.add("setdiff(x, y)", in, () -> x.setDiffCoordinates(y));
    }

    private void sets(GRanges x, GRanges y) {
        Map<String, GRanges> in = Map.of("x", x, "y", y);
        cases.add("union(x, y)", in, () -> x.unionCoordinates(y));
        cases.add("intersect(x, y)", in, () -> x.intersectCoordinates(y));
        cases.add("setdiff(x, y)", in, () -> x.setDiffCoordinates(y));
        cases.add(
                "intersect(x, y, ignore.strand = TRUE)",
                in,
                () -> x.unstranded().intersectCoordinates(y.unstranded()));
    }

    private void pairs(GRanges x, GRanges y) {
        Map<String, GRanges> in = Map.of("x", x, "y", y);
        IRanges cut = x.ranges().intersectPairs(y.ranges());
        cases.add("distance(x, y)", in, () -> x.distance(y));
        cases.add("distance(ranges(x), ranges(y))", in, () -> x.ranges().distance(y.ranges()));
        cases.add("pintersect(x, y)", in, () -> x.intersectPairs(y));
        cases.add("pintersect(x, y, ignore.strand = TRUE)", in, () -> x.intersectPairs(y.unstranded()));
        cases.add(
                "asOnOneSequence(ranges(x), ranges(y))$hit",
                in,
                () -> cut.elementMetadata().column("hit"));
        cases.add(
                "setNames(pintersect(ranges(x), rep(ranges(y), length.out = length(x)), resolve.empty = 'start.x'), names(x))",
                in,
                () -> cut);
    }

    private <R extends Ranges<R>> void transforms(R x) {
        Map<String, R> in = Map.of("x", x);
        int signed = random.between(-6, 6);
        int size = random.between(0, 7);
        int start = random.between(0, 20);
        Anchor anchor = random.oneOf(List.of(Anchor.values()));
        Anchor side = random.oneOf(List.of(Anchor.START, Anchor.END));
        cases.add("shift(x, " + signed + ")", in, () -> x.shift(signed));
        cases.add(
                "resize(x, " + size + ", '" + anchor.name().toLowerCase(Locale.ROOT) + "')",
                in,
                () -> x.resize(size, anchor));
        cases.add(
                "flank(x, " + signed + ", " + (side == Anchor.START ? "TRUE" : "FALSE") + ")",
                in,
                () -> x.flank(signed, side));
        cases.add("promoters(x, " + size + ", " + start + ")", in, () -> x.promoters(size, start));
        cases.add(
                "narrow(resize(x, 5), " + signed + ", -2)",
                in,
                () -> x.resize(5).narrow(signed, -2));
        cases.add("restrict(x, " + start + "L, " + (start + size) + "L)", in, () -> x.restrict(start, start + size));
        cases.add("reduce(x, min.gapwidth = " + size % 3 + ")", in, () -> x.reduce(size % 3));
        cases.add("range(x)", in, x::range);
        cases.add("disjoin(x)", in, x::disjoin);
    }

    private void plain(IRanges x, IRanges y) {
        Map<String, IRanges> in = Map.of("x", x, "y", y);
        cases.add("gaps(x)", in, x::gaps);
        cases.add("coverage(x)", in, x::coverage);
        cases.add("precede(x, y)", in, () -> Differential.fromOne(x.precede(y)));
        cases.add("follow(x, y)", in, () -> Differential.fromOne(x.follow(y)));
        nearest(x, y, x.nearest(y));
        for (Rule rule : rules(false, false)) {
            cases.add("findOverlaps" + rule.arguments(), in, () -> x.findOverlaps(y, rule.overlap()));
        }
    }

    private void containers(GRanges x, GRanges y) {
        Map<String, GRanges> in = Map.of("x", x, "y", y);
        Positions rows = random.selection(x.length());
        cases.add("x[i]", Map.of("x", x, "i", Differential.fromOne(rows)), () -> x.take(rows));
        cases.add("c(x, y)", in, () -> Bioc.combine(x, y));
        cases.add("sort(x)", in, () -> Bioc.sort(x));
        cases.add("merge(seqinfo(x), seqinfo(y))", in, () -> x.seqinfo().union(y.seqinfo()));
        cases.add("trim(x)", in, x::trim);
        cases.add("gaps(y)", in, y::gaps);
        cases.add("reduce(x, ignore.strand = TRUE)", in, () -> x.unstranded().reduce());
        cases.add("coverage(x)", in, () -> NamedList.copyOf(x.coverage().asMap()));
        BiocFrame frame = x.toFrame();
        cases.add(
                "makeGRangesFromDataFrame(f, keep.extra.columns = TRUE, seqinfo = levels(f$seqnames))",
                Map.of("f", frame.withRowNames(Names.NONE)),
                () -> GRanges.fromFrame(frame).withNames(Names.NONE));
    }

    private void neighbours(GRanges x, GRanges y) {
        Map<String, GRanges> in = Map.of("x", x, "y", y);
        nearest(x, y, x.nearest(y));
        // With an empty side R answers with Hits where it otherwise gives positions.
        String orNone = "if (!length(x) || !length(y)) rep(NA_integer_, length(x)) else ";
        cases.add(orNone + "precede(x, y)", in, () -> Differential.fromOne(x.precede(y)));
        cases.add(orNone + "follow(x, y)", in, () -> Differential.fromOne(x.follow(y)));
        cases.add(
                orNone + "follow(x, y, ignore.strand = TRUE)",
                in,
                () -> Differential.fromOne(x.unstranded().follow(y.unstranded())));
    }

    private void nearest(Column x, Column y, Positions found) {
        IntegerList ours = Differential.fromOne(found);
        cases.add("settled(x, y, ours)", Map.of("x", x, "y", y, "ours", ours), () -> ours);
    }

    private void overlaps(GenomicRanges x, GenomicRanges y) {
        Map<String, GenomicRanges> in = Map.of("x", x, "y", y);
        List<Rule> rules = rules(random.between(0, 2) == 0, x instanceof GRangesList || y instanceof GRangesList);
        for (Rule rule : rules) {
            cases.add("findOverlaps" + rule.arguments(), in, () -> x.findOverlaps(y, rule.overlap()));
        }
        Rule rule = random.oneOf(rules);
        cases.add("countOverlaps" + rule.arguments(), in, () -> x.countOverlaps(y.index(), rule.overlap()));
        cases.add("subsetByOverlaps" + rule.arguments(), in, () -> x.subsetByOverlaps(y, rule.overlap()));
    }

    private record Rule(Overlap overlap, String arguments) {}

    private List<Rule> rules(boolean ignoreStrand, boolean withLists) {
        List<Rule> rules = new ArrayList<>();
        new TreeMap<>(Map.of(
                        "any",
                        Overlap.any(),
                        "within",
                        Overlap.within(),
                        "start",
                        Overlap.start(),
                        "end",
                        Overlap.end(),
                        "equal",
                        Overlap.equal()))
                .forEach((type, base) -> {
                    int gap = random.oneOf(List.of(-1, -1, 0, 2, 6));
                    // For lists, R finds nothing at all when these types come with a least overlap.
                    boolean lostInR = withLists && (type.equals("within") || type.equals("equal"));
                    int least = lostInR || (type.equals("any") && gap >= 0) ? 0 : random.oneOf(List.of(0, 0, 1, 3));
                    Overlap overlap = base.withMaxGap(gap).withMinOverlap(least);
                    rules.add(new Rule(
                            ignoreStrand ? overlap.ignoringStrand() : overlap,
                            "(x, y, type = '" + type + "', maxgap = " + gap + "L, minoverlap = " + least + "L"
                                    + (ignoreStrand ? ", ignore.strand = TRUE)" : ")")));
                });
        return rules;
    }
}
