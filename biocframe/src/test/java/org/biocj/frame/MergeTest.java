package org.biocj.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MergeTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            x <- data.frame(k = c(2L, 1L, 2L, NA, 5L), s = c("a", "b", "c", "d", "e"))
            y <- data.frame(k = c(NA, 2L, 7L, 2L), s = c("d", "c", "z", "y"))
            z <- data.frame(k = c(7L, 1L, 9L), d = c(0.5, 1.5, 2.5))
            # R orders a merge by rules of its own, so both sides are sorted.
            sorted <- function(x) `rownames<-`(x[do.call(order, x), ], NULL)
            """).viewing(BiocFrame.class, BiocFrame::columns);

    private final BiocFrame x =
            keyed(2, 1, 2, IntegerList.MISSING, 5).withColumn("s", StringList.of("a", "b", "c", "d", "e"));
    private final BiocFrame y = keyed(IntegerList.MISSING, 2, 7, 2).withColumn("s", StringList.of("d", "c", "z", "y"));
    private final BiocFrame z = keyed(7, 1, 9).withColumn("d", DoubleList.of(0.5, 1.5, 2.5));
    private final Merge onK = Merge.on("k");

    private static BiocFrame keyed(int... keys) {
        return BiocFrame.builder().column("k", IntegerList.of(keys)).build();
    }

    @Test
    void repeatedAndMissingKeys() {
        R.expect("sorted(merge(x, y, by = 'k'))", Bioc.sort(onK.inner(x, y)));
        R.expect("sorted(merge(x, y, by = 'k', all.x = TRUE))", Bioc.sort(onK.left(x, y)));
        R.expect("sorted(merge(x, y, by = 'k', all.y = TRUE))", Bioc.sort(onK.right(x, y)));
        R.expect("sorted(merge(x, y, by = 'k', all = TRUE))", Bioc.sort(onK.outer(x, y)));
    }

    @Test
    void severalKeysOrFrames() {
        R.expect("sorted(merge(x, y, all = TRUE))", Bioc.sort(Merge.on("k", "s").outer(x, y)));
        R.expect(
                "sorted(merge(merge(x, y['k'], all = TRUE), z, all = TRUE))",
                Bioc.sort(onK.outer(x, y.withoutColumns("s"), z)));
    }

    @Test
    void rowsKeepTheLeadingFramesOrder() {
        R.expect("cbind(x, d = z$d[match(x$k, z$k)])", onK.left(x, z));
        R.expect("data.frame(k = z$k, s = x$s[match(z$k, x$k)], d = z$d)", onK.right(x, z));
    }

    @Test
    void keysOfDifferentNames() {
        BiocFrame renamed = y.renameColumn("k", "key");

        R.expect(
                "sorted(merge(x, setNames(y, c('key', 's')), by.x = 'k', by.y = 'key', all = TRUE))",
                Bioc.sort(onK.matching("key").outer(x, renamed)));
        R.expect(
                "sorted(merge(x, setNames(y, c('key', 'k')), by.x = 'k', by.y = 'key'))",
                Bioc.sort(onK.matching("key").inner(x, renamed.renameColumn("s", "k"))));
        assertThatThrownBy(() -> onK.matching("a", "b"))
                .hasMessage("merge: the first frame has 1 key, but the others have 2");
    }

    @Test
    void aMissingKeyAnnotatesNothing() {
        BiocFrame table =
                keyed(IntegerList.MISSING, 2, IntegerList.MISSING).withColumn("t", StringList.of("p", "q", "r"));
        assertThat(x.annotate(table, onK).strings("t")).isEqualTo(StringList.of("q", null, "q", null, null));

        BiocFrame pairs = table.withColumn("s", StringList.of("d", "a", "z"));
        assertThat(x.annotate(pairs, Merge.on("k", "s")).strings("t"))
                .isEqualTo(StringList.of("q", null, null, null, null));

        BiocFrame floats = BiocFrame.copyOf(Map.of("k", DoubleList.of(Double.NaN, 2, Double.NaN)));
        assertThat(floats.annotate(table.withColumn("k", floats.column("k")), onK)
                        .strings("t"))
                .isEqualTo(StringList.of(null, "q", null));

        Names names = Names.of("", "b", "");
        assertThat(BiocFrame.empty(3)
                        .withRowNames(names)
                        .annotate(table.withRowNames(names), Merge.onRowNames())
                        .strings("t"))
                .isEqualTo(StringList.of(null, "q", null));
    }

    @Test
    void annotatingStopsIfNoKeyMatches() {
        assertThatThrownBy(() -> keyed(3, 4).annotate(z, onK))
                .hasMessageStartingWith(
                        "annotate: no key matches: the rows have keys such as {k=3}, and the table such as {k=7}");
        assertThat(keyed().annotate(z, onK).rowCount()).isZero();
    }

    @Test
    void annotatingKeepsRowsAndNames() {
        BiocFrame named = x.withRowNames(Names.from(x.strings("s")));
        BiocFrame table = BiocFrame.copyOf(Map.of("d", z.column("d"))).withRowNames(Names.of("e", "f", "a"));

        R.expect("data.frame(x, d = z$d[match(x$k, z$k)], row.names = x$s)", named.annotate(z, onK));
        R.expect("cbind(x, d = z$d[0][match(x$k, z$k[0])])", x.annotate(Bioc.head(z, 0), onK));
        R.expect(
                "cbind(x, d = z$d[match(x$s, c('e', 'f', 'a'))])",
                x.annotate(table, Merge.on("s").matchingRowNames()));
        R.expect(
                "data.frame(x, d = z$d[match(x$s, c('e', 'f', 'a'))], row.names = x$s)",
                named.annotate(
                        table.withColumn("id", table.rowNames().values()),
                        Merge.onRowNames().matching("id")));
        assertThatThrownBy(() -> z.annotate(y, onK))
                .hasMessage("annotate: row 3 of the table repeats the key {k=2}, but each is expected once");
        assertThatThrownBy(() -> z.annotate(z, onK))
                .hasMessage("annotate: there is a column \"d\" already; rename or remove it on one side");
    }

    @Test
    void rowNamesAsKeys() {
        BiocFrame left = x.withoutColumns("k").withRowNames(Names.of("a", "b", "c", "d", "e"));
        BiocFrame right = z.withRowNames(Names.of("e", "f", "a"));

        R.expect(
                "data.frame(merge(data.frame(x[2], row.names = x$s), data.frame(z, row.names = c('e', 'f', 'a')), by = 0, all = TRUE), row.names = 1)",
                Merge.onRowNames().outer(left, right));
    }
}
