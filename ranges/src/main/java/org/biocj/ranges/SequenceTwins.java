package org.biocj.ranges;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.biocj.utils.Bioc;
import org.biocj.utils.Inputs;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/**
 * Unites the sequences of sets of ranges, unless two sets have ranges on twins: sequences whose names differ only in style,
 * such as "chr1" and "1". Those are two sequences only if each of the sets lists both.
 */
final class SequenceTwins {
    /** The sequences that one set lists, and those of them that it has ranges on. */
    private record Side(List<String> listed, BitSet used) {
        boolean liesOn(String sequence) {
            int position = listed.indexOf(sequence);
            return position >= 0 && used.get(position);
        }
    }

    private SequenceTwins() {}

    /** The sequences of two sets that are about to be compared. */
    static Seqinfo unite(String operation, FlatRanges one, FlatRanges other) {
        return unite(
                List.of(one.seqinfo, other.seqinfo),
                input -> (input == 0 ? one : other).usedSequences(),
                problem -> operation + ": seqinfo " + problem);
    }

    /** The sequences of a search's subject, in its order, with the circles that only the query knows of. */
    static Seqinfo ofSubject(String operation, FlatRanges query, FlatRanges subject) {
        Seqinfo united = unite(operation, query, subject);
        return united.hasCircle()
                ? united.take(Bioc.match(subject.seqinfo.sequenceNames(), united.sequenceNames()))
                : subject.seqinfo;
    }

    /** The sequences of sets that are about to be combined. */
    static Seqinfo unite(Inputs<GRanges> inputs) {
        Inputs<Seqinfo> genomes = inputs.part("seqinfo", GRanges::seqinfo);
        return unite(
                genomes.list(), input -> inputs.list().get(input).flatRanges().usedSequences(), genomes::describe);
    }

    private static Seqinfo unite(List<Seqinfo> genomes, IntFunction<BitSet> used, UnaryOperator<String> describe) {
        Seqinfo united = Seqinfo.union(genomes, problem -> new IllegalArgumentException(describe.apply(problem)));
        if (genomes.stream().allMatch(genome -> genome.length() == united.length())) {
            return united;
        }
        Map<String, List<String>> byStem = new HashMap<>();
        List<Side> sides = new ArrayList<>();
        for (String name : united.sequenceNames().stream().toList()) {
            List<String> twins = byStem.computeIfAbsent(SequenceStyle.stem(name), stem -> new ArrayList<>(1));
            for (String twin : twins) {
                for (int input = sides.size(); input < genomes.size(); input++) {
                    sides.add(
                            new Side(genomes.get(input).sequenceNames().stream().toList(), used.apply(input)));
                }
                if (mayBeOne(twin, name, sides)) {
                    throw doubt(twin, name, describe).exception();
                }
            }
            twins.add(name);
        }
        return united;
    }

    /** Stops an edit that would pass over one of these sequences only because its name is given in another style. */
    static void requireNoneMissed(String operation, StringList sequences, StringList given) {
        Map<String, String> passedOver = new HashMap<>();
        Bioc.dropMissing(Bioc.setDiff(sequences, given)).stream()
                .forEach(name -> passedOver.put(SequenceStyle.stem(name), name));
        for (String unknown :
                Bioc.dropMissing(Bioc.setDiff(given, sequences)).stream().toList()) {
            String twin = passedOver.get(SequenceStyle.stem(unknown));
            if (twin != null) {
                throw Problem.doubt(operation + ": no sequence is named " + Text.quote(unknown) + ", but one is named "
                                + Text.quote(twin))
                        .withRemedy("if that is meant, give its name; if not, leave " + Text.quote(unknown) + " out")
                        .exception();
            }
        }
    }

    private static boolean mayBeOne(String one, String other, List<Side> sides) {
        List<Side> concerned = sides.stream()
                .filter(side -> side.liesOn(one) || side.liesOn(other))
                .toList();
        return concerned.stream().anyMatch(side -> side.liesOn(one))
                && concerned.stream().anyMatch(side -> side.liesOn(other))
                && !concerned.stream().allMatch(side -> side.listed().containsAll(List.of(one, other)));
    }

    static Problem doubt(String one, String other, UnaryOperator<String> describe) {
        boolean styled = SequenceStyle.UCSC.spell(one).equals(SequenceStyle.UCSC.spell(other));
        return Problem.doubt(describe.apply("has " + Text.quote(one) + " in one input but " + Text.quote(other)
                        + " in another, which may be one sequence"))
                .withRemedy(
                        "if so, give all inputs one name for it, " + (styled ? "as with %s" : "by renameSequences")
                                + "; if not, give each the union of their Seqinfo",
                        styled ? new Setting[] {Setting.option("withSequenceStyle", "UCSC")} : new Setting[0]);
    }
}
