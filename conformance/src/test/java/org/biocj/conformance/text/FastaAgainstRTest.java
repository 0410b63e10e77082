package org.biocj.conformance.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.biocj.conformance.Differential;
import org.biocj.conformance.R;
import org.biocj.io.hts.Genome;
import org.biocj.ranges.GRange;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.Seqinfo;
import org.biocj.ranges.Strand;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** FASTA, FASTQ and genomes, beside Biostrings, Rsamtools and GenomicFeatures. */
class FastaAgainstRTest {
    private static final FormatOptions QUIET = FormatOptions.defaults().withWarnings(warning -> {});

    @TempDir
    Path folder;

    private final Differential cases = new Differential("""
            library(Rsamtools); library(GenomicFeatures)
            view <- function(x) if (is(x, "XStringSet")) list(seqtype(x), as.character(x), if (is(x, "QualityScaledXStringSet")) unname(as.character(quality(x))))
                                else if (is(x, "Seqinfo")) as.data.frame(x) else x
            as_written <- function(x, ...) { file <- tempfile(); writeXStringSet(x, file, ...); readLines(file) }
            """);

    @Test
    void rAgrees() throws IOException {
        R.run("""
                suppressPackageStartupMessages(library(Rsamtools))
                setwd(commandArgs(TRUE)); set.seed(1)
                invisible(file.copy(system.file("extdata", c("someORF.fa.gz", "Sc.fa", "s_1_sequence.txt"), package = "Biostrings"), "."))
                sizes <- c(chr1 = 200000, chr2 = 61, chr3 = 120, chrM = 7)
                bases <- c(DNA_BASES, tolower(DNA_BASES), names(IUPAC_CODE_MAP))
                writeXStringSet(BStringSet(sapply(sizes, \\(n) paste(sample(bases, n, TRUE), collapse = ""))), "ref.fa", width = 60)
                invisible(lapply(c("ref.fa", bgzip("ref.fa")), indexFa))
                """, folder);
        file("someORF.fa.gz", "readDNAStringSet", "fa");
        file("Sc.fa", "readDNAStringSet", "fa");
        file("ref.fa.bgz", "readDNAStringSet", "fa");
        file("s_1_sequence.txt", "readQualityScaledDNAStringSet", "fq");
        genome(folder.resolve("ref.fa"));
        genome(folder.resolve("ref.fa.bgz"));
        cases.judge(folder);
    }

    private void file(String name, String reader, String ending) throws IOException {
        Path file = folder.resolve(name);
        // Biostrings takes any qualities for Phred's, even the older ones of its own example.
        FormatOptions options = ending.equals("fq") ? QUIET.withSetting("qualities", "phred") : QUIET;
        XStringSet read = Formats.read(file, XStringSet.class, options);
        add(reader + "(file)", Map.of("file", text(file)), read);
        Path copy = folder.resolve(name + ".copy." + ending);
        Formats.write(read, copy);
        add(reader + "(file)", Map.of("file", text(copy)), read);
        if (ending.equals("fa")) {
            add("as_written(x)", Map.of("x", read), StringList.copyOf(Files.readAllLines(copy)));
        }
    }

    private void genome(Path file) throws IOException {
        Random random = new Random(1);
        try (Genome genome = Genome.open(file)) {
            Seqinfo sequences = genome.seqinfo();
            add("seqinfo(FaFile(file))", Map.of("file", text(file)), sequences);
            List<GRanges> elements = new ArrayList<>();
            for (int i = 0; i < 300; i++) {
                elements.add(exons(random, sequences, i < 5 ? 150_000 : 200));
            }
            GRangesList transcripts = GRangesList.copyOf(elements);
            Map<String, Object> inputs = Map.of("file", text(file), "x", transcripts);
            add("getSeq(FaFile(file), unlist(x))", inputs, genome.get(transcripts.unlist()));
            add("extractTranscriptSeqs(FaFile(file), x)", inputs, genome.get(transcripts));
        }
    }

    private static GRanges exons(Random random, Seqinfo sequences, int longest) {
        int sequence = longest > 200 ? 0 : random.nextInt(sequences.length());
        int length = sequences.lengths().get(sequence);
        Strand strand = Strand.values()[random.nextInt(2)];
        List<GRange> exons = new ArrayList<>();
        for (int count = 1 + random.nextInt(4); exons.size() < count; ) {
            int start = 1 + random.nextInt(length);
            int end = Math.min(length, start + random.nextInt(longest));
            exons.add(new GRange(sequences.sequenceNames().get(sequence), start, end, strand));
        }
        return GRanges.copyOf(exons).withSeqinfo(sequences);
    }

    private void add(String expression, Map<String, ?> inputs, Object result) {
        cases.add(expression, inputs, () -> result);
    }

    private static StringList text(Path file) {
        return StringList.of(file.toString());
    }
}
