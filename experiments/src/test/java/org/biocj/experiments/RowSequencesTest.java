package org.biocj.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.biocj.matrix.DenseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GRangesList;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.ranges.SequenceStyle;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RowSequencesTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(SummarizedExperiment)
            x <- GRanges(c("chr2:1-5", "chr1:3-9", "chrM:2-4", "GL1:7-8", "chr1:20-30"),
                         seqinfo = Seqinfo(c("chr1", "chr2", "chrX", "chrM", "GL1"), 1:5 * 100))
            l <- split(x, factor(c("a", "a", "b", "c", "d"), letters[1:5]))
            se <- SummarizedExperiment(list(counts = matrix(1:5)), rowRanges = l)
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
    void anExperimentFollows() {
        SingleCellExperiment kept = SingleCellExperiment.of("counts", DenseMatrix.of(5, 1, IntegerList.range(1, 6)))
                .withRowRanges(list)
                .withSequenceStyle(SequenceStyle.NCBI)
                .keepSequences(StringList.of("MT", "1"));
        String same = "keepSeqlevels(styled(se, 'NCBI'), c('MT', '1'), 'coarse')";
        R.expect("told(rowRanges(" + same + "))", told(kept.rowRanges()));
        R.expect("assay(" + same + ")[, 1] + 0", kept.assay(0).column(0));
    }

    private static SingleCellExperiment experiment(GRanges rows) {
        return SingleCellExperiment.of("counts", DenseMatrix.of(2, 1, IntegerList.of(1, 2)))
                .withRowRanges(rows);
    }

    @Test
    void namesThatDifferOnlyInStyleAreADoubt() {
        SingleCellExperiment ensembl = experiment(GRanges.parse("1:5", "1:6"));
        SingleCellExperiment ucsc = experiment(GRanges.parse("chr1:5", "chr1:6"));

        for (ThrowingCallable work : List.<ThrowingCallable>of(
                () -> ensembl.subsetByOverlaps(ucsc.rowRanges()),
                () -> Bioc.combineRows(ensembl, ucsc),
                () -> Bioc.combineColumns(ensembl, ucsc))) {
            assertThatThrownBy(work)
                    .satisfies(thrown -> assertThat(Problem.of(thrown).kind()).isEqualTo(Problem.Kind.DOUBT))
                    .hasMessageContaining("chr1");
        }
    }
}
