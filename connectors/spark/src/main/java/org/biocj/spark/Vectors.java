package org.biocj.spark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.apache.spark.unsafe.types.UTF8String;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** Shows {@linkplain PlainColumns plain columns} to Spark. Whatever can fail does so here, and not when a row is read. */
final class Vectors {
    /** About as many as a long holds in microseconds. */
    private static final double MOST_SECONDS = 9.2e12;

    private Vectors() {}

    /** The column as a type that holds it without loss. */
    static ColumnVector of(Column column, DataType type, String path) {
        if (column instanceof BooleanList && IntStream.range(0, column.length()).allMatch(column::isMissing)) {
            return new ColumnView(type, column);
        } else if (type instanceof StructType struct && column instanceof BiocFrame frame) {
            return struct(frame, struct, path);
        } else if (type instanceof ArrayType array && column instanceof CompressedList<?> list) {
            return array(list, array, path);
        }
        try {
            Scalar scalar =
                    Scalar.of(type).orElseThrow(() -> new IllegalArgumentException("it is " + column.typeName()));
            return scalar(Bioc.cast(column, scalar.list()), scalar);
        } catch (IllegalArgumentException e) {
            throw new ProblemException(
                    Problem.of(e).at(PlainColumns.label(path) + " cannot be read as " + type.simpleString()), e);
        }
    }

    private static ColumnVector struct(BiocFrame frame, StructType type, String path) {
        List<ColumnVector> children = Stream.of(type.fields())
                .map(field -> of(
                        Fields.find(frame, field).orElseGet(() -> BooleanList.missing(frame.rowCount())),
                        field.dataType(),
                        path + "." + field.name()))
                .toList();
        return new ColumnView(type, frame.rowCount(), row -> false) {
            @Override
            public ColumnVector getChild(int ordinal) {
                return children.get(ordinal);
            }
        };
    }

    private static ColumnVector array(CompressedList<?> list, ArrayType type, String path) {
        ColumnVector content = of(list.unlist(), type.elementType(), path);
        Partitioning parts = list.partitioning();
        return new ColumnView(type, list) {
            @Override
            public @Nullable ColumnarArray getArray(int row) {
                return isNullAt(row)
                        ? null
                        : new ColumnarArray(content, parts.start(row), parts.end(row) - parts.start(row));
            }
        };
    }

    private static ColumnVector scalar(Column column, Scalar scalar) {
        DataType type = scalar.type();
        return switch (scalar) {
            case BOOLEAN -> booleans((BooleanList) column);
            case INTEGER -> integers(type, (IntegerList) column);
            case LONG -> longs(type, (LongList) column);
            case DOUBLE -> doubles((DoubleList) column);
            case STRING -> strings((StringList) column);
            case DATE -> integers(type, Bioc.cast(((DateList) column).epochDays(), IntegerList.class));
            case INSTANT -> longs(type, micros(((InstantList) column).epochSeconds()));
            case DURATION -> longs(type, micros(((DurationList) column).amounts()));
        };
    }

    private static LongList micros(DoubleList seconds) {
        long[] micros = new long[seconds.length()];
        for (int i = 0; i < micros.length; i++) {
            double time = seconds.getOrElse(i, 0);
            if (Math.abs(time) >= MOST_SECONDS) {
                throw new IllegalArgumentException("row " + i + " has " + time + " seconds");
            }
            double whole = Math.floor(time);
            micros[i] = seconds.isMissing(i)
                    ? LongList.MISSING
                    : ((long) whole) * Scalar.MICROS_PER_SECOND + Math.round((time - whole) * 1e6);
        }
        return LongList.adopt(micros);
    }

    private static ColumnVector booleans(BooleanList values) {
        return new ColumnView(DataTypes.BooleanType, values) {
            @Override
            public boolean getBoolean(int row) {
                return values.getOrElse(row, false);
            }
        };
    }

    private static ColumnVector integers(DataType type, IntegerList values) {
        return new ColumnView(type, values) {
            @Override
            public int getInt(int row) {
                return values.getOrElse(row, 0);
            }
        };
    }

    private static ColumnVector longs(DataType type, LongList values) {
        return new ColumnView(type, values) {
            @Override
            public long getLong(int row) {
                return values.getOrElse(row, 0);
            }
        };
    }

    private static ColumnVector strings(StringList values) {
        return new ColumnView(DataTypes.StringType, values) {
            @Override
            public @Nullable UTF8String getUTF8String(int row) {
                return UTF8String.fromString(values.getOrNull(row));
            }
        };
    }

    private static ColumnVector doubles(DoubleList values) {
        double[] copy = new double[values.length()];
        values.copyTo(0, copy, 0, copy.length);
        return doubles(copy);
    }

    /** A view of a buffer. R's NA is null, and any other NaN stays NaN. */
    static ColumnVector doubles(double[] values) {
        return new ColumnView(DataTypes.DoubleType, values.length, row -> DoubleList.isMissingValue(values[row])) {
            @Override
            public double getDouble(int row) {
                return values[row];
            }
        };
    }

    /** A view of a buffer of positions among names, none of which is missing. */
    static ColumnVector coded(Names names, int[] codes) {
        UTF8String[] texts = new UTF8String[names.length()];
        Arrays.setAll(texts, i -> UTF8String.fromString(names.get(i)));
        return new ColumnView(DataTypes.StringType, codes.length, row -> false) {
            @Override
            public UTF8String getUTF8String(int row) {
                return texts[codes[row]];
            }
        };
    }
}
