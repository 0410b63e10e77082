package org.biocj.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FrameEditsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(S4Vectors)
            x <- DataFrame(n = c(3L, NA, 3L), s = c("q", "p", "a"), inner = I(DataFrame(d = c(0.5, 2, 8))), row.names = c("u", "v", "w"))
            mcols(x) <- DataFrame(unit = c("kg", "-", "m"))
            y <- DataFrame(extra = c(TRUE, FALSE), n = c(0.5, 1), row.names = c("w", "z"))
            units <- function(x) mcols(x)$unit
            """).viewing(BiocFrame.class, BiocFrame::columns);

    private final BiocFrame x = BiocFrame.builder()
            .column("n", IntegerList.of(3, IntegerList.MISSING, 3))
            .column("s", StringList.of("q", "p", "a"))
            .column(
                    "inner",
                    BiocFrame.builder().column("d", DoubleList.of(0.5, 2, 8)).build())
            .rowNames(Names.of("u", "v", "w"))
            .build()
            .withColumnData(BiocFrame.builder()
                    .column("unit", StringList.of("kg", "-", "m"))
                    .build());
    private final BiocFrame y = BiocFrame.builder()
            .column("extra", BooleanList.of(true, false))
            .column("n", DoubleList.of(0.5, 1))
            .rowNames(Names.of("w", "z"))
            .build();

    private static StringList units(BiocFrame frame) {
        return frame.columnData().strings("unit");
    }

    @Test
    void choosing() {
        R.expect("x[c(3, 1), c(3, 1)]", x.subset(Subscript.positions(2, 0), Subscript.positions(2, 0)));
        R.expect("x[c('w', 'v'), ]", x.subsetRows(Subscript.names("w", "v")));
        R.expect("x[, 0]", x.subsetColumns(Subscript.range(0, 0)));
        R.expect("x[x$inner$d > 1, ]", x.filter(row -> row.getDouble("inner.d") > 1));
        R.expect("x[order(x$n, x$s), ]", x.sortBy("n", "s"));
        R.expect("duplicated(x['n'])", Bioc.duplicated(x.subsetColumns(Subscript.names("n"))));
    }

    @Test
    void changingColumns() {
        IntegerList k = IntegerList.of(1, 2, 3);

        R.expect("x$s <- 1:3; x", x.withColumn("s", k));
        R.expect("x$inner$d <- 1:3; x", x.withColumn("inner.d", k));
        R.expect("x$n <- NULL; x$inner$d <- NULL; x", x.withoutColumns("n", "inner.d"));
        R.expect("names(x$inner) <- 'e'; x", x.renameColumn("inner.d", "e"));
        R.expect("names(x) <- letters[1:3]; x", x.withColumnNames(Names.of("a", "b", "c")));
        R.expect("cbind(x[1:2], inner.d = x$inner$d)", x.flatten());
        R.expect(
                "x[c(3, 1), 'n'] <- y$n; x",
                x.assign(Subscript.positions(2, 0), Subscript.names("n"), y.withoutColumns("extra")));
    }

    @Test
    void columnDataFollowsTheColumns() {
        R.expect("units(x[c(3, 1)])", units(x.subsetColumns(Subscript.positions(2, 0))));
        R.expect("x$k <- 1:3; units(x)", units(x.withColumn("k", IntegerList.of(1, 2, 3))));
        R.expect("x$n <- NULL; units(x)", units(x.withoutColumns("n")));
        R.expect("units(cbind(x, x))", units(Bioc.combineColumns(x, x)));
        R.expect("units(rbind(x, x))", units(Bioc.combineRows(x, x)));
    }

    @Test
    void combining() {
        R.expect(
                "rbind(x, x[2:3, 3:1])",
                Bioc.combineRows(x, x.subset(Subscript.range(1, 3), Subscript.positions(2, 1, 0))));
        R.expect("cbind(x[1:2, ], y)", Bioc.combineColumns(Bioc.head(x, 2), y.withRowNames(Names.NONE)));
        R.expect("combineRows(x[1:2], y)", Bioc.combineRowsRelaxed(x.withoutColumns("inner"), y));
        R.expect("combineCols(x['s'], y)", Bioc.combineColumnsRelaxed(x.withoutColumns("n", "inner"), y));
    }

    @Test
    void aRowReadsAcrossTheColumns() {
        Row last = x.row(2);

        R.expect(
                "with(x[3, ], list(n, s, inner$d))",
                List.of(last.getInt("n"), last.getString("s"), last.getDouble("inner.d")));
        R.expect("as.list(is.na(x$n))", x.rows().map(row -> row.isMissing("n")).toList());
        R.expect(
                "as.list(y$extra)", y.rows().map(row -> row.getBoolean("extra")).toList());
        R.expect("rownames(x)[3]", last.name().orElseThrow());
        assertThat(last.position()).isEqualTo(2);
        assertThat(last.getLong("n")).isEqualTo(3);
    }

    @Test
    void equalityCoversEveryPart() {
        assertThat(Bioc.reverse(Bioc.reverse(x))).isEqualTo(x).hasSameHashCodeAs(x);
        assertThat(List.of(
                        x.withRowNames(Names.NONE),
                        x.renameColumn("n", "m"),
                        x.withColumn("n", x.column("s")),
                        x.withColumnData(BiocFrame.empty(3)),
                        x.withMetadata(NamedList.of("note"))))
                .doesNotContain(x);
    }

    @Test
    void whatDoesNotFitIsAnError() {
        assertThatIllegalArgumentException().isThrownBy(() -> x.withColumn("k", IntegerList.of(1)));
        assertThatIllegalArgumentException().isThrownBy(() -> x.withRowNames(Names.of("u")));
        assertThatIllegalArgumentException().isThrownBy(() -> x.withColumnData(y));
        assertThatIllegalArgumentException().isThrownBy(() -> x.assign(Subscript.range(0, 2), Subscript.names("n"), y));
        assertThatIllegalArgumentException().isThrownBy(() -> Bioc.combineRows(x, y));
        assertThatIllegalArgumentException().isThrownBy(() -> Bioc.combineColumns(x, y));
    }
}
