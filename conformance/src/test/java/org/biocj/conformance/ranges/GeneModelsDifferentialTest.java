package org.biocj.conformance.ranges;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.conformance.Differential;
import org.biocj.conformance.R;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.Chain;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GeneModels;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneModelsDifferentialTest {
    private static final String PRELUDE = """
            library(GenomicFeatures); library(rtracklayer); invisible(Sys.setlocale("LC_COLLATE", "C"))
            saved <- function(lines, ending) { file <- tempfile(fileext = ending); writeLines(lines, file); file }
            spell <- function(x, columns) {
              if (!is(x, "GRangesList"))
                return(do.call(paste, c(list(names(x), seqnames(x), start(x), end(x), strand(x)), unname(as.list(mcols(x)[columns])))))
              paste(rep(names(x), lengths(x)), spell(unname(unlist(x, use.names = FALSE)), columns))
            }
            # Names the results that differ. With more = TRUE, ours may have transcripts and genes that R drops.
            differences <- function(file, ours, more = FALSE) {
              # rtracklayer would look these directives up on the network.
              file <- saved(grep("^##(species|genome-build)", readLines(file), value = TRUE, invert = TRUE), basename(file))
              db <- suppressMessages(makeTxDbFromGFF(file, chrominfo = seqinfo(ours$transcripts)))
              tx <- transcripts(db, use.names = TRUE)
              exons <- exonsBy(db, use.names = TRUE)
              if (!is.null(ours$points)) {
                there <- mapToTranscripts(ours$points, exons)
                # R also maps a range that leaves its exon, if it touches one of another transcript.
                there <- there[width(there) == width(ours$points)[there$xHits]]
                back <- mapFromTranscripts(ours$spliced, exons)
                for (column in c("xHits", "transcriptsHits")) {
                  mcols(there)[[column]] <- mcols(there)[[column]] - 1L
                  mcols(back)[[column]] <- mcols(back)[[column]] - 1L
                }
                there <- there[order(there$xHits, there$transcriptsHits)]
                ours$there <- ours$there[order(ours$there$xHits, ours$there$transcriptsHits)]
              }
              theirs <- list(
                genes = unlist(genes(db, single.strand.genes.only = FALSE)), transcripts = tx, startSites = resize(tx, 1),
                exonsByTranscript = exons, cdsByTranscript = cdsBy(db, use.names = TRUE),
                introns = intronsByTranscript(db, use.names = TRUE), five = fiveUTRsByTranscript(db, use.names = TRUE),
                three = threeUTRsByTranscript(db, use.names = TRUE), transcriptsByGene = transcriptsBy(db),
                exonsByGene = exonsBy(db, "gene"), cdsByGene = cdsBy(db, "gene"))
              if (!more) theirs <- c(theirs, exons = exons(db), cds = cds(db), there = there, back = back)
              found <- character()
              for (name in names(theirs)) {
                want <- theirs[[name]]; got <- ours[[name]]
                if (more) got <- got[names(got) %in% names(want)]
                columns <- intersect(c("exon_rank", "xHits", "transcriptsHits"), names(mcols(if (is(want, "GRangesList")) want@unlistData else want)))
                want <- spell(want, columns); got <- spell(got, columns)
                if (!identical(want, got)) {
                  cat(basename(file), name, "R:", head(setdiff(want, got), 3), "| ours:", head(setdiff(got, want), 3), "|", length(want), length(got), "\\n")
                  found <- c(found, name)
                }
              }
              found
            }
            lifted <- function(x, lines) liftOver(x, import.chain(saved(lines, ".chain")))
            view <- function(x) if (is(x, "GRangesList")) list(lengths(x), sort(spell(x, "score"))) else x
            """;

    private final Differential cases = new Differential(PRELUDE);
    private final Random random = new Random(27);

    @TempDir
    Path folder;

    @Test
    void agreesOnRandomAnnotationsAndChains() throws IOException {
        for (int round = 0; round < Integer.getInteger("biocj.rounds", 2); round++) {
            String ending = round % 2 == 0 ? ".gtf" : ".gff3";
            List<String> lines = RandomAnnotation.lines(round, round % 2 == 0);
            GeneModels models =
                    GeneModels.from(Formats.read(Files.write(folder.resolve(round + ending), lines), GRanges.class));
            // R maps only some of the ranges that span an intron, so these have two bases at most.
            GRanges points = ranges(StringList.of("chr1", "chr2", "chr3"), 1100, 2);
            GRanges spliced = ranges(models.transcripts().names().values(), 30, 20);
            NamedList ours = results(models)
                    .with("points", points)
                    .with("there", models.mapToTranscripts(points))
                    .with("spliced", spliced)
                    .with("back", models.mapFromTranscripts(spliced));
            cases.add(
                    "differences(saved(lines, '" + ending + "'), ours)",
                    Map.of("lines", StringList.copyOf(lines), "ours", ours),
                    StringList::of);
            lift();
        }
        cases.judgeOrReplay(folder, "gene-models");
    }

    @Test
    void agreesOnTheFilesOfGenomicFeatures() throws IOException {
        String files = R.run(
                "cat(list.files(system.file('extdata', package = 'GenomicFeatures'), '[.](gtf|gff3?)$', recursive = TRUE, full.names = TRUE), sep = '\\n')");
        for (String file : files.lines().toList()) {
            NamedList ours = results(GeneModels.from(Formats.read(Path.of(file), GRanges.class)));
            cases.add(
                    "differences(file, ours, more = TRUE)",
                    Map.of("file", StringList.of(file), "ours", ours),
                    StringList::of);
        }
        cases.judge(folder);
    }

    private static NamedList results(GeneModels models) {
        return NamedList.builder()
                .add("genes", models.genes())
                .add("transcripts", models.transcripts())
                .add("startSites", models.startSites())
                .add("exons", models.exons())
                .add("cds", models.cds())
                .add("exonsByTranscript", models.exonsByTranscript())
                .add("cdsByTranscript", models.cdsByTranscript())
                .add("introns", models.intronsByTranscript())
                .add("five", models.fiveUtrsByTranscript())
                .add("three", models.threeUtrsByTranscript())
                .add("transcriptsByGene", models.transcriptsByGene())
                .add("exonsByGene", models.exonsByGene())
                .add("cdsByGene", models.cdsByGene())
                .build();
    }

    private GRanges ranges(StringList sequences, int lastStart, int widest) {
        return GRanges.parse(StringList.copyOf(IntStream.range(0, 300)
                .mapToObj(i -> {
                    int start = 1 + random.nextInt(lastStart);
                    return sequences.get(random.nextInt(sequences.length())) + ":" + start + "-"
                            + (start + random.nextInt(widest)) + ":" + "+-*".charAt(random.nextInt(3));
                })
                .toList()));
    }

    private void lift() throws IOException {
        List<String> lines = new ArrayList<>();
        for (int id = 1; id <= 12; id++) {
            List<String> blocks = new ArrayList<>();
            int last = 1 + random.nextInt(40);
            int[] spans = {last, last};
            for (int count = random.nextInt(6); count > 0; count--) {
                int[] block = {1 + random.nextInt(40), random.nextInt(9), random.nextInt(9)};
                blocks.add(block[0] + "\t" + block[1] + "\t" + block[2]);
                spans[0] += block[0] + block[1];
                spans[1] += block[0] + block[2];
            }
            lines.add("chain 100 " + side("chr", spans[0], "+") + " "
                    + side("new", spans[1], random.nextBoolean() ? "+" : "-") + " " + id);
            lines.addAll(blocks);
            lines.addAll(List.of("" + last, ""));
        }
        Chain chain = Formats.read(Files.write(folder.resolve("a.chain"), lines), Chain.class);
        GRanges ranges = ranges(StringList.of("chr1", "chr2", "chr3"), 900, 80)
                .withElementMetadata(BiocFrame.builder()
                        .column("score", IntegerList.range(0, 300))
                        .build());
        GRanges named = ranges.withNames(Names.from(StringList.generate(300, i -> "r" + i)));
        GRangesList list = GRangesList.split(
                ranges, Bioc.factorize(IntegerList.range(0, 300).map(i -> i % 70)));
        StringList text = StringList.copyOf(lines);
        cases.add("lifted(x, lines)", Map.of("x", named, "lines", text), () -> chain.liftOver(named));
        cases.add("lifted(x, lines)", Map.of("x", list, "lines", text), () -> chain.liftOver(list));
    }

    private String side(String prefix, int span, String strand) {
        int start = random.nextInt(700);
        return prefix + (1 + random.nextInt(2)) + " 1000 " + strand + " " + start + " " + (start + span);
    }
}
