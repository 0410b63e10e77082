package org.biocj.conformance.ranges;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.conformance.Differential;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRange;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Overlap;
import org.biocj.ranges.Seqinfo;
import org.biocj.ranges.Subject;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RangeVerbsDifferentialTest {
    private static final String PRELUDE = RangesDifferentialTest.PRELUDE + """
            viewOfRanges <- view
            view <- function(x) if (is(x, "IRangesList")) list(lengths(x), view(unlist(x, use.names = FALSE))) else viewOfRanges(x)
            # R names each piece after its range, and its tile() forgets the genome.
            pieces <- function(cut, x) {
              all <- unname(unlist(cut, use.names = FALSE))
              if (is(x, "GRanges")) all <- GRanges(seqnames(all), ranges(all), strand(all), seqinfo = seqinfo(x))
              relist(all, cut)
            }
            joined <- function(x, y, hits, left) {
              pairs <- merge(data.frame(from = seq_along(x)), data.frame(from = from(hits), to = to(hits)), all.x = left)
              pairs <- pairs[order(pairs$from, pairs$to), ]
              result <- x[pairs$from]
              mcols(result) <- DataFrame(id.x = x$id[pairs$from], id.y = mcols(y)$id[pairs$to], label = mcols(y)$label[pairs$to])
              result
            }
            nearestJoined <- function(x, y, ours, left) {
              to <- settled(x, y, ours)
              found <- which(!is.na(to))
              result <- joined(x, y, Hits(found, to[found], length(x), length(y)), left)
              result$distance <- rep(NA_integer_, length(result))
              result$distance[!is.na(result$id.y)] <- distance(x[found], y[to[found]])
              result
            }
            """;

    record Site(GRange where, int id) {}

    private final RandomRanges random = new RandomRanges(27);
    private final Differential cases = new Differential(PRELUDE);

    @Test
    void agreesWithBioconductor(@TempDir Path folder) throws IOException {
        for (int round = 0; round < Integer.getInteger("biocj.rounds", 6); round++) {
            values(random.genomic(-5, true));
            tiles(random.genomic(random.plain(-5, 12), true));
            GRanges subject = random.genomic(1, true);
            overlapJoins(random.genomic(1, true), subject.withColumn("label", labels(subject)));
            GRangesList list = random.list();
            list = list.withColumn("id", IntegerList.range(0, list.length())).withColumn("label", labels(list));
            overlapJoins(random.genomic(1, false), list);
            filterList(list);
            GRanges neighbours = random.genomic(2, false);
            nearestJoins(random.genomic(2, false), neighbours.withColumn("label", labels(neighbours)));
        }
        cases.judgeOrReplay(folder, "range-verbs");
    }

    private static StringList labels(Column column) {
        return StringList.copyOf(
                IntStream.range(0, column.length()).mapToObj(row -> "s" + row).toList());
    }

    private void values(GRanges x) {
        Map<String, GRanges> in = Map.of("x", x);
        cases.add(
                "sub(':*', '', unname(as.character(x)), fixed = TRUE)",
                in,
                () -> StringList.copyOf(x.stream().map(GRange::toString).toList()));
        String plain = "GRanges(factor(as.character(seqnames(x)), unique(as.character(seqnames(x)))),"
                + " unname(ranges(x)), strand(x))";
        cases.add(plain, in, () -> GRanges.copyOf(x.asList()));
        List<Site> sites = IntStream.range(0, x.length())
                .mapToObj(row -> new Site(x.get(row), row))
                .toList();
        cases.add(
                "identical(view(f$where), view(" + plain + "))",
                Map.of("x", x, "f", BiocFrame.fromRecords(sites, Site.class)),
                () -> true);
        cases.add("x[x$id %% 3 == 1]", in, () -> x.filter(row -> row.getInt("id") % 3 == 1));
        cases.add("x$w <- width(x); x", in, () -> x.withColumn("w", x.ranges().widths()));
    }

    private void filterList(GRangesList x) {
        cases.add("x[mcols(x)$id %% 2 == 0]", Map.of("x", x), () -> x.filter(row -> row.getInt("id") % 2 == 0));
    }

    private void tiles(GRanges any) {
        int count = random.between(1, 7);
        int width = random.between(1, 9);
        // With a longer step, R may fail.
        int step = random.between(1, width + 1);
        GRanges x = any.resize(random.integers(any.length(), count, 40));
        IRanges plain = x.ranges();
        Map<String, Column> in = Map.of("x", x, "p", plain, "any", any);
        String sliding = ", " + width + "L, " + step + "L)";
        cases.add("pieces(tile(x, n = " + count + "), x)", in, () -> x.tile(count));
        cases.add("pieces(tile(p, n = " + count + "), p)", in, () -> plain.tile(count));
        cases.add("pieces(tile(x, width = " + width + "), x)", in, () -> x.tileByWidth(width));
        cases.add("pieces(tile(p, width = " + width + "), p)", in, () -> plain.tileByWidth(width));
        cases.add("pieces(slidingWindows(p" + sliding + ", p)", in, () -> plain.slidingWindows(width, step));
        cases.add("pieces(slidingWindows(any" + sliding + ", any)", in, () -> any.slidingWindows(width, step));
        Seqinfo genome = Seqinfo.of(StringList.of("a", "b", "c"), random.integers(3, 3, 30));
        cases.add(
                "tileGenome(g, tilewidth = " + width + ", cut.last.tile.in.chrom = TRUE)",
                Map.of("g", genome),
                () -> genome.tiles(width));
    }

    private void overlapJoins(GRanges x, GenomicRanges y) {
        Map<String, GenomicRanges> in = Map.of("x", x, "y", y);
        Subject subject = random.oneOf(List.of(y, y.index()));
        cases.add("joined(x, y, findOverlaps(x, y), FALSE)", in, () -> x.joinOverlaps(subject));
        cases.add("joined(x, y, findOverlaps(x, y), TRUE)", in, () -> x.leftJoinOverlaps(subject));
        cases.add(
                "joined(x, y, findOverlaps(x, y, type = 'within', ignore.strand = TRUE), TRUE)",
                in,
                () -> x.leftJoinOverlaps(subject, Overlap.within().ignoringStrand()));
        cases.add(
                "joined(x, y, findOverlaps(x, y, maxgap = 2L), FALSE)",
                in,
                () -> x.joinOverlaps(subject, Overlap.any().withMaxGap(2)));
    }

    private void nearestJoins(GRanges x, GRanges y) {
        Map<String, Column> in = Map.of("x", x, "y", y, "ours", Differential.fromOne(x.nearest(y)));
        cases.add("nearestJoined(x, y, ours, FALSE)", in, () -> x.joinNearest(y));
        cases.add("nearestJoined(x, y, ours, TRUE)", in, () -> x.leftJoinNearest(y.index()));
    }
}
