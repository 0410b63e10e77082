package org.biocj.utils.format.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Notices;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

/** A condition is judged by all batches together, as it would be by the whole. */
class BatchConditionsTest {
    @Test
    void aBatchMayLackTheLabel() {
        assertThat(rowsKept("filter=PASS")).containsExactly(0, 1, 0);
        assertThat(rowsKept("filter!=PASS")).containsExactly(2, 1, 2);
    }

    @Test
    void mistakesShowAfterTheLastBatch() {
        assertThatThrownBy(() -> rowsKept("filter=lowQual")).hasMessageContaining("there is \"LowQual\"");
        assertThatThrownBy(() -> rowsKept("filter!=unheard")).hasMessageContaining("no row has the value");
        assertThatThrownBy(() -> rowsKept("filter=unheard")).hasMessage("no row meets filter=unheard");
    }

    private static List<Integer> rowsKept(String condition) {
        Selector selector = new Selector(
                Request.EVERYTHING.withRowsWhere(new Condition(condition, "withRowsWhere")),
                ForeignObjects.NONE,
                Notices.LOGGED);
        List<Integer> kept = new ArrayList<>();
        for (StringList labels :
                List.of(StringList.of("pass", "q10"), StringList.of("PASS", "LowQual"), StringList.of("q10", "q10"))) {
            BiocFrame batch = BiocFrame.builder().column("filter", labels).build();
            kept.add(((BiocFrame) selector.selectFromBatch(batch, BiocFrame.class, same -> same)).rowCount());
        }
        selector.finishBatches();
        return kept;
    }
}
