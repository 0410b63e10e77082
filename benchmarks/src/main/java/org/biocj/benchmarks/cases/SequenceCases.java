package org.biocj.benchmarks.cases;

import java.util.List;
import org.biocj.io.hts.Genome;
import org.biocj.ranges.GRangesList;
import org.biocj.sequences.Motif;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;

/** The cases of the section sequences. Each has a namesake in cases/sequences.R. */
final class SequenceCases {
    private final Cases cases;

    SequenceCases(Cases cases) {
        this.cases = cases;
    }

    void run() {
        cases.readAndWrite("genome.fa", "reads.fa", "reads.fq");
        for (String file : List.of("genome.fa", "genome.fa.bgz")) {
            cases.time("fetch and translate from " + file, () -> {
                try (Genome genome = Genome.open(cases.path(file))) {
                    return genome.get(cases.input("transcripts.rds", GRangesList.class))
                            .translate();
                }
            });
        }
        cases.time("reverseComplement of reads", () -> reads().reverseComplement());
        cases.time("reverseComplement of the genome", () -> genome().reverseComplement());
        cases.time("subseq of reads", () -> reads().subseq(11, 110));
        cases.time("translate reads", () -> reads().translate());
        cases.time("letterFrequency of reads", () -> reads().letterFrequency("GC"));
        cases.time("6-mers of the genome", () -> genome().oligonucleotideTotals(6));
        Motif adapter = Motif.of("AGATCGGAAGAG").withMismatches(2).onPlusStrand();
        cases.time("countPattern in reads, 2 mismatches", () -> reads().countPattern(adapter));
        cases.time(
                "matchPattern in the genome",
                () -> genome().matchPattern(Motif.of("GATTACAGA").onPlusStrand()),
                found -> Bioc.sort(found.ranges().ends()));
    }

    private XStringSet reads() throws Exception {
        return cases.input("reads.fa", XStringSet.class);
    }

    private XStringSet genome() throws Exception {
        return cases.input("genome.fa", XStringSet.class);
    }
}
