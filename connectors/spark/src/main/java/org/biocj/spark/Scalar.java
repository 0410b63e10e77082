package org.biocj.spark;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.DurationList;
import org.biocj.utils.InstantList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.StringList;

/** The types of single values that BiocJ and Spark share. */
enum Scalar {
    BOOLEAN(BooleanList.class),
    INTEGER(IntegerList.class),
    LONG(LongList.class),
    DOUBLE(DoubleList.class),
    STRING(StringList.class),
    DATE(DateList.class),
    INSTANT(InstantList.class),
    DURATION(DurationList.class);

    /** Spark counts instants and durations in microseconds. */
    static final long MICROS_PER_SECOND = 1_000_000;

    private final Class<? extends Column> list;

    Scalar(Class<? extends Column> list) {
        this.list = list;
    }

    static Optional<Scalar> of(DataType type) {
        return Stream.of(values()).filter(scalar -> scalar.type().equals(type)).findFirst();
    }

    Class<? extends Column> list() {
        return list;
    }

    DataType type() {
        return switch (this) {
            case BOOLEAN -> DataTypes.BooleanType;
            case INTEGER -> DataTypes.IntegerType;
            case LONG -> DataTypes.LongType;
            case DOUBLE -> DataTypes.DoubleType;
            case STRING -> DataTypes.StringType;
            case DATE -> DataTypes.DateType;
            case INSTANT -> DataTypes.TimestampType;
            case DURATION -> DataTypes.createDayTimeIntervalType();
        };
    }
}
