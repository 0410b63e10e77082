package org.biocj.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SequencesTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(GenomicRanges)
            x <- GRanges(c("chr2:1-5", "chr1:3-9", "chrM:2-4", "GL1:7-8", "chr1:20-30"),
                         seqinfo = Seqinfo(c("chr1", "chr2", "chrX", "chrM", "GL1"), 1:5 * 100))
            l <- split(x, factor(c("a", "a", "b", "c", "d"), letters[1:5]))
            told <- function(x) list(as.character(unlist(as(x, "GRangesList"), use.names = FALSE)), seqlevels(x), unname(seqlengths(x)))
            styled <- function(x, style) { seqlevelsStyle(x) <- style; x }
            """);

    private final GRanges x = GRanges.parse("chr2:1-5", "chr1:3-9", "chrM:2-4", "GL1:7-8", "chr1:20-30")
            .withSeqinfo(Seqinfo.of(
                    StringList.of("chr1", "chr2", "chrX", "chrM", "GL1"), IntegerList.of(100, 200, 300, 400, 500)));
    private final GRangesList list =
            GRangesList.split(x, Factor.of("a", "a", "b", "c", "d").withLevels(StringList.of("a", "b", "c", "d", "e")));

    private static List<Object> told(GenomicRanges ranges) {
        GRanges flat = ranges instanceof GRangesList each ? each.unlist() : (GRanges) ranges;
        return List.of(
                StringList.copyOf(
                        IntStream.range(0, flat.length()).mapToObj(flat::cell).toList()),
                flat.seqinfo().sequenceNames(),
                flat.seqinfo().lengths());
    }

    @Test
    void sequencesAreRenamed() {
        R.expect(
                "told(renameSeqlevels(x, c(chr2 = 'two', chr1 = 'one')))",
                told(x.renameSequences(Map.of("chr1", "one", "chr2", "two"))));
        R.expect(
                "told(renameSeqlevels(l, c(GL1 = 'g', other = 'o')))",
                told(list.renameSequences(Map.of("GL1", "g", "other", "o"))));
        R.expect("told(styled(x, 'NCBI'))", told(x.withSequenceStyle(SequenceStyle.NCBI)));
        R.expect(
                "told(styled(styled(l, 'NCBI'), 'UCSC'))",
                told(list.withSequenceStyle(SequenceStyle.NCBI).withSequenceStyle(SequenceStyle.UCSC)));
        assertThat(GRanges.parse().withSequenceStyle(SequenceStyle.UCSC)).isEqualTo(GRanges.parse());
    }

    @Test
    void stylesAgreeWithGenomeInfoDb() {
        for (String names : List.of("1 22 X Y MT KI270728.1", "I IV XVI MT", "2L 3R 4 X", "chr1_random 38")) {
            for (SequenceStyle style : SequenceStyle.values()) {
                R.expect(
                        "seqlevels(styled(Seqinfo(strsplit('%s', ' ')[[1]]), '%s'))".formatted(names, style),
                        Seqinfo.of(StringList.of(names.split(" ")))
                                .withSequenceStyle(style)
                                .sequenceNames());
            }
        }
    }

    @Test
    void unlikeInRNamesCanBeSwappedAndMixedStylesAreUnified() {
        assertThat(x.renameSequences(Map.of("chr1", "chr2", "chr2", "chr1")).cell(0))
                .isEqualTo("chr1:1-5");
        assertThat(GRanges.parse("chr1:1", "2:1").withSequenceStyle(SequenceStyle.UCSC))
                .isEqualTo(GRanges.parse("chr1:1", "chr2:1"));
    }

    @Test
    void sequencesAreKeptAndDropped() {
        R.expect(
                "told(keepSeqlevels(x, c('chrM', 'chr1'), 'coarse'))",
                told(x.keepSequences(StringList.of("chrM", "chr1"))));
        R.expect(
                "told(dropSeqlevels(x, c('chr1', 'other'), 'coarse'))",
                told(x.dropSequences(StringList.of("chr1", "other"))));
        R.expect(
                "seqlevels(keepSeqlevels(x, character(), 'coarse'))",
                x.keepSequences(StringList.of()).seqinfo().sequenceNames());
        GRangesList kept = list.dropSequences(StringList.of("chr2"));
        R.expect("told(dropSeqlevels(l, 'chr2', 'coarse'))", told(kept));
        R.expect("names(dropSeqlevels(l, 'chr2', 'coarse'))", kept.names().values());
        assertThat(x.take(Positions.missing(5, 1))
                        .keepSequences(StringList.of("chrX"))
                        .isMissing(0))
                .isTrue();
    }

    @Test
    void errorsNameTheSequence() {
        assertThatThrownBy(() -> x.keepSequences(StringList.of("1")))
                .hasMessageStartingWith("keepSequences: nothing is named \"1\"");
        assertThatThrownBy(() -> x.keepSequences(StringList.of("chr1", "chr1")))
                .hasMessageContaining("\"chr1\" is given twice");
        assertThatThrownBy(() -> x.renameSequences(Map.of("chr1", "")))
                .hasMessageContaining("\"chr1\" would be named \"\"");
        assertThatThrownBy(() -> GRanges.parse("1:5", "chr1:5").withSequenceStyle(SequenceStyle.NCBI))
                .hasMessage("withSequenceStyle: sequence \"chr1\" would be named \"1\", and so would \"1\"");
    }

    private static void doubts(ThrowingCallable work, String... words) {
        assertThatThrownBy(work)
                .satisfies(thrown -> assertThat(Problem.of(thrown).kind()).isEqualTo(Problem.Kind.DOUBT))
                .hasMessageContainingAll(words);
    }

    @Test
    void namesThatDifferOnlyInStyleAreADoubtInEveryOperation() {
        List<BiConsumer<GRanges, GRanges>> operations = List.of(
                GRanges::findOverlaps,
                GRanges::subsetByOverlaps,
                GRanges::nearest,
                GRanges::distance,
                GRanges::intersectPairs,
                GRanges::setDiffCoordinates,
                Bioc::match,
                Bioc::union,
                (a, b) -> Bioc.combine(a, a, b),
                (a, b) -> GRangesList.copyOf(List.of(a, b)),
                (a, b) -> GRangesList.copyOf(List.of(a)).countOverlaps(b));
        for (String pair : List.of("chr1 1", "Chr1 chr1", "chr01 1", "chrM chrMT", "chrMT MT", "M chrM", "chrx X")) {
            String[] names = pair.split(" ", -1);
            GRanges one = GRanges.parse("chr9:5", names[0] + ":5");
            GRanges other = GRanges.parse("chr9:1-10", names[1] + ":1-10");
            operations.forEach(
                    operation -> doubts(() -> operation.accept(one, other), names[0], names[1], "withSequenceStyle"));

            assertThat(one.withSequenceStyle(SequenceStyle.NCBI)
                            .countOverlaps(other.withSequenceStyle(SequenceStyle.NCBI)))
                    .isEqualTo(IntegerList.of(1, 1));
            Seqinfo both = one.seqinfo().union(other.seqinfo());
            operations.forEach(operation -> operation.accept(one.withSeqinfo(both), other.withSeqinfo(both)));
            assertThat(one.withSeqinfo(both).countOverlaps(other.withSeqinfo(both)))
                    .isEqualTo(IntegerList.of(1, 0));
        }
        doubts(() -> GRanges.parse("chrEBV:5").findOverlaps(GRanges.parse("EBV:5")), "renameSequences");
        doubts(() -> GRanges.parse("1:5", "chr1:5").findOverlaps(GRanges.parse("chr1:5")), "chr1");
    }

    @Test
    void setsOnDifferentChromosomesAreNoDoubt() {
        // x lists chrX, but has no range on it.
        assertThat(x.findOverlaps(GRanges.parse("chr7:1", "8:1", "X:1")).length())
                .isZero();
        assertThat(x.findOverlaps(GRanges.parse()).length()).isZero();
    }

    @Test
    void anEditDoesNotPassOverASequenceForItsStyle() {
        doubts(() -> x.dropSequences(StringList.of("MT")), "dropSequences", "chrM");
        doubts(() -> x.renameSequences(Map.of("1", "one")), "renameSequences", "chr1");
        assertThat(x.dropSequences(StringList.of("MT", "chrM")).length()).isEqualTo(4);
        assertThat(x.renameSequences(Map.of("1", "chr1"))).isEqualTo(x);
    }
}
