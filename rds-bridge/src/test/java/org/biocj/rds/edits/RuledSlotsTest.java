package org.biocj.rds.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biocj.rds.edits.Written.fixture;
import static org.biocj.rds.edits.Written.outline;

import org.biocj.experiments.SummarizedExperiment;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.SlotRule;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slots with rules, against the subsets and combines that R recorded. */
class RuledSlotsTest {
    private static final Subscript ROWS = Subscript.positions(2, 0);
    private static final RdsOptions OPTIONS =
            RdsOptions.defaults().withRule("Labelled", "labels", SlotRule.FOLLOWS_COLUMNS);

    @ParameterizedTest
    @CsvSource({
        "calls, ref alt totalDepth refDepth altDepth sampleNames softFilterMatrix hardFilters",
        "lists_of_calls, unlistData elementType",
        "reads, seqnames start cigar strand NAMES elementMetadata seqinfo",
        "pairs_of_reads, first last isProperPair strandMode",
        "lists_of_reads, unlistData partitioning",
        "features, type txName geneName",
        "simple_list, elementMetadata listData",
        "typed_list, elementMetadata elementType",
        "runs, elementMetadata",
        "sequences, elementMetadata",
        "qualities, quality",
        "pairs, first second NAMES elementMetadata",
        "lengths, units",
        "coded, labels label",
        "vcf, fixed",
        "expanded_vcf, fixed",
        "tree, rowLinks colLinks rowTree colTree referenceSeq",
        "tree_subclass, rowLinks colLinks rowTree colTree referenceSeq",
        "deseq, design",
        "noted, build notes",
        "labelled, labels"
    })
    void followEditsAsInR(String name, String slots) {
        Column given = fixture("given", name, Column.class, OPTIONS);
        Column some = Bioc.subset(given, ROWS);
        Column subset =
                some instanceof SummarizedExperiment ? ((TwoWay) some).subsetColumns(Subscript.positions(1, 0)) : some;
        assertSame(Written.of(given), Written.recorded("given", name), slots);
        assertSame(Written.of(subset), Written.recorded("subset", name), slots);
        // A second reading stands for another file, which shares no environment with the first.
        Column again = Bioc.subset(fixture("given", name, Column.class, OPTIONS), ROWS);
        assertSame(Written.of(Bioc.combine(given, again)), Written.recorded("combined", name), slots);
    }

    private static void assertSame(Written ours, RNode theirs, String slots) {
        assertThat(ours.warnings()).isEmpty();
        for (String slot : ("class " + slots).split(" ")) {
            assertThat(outline(ours.slot(slot)))
                    .as(slot)
                    .isEqualTo(outline(theirs.attributes().get(slot).orElseThrow()));
        }
    }
}
