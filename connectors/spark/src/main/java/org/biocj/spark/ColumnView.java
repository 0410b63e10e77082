package org.biocj.spark;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.apache.spark.sql.vectorized.ColumnarMap;
import org.apache.spark.unsafe.types.UTF8String;
import org.biocj.utils.Column;
import org.jspecify.annotations.Nullable;

/** One of Spark's column vectors over values that lie elsewhere. A subclass overrides the getter of its type. */
class ColumnView extends ColumnVector {
    private final int length;
    private final IntPredicate isNull;

    ColumnView(DataType type, int length, IntPredicate isNull) {
        super(type);
        this.length = length;
        this.isNull = isNull;
    }

    ColumnView(DataType type, Column column) {
        this(type, column.length(), column::isMissing);
    }

    @Override
    public void close() {}

    @Override
    public boolean hasNull() {
        return IntStream.range(0, length).anyMatch(isNull);
    }

    @Override
    public int numNulls() {
        return (int) IntStream.range(0, length).filter(isNull).count();
    }

    @Override
    public boolean isNullAt(int row) {
        return isNull.test(row);
    }

    // What follows is what Spark expects of a null.

    @Override
    public boolean getBoolean(int row) {
        return false;
    }

    @Override
    public byte getByte(int row) {
        return 0;
    }

    @Override
    public short getShort(int row) {
        return 0;
    }

    @Override
    public int getInt(int row) {
        return 0;
    }

    @Override
    public long getLong(int row) {
        return 0;
    }

    @Override
    public float getFloat(int row) {
        return 0;
    }

    @Override
    public double getDouble(int row) {
        return 0;
    }

    @Override
    public @Nullable ColumnarArray getArray(int row) {
        return null;
    }

    @Override
    public @Nullable ColumnarMap getMap(int row) {
        return null;
    }

    @Override
    public @Nullable Decimal getDecimal(int row, int precision, int scale) {
        return null;
    }

    @Override
    public @Nullable UTF8String getUTF8String(int row) {
        return null;
    }

    @Override
    public byte @Nullable [] getBinary(int row) {
        return null;
    }

    @Override
    public ColumnVector getChild(int ordinal) {
        return this;
    }
}
