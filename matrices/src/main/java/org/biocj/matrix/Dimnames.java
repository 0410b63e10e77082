package org.biocj.matrix;

import java.util.function.Function;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;

/** The names of a matrix, and what rides along on it. */
record Dimnames(Names rows, Names columns, Extras extras) {
    static final Dimnames NONE = new Dimnames(Names.NONE, Names.NONE, Extras.NONE);

    static Dimnames of(TwoWay source) {
        return new Dimnames(source.rowNames(), source.columnNames(), Extras.on(source));
    }

    /** For a matrix of other values that is made from this one, such as "a computed matrix". */
    static Dimnames converted(Matrix source, String kind) {
        return of(source).withExtras(Extras.on(source).afterConversion(kind));
    }

    /** For a copy in memory. A view only stands in for that copy, so what rides on it passes on. */
    static Dimnames ofCopy(Matrix source, String kind) {
        return source instanceof LazyView
                ? of(source)
                : of(source).withExtras(Extras.on(source).afterRepacking(kind));
    }

    static Dimnames ofRowsCombined(Inputs<? extends TwoWay> inputs) {
        Names columns = firstPresent(inputs, TwoWay::columnNames);
        return new Dimnames(
                inputs.combineNames(TwoWay::rowNames, TwoWay::rowCount), columns, Extras.combine(Along.ROWS, inputs));
    }

    static Dimnames ofColumnsCombined(Inputs<? extends TwoWay> inputs) {
        Names columns = inputs.combineNames(TwoWay::columnNames, TwoWay::columnCount);
        return new Dimnames(firstPresent(inputs, TwoWay::rowNames), columns, Extras.combine(Along.COLUMNS, inputs));
    }

    private static Names firstPresent(Inputs<? extends TwoWay> inputs, Function<TwoWay, Names> names) {
        return inputs.list().stream()
                .map(names)
                .filter(Names::isPresent)
                .findFirst()
                .orElse(Names.NONE);
    }

    Dimnames withRows(Names names, int count) {
        return new Dimnames(names.requireLength("withRowNames", count), columns, extras);
    }

    Dimnames withColumns(Names names, int count) {
        return new Dimnames(rows, names.requireLength("withColumnNames", count), extras);
    }

    Dimnames withExtras(Extras newExtras) {
        return new Dimnames(rows, columns, newExtras);
    }

    Dimnames takeRows(Positions positions) {
        return new Dimnames(rows.take(positions), columns, extrasAfter(Along.ROWS, positions));
    }

    Dimnames takeColumns(Positions positions) {
        return new Dimnames(rows, columns.take(positions), extrasAfter(Along.COLUMNS, positions));
    }

    private Extras extrasAfter(Along along, Positions taken) {
        return taken.isAllOf(taken.sourceLength()) ? extras : extras.afterTaking(along, taken);
    }

    boolean sameNames(Dimnames other) {
        return rows.equals(other.rows) && columns.equals(other.columns);
    }
}
