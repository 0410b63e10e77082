package org.biocj.io.arrow.internal;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.arrow.vector.FieldVector;
import org.biocj.utils.Column;

/** Gathers one field over all batches. The column's type is chosen at the end, when every value is known. */
record Decoder(Consumer<FieldVector> add, Supplier<Column> finish) {
    /** Copies one row, which may be null. */
    interface RowReader {
        void read(FieldVector vector, int row);
    }

    static Decoder byRow(RowReader reader, Supplier<Column> finish) {
        return new Decoder(
                vector -> {
                    for (int row = 0, rows = vector.getValueCount(); row < rows; row++) {
                        reader.read(vector, row);
                    }
                },
                finish);
    }

    Decoder map(UnaryOperator<Column> change) {
        return new Decoder(add, () -> change.apply(finish.get()));
    }
}
