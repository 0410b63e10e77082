package org.biocj.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Rle;
import org.junit.jupiter.api.Test;

class RowsAndColumnsTest {
    private final BiocFrame frame = BiocFrame.builder()
            .column("n", IntegerList.of(1, IntegerList.MISSING))
            .column("f", Rle.encode(Factor.of("a", null)))
            .column("inner", BiocFrame.copyOf(Map.of("m", IntegerList.of(3, 4))))
            .build();

    @Test
    void fallbacksStandForMissingCellsOnly() {
        assertThat(frame.rows().map(row -> row.getIntOrElse("n", 9))).containsExactly(1, 9);
        assertThat(frame.rows().map(row -> row.getLongOrElse("n", 9))).containsExactly(1L, 9L);
        assertThat(frame.rows().map(row -> row.getDoubleOrElse("n", 9))).containsExactly(1.0, 9.0);
        assertThat(frame.rows().map(row -> row.getBooleanOrElse("n", false))).containsExactly(true, false);
        assertThat(frame.rows().map(row -> row.getStringOrElse("f", "?"))).containsExactly("a", "?");
        assertThatThrownBy(() -> frame.row(0).getIntOrElse("typo", 0)).hasMessageContaining("\"typo\"");
    }

    @Test
    void aRowAsAMap() {
        assertThat(frame.row(0).toMap()).isEqualTo(Map.of("n", 1, "f", "a", "inner", Map.of("m", 3)));
        assertThat(frame.row(1).toMap()).hasToString("{n=null, f=null, inner={m=4}}");
        assertThatThrownBy(() -> Bioc.combineColumns(frame, frame).row(0).toMap())
                .hasMessage("toMap: column 3 is named \"n\", but a distinct name is expected");
    }

    @Test
    void wideFramesThatShareColumnsStayApart() {
        BiocFrame wide = BiocFrame.empty(1);
        BiocFrame.Builder expected = BiocFrame.builder();
        for (int i = 0; i < 384; i++) {
            wide = wide.withColumn("c" + i, IntegerList.of(i));
            expected.column("c" + i, IntegerList.of(i));
        }
        BiocFrame one = wide.withColumn("a", IntegerList.of(-1));
        BiocFrame other = wide.withColumn("b", IntegerList.of(-2)).withColumn("a", IntegerList.of(-3));
        BiocFrame renamed = one.renameColumn("a", "z").withColumn("a", IntegerList.of(-4));

        assertThat(wide).isEqualTo(expected.build()).hasSameHashCodeAs(expected.build());
        assertThatThrownBy(() -> one.column("b")).hasMessageContaining("nothing is named");
        assertThat(one.row(0).getInt("a")).isEqualTo(-1);
        assertThat(other.row(0).getInt("a")).isEqualTo(-3);
        assertThat(renamed.row(0).toMap()).containsEntry("z", -1).containsEntry("a", -4);
    }
}
