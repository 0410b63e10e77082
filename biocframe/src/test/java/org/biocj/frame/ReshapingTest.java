package org.biocj.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Statistic;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReshapingTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(data.table)
            x <- data.table(id = c("b", "a", "b", NA, "b", "a"), f = factor(c("v", "u", "u", "v", "v", NA), c("v", "w", "u")),
                            n = c(1L, 2L, NA, 4L, 5L, 6L), d = c(0.5, NaN, 2.5, 3.5, NA, 8))
            # dcast puts missing identifiers and labels first.
            last <- function(x) as.data.frame(x)[order(x[[1]]), order(names(x) == "NA")]
            """).viewing(BiocFrame.class, BiocFrame::columns);

    private static final List<String> ID = List.of("id");

    private final BiocFrame x = BiocFrame.builder()
            .column("id", StringList.of("b", "a", "b", null, "b", "a"))
            .column("f", Factor.of("v", "u", "u", "v", "v", null).withLevels(StringList.of("v", "w", "u")))
            .column("n", IntegerList.of(1, 2, IntegerList.MISSING, 4, 5, 6))
            .column("d", DoubleList.of(0.5, Double.NaN, 2.5, 3.5, DoubleList.MISSING, 8))
            .build();

    @Test
    void pivot() {
        R.expect("last(dcast(x[1:4], id ~ f, value.var = 'n'))", Bioc.head(x, 4).pivot(ID, "f", "n"));
        R.expect(
                "last(dcast(x, id + f ~ n, value.var = 'd'))[[1]]",
                x.pivot(List.of("id", "f"), "n", "d").column(0));
        R.expect("last(dcast(x, id ~ f, mean, value.var = 'n', fill = NA))", x.pivot(ID, "f", "n", Statistic.MEAN));
        R.expect(
                "last(dcast(x, id ~ f, sum, na.rm = TRUE, value.var = 'd', fill = NA))",
                x.pivot(ID, "f", "d", Statistic.SUM.skippingMissing()));
        R.expect("last(dcast(x, . ~ f, mean, value.var = 'n'))[-1]", x.pivot(List.of(), "f", "n", Statistic.MEAN));
        // dcast refuses a table without rows.
        R.expect("x[0, 'id']", Bioc.head(x, 0).pivot(ID, "f", "n"));
        R.expect("x[0, 'id']", Bioc.head(x, 0).pivot(ID, "f", "n", Statistic.SUM));
    }

    @Test
    void melt() {
        List<String> ids = List.of("id", "f");
        R.expect("suppressWarnings(melt(x, c('id', 'f')))", x.melt(ids, "variable", "value"));
        R.expect("suppressWarnings(melt(x, c('id', 'f')))[0]", Bioc.head(x, 0).melt(ids, "variable", "value"));
        R.expect(
                "melt(x[, 'n'], measure.vars = 'n')",
                x.withoutColumns("id", "f", "d").melt(List.of(), "variable", "value"));
    }

    @Test
    void sortInBothDirections() {
        R.expect(
                "x[base::order(x$id, x$n, decreasing = c(TRUE, FALSE), method = 'radix')]",
                x.sortBy(RowOrder.descending("id").thenAscending("n")));
        R.expect(
                "x[base::order(x$f, x$d, decreasing = c(FALSE, TRUE), method = 'radix')]",
                x.sortBy(RowOrder.ascending("f").thenDescending("d")));
    }

    @Test
    void summary() {
        BiocFrame summary = x.summary();
        R.expect("names(x)", summary.rowNames());
        R.expect("unname(sapply(x, function(v) sum(is.na(v))))", summary.column("missing"));
        R.expect("unname(sapply(x, function(v) length(unique(na.omit(v)))))", summary.column("distinct"));
        for (int i = 1; i <= 6; i++) {
            R.expect("c(NA, NA, summary(x$n)[[%d]], summary(x$d)[[%d]])".formatted(i, i), summary.column(2 + i));
            R.expect(
                    "c(NA, NA, summary(x$n[0])[[%d]], summary(x$d[0])[[%d]]) + 0".formatted(i, i),
                    Bioc.head(x, 0).summary().column(2 + i));
        }
    }

    @Test
    void whatRidesAlongIsReported() {
        BiocFrame marked = x.withoutColumns("f").withExtras(Extras.of("payload", "class tbl_df"));

        assertThat(marked.pivot(ID, "n", "d").extras().losses())
                .containsExactly("dropped class tbl_df: the object became a wide frame");
        assertThat(marked.melt(ID, "k", "v").extras().losses())
                .containsExactly("dropped class tbl_df: the object became a long frame");
    }

    @Test
    void errorsNameTheCause() {
        assertThatThrownBy(() -> x.pivot(ID, "f", "n"))
                .hasMessage(
                        "pivot: rows 0 and 4 both have a value for {id=b} and \"v\"; give a statistic to sum them up");
        assertThatThrownBy(() -> x.pivot(ID, "n", "f", Statistic.SUM))
                .hasMessage("pivot: column \"f\" is factor, but numbers are expected");
        assertThatThrownBy(() -> x.melt(ID, "k", "v"))
                .hasMessage("melt: the value is factor in column \"f\" but integer in column \"n\"");
        assertThatThrownBy(() -> x.withoutColumns("f").melt(ID, "id", "v"))
                .hasMessage("melt: more than one column would be named \"id\"");
    }
}
