package org.biocj.conformance.kernel;

import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.conformance.Differential;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Complex;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.Factor;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.Rle;
import org.biocj.utils.SortKey;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded random operations on every type of list, judged by base R and S4Vectors. */
class GenericsAgainstRTest {
    /** Each helper states one of the differences that docs/from-r.md lists. */
    private static final String PRELUDE = """
            library(S4Vectors)
            invisible(Sys.setlocale("LC_COLLATE", "C"))
            view <- function(x) {
              if (is.complex(x)) x[is.na(x) & !is.nan(x)] <- NA
              if (is(x, "Rle")) return(list(runValue(x), runLength(x)))
              if (length(x) == 0) names(x) <- NULL
              x
            }
            missing <- function(x) unname(if (is.list(x)) vapply(x, is.null, NA) else is.na(x) & !is.nan(unclass(x)))
            key <- function(x) if (is.factor(x) || is.list(x)) x else as.vector(unclass(x))
            distinct <- function(x) x[!duplicated(key(x))]
            ranks <- function(x) if (is.raw(x)) as.integer(x) else x
            counts <- function(x) { t <- table(x, exclude = NA); setNames(as.vector(t), names(t)) }
            """;

    private enum Kind {
        BOOLEAN,
        INTEGER,
        DOUBLE,
        STRING,
        FACTOR,
        ORDERED,
        COMPLEX,
        RAW,
        DATE,
        INSTANT,
        DURATION
    }

    private static final List<Kind> NUMBERS = List.of(Kind.BOOLEAN, Kind.INTEGER, Kind.DOUBLE, Kind.COMPLEX);
    private static final StringList LEVELS = StringList.of("mid", "low", "unused", "high");

    private final Random random = new Random(3);
    private final Differential r = new Differential(PRELUDE);
    private Map<String, ?> inputs = Map.of();

    @Test
    void agreesWithR(@TempDir Path folder) throws IOException {
        for (int round = 0; round < 6; round++) {
            int length = round < 2 ? round : 3 + random.nextInt(8);
            for (Kind kind : Kind.values()) {
                AtomicList<?, ?> x = list(kind, length);
                choosing(x, list(kind, random.nextInt(5)));
                matching(x, list(kind, random.nextInt(5)));
                ordering(x, list(Kind.DOUBLE, length));
                comparing(x, list(kind, random.nextBoolean() ? 1 : length));
                if (kind.compareTo(Kind.ORDERED) < 0) {
                    runs(Bioc.<Column>repeat(x, integers(length, 4)), kind);
                }
            }
            choosing(
                    NamedList.copyOf(Stream.generate(() -> random.nextInt(4) == 0 ? null : list(Kind.STRING, 2))
                            .limit(length)
                            .toList()),
                    NamedList.of(LEVELS));
            logic((BooleanList) list(Kind.BOOLEAN, length), (BooleanList) list(Kind.BOOLEAN, length));
            factors((Factor) list(Kind.FACTOR, length), (StringList) list(Kind.STRING, length));
            NUMBERS.forEach(kind -> promoting(list(kind, length), list(NUMBERS.get(random.nextInt(4)), length)));
            casts(integers(length, 2), (IntegerList) list(Kind.INTEGER, length));
        }
        r.judgeOrReplay(folder, "generics");
    }

    private void check(String expression, Supplier<?> operation) {
        r.add(expression, inputs, () -> {
            Object result = operation.get();
            return result instanceof Positions positions ? Differential.fromOne(positions) : result;
        });
    }

    private void choosing(Column x, Column y) {
        Positions rows = draw(x.length(), x.length() == 0 ? 0 : y.length());
        BooleanList mask = (BooleanList) list(Kind.BOOLEAN, x.length());
        IntegerList times = integers(x.length(), 3);
        int n = random.nextInt(5);
        inputs = Map.of("x", x, "y", y, "i", Differential.fromOne(rows), "m", mask, "k", times, "n", IntegerList.of(n));
        check("x[i]", () -> Bioc.subset(x, rows));
        check("x[!seq_along(x) %in% i]", () -> Bioc.subset(x, rows.complement()));
        check("x[which(m)]", () -> Bioc.subset(x, Subscript.mask(mask)));
        check("if ('a' %in% names(x)) x['a'] else stop()", () -> Bioc.subset(x, Subscript.names("a")));
        check("x[i] <- y[seq_along(i)]; x", () -> Bioc.assign(x, rows, Bioc.head(y, rows.length())));
        check("head(x, n)", () -> Bioc.head(x, n));
        check("tail(x, n)", () -> Bioc.tail(x, n));
        check("rep(x, n)", () -> Bioc.repeat(x, n));
        check("rep(x, k)", () -> Bioc.repeat(x, times));
        check("rev(x)", () -> Bioc.reverse(x));
        check("missing(x)", () -> Bioc.isMissing(x));
        check("x[!missing(x)]", () -> Bioc.dropMissing(x));
        if (x.length() > 0 && y.length() > 0) {
            check("c(x, y, x)", () -> Bioc.combine(x, y, x));
        }
    }

    private void matching(Column x, Column y) {
        inputs = Map.of("x", x, "y", y);
        check("match(key(x), key(y))", () -> Bioc.match(x, y));
        check("key(x) %in% key(y)", () -> Bioc.isIn(x, y));
        check("duplicated(x)", () -> Bioc.duplicated(x));
        check("distinct(x)", () -> Bioc.unique(x));
        check("unname(distinct(c(x, y)))", () -> unnamed(Bioc.union(x, y)));
        check("distinct(c(x, unname(y)[0])[key(x) %in% key(y)])", () -> Bioc.intersect(x, unnamed(y)));
        check("distinct(c(x, unname(y)[0])[!key(x) %in% key(y)])", () -> Bioc.setDiff(x, unnamed(y)));
    }

    private void ordering(Column x, Column y) {
        inputs = Map.of("x", x, "y", y);
        check("x[order(ranks(x))]", () -> Bioc.sort(x));
        if (!(x instanceof ComplexList)) {
            check("order(ranks(x), y)", () -> Bioc.order(x, y));
            check(
                    "order(ranks(x), y, decreasing = c(TRUE, FALSE), method = 'radix')",
                    () -> Bioc.order(SortKey.descending(x), SortKey.ascending(y)));
        }
        if (x instanceof BooleanList
                || x instanceof IntegerList
                || x instanceof DoubleList
                || x instanceof StringList
                || x instanceof DateList) {
            check("factor(x)", () -> Bioc.factorize(x));
            check("counts(factor(x))", () -> Bioc.table(x));
        }
    }

    private void comparing(AtomicList<?, ?> x, AtomicList<?, ?> y) {
        // R's comparisons of factors drop the names, and by an order that a factor lacks they only warn.
        String result = x instanceof Factor
                ? "setNames(%s, if (is.null(names(x)) && length(x) == length(y)) names(y) else names(x))"
                : "%s";
        inputs = Map.of("x", x, "y", y);
        check(
                result.formatted(x instanceof Factor ? "as.character(x) == as.character(y)" : "x == y"),
                () -> x.isEqualTo(y));
        if (x instanceof Factor factor ? factor.isOrdered() : !(x instanceof ComplexList)) {
            check(result.formatted("x < y"), () -> x.isLessThan(y));
            check(result.formatted("x <= y"), () -> x.isAtMost(y));
            check(result.formatted("x > y"), () -> x.isGreaterThan(y));
            check(result.formatted("x >= y"), () -> x.isAtLeast(y));
        }
    }

    private void logic(BooleanList x, BooleanList y) {
        inputs = Map.of("x", x, "y", y);
        check("x & y", () -> x.and(y));
        check("x | y", () -> x.or(y));
        check("!x", x::not);
        check("unname(which(x))", () -> Bioc.which(x));
        check("c(any(x, na.rm = TRUE), all(x, na.rm = TRUE))", () -> BooleanList.of(x.anyTrue(), x.allTrue()));
    }

    private void promoting(AtomicList<?, ?> x, AtomicList<?, ?> y) {
        inputs = Map.of("x", x, "y", y);
        check("c(x, y)", () -> Bioc.<Column>combine(x, y));
        check("match(x, y)", () -> Bioc.match(x, y));
        check("x == y", () -> x.isEqualTo(y));
    }

    private void casts(IntegerList bits, IntegerList x) {
        inputs = Map.of("b", bits, "x", x);
        check("as.logical(b)", () -> Bioc.cast(bits, BooleanList.class));
        check("as.raw(b)", () -> Bioc.cast(bits, RawList.class));
        check("storage.mode(x) <- 'double'; x", () -> Bioc.cast(x, DoubleList.class));
        check("storage.mode(x) <- 'complex'; x", () -> Bioc.cast(x, ComplexList.class));
        check("storage.mode(x) <- 'double'; x", () -> Bioc.cast(Bioc.cast(x, LongList.class), DoubleList.class));
        check(
                "as.integer(x * 2)",
                () -> Bioc.cast(Bioc.cast(unnamed(x), DoubleList.class).map(v -> v * 2), IntegerList.class));
    }

    private void factors(Factor x, StringList text) {
        StringList merged = StringList.of("p", "q", "p", "r");
        Factor ordered = x.withOrdered(true);
        inputs = Map.of("x", x, "s", text, "o", ordered, "merged", merged);
        check("droplevels(x)", x::dropUnusedLevels);
        check("factor(x, rev(levels(x)))", () -> x.withLevels(Bioc.reverse(LEVELS)));
        check(
                "factor(x, c(levels(x), NA), exclude = NULL)",
                () -> x.withLevels(Bioc.combine(LEVELS, StringList.of((String) null))));
        check("levels(x) <- merged; x", () -> x.renameLevels(merged));
        check("as.integer(x) - 1L", () -> unnamed(x.codes()));
        check("counts(x)", () -> Bioc.table(x));
        check("c(x, factor(s))", () -> Bioc.combine(x, Bioc.cast(text, Factor.class)));
        check("c(setNames(as.character(x), names(x)), s)", () -> Bioc.<Column>combine(x, text));
        check("o > 'low'", () -> unnamed(ordered.isGreaterThan("low")));
        check("x == 'absent'", () -> unnamed(x.isEqualTo("absent")));
        check("o[] <- 'high'; o", () -> Bioc.assign(ordered, Subscript.all(), Factor.of("high")));
    }

    private void runs(Column plain, Kind kind) {
        Rle<Column> x = Rle.encode(plain);
        Rle<Column> y = Rle.encode(list(kind, 3));
        Positions rows = draw(x.length(), x.length());
        IntegerList times = integers(x.length(), 3);
        int n = x.length() / 2;
        inputs = Map.of(
                "v",
                unnamed(plain),
                "x",
                x,
                "y",
                y,
                "i",
                Differential.fromOne(rows),
                "k",
                times,
                "n",
                IntegerList.of(n));
        check("Rle(v)", () -> x);
        check("decode(x)", x::decode);
        check("x[i]", () -> x.take(rows));
        check("tail(x, n)", () -> Bioc.tail(x, n));
        check("c(x, y)", () -> Bioc.combine(x, y));
        check("rev(x)", () -> Bioc.reverse(x));
        check("rep(x, 2)", () -> Bioc.repeat(x, 2));
        check("Rle(rep(v, k))", () -> Bioc.repeat(x, times));
        check("v[seq_len(n)] <- decode(y)[1]; Rle(v)", () -> Bioc.assign(x, Subscript.range(0, n), Bioc.head(y, 1)));
        check("Rle(unique(v))", () -> Bioc.unique(x));
        check("match(decode(y), v)", () -> Bioc.match(y, x));
        check("Rle(v[order(v)])", () -> Bioc.sort(x));
        check("counts(if (is.factor(v)) v else factor(v))", () -> Bioc.table(x));
    }

    private static Column unnamed(Column list) {
        return ((Named) list).withNames(Names.NONE);
    }

    private Positions draw(int sourceLength, int count) {
        return Positions.adopt(
                sourceLength,
                IntStream.generate(() -> random.nextInt(sourceLength))
                        .limit(count)
                        .toArray());
    }

    private IntegerList integers(int length, int bound) {
        return IntegerList.adopt(random.ints(length, 0, bound).toArray());
    }

    /** Draws from a few values, so that they repeat. Half of the lists have names, and all are windows. */
    private AtomicList<?, ?> list(Kind kind, int length) {
        AtomicList<?, ?> pool = pool(kind);
        AtomicList<?, ?> list =
                pool.take(draw(pool.length(), length + 1)).take(Positions.range(length + 1, 1, length + 1));
        return length == 0 || random.nextBoolean()
                ? list
                : list.withNames(Names.of("a", "b", "c", "").take(draw(4, length)));
    }

    private static AtomicList<?, ?> pool(Kind kind) {
        DoubleList times = DoubleList.of(-400, 0, 19_000, DoubleList.MISSING);
        Factor factor = Factor.of("low", "mid", "high", null).withLevels(LEVELS);
        return switch (kind) {
            case BOOLEAN -> BooleanList.copyOf(Arrays.asList(true, false, null));
            case INTEGER -> IntegerList.of(-70_000, 0, 1, 2, 10, IntegerList.MISSING);
            case DOUBLE ->
                DoubleList.of(-1.5, -0.0, 0, 1, 1.0 / 3, 1e5, Double.POSITIVE_INFINITY, Double.NaN, DoubleList.MISSING);
            case STRING -> StringList.of("a", "B", "", "low", "é", "遺", null);
            case FACTOR -> factor;
            case ORDERED -> factor.withOrdered(true);
            case COMPLEX -> ComplexList.of(new Complex(1, 0), new Complex(1, -2), new Complex(-3, 5), null);
            case RAW -> RawList.of((byte) 0, (byte) 7, (byte) 200);
            case DATE -> DateList.fromEpochDays(times);
            case INSTANT -> InstantList.fromEpochSeconds(times).withZone("UTC");
            case DURATION -> DurationList.fromAmounts(times, ChronoUnit.HOURS);
        };
    }
}
