package org.biocj.conformance.matrix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.biocj.conformance.Differential;
import org.biocj.contracts.Grid;
import org.biocj.matrix.Axis;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Margin;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Subscript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatricesAgainstRTest {
    private static final String PRELUDE = """
            library(Matrix)
            tolerance <- 1e-12
            view <- function(x) {
              if (is.list(x)) return(lapply(x, view))
              if (is.null(dim(x))) return(list(as.numeric(x), as.character(names(x))))
              cells <- as.matrix(x)
              list(is(x, "sparseMatrix"), dim(x), typeof(cells), as.vector(cells), as.character(rownames(x)), as.character(colnames(x)))
            }
            # Matrix takes no missing positions, and decides by other rules what stays sparse.
            stored <- function(x, sparse) if (sparse) as(as(x, "generalMatrix"), "CsparseMatrix") else x
            cells <- function(x) as.matrix(x) + 0
            pick <- function(x, rows) stored(`rownames<-`(as.matrix(x)[match(rows, rownames(x)), , drop = FALSE], rows), isS4(x))
            lines <- function(x, margin, f) setNames(vapply(seq_len(dim(x)[margin]), function(i) f(if (margin == 1) cells(x)[i, ] else cells(x)[, i]), 0), dimnames(x)[[margin]])
            """;

    private final Random random = new Random(20);
    private final Differential cases = new Differential(PRELUDE);

    @Test
    void randomOperations(@TempDir Path folder) throws IOException {
        for (int round = 0; round < 100; round++) {
            Matrix x = matrix(random.nextInt(7), random.nextInt(7), random.nextBoolean());
            UnaryOperator<Matrix> form = random.nextBoolean() ? Matrix::lazy : UnaryOperator.identity();
            reshape(x, form);
            arithmetic(x);
            statistics(x, form.apply(x).byRow(), Axis.ROWS);
            statistics(x, x.transpose().realize().transpose().byColumn(), Axis.COLUMNS);
            byNames(form);
            triplets();
        }
        Matrix tall = SparseMatrix.copyOf(Grid.random(random, 200, 5, 0.1));
        cases.add("x[c(91, 4, 91), ]", Map.of("x", tall), () -> tall.subsetRows(Subscript.positions(90, 3, 90)));
        Matrix awkward = DenseMatrix.of(
                4, 3, DoubleList.of(1e9 + 0.1, 1e17, 1 / 0.0, Double.NaN, 1e9 + 0.2, 1, 0, 1, 1e9 + 0.4, -1e17, 2, 0));
        statistics(awkward, awkward.byRow(), Axis.ROWS);
        cases.judgeOrReplay(folder, "matrices");
    }

    private Matrix matrix(int rows, int columns, boolean sparse) {
        DoubleList cells = Grid.random(random, rows, columns, random.nextBoolean() ? 0.1 : 0)
                .values();
        AtomicList<?, ?> values = switch (random.nextInt(sparse ? 2 : 3)) {
            case 0 -> cells.map(x -> x / 7);
            case 1 -> cells.isGreaterThan(0);
            default -> Bioc.cast(cells, IntegerList.class);
        };
        Matrix dense =
                DenseMatrix.of(rows, columns, values).withRowNames(names(rows)).withColumnNames(names(columns));
        return sparse ? SparseMatrix.copyOf(dense) : dense;
    }

    private Names names(int count) {
        return count == 0 || random.nextInt(3) == 0 ? Names.NONE : distinct(count);
    }

    private Names distinct(int count) {
        return Names.copyOf(
                random.ints(0, 8).distinct().limit(count).mapToObj(i -> "n" + i).toList());
    }

    private Positions positions(int length, boolean withMissing) {
        return Positions.adopt(
                length,
                length == 0
                        ? new int[0]
                        : random.ints(random.nextInt(9), withMissing ? -1 : 0, length)
                                .toArray());
    }

    private void reshape(Matrix x, UnaryOperator<Matrix> form) {
        Positions i = positions(x.rowCount(), !x.isSparse());
        Positions j = positions(x.columnCount(), !x.isSparse());
        cases.add(
                "x[i, j, drop = FALSE]",
                Map.of("x", x, "i", Differential.fromOne(i), "j", Differential.fromOne(j)),
                () -> form.apply(x).take(i).takeColumns(j).realize());
        cases.add("t(x)", Map.of("x", x), () -> x.transpose().realize());
        Matrix below = matrix(1 + random.nextInt(3), x.columnCount(), random.nextBoolean());
        Matrix beside = matrix(x.rowCount(), 1 + random.nextInt(3), random.nextBoolean());
        String bind = "stored(%s(as.matrix(x), as.matrix(y)) + 0, isS4(x) || isS4(y))";
        cases.add(
                bind.formatted("rbind"),
                Map.of("x", x, "y", below),
                () -> Bioc.combineRows(form.apply(x), below).map(v -> v).realize());
        cases.add(
                bind.formatted("cbind"),
                Map.of("x", x, "y", beside),
                () -> Bioc.combineColumns(form.apply(x), beside).map(v -> v).realize());
        cases.add(
                "cbind(x, x)",
                Map.of("x", x),
                () -> Bioc.combineColumns(form.apply(x), x).realize());
        cases.add(
                "rbind(x, x)",
                Map.of("x", x),
                () -> Bioc.combineRows(form.apply(x), x).realize());
        if (!x.isSparse() && !beside.isSparse()) {
            cases.add(
                    "cbind(x, y)",
                    Map.of("x", x, "y", beside),
                    () -> Bioc.combineColumns(form.apply(x), beside).realize());
        }
        Factor groups = Bioc.subset(
                Factor.of("b", "a", "c"),
                Positions.adopt(3, random.ints(x.columnCount(), -1, 3).toArray()));
        cases.add(
                "lapply(split(seq_len(ncol(x)), g), function(j) x[, j, drop = FALSE])",
                Map.of("x", x, "g", groups),
                () -> NamedList.copyOf(Bioc.splitColumns(x, groups)));
    }

    private void arithmetic(Matrix x) {
        Matrix y = matrix(x.rowCount(), x.columnCount(), random.nextBoolean())
                .withRowNames(x.rowNames())
                .withColumnNames(x.columnNames());
        DoubleList f = DoubleList.adopt(random.doubles(x.columnCount(), 0.5, 2).toArray());
        Positions j = positions(x.columnCount(), false);
        cases.add(
                "stored(cells(x) + 1, FALSE)",
                Map.of("x", x),
                () -> x.map(1, Double::sum).realize());
        cases.add(
                "stored(cells(x) - cells(y), isS4(x) && isS4(y))",
                Map.of("x", x, "y", y),
                () -> x.zip(y, (a, b) -> a - b).realize());
        cases.add(
                "stored(log1p(abs(t(t(cells(x)) / f))), isS4(x))[, j, drop = FALSE]",
                Map.of("x", x, "f", f, "j", Differential.fromOne(j)),
                () -> x.map(Axis.COLUMNS, f, (v, size) -> Math.log1p(Math.abs(v / size)))
                        .takeColumns(j)
                        .realize());
    }

    private void statistics(Matrix x, Margin strict, Axis axis) {
        for (boolean skip : new boolean[] {false, true}) {
            Margin margin = skip ? strict.skipMissing() : strict;
            Map<String, ?> inputs =
                    Map.of("x", x, "m", IntegerList.of(axis.ordinal() + 1), "skip", BooleanList.of(skip));
            cases.add("lines(x, m, function(v) sum(v, na.rm = skip))", inputs, margin::sums);
            cases.add("(if (m == 1) rowMeans else colMeans)(cells(x), na.rm = skip)", inputs, margin::means);
            cases.add(
                    "lines(x, m, function(v) var(v - c(v[is.finite(v)], 0)[1], na.rm = skip))",
                    inputs,
                    margin::variances);
            cases.add(
                    "lines(x, m, function(v) sum(v != 0, na.rm = skip))",
                    inputs,
                    () -> Bioc.cast(margin.nonZeroCounts(), IntegerList.class));
        }
    }

    private void byNames(UnaryOperator<Matrix> form) {
        boolean sparse = random.nextBoolean();
        Matrix x = matrix(4, 2, sparse).withRowNames(distinct(4));
        Matrix y = matrix(3, 3, sparse).withRowNames(distinct(3));
        String bind = "{ r <- %s(rownames(x), rownames(y)); cbind(pick(x, r), pick(y, r)) }";
        Map<String, ?> inputs = Map.of("x", x, "y", y);
        cases.add(
                bind.formatted("union"),
                inputs,
                () -> Bioc.combineColumnsRelaxed(List.of(form.apply(x), y)).realize());
        cases.add(
                bind.formatted("union"),
                inputs,
                () -> Bioc.combineRowsRelaxed(
                                List.of(x.transpose().realize(), y.transpose().realize()))
                        .transpose()
                        .realize());
        cases.add(
                bind.formatted("intersect"),
                inputs,
                () -> Matrix.combineColumnsOnSharedRows(List.of(form.apply(x), y))
                        .realize());
    }

    private void triplets() {
        int count = random.nextInt(20);
        IntegerList i = IntegerList.adopt(random.ints(count, 0, 4).toArray());
        IntegerList j = IntegerList.adopt(random.ints(count, 0, 3).toArray());
        DoubleList v = Grid.random(random, count, 1, 0.1).values();
        Map<String, ?> inputs = Map.of("i", i, "j", j, "v", v);
        String made = "sparseMatrix(i + 1, j + 1, x = v, dims = c(4, 3))";
        SparseMatrix matrix = SparseMatrix.fromTriplets(4, 3, i, j, v);
        cases.add(made, inputs, () -> matrix);
        cases.add(
                "t(" + made + ")",
                inputs,
                () -> SparseMatrix.fromRows(4, matrix.columnPointers(), matrix.rowIndices(), matrix.values()));
    }
}
