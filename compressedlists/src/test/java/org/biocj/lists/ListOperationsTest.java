package org.biocj.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ListOperationsTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(IRanges)
            i <- IntegerList(a = c(4L, -2L, 4L), b = NULL, c = c(7L, NA), d = -9L)
            d <- i / 2
            s <- CharacterList(c("q", "B", "q"), NULL, "é")
            g <- factor(c("y", "x", "y", "x", "y"), c("y", "z", "x"))
            v <- c(1.5, 2, 4, 8, 16)
            none_if_empty <- function(x, values) replace(values, lengths(x) == 0, NA)
            """)
            .viewing(CompressedList.class, list -> list.stream().toList())
            .viewing(BiocFrame.class, BiocFrame::columns);

    private final CompressedIntegerList i = CompressedIntegerList.of(
                    List.of(List.of(4, -2, 4), List.of(), Arrays.asList(7, null), List.of(-9)))
            .withNames(Names.of("a", "b", "c", "d"));
    private final CompressedDoubleList d = CompressedDoubleList.from(
            i.relist(Bioc.cast(i.unlist(), DoubleList.class).map(x -> x / 2)));
    private final CompressedStringList s =
            CompressedStringList.of(List.of(List.of("q", "B", "q"), List.of(), List.of("é")));
    private final Factor g = Factor.of("y", "x", "y", "x", "y").withLevels(StringList.of("y", "z", "x"));
    private final DoubleList v = DoubleList.of(1.5, 2, 4, 8, 16);

    @Test
    void elementsAreRows() {
        R.expect("lengths(i)", i.lengths());
        R.expect("i[['c']]", i.get("c"));
        R.expect("i[c(4, 2, 1)]", Bioc.subset(i, Subscript.positions(3, 1, 0)));
        R.expect("i[3:4]", Bioc.tail(i, 2));
        R.expect("c(i[3:4], i)", Bioc.combine(Bioc.tail(i, 2), i));
        R.expect("c(as.list(i * 1), as.list(d))", Bioc.<Column>combine(i, d));
    }

    @Test
    void reductions() {
        CompressedBooleanList b = CompressedBooleanList.from(i.relist(i.unlist().isGreaterThan(0)));

        R.expect("list(sum(i), sum(d), sum(i > 0))", List.of(i.sum(), d.sum(), b.sum()));
        R.expect("list(sapply(i, mean), sapply(d, mean))", List.of(i.mean(), d.mean()));
        R.expect(
                "lapply(list(min(i), max(i), min(d), max(d)), none_if_empty, x = i)",
                List.of(i.min(), i.max(), d.min(), d.max()));
        R.expect("list(sapply(i > 0, any), sapply(i > 0, all))", List.of(b.any(), b.all()));
        R.expect("unstrsplit(s, '+')", s.join("+"));
    }

    @Test
    void withinElements() {
        R.expect("lapply(i, sort, na.last = TRUE)", i.sortWithin());
        R.expect("unique(s)", s.uniqueWithin());
        R.expect("i[!is.na(i)]", i.dropMissingWithin());
        R.expect("d[which(d > 0)]", d.filterWithin(values -> values.isGreaterThan(0)));
        R.expect("endoapply(i, rev)", i.map(Bioc::reverse));
    }

    @Test
    void manyElementsAreEachMadeUnique() {
        IntegerList lengths = IntegerList.adopt(IntStream.range(0, 3001)
                .map(part -> part == 70 ? 5000 : part % 6)
                .toArray());
        Partitioning parts = Partitioning.fromLengths(lengths);
        CompressedList<StringList> list = CompressedList.of(
                StringList.generate(parts.totalLength(), row -> row % 5 == 0 ? null : "v" + row * row % 7), parts);

        CompressedList<StringList> unique = list.uniqueWithin();

        for (int part = 0; part < list.length(); part++) {
            assertThat(unique.get(part).asList())
                    .isEqualTo(list.get(part).asList().stream().distinct().toList());
        }
    }

    @Test
    void splittingAndGrouping() {
        BiocFrame frame = BiocFrame.builder().column("g", g).column("v", v).build();

        R.expect("split(v, g)", CompressedList.split(v, g));
        R.expect("unsplit(split(v, g), g)", CompressedList.split(v, g).unsplit(g));
        R.expect("split(DataFrame(g, v), g)", CompressedList.split(frame, g));
        R.expect(
                "aggregate(list(total = v), list(g = g), sum)",
                GroupedFrame.by(frame, "g")
                        .aggregate("total", groups -> groups.doubles("v").sum())
                        .summary());
    }

    @Test
    void expanding() {
        BiocFrame frame = BiocFrame.builder()
                .column("id", IntegerList.of(1, 2, 3))
                .column("s", s)
                .build();

        R.expect("expand(DataFrame(id = 1:3, s), 's', keepEmptyRows = FALSE)", ListColumns.expand(frame, "s"));
        R.expect(
                "expand(DataFrame(id = 1:3, s), 's', keepEmptyRows = TRUE)",
                ListColumns.expandKeepingEmpty(frame, "s"));
    }
}
