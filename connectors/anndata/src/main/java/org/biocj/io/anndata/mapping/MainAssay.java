package org.biocj.io.anndata.mapping;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.elements.Slots;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;

/**
 * Tells whether X is still the assay that was written. scanpy normalizes and scales X in place, and the result must not
 * come back as "counts". A few lines are sampled. With the same cells and genes they must have the same sum; after a
 * subset, the same sort of values.
 */
final class MainAssay {
    /** The entry of uns in which zellkonverter looks for the name of X. */
    static final String NAME_ENTRY = "X_name";

    private static final int LINES = 8;
    private static final String SORT = "sort";
    private static final String LAYOUT = "layout";
    private static final String SUM = "sum";
    private static final String LOGGED = "log1p";
    private static final String ZEROS = "zeros";

    private MainAssay() {}

    static Hint fingerprint(Matrix x, Slots slots) {
        Axis axis = x.isSparse() ? x.fastAxis() : Axis.COLUMNS;
        Matrix lines = axis == Axis.COLUMNS ? x : x.transpose();
        Matrix first = lines.takeColumns(Positions.range(lines.columnCount(), 0, Math.min(LINES, lines.columnCount())));
        double[] cells = Arrays.stream(first.transpose().toDoubleRows(0))
                .flatMapToDouble(Arrays::stream)
                .filter(cell -> cell != 0 && Double.isFinite(cell))
                .toArray();
        String sort = cells.length == 0
                ? ZEROS
                : Arrays.stream(cells).anyMatch(cell -> cell < 0)
                        ? "signed"
                        : Arrays.stream(cells).allMatch(cell -> cell == Math.rint(cell)) ? "counts" : "positive";
        return Hint.NONE
                .with(SORT, sort)
                .with(LAYOUT, axis + " " + digest(slots.obs()) + " " + digest(slots.var()))
                .with(
                        SUM,
                        Long.toHexString(
                                Double.doubleToLongBits(Arrays.stream(cells).reduce(0, Double::sum))))
                .with(LOGGED, slots.uns().names().contains(LOGGED));
    }

    static boolean matches(Hint then, Matrix x, Slots slots) {
        Hint now = fingerprint(x, slots);
        if (then.text(LAYOUT).equals(now.text(LAYOUT))) {
            return then.text(SUM).equals(now.text(SUM));
        }
        return (then.has(LOGGED) || !now.has(LOGGED))
                && (now.text(SORT).equals(then.text(SORT)) || now.text(SORT).equals(ZEROS));
    }

    private static String digest(BiocFrame table) {
        Names names = table.rowNames();
        return Integer.toHexString(IntStream.range(0, table.rowCount())
                .map(row -> Objects.hashCode(names.isPresent() ? names.getOrNull(row) : String.valueOf(row)))
                .reduce(1, (hash, name) -> 31 * hash + name));
    }
}
