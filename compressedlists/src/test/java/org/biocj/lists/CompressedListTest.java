package org.biocj.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.junit.jupiter.api.Test;

class CompressedListTest {
    private static final CompressedIntegerList LIST = CompressedIntegerList.of(
                    List.of(List.of(3, 1), List.of(), List.of(2)))
            .withNames(Names.of("a", "b", "c"));

    record Gene(List<String> transcripts, List<List<Integer>> exons) {}

    @Test
    void aMissingElementIsNotAnEmptyOne() {
        CompressedIntegerList taken = LIST.take(Positions.adopt(3, new int[] {1, Positions.MISSING}));

        assertThat(taken.lengths().asList()).containsExactly(0, null);
        assertThat(taken.sum().asList()).containsExactly(0, null);
        assertThat(taken.uniqueWithin().isMissing(1)).isTrue();
        assertThat(taken.map(Bioc::reverse).isMissing(1)).isTrue();
    }

    @Test
    void theClassFollowsTheValues() {
        assertThat(LIST.relist(DoubleList.of(1, 2, 3))).isInstanceOf(CompressedDoubleList.class);
        assertThat(Bioc.<Column>combine(LIST, CompressedDoubleList.of(List.of(List.of(0.5)))))
                .isInstanceOf(CompressedDoubleList.class);
    }

    @Test
    void listComponentsOfRecordsAreCompressed() {
        List<Gene> genes =
                List.of(new Gene(List.of("t1", "t2"), List.of(List.of(1, 2), List.of())), new Gene(null, List.of()));

        BiocFrame frame = BiocFrame.fromRecords(genes, Gene.class);

        assertThat(frame.column("transcripts", CompressedStringList.class)
                        .join("|")
                        .asList())
                .containsExactly("t1|t2", null);
        assertThat(frame.column("exons").cell(0)).isEqualTo("[1,2],[]");
        assertThat(frame.toRecords(Gene.class)).isEqualTo(genes);
    }

    @Test
    void errorsNameTheCause() {
        assertThatThrownBy(() -> Partitioning.fromEnds(IntegerList.of(2, 1)))
                .hasMessage("Partitioning: part 1 ends at 1, before its start at 2");
        assertThatThrownBy(() -> CompressedList.split(IntegerList.of(1), Factor.of("a", "b")))
                .hasMessage("split: the grouping has 2 values, but 1 is expected");
        assertThatThrownBy(() -> LIST.unsplit(Factor.of("a", "b", "c")))
                .hasMessage("unsplit: element 0 has 2 rows, but 1 is expected");
        assertThatThrownBy(() -> Bioc.<Column>combine(LIST, CompressedStringList.of(List.of(List.of("x")))))
                .hasMessage("combine: content is integer in input 0 but string in input 1");
        assertThatThrownBy(() -> CompressedIntegerList.of(List.of(List.of(Integer.MAX_VALUE, 1)))
                        .sum())
                .hasMessage(
                        "sum: element 0 gives 2147483648, which an integer cannot hold; cast the values to doubles first");
    }

    @Test
    void aPartitioningMayEndAtTheLargestInteger() {
        Partitioning parts = Partitioning.fromEnds(IntegerList.of(2, Integer.MAX_VALUE));
        assertThat(Bioc.reverse(parts).lengths().asList()).containsExactly(Integer.MAX_VALUE - 2, 2);
    }
}
