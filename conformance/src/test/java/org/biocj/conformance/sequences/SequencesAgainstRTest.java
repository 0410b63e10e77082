package org.biocj.conformance.sequences;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.biocj.conformance.Differential;
import org.biocj.lists.CompressedList;
import org.biocj.ranges.GRanges;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.GeneticCode;
import org.biocj.sequences.Motif;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each operation on random sequences, as Biostrings does it. */
class SequencesAgainstRTest {
    private static final String PRELUDE = """
            library(Biostrings); library(GenomicRanges)
            view <- function(x) {
              if (is(x, "XStringSet")) list(class(x)[1], as.character(x), if (.hasSlot(x, "quality")) unname(as.character(quality(x))))
              else if (is(x, "GRanges")) data.frame(s = as.character(seqnames(x)), a = start(x), b = end(x), d = as.character(strand(x)), m = x$mismatches)
              else if (is(x, "DataFrame")) view(as.matrix(x))
              else if (is.matrix(x)) list(colnames(x), as.integer(x))
              else if (is.numeric(x)) x + 0
              else x
            }
            # Biostrings also reports matches that hang over an end.
            matches <- function(x, pattern, most, fixed, strands) {
              found <- list()
              for (i in seq_along(x)) for (d in strands) {
                p <- Biostrings:::XString(seqtype(x), pattern)
                if (d == "-") p <- reverseComplement(p)
                at <- start(matchPattern(p, x[[i]], max.mismatch = most, fixed = fixed))
                at <- at[at >= 1 & at + length(p) - 1 <= width(x)[i]]
                found[[length(found) + 1]] <- data.frame(i = rep(i, length(at)), a = at, b = at + length(p) - 1L, d = rep(d, length(at)),
                                                         m = neditAt(p, x[[i]], at, fixed = fixed))
              }
              found <- do.call(rbind, found)
              found <- found[order(found$i, found$a, found$d == "-"), ]
              data.frame(s = names(x)[found$i], found[-1], row.names = NULL)
            }
            """;

    /** Longer than a stretch, so that several threads share it. */
    private static final int LONG = 800_000;

    private static final List<Integer> CODES =
            List.of(1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14, 15, 16, 21, 22, 23, 24, 25, 26);

    private final Random random = new Random(28);
    private final Differential cases = new Differential(PRELUDE);

    @Test
    void biostringsAgrees(@TempDir Path folder) throws IOException {
        for (int i = 0; i < 16; i++) {
            Alphabet alphabet = Alphabet.values()[i % 4];
            XStringSet x = set(alphabet, i < 8 ? 18 : 4, i == 0 ? LONG : 60);
            edits(x, i % 3 == 0 ? scored(x) : x);
            counts(x);
        }
        for (int i = 0; i < 48; i++) {
            search(set(Alphabet.values()[i % 8 < 5 ? 0 : i % 4], i % 3 == 0 ? 18 : 4, i == 1 ? LONG : 300), i == 1);
        }
        translations();
        cases.judge(folder);
    }

    /** Mostly the first four letters, so that patterns are found. */
    private String letters(Alphabet alphabet, int kinds, int width) {
        String all = alphabet == Alphabet.BYTES ? "abAB 0123456789~!(" : alphabet.letters();
        StringBuilder text = new StringBuilder();
        random.ints(width, 0, 5 * kinds).forEach(i -> text.append(all.charAt(i < kinds ? i : i % 4)));
        return text.toString();
    }

    private XStringSet set(Alphabet alphabet, int kinds, int firstWidth) {
        int count = 2 + random.nextInt(3);
        return XStringSet.of(
                        alphabet,
                        StringList.generate(
                                count, row -> letters(alphabet, kinds, row == 0 ? firstWidth : random.nextInt(40))))
                .withNames(Names.from(StringList.generate(count, row -> "s" + row)));
    }

    private XStringSet scored(XStringSet x) {
        return x.withQualities(StringList.generate(
                x.length(), row -> letters(Alphabet.AA, 30, x.widths().get(row))));
    }

    private void edits(XStringSet plain, XStringSet x) {
        IntegerList starts = x.widths().map(width -> 1 + random.nextInt(width + 1));
        IntegerList ends = IntegerList.range(0, x.length())
                .map(row -> -1 - random.nextInt(x.widths().get(row) - starts.get(row) + 2));
        Map<String, ?> inputs = Map.of("x", x, "plain", plain, "a", starts, "b", ends);
        cases.add("subseq(x, a, b)", inputs, () -> x.subseq(starts, ends));
        cases.add("subseq(plain[1], 3, -7)", inputs, () -> Bioc.head(plain, 1).subseq(3, -7));
        cases.add("reverse(x)", inputs, x::reverse);
        cases.add(
                "xscat(plain, plain[2], rev(plain))",
                inputs,
                () -> XStringSet.xscat(plain, Bioc.tail(Bioc.head(plain, 2), 1), Bioc.reverse(plain)));
        IntegerList groups = IntegerList.adopt(random.ints(x.length(), 0, 2).toArray());
        cases.add(
                "unstrsplit(split(plain, g))",
                Map.of("plain", plain, "g", groups),
                () -> XStringSet.join(CompressedList.split(plain, groups)));
        if (x.alphabet() == Alphabet.DNA || x.alphabet() == Alphabet.RNA) {
            cases.add("complement(plain)", inputs, plain::complement);
            cases.add("reverseComplement(x)", inputs, x::reverseComplement);
            cases.add("RNAStringSet(plain)", inputs, () -> plain.withAlphabet(Alphabet.RNA));
            int last = x.widths().get(0);
            cases.add(
                    "unname(c(reverseComplement(subseq(plain[1], 5, -2)), subseq(plain[1], 2, 9)))",
                    inputs,
                    () -> plain.get(GRanges.parse("s0:5-" + (last - 1) + ":-", "s0:2-9")));
        }
    }

    private void counts(XStringSet x) {
        Map<String, ?> inputs = Map.of("x", x);
        cases.add("letterFrequency(x, c('AB', 'N'))", inputs, () -> x.letterFrequency("AB", "N"));
        if (x.alphabet() == Alphabet.AA) {
            cases.add("alphabetFrequency(x)[, AA_ALPHABET]", inputs, x::alphabetFrequency);
        } else if (x.alphabet() != Alphabet.BYTES) {
            int k = 1 + random.nextInt(5);
            cases.add("alphabetFrequency(x)", inputs, x::alphabetFrequency);
            cases.add("oligonucleotideFrequency(x, " + k + ")", inputs, () -> x.oligonucleotideFrequency(k));
            cases.add(
                    "oligonucleotideFrequency(x, 6, simplify.as = 'collapsed')",
                    inputs,
                    () -> x.oligonucleotideTotals(6));
        }
    }

    private void search(XStringSet x, boolean isLong) {
        boolean hasBases = x.alphabet() == Alphabet.DNA || x.alphabet() == Alphabet.RNA;
        int width = isLong ? 9 : 1 + random.nextInt(random.nextBoolean() ? 8 : 40);
        int start = random.nextInt(200);
        char[] letters = x.get(0).substring(start, start + width).toCharArray();
        letters[random.nextInt(width)] = hasBases ? "NRYS".charAt(random.nextInt(4)) : 'A';
        String pattern = new String(letters);
        int most = isLong ? 2 : random.nextInt(1 + 2 * width / 3);
        Motif.Codes codes = Motif.Codes.values()[random.nextInt(4)];
        boolean both = isLong || random.nextInt(3) > 0;
        Motif loose = Motif.of(pattern).withMismatches(most).withCodes(codes);
        Motif motif = both ? loose : loose.onPlusStrand();
        String fixed = switch (hasBases ? codes : Motif.Codes.NONE) {
            case NONE -> "TRUE";
            case PATTERN -> "'subject'";
            case SUBJECT -> "'pattern'";
            case BOTH -> "FALSE";
        };
        String call =
                "matches(x, p, %d, %s, %s)".formatted(most, fixed, !hasBases ? "'*'" : both ? "c('+', '-')" : "'+'");
        Map<String, ?> inputs = Map.of("x", x, "p", StringList.of(pattern));
        cases.add(call, inputs, () -> x.matchPattern(motif));
        cases.add("c(table(factor(" + call + "$s, names(x))))", inputs, () -> x.countPattern(motif));
    }

    private void translations() {
        XStringSet plain = everyCodon("ACGT");
        for (int number : CODES) {
            cases.add(
                    "translate(x, getGeneticCode('" + number + "'))",
                    Map.of("x", plain),
                    () -> plain.translate(GeneticCode.ncbi(number)));
        }
        XStringSet fuzzy = everyCodon("ACGTMRWSYKVHDBN");
        GeneticCode bacterial = GeneticCode.ncbi(11).withFuzzyCodons(GeneticCode.Fuzzy.SOLVE);
        Map<String, ?> inputs = Map.of("x", fuzzy);
        cases.add(
                "translate(x, getGeneticCode('11'), if.fuzzy.codon = 'solve')",
                inputs,
                () -> fuzzy.translate(bacterial));
        cases.add(
                "translate(x, no.init.codon = TRUE, if.fuzzy.codon = 'X')",
                inputs,
                () -> fuzzy.translate(GeneticCode.STANDARD.withoutStartCodons().withFuzzyCodons(GeneticCode.Fuzzy.X)));
        cases.add("translate(x)", inputs, fuzzy::translate);
        for (XStringSet x : List.of(
                set(Alphabet.RNA, 4, 3 * LONG + 1),
                XStringSet.dna("", "AC", "C+TG++CTGA+"),
                XStringSet.dna("ATG-CC"))) {
            cases.add("translate(x)", Map.of("x", x), x::translate);
        }
    }

    /** Each codon as the first, and as the second. */
    private static XStringSet everyCodon(String letters) {
        int n = letters.length();
        return XStringSet.dna(IntStream.range(0, n * n * n)
                .mapToObj(i ->
                        ("" + letters.charAt(i / n / n) + letters.charAt(i / n % n) + letters.charAt(i % n)).repeat(2))
                .toArray(String[]::new));
    }
}
