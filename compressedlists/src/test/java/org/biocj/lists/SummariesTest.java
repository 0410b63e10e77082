package org.biocj.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Statistics by element and by group, against R. */
class SummariesTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(IRanges)
            x <- NumericList(c(4, 1, 2), numeric(), c(1, NA, 5))
            d <- data.frame(a = c("y", "x", "y", "x", "x"), b = c(1L, 2L, 1L, 1L, 2L), v = c(1, 2, 4, 8, NA))
            """)
            .viewing(BiocFrame.class, BiocFrame::columns)
            .viewing(CompressedDoubleList.class, list -> list.stream().toList());

    private static final List<List<Double>> ELEMENTS =
            List.of(List.of(4.0, 1.0, 2.0), List.of(), Arrays.asList(1.0, null, 5.0));
    private static final CompressedDoubleList X = CompressedDoubleList.of(ELEMENTS);
    private static final BiocFrame D = BiocFrame.builder()
            .column("a", StringList.of("y", "x", "y", "x", "x"))
            .column("b", IntegerList.of(1, 2, 1, 1, 2))
            .column("v", DoubleList.of(1, 2, 4, 8, DoubleList.MISSING))
            .build();

    @Test
    void ofElements() {
        R.expect("sapply(as.list(x), median)", X.summarize(Statistic.MEDIAN));
        R.expect("sapply(as.list(x), var, na.rm = TRUE)", X.summarize(Statistic.VARIANCE.skippingMissing()));
        assertThat(X.take(Positions.missing(3, 1)).summarize(Statistic.SUM).isMissing(0))
                .isTrue();
    }

    @Test
    void ofGroups() {
        R.expect(
                "as.data.frame(data.table::as.data.table(d)[, list(m = median(v, na.rm = TRUE), s = sum(v)), keyby = list(a, b)])",
                GroupedFrame.by(D, "a", "b")
                        .aggregate("m", "v", Statistic.MEDIAN.skippingMissing())
                        .aggregate("s", "v", Statistic.SUM)
                        .summary());
        R.expect("split(d$v, d[c('a', 'b')])", CompressedList.split(D.doubles("v"), D.withoutColumns("v")));
        R.expect("c(table(interaction(d[c('a', 'b')])))", Bioc.table(D.withoutColumns("v")));
    }

    @Test
    void partsAsLists() {
        Partitioning parts = Partitioning.fromElements(ELEMENTS);
        R.expect("start(PartitioningByEnd(x)) - 1L", parts.starts());
        R.expect("end(PartitioningByEnd(x))", parts.ends());
        List<DoubleList> seen = new ArrayList<>();
        for (DoubleList element : X) {
            seen.add(element);
        }
        R.expect("as.list(x)", seen);
    }

    /** This compiles only if the type that the two share is public. */
    @Test
    void numbersAndDatesMixOutsideTheirPackage() {
        int rows = 0;
        for (var column : List.of(DoubleList.of(1, 2), DateList.fromEpochDays(DoubleList.of(3)))) {
            rows += column.length();
        }
        assertThat(rows).isEqualTo(3);
    }
}
