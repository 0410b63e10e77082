package org.biocj.benchmarks.cases;

import java.util.function.ToIntBiFunction;
import org.biocj.ranges.GRange;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GeneModels;
import org.biocj.ranges.OverlapIndex;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.Formats;

/** The cases of the section ranges. Each but the single queries has a namesake in cases/ranges.R. */
final class RangeCases {
    private static final int SINGLE_QUERIES = 1_000_000;

    private final Cases cases;

    RangeCases(Cases cases) {
        this.cases = cases;
    }

    void run() {
        shape("reads", "reads");
        shape("sorted", "sorted");
        shape("nested", "deep nesting");
        shape("whole", "whole chromosomes");
        shape("equal", "all equal");
        shape("contigs", "many contigs");
        singleQueries();
        transcripts();
        geneModels();
        bigWig();
    }

    private GRanges ranges(String file, String part) throws Exception {
        return cases.input(file + ".rds", NamedList.class).get(part, GRanges.class);
    }

    private GRanges query(String file) throws Exception {
        return ranges(file, "query");
    }

    private GRanges subject(String file) throws Exception {
        return ranges(file, "subject");
    }

    private void shape(String file, String label) {
        String merged = file.equals("reads") ? "query" : "subject";
        cases.time("findOverlaps, " + label, () -> query(file).findOverlaps(subject(file)));
        cases.time("countOverlaps, " + label, () -> query(file).countOverlaps(subject(file)));
        if (file.equals("reads")) {
            cases.time("findOverlaps reversed, " + label, () -> subject(file).findOverlaps(query(file)));
            cases.time("countOverlaps reversed, " + label, () -> subject(file).countOverlaps(query(file)));
        }
        if (!file.equals("equal")) {
            cases.time(
                    "nearest, " + label,
                    () -> query(file).nearest(subject(file)),
                    found -> Bioc.dropMissing(query(file).distance(subject(file).take(found))));
        }
        cases.time("reduce, " + label, () -> ranges(file, merged).reduce());
        cases.time("coverage, " + label, () -> ranges(file, merged).coverage());
        cases.time("sort, " + label, () -> Bioc.sort(ranges(file, merged)));
        cases.forget();
    }

    private void singleQueries() {
        int[] found = new int[1024];
        single(
                "overlapping",
                (index, at) ->
                        index.overlapping(at.sequence(), at.start(), at.end()).length());
        single(
                "overlapping, into an array",
                (index, at) -> index.overlapping(at.sequence(), at.start(), at.end(), found));
        single("overlapsAny", (index, at) -> index.overlapsAny(at.sequence(), at.start(), at.end()) ? 1 : 0);
        single("countOverlaps", (index, at) -> index.countOverlaps(at.sequence(), at.start(), at.end()));
        single("nearest", (index, at) -> index.nearest(at.sequence(), at.start(), at.end()));
        cases.forget();
    }

    private void single(String name, ToIntBiFunction<OverlapIndex, GRange> ask) {
        cases.time("single " + name, () -> {
            OverlapIndex index = cases.cached("index", OverlapIndex.class, subject("reads")::index);
            GRange[] queries = cases.cached(
                    "queries",
                    GRange[].class,
                    () -> query("reads").stream().limit(SINGLE_QUERIES).toArray(GRange[]::new));
            int answers = 0;
            for (int i = 0; i < SINGLE_QUERIES; i++) {
                answers += ask.applyAsInt(index, queries[i % queries.length]);
            }
            return IntegerList.of(answers);
        });
    }

    private GRangesList list(String part) throws Exception {
        return cases.input("transcripts.rds", NamedList.class).get(part, GRangesList.class);
    }

    private void transcripts() {
        cases.time("union of transcripts", () -> list("exons").unionCoordinates(list("others")));
        cases.time("intersect of transcripts", () -> list("exons").intersectCoordinates(list("others")));
        cases.time("setdiff of transcripts", () -> list("exons").setDiffCoordinates(list("others")));
        cases.time("introns of transcripts", () -> list("exons").introns());
        cases.time("gaps of transcripts", () -> list("exons").gaps(ranges("transcripts", "windows")));
        cases.forget();
    }

    private void bigWig() {
        cases.time("read a bigWig", () -> Formats.read(cases.path("signal.bw"), GRanges.class), RangeCases::signal);
        cases.time(
                "write a bigWig",
                () -> cases.write(cases.input("signal.rds", GRanges.class), "signal.bw"),
                file -> signal(Formats.read(file, GRanges.class)));
        cases.forget();
    }

    /** Sorted, since writers differ in the order of the sequences. */
    private static DoubleList signal(GRanges scored) {
        return Bioc.sort(Bioc.combine(
                Bioc.cast(scored.ranges().ends(), DoubleList.class),
                scored.elementMetadata().doubles("score")));
    }

    private void geneModels() {
        cases.time(
                "gene models from a GTF file",
                () -> GeneModels.from(Formats.read(cases.path("genes.gtf"), GRanges.class))
                        .exonsByTranscript(),
                exons -> Bioc.sort(exons.unlist().ranges().ends()));
    }
}
