package org.biocj.conformance;

import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Inputs;
import org.biocj.utils.Positions;

/** A user's own column type, written on the public API alone: a lower and an upper bound for each row. */
public record Interval(DoubleList low, DoubleList high) implements Column {
    @Override
    public int length() {
        return low.length();
    }

    @Override
    public Interval take(Positions rows) {
        return new Interval(low.take(rows), high.take(rows));
    }

    @Override
    public Interval concatenate(Inputs<?> inputs) {
        Inputs<Interval> all = inputs.as(Interval.class);
        return new Interval(
                all.part("low", Interval::low).combineRows(),
                all.part("high", Interval::high).combineRows());
    }

    @Override
    public boolean isMissing(int row) {
        return low.isMissing(row);
    }

    @Override
    public String cell(int row) {
        return isMissing(row) ? "NA" : "[" + low.cell(row) + ", " + high.cell(row) + "]";
    }
}
