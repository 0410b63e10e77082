package org.biocj.conformance.frames;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biocj.conformance.Differential;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.lists.CompressedBooleanList;
import org.biocj.lists.CompressedDoubleList;
import org.biocj.lists.CompressedIntegerList;
import org.biocj.lists.CompressedList;
import org.biocj.lists.CompressedStringList;
import org.biocj.lists.GroupedFrame;
import org.biocj.lists.ListColumns;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded random operations on frames and compressed lists, against S4Vectors, IRanges and base R. */
class FramesAgainstRTest {
    private static final String PRELUDE = """
            library(IRanges)
            view <- function(x) {
              if (is(x, "DataFrame") || is.data.frame(x)) list(nrow(x), if (nrow(x) && !is.data.frame(x)) rownames(x), lapply(as.list(x), view))
              else if (is(x, "List")) lapply(as.list(x), view)
              else x
            }
            plain <- function(x) as.data.frame(x, optional = TRUE)
            sorted <- function(x) DataFrame(x[do.call(order, c(unname(as.list(x)), method = "radix")), , drop = FALSE], row.names = NULL)
            each <- function(x, f, type) vapply(as.list(x), f, type)
            """;

    private final RandomFrames draw = new RandomFrames();
    private final Differential cases = new Differential(PRELUDE);

    @Test
    void agree(@TempDir Path folder) throws IOException {
        for (int round = 0; round < 15; round++) {
            subsetAndAssign();
            combine();
            merge();
            splitAndGroup();
            withinElements();
        }
        cases.judgeOrReplay(folder, "frames");
    }

    private void subsetAndAssign() {
        int length = draw.size();
        BiocFrame x = draw.nested(length).withRowNames(length == 0 ? Names.NONE : draw.names(length));
        Positions i = draw.positions(length);
        BooleanList mask = draw.booleans(length);
        BiocFrame block = draw.flat(i.length());
        Map<String, ?> inputs = Map.of("x", x, "i", Differential.fromOne(i), "mask", mask, "block", block);
        cases.add("x[i, c(5, 1, 6, 7)]", inputs, () -> x.subset(i, Subscript.positions(4, 0, 5, 6)));
        cases.add("x[setdiff(seq_len(nrow(x)), i), ]", inputs, () -> x.subsetRows(i.complement()));
        cases.add("subset(x, mask)", inputs, () -> x.subsetRows(Subscript.mask(mask)));
        cases.add("x[c('n1', 'n0'), ]", inputs, () -> x.subsetRows(Subscript.names("n1", "n0")));
        cases.add("x[order(x$f, x$inner$s, method = 'radix'), ]", inputs, () -> x.sortBy("f", "inner.s"));
        cases.add(
                "x[!duplicated(plain(x[1:3])), 1:3]",
                inputs,
                () -> Bioc.unique(x.subsetColumns(Subscript.range(0, 3))));
        cases.add(
                "x[i, c('s', 'd')] <- block[c('s', 'd')]; x",
                inputs,
                () -> x.assign(i, Subscript.names("s", "d"), block.subsetColumns(Subscript.names("s", "d"))));
        if (length > 0) {
            BiocFrame y = x.withoutColumns("inner").withRowNames(Names.NONE);
            cases.add("expand(y, 'l', keepEmptyRows = FALSE)", Map.of("y", y), () -> ListColumns.expand(y, "l"));
            cases.add(
                    "expand(y, 'l', keepEmptyRows = TRUE)",
                    Map.of("y", y),
                    () -> ListColumns.expandKeepingEmpty(y, "l"));
        }
    }

    private void combine() {
        BiocFrame x = draw.nested(draw.size());
        BiocFrame y = draw.nested(draw.size()).subsetColumns(Subscript.positions(6, 5, 4, 3, 2, 1, 0));
        BiocFrame z = draw.flat(1 + draw.size()).withoutColumns("s").renameColumn("f", "g");
        BiocFrame w = draw.flat(1 + draw.size());
        BiocFrame left = z.withRowNames(Names.copyOf(IntStream.range(0, z.rowCount())
                        .mapToObj(i -> "r" + 2 * i)
                        .toList()))
                .withoutColumns("i", "d");
        BiocFrame right = w.withRowNames(Names.copyOf(
                IntStream.range(0, w.rowCount()).mapToObj(i -> "r" + (6 - i)).toList()));
        Map<String, ?> inputs = Map.of("x", x, "y", y, "z", z, "w", w, "left", left, "right", right);
        cases.add("rbind(x, y, x)[names(x)]", inputs, () -> Bioc.combineRows(x, y, x));
        cases.add("rbind(w, z)", inputs, () -> Bioc.combineRows(w, z));
        cases.add("cbind(x, x)", inputs, () -> Bioc.combineColumns(x, x));
        cases.add("combineRows(w, z)", inputs, () -> Bioc.combineRowsRelaxed(List.of(w, z)));
        cases.add("combineCols(left, right)", inputs, () -> Bioc.combineColumnsRelaxed(List.of(left, right)));
    }

    /** R sorts a merge by rules of its own, so both sides are sorted again. */
    private void merge() {
        BiocFrame x = draw.flat(1 + draw.size()).withoutColumns("f");
        BiocFrame y = draw.flat(1 + draw.size()).withoutColumns("f");
        BiocFrame z = draw.flat(1 + draw.size()).withoutColumns("f", "s").renameColumn("d", "e");
        Map<String, ?> inputs = Map.of("x", x, "y", y, "z", z);
        for (Merge merge : List.of(Merge.on("i"), Merge.on("i", "s"))) {
            String by = merge.inner(x, y).columnCount() == 5 ? "'i'" : "c('i', 's')";
            String call = "sorted(merge(plain(x), plain(y), by = " + by;
            cases.add(call + "))", inputs, () -> Bioc.sort(merge.inner(x, y)));
            cases.add(call + ", all.x = TRUE))", inputs, () -> Bioc.sort(merge.left(x, y)));
            cases.add(call + ", all.y = TRUE))", inputs, () -> Bioc.sort(merge.right(x, y)));
            cases.add(call + ", all = TRUE))", inputs, () -> Bioc.sort(merge.outer(x, y)));
        }
        cases.add(
                "sorted(merge(merge(plain(x), plain(z), all = TRUE), plain(y[1]), all = TRUE))",
                inputs,
                () -> Bioc.sort(Merge.on("i").outer(x, z, y.withoutColumns("s", "d"))));
    }

    private void splitAndGroup() {
        BiocFrame x = draw.flat(1 + draw.size());
        Factor f = x.factor("f");
        Map<String, ?> inputs = Map.of("x", x);
        cases.add("split(x, x$f)", inputs, () -> CompressedList.split(x, f));
        cases.add("base::split(x$s, x$i)", inputs, () -> {
            CompressedList<StringList> list = CompressedList.split(x.strings("s"), x.column("i"));
            return NamedList.copyOf(list.stream().toList()).withNames(list.names());
        });
        cases.add(
                "base::unsplit(base::split(x$d, x$f), x$f)",
                inputs,
                () -> CompressedList.split(x.doubles("d"), f).unsplit(f));
        cases.add(
                "as.vector(tapply(x$d, addNA(factor(x$f), ifany = TRUE), sum))",
                inputs,
                () -> GroupedFrame.by(x, "f")
                        .aggregate("total", g -> g.doubles("d").sum())
                        .summary()
                        .column("total"));
    }

    private void withinElements() {
        int length = 1 + draw.size();
        CompressedIntegerList i =
                CompressedIntegerList.from(draw.list(length, draw::integers)).withNames(draw.names(length));
        CompressedDoubleList d = CompressedDoubleList.from(draw.list(length, draw::doubles));
        CompressedBooleanList b = CompressedBooleanList.from(draw.list(length, draw::booleans));
        CompressedStringList s = CompressedStringList.from(draw.list(length, draw::strings));
        Positions at = draw.positions(length);
        Map<String, ?> inputs = Map.of("i", i, "d", d, "b", b, "s", s, "at", Differential.fromOne(at));
        cases.add("c(i[at], i)", inputs, () -> Bioc.combine(i.take(at), i));
        cases.add("lengths(i)", inputs, i::lengths);
        cases.add("sum(i)", inputs, i::sum);
        cases.add("sum(d, na.rm = TRUE)", inputs, () -> d.dropMissingWithin().sum());
        cases.add("each(d, function(e) sum(e) / length(e), 0)", inputs, d::mean);
        cases.add("replace(min(i), lengths(i) == 0, NA)", inputs, i::min);
        cases.add("replace(max(d), lengths(d) == 0, NA)", inputs, d::max);
        cases.add("each(b, any, NA)", inputs, b::any);
        cases.add("each(b, all, NA)", inputs, b::all);
        cases.add("lapply(s, sort, na.last = TRUE, method = 'radix')", inputs, s::sortWithin);
        cases.add("unique(i)", inputs, i::uniqueWithin);
        cases.add("d[which(d > 0)]", inputs, () -> d.filterWithin(flat -> flat.isGreaterThan(0)));
        cases.add("endoapply(s, rev)", inputs, () -> s.map(Bioc::reverse));
        cases.add(
                "unstrsplit(s[!is.na(s)], '+')",
                inputs,
                () -> s.dropMissingWithin().join("+"));
    }
}
