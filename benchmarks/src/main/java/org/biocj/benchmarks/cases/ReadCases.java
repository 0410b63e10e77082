package org.biocj.benchmarks.cases;

import java.nio.file.Path;
import java.util.List;
import org.biocj.io.hts.sam.ReadCounter;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRangesList;
import org.biocj.sequences.GAlignments;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;

/** The cases of the section reads. Those of R are in benchmarks/cases/reads.R. */
final class ReadCases {
    private static final FormatOptions QUIET = FormatOptions.defaults().withNotes(note -> {});

    private ReadCases() {}

    static void run(Cases cases) {
        Path bam = cases.path("reads.bam");
        cases.time(
                "count reads",
                () -> counter(cases)
                        .withStrandedness(ReadCounter.Strandedness.UNSTRANDED)
                        .count(List.of(bam), QUIET));
        cases.time("count pairs, stranded", () -> counter(cases).withPairs().count(List.of(bam), QUIET));
        cases.time("read alignments", () -> Formats.read(bam, GAlignments.class, QUIET), GAlignments::ends);
        cases.time("coverage of a file", () -> Formats.read(bam, Coverage.class, QUIET), ReadCases::depths);
    }

    private static ReadCounter counter(Cases cases) throws Exception {
        return ReadCounter.of(cases.input("genes.rds", GRangesList.class));
    }

    private static Object depths(Object coverage) {
        return ((Coverage<?>) coverage).toRanges().elementMetadata();
    }
}
