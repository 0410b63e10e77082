package org.biocj.conformance.ranges;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.biocj.conformance.Differential;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Hits;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Merged;
import org.biocj.ranges.Ranges;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reverse maps, distances to neighbours, and the algebra of lists, against GenomicRanges. */
class RangeAlgebraDifferentialTest {
    private static final String PRELUDE = RangesDifferentialTest.PRELUDE + """
            plainView <- view
            view <- function(x) if (is(x, "IntegerList")) unname(as.list(x)) else if (is.list(x)) lapply(x, view) else plainView(x)
            # In a list R counts within each element, and we in the unlisted ranges.
            mapped <- function(x, made) {
              if (!is(x, "GRangesList")) return(list(ranges = `mcols<-`(made, value = NULL), revmap = mcols(made)$revmap))
              all <- unlist(made, use.names = FALSE)
              offsets <- rep(start(PartitioningByEnd(x)) - 1L, lengths(made))
              list(ranges = relist(granges(all), made), revmap = if (length(all)) mcols(all)$revmap + offsets else IntegerList())
            }
            toNearest <- function(x, y) {
              hits <- distanceToNearest(x, y)
              list(from = from(hits), distance = as.integer(mcols(hits)$distance))
            }
            upstream <- function(x, y) (end(x) < start(y)) != as.vector(strand(y) == "-")
            # nearestKNeighbors() looks at one strand only for "*", so the distances of all pairs judge instead.
            leastDistances <- function(x, y, k) IntegerList(lapply(seq_along(x), \\(i) head(sort(distance(x[i], y)), k)))
            intronsOf <- function(x) {
              x <- x[width(x) > 0]
              as(setdiff(range(x), x), "CompressedGRangesList")
            }
            """;

    private final RandomRanges random = new RandomRanges(27);
    private final Differential cases = new Differential(PRELUDE);

    @Test
    void agreesWithBioconductor(@TempDir Path folder) throws IOException {
        for (int round = 0; round < Integer.getInteger("biocj.rounds", 3); round++) {
            revmaps(random.plain(-5, 30));
            revmaps(random.genomic(random.plain(-5, 30), true));
            distances(random.genomic(random.plain(2, 8), false), random.genomic(random.plain(2, 25), false));
            IRanges x = random.plain(-5, 12);
            IRanges y = random.plain(-5, 4);
            cases.add("toNearest(x, y)", Map.of("x", x, "y", y), () -> withoutSubjects(x.distanceToNearest(y)));
            lists(list(), list());
        }
        cases.judgeOrReplay(folder, "range-algebra");
    }

    private GRangesList list() {
        GRanges ranges = random.genomic(random.plain(1, 40), false);
        return GRangesList.split(ranges, IntegerList.range(0, 40).map(row -> row * row % 7));
    }

    private <R extends Ranges<R>> void revmaps(R x) {
        // With a gap of 0, R leaves repeated empty ranges out of its map.
        int gap = random.between(1, 3);
        cases.add(
                "mapped(x, reduce(x, min.gapwidth = " + gap + ", with.revmap = TRUE))",
                Map.of("x", x),
                () -> mapped(x.reduceWithRevmap(gap)));
        cases.add("mapped(x, disjoin(x, with.revmap = TRUE))", Map.of("x", x), () -> mapped(x.disjoinWithRevmap()));
    }

    private static NamedList mapped(Merged<?> merged) {
        return NamedList.builder()
                .add("ranges", merged.ranges())
                .add("revmap", fromOne(merged.revmap()))
                .build();
    }

    private static Column fromOne(Hits hits) {
        return hits.extractList(IntegerList.range(1, hits.to().sourceLength() + 1));
    }

    private static NamedList withoutSubjects(Hits hits) {
        return NamedList.builder()
                .add("from", Differential.fromOne(hits.from()))
                .add("distance", hits.elementMetadata().column("distance"))
                .build();
    }

    private void distances(GRanges x, GRanges y) {
        Map<String, GRanges> in = Map.of("x", x, "y", y);
        cases.add("toNearest(x, y)", in, () -> withoutSubjects(x.distanceToNearest(y.index())));
        Hits signed = x.signedDistanceToNearest(y);
        cases.add(
                "distance(x, y) * ifelse(upstream(x, y), -1L, 1L)",
                Map.of("x", x.take(signed.from()), "y", y.take(signed.to())),
                () -> signed.elementMetadata().column("distance"));
        int k = random.between(1, 6);
        Hits nearest = x.nearestKNeighbors(y, k);
        IntegerList distances = nearest.elementMetadata().integers("distance");
        cases.add(
                "leastDistances(x, y, " + k + ")",
                in,
                () -> nearest.extractList(y).relist(distances));
        cases.add(
                "c(anyDuplicated(hits), distance(x[from(hits)], y[to(hits)]))",
                Map.of("x", x, "y", y, "hits", nearest),
                () -> Bioc.combine(IntegerList.of(0), distances));
    }

    private void lists(GRangesList x, GRangesList y) {
        revmaps(x);
        Map<String, GRangesList> in = Map.of("x", x, "y", y);
        cases.add("union(x, y)", in, () -> x.unionCoordinates(y));
        cases.add("intersect(x, y)", in, () -> x.intersectCoordinates(y));
        cases.add("setdiff(x, y)", in, () -> x.setDiffCoordinates(y));
        cases.add("intronsOf(trim(x))", in, () -> x.trim().introns());
        GRanges windows = random.genomic(random.plain(1, x.length()).resize(25), false);
        GRangesList alike = x.withSeqinfo(windows.seqinfo().union(x.seqinfo()));
        cases.add("psetdiff(w, x)", Map.of("x", alike, "w", windows), () -> alike.gaps(windows));
    }
}
