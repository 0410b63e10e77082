package org.biocj.spark;

import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;

/** Collects Spark's values of one type into a column. A value that the column would change is an error. */
abstract class ColumnBuilder {
    /** Adds a value that is not null. */
    abstract void add(SpecializedGetters from, int ordinal);

    abstract void addMissing();

    abstract Column build();

    final void addAny(SpecializedGetters from, int ordinal) {
        if (from.isNullAt(ordinal)) {
            addMissing();
        } else {
            add(from, ordinal);
        }
    }

    /** The next rows as a frame. They may be one object that changes. */
    static BiocFrame frame(StructType schema, Iterator<InternalRow> rows, long most, Notices notices) {
        Struct frame = new Struct(schema, "", notices);
        while (frame.rowCount < most && rows.hasNext()) {
            frame.addRow(rows.next());
        }
        return frame.build();
    }

    /** As {@link #frame}, for all rows. The column row_name gives the row names, unless only some rows have one. */
    static BiocFrame table(StructType schema, Iterator<InternalRow> rows, Notices notices) {
        BiocFrame frame = frame(schema, rows, Long.MAX_VALUE, notices);
        int position = frame.columnNames().indexOf(Tables.ROW_NAME);
        if (position < 0 || !(frame.column(position) instanceof StringList names)) {
            return frame;
        }
        BiocFrame rest = frame.subsetColumns(Subscript.positions(position).complement());
        int known = Bioc.dropMissing(names).length();
        return known == 0 ? rest : known == names.length() ? rest.withRowNames(Names.from(names)) : frame;
    }

    private static ColumnBuilder of(DataType type, String path, Notices notices) {
        if (type instanceof UserDefinedType<?> own) {
            return of(own.sqlType(), path, notices);
        } else if (type instanceof StructType struct) {
            return new Struct(struct, path + ".", notices);
        } else if (type instanceof ArrayType array) {
            return arrays(of(array.elementType(), path, notices));
        } else if (type instanceof MapType map) {
            return maps(of(map.keyType(), path + ".key", notices), of(map.valueType(), path + ".value", notices));
        } else if (type.equals(DataTypes.BinaryType)) {
            return binaries();
        }
        return ScalarBuilders.of(type, PlainColumns.label(path), notices);
    }

    private static ColumnBuilder arrays(ColumnBuilder content) {
        return new Lists(content::build) {
            @Override
            int addContent(SpecializedGetters from, int ordinal) {
                return content.addAll(from.getArray(ordinal));
            }
        };
    }

    private static ColumnBuilder maps(ColumnBuilder keys, ColumnBuilder values) {
        return new Lists(() -> BiocFrame.builder()
                .column("key", keys.build())
                .column("value", values.build())
                .build()) {
            @Override
            int addContent(SpecializedGetters from, int ordinal) {
                keys.addAll(from.getMap(ordinal).keyArray());
                return values.addAll(from.getMap(ordinal).valueArray());
            }
        };
    }

    private static ColumnBuilder binaries() {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        return new Lists(() -> RawList.adopt(content.toByteArray())) {
            @Override
            int addContent(SpecializedGetters from, int ordinal) {
                byte[] bytes = from.getBinary(ordinal);
                content.writeBytes(bytes);
                return bytes.length;
            }
        };
    }

    private int addAll(ArrayData elements) {
        for (int i = 0; i < elements.numElements(); i++) {
            addAny(elements, i);
        }
        return elements.numElements();
    }

    /** A null struct is a row of missing values. */
    private static final class Struct extends ColumnBuilder {
        private final String[] names;
        private final List<ColumnBuilder> columns;
        private int rowCount;

        Struct(StructType type, String prefix, Notices notices) {
            names = type.fieldNames();
            columns = Stream.of(type.fields())
                    .map(field -> of(field.dataType(), prefix + field.name(), notices))
                    .toList();
        }

        void addRow(InternalRow row) {
            for (int i = 0; i < names.length; i++) {
                columns.get(i).addAny(row, i);
            }
            rowCount = Math.incrementExact(rowCount);
        }

        @Override
        void add(SpecializedGetters from, int ordinal) {
            addRow(from.getStruct(ordinal, names.length));
        }

        @Override
        void addMissing() {
            columns.forEach(ColumnBuilder::addMissing);
            rowCount++;
        }

        @Override
        BiocFrame build() {
            BiocFrame.Builder frame = BiocFrame.builder().rowCount(rowCount);
            for (int i = 0; i < names.length; i++) {
                frame.column(names[i], columns.get(i).build());
            }
            return frame.build();
        }
    }

    private abstract static class Lists extends ColumnBuilder {
        private final Supplier<Column> content;
        private final IntegerList.Builder lengths = IntegerList.builder();
        private final IntStream.Builder elements = IntStream.builder();
        private int elementCount;

        Lists(Supplier<Column> content) {
            this.content = content;
        }

        /** Adds one element's values to the content, and counts them. */
        abstract int addContent(SpecializedGetters from, int ordinal);

        @Override
        void add(SpecializedGetters from, int ordinal) {
            lengths.add(addContent(from, ordinal));
            elements.add(elementCount++);
        }

        @Override
        void addMissing() {
            elements.add(Positions.MISSING);
        }

        @Override
        Column build() {
            return CompressedList.of(content.get(), Partitioning.fromLengths(lengths.build()))
                    .take(Positions.adopt(elementCount, elements.build().toArray()));
        }
    }
}
