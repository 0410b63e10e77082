package org.biocj.conformance.ranges;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The lines of a seeded GTF or GFF3 file, in no order. Transcripts of a gene share exons, and stop codons lie outside the CDS. */
final class RandomAnnotation {
    private final Random random;
    private final boolean gtf;
    private final List<String> lines = new ArrayList<>();
    private String sequence = "";
    private boolean minus;

    private RandomAnnotation(long seed, boolean gtf) {
        random = new Random(seed);
        this.gtf = gtf;
    }

    static List<String> lines(long seed, boolean gtf) {
        RandomAnnotation annotation = new RandomAnnotation(seed, gtf);
        for (int gene = 0; gene < 40; gene++) {
            annotation.addGene("g" + gene);
        }
        Collections.shuffle(annotation.lines, annotation.random);
        return annotation.lines;
    }

    private void addGene(String gene) {
        sequence = "chr" + (1 + random.nextInt(3));
        minus = random.nextBoolean();
        List<int[]> exons = new ArrayList<>();
        for (int count = 1 + random.nextInt(6), end = random.nextInt(1000); exons.size() < count; ) {
            int start = end + 2 + random.nextInt(20);
            end = start + 3 + random.nextInt(12);
            exons.add(new int[] {start, end});
        }
        add("gene", exons.get(0)[0], exons.get(exons.size() - 1)[1], gtf ? "gene_id \"" + gene + "\";" : "ID=" + gene);
        List<List<String>> parents =
                exons.stream().<List<String>>map(exon -> new ArrayList<>()).toList();
        for (int number = random.nextInt(3); number >= 0; number--) {
            String name = gene + "t" + number;
            int[] sure = exons.get(random.nextInt(exons.size()));
            List<int[]> own = exons.stream()
                    .filter(exon -> exon == sure || random.nextBoolean())
                    .toList();
            String part = gtf ? "gene_id \"" + gene + "\"; transcript_id \"" + name + "\";" : "Parent=" + name;
            if (!gtf || random.nextBoolean()) {
                add(
                        gtf ? "transcript" : "mRNA",
                        own.get(0)[0],
                        own.get(own.size() - 1)[1],
                        gtf ? part : "ID=" + name + ";Parent=" + gene);
            }
            for (int[] exon : own) {
                if (gtf) {
                    add("exon", exon[0], exon[1], part);
                } else {
                    parents.get(exons.indexOf(exon)).add(name);
                }
            }
            addCds(own, part);
        }
        for (int i = 0; i < exons.size(); i++) {
            if (!parents.get(i).isEmpty()) {
                add("exon", exons.get(i)[0], exons.get(i)[1], "Parent=" + String.join(",", parents.get(i)));
            }
        }
    }

    private void addCds(List<int[]> exons, String attributes) {
        List<Integer> bases = new ArrayList<>();
        exons.forEach(exon -> IntStream.rangeClosed(exon[0], exon[1]).forEach(bases::add));
        if (minus) {
            Collections.reverse(bases);
        }
        int from = random.nextInt(bases.size());
        int to = random.nextInt(bases.size() - 2);
        if (from < to) {
            addRuns("CDS", bases.subList(from, to), attributes);
            addRuns("stop_codon", bases.subList(to, to + 3), attributes);
        }
    }

    private void addRuns(String type, List<Integer> bases, String attributes) {
        for (int first = 0, next = 1; next <= bases.size(); next++) {
            if (next == bases.size() || Math.abs(bases.get(next) - bases.get(next - 1)) > 1) {
                add(
                        type,
                        bases.get(minus ? next - 1 : first),
                        bases.get(minus ? first : next - 1),
                        "" + Math.floorMod(-first, 3),
                        attributes);
                first = next;
            }
        }
    }

    private void add(String type, int start, int end, String attributes) {
        add(type, start, end, ".", attributes);
    }

    private void add(String type, int start, int end, String phase, String attributes) {
        lines.add(String.join(
                "\t", sequence, "test", type, "" + start, "" + end, ".", minus ? "-" : "+", phase, attributes));
    }
}
