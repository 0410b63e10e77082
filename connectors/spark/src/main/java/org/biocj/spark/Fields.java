package org.biocj.spark;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.utils.Column;
import org.biocj.utils.Notices;

/**
 * The Spark fields of {@linkplain PlainColumns plain columns}. Spark needs names that differ by more than case, so some
 * columns are renamed. Such a field's metadata says which column it stands for.
 */
final class Fields {
    private static final String NAME = "biocj.name";
    private static final String EARLIER_USES = "biocj.earlierUses";

    private Fields() {}

    /** A field of text for each of the added names, and then one for each column. */
    static StructType of(BiocFrame frame, List<String> added, Notices notices) {
        List<String> names = frame.columnNames().values().stream().toList();
        Set<String> taken = added.stream().map(Fields::fold).collect(Collectors.toCollection(HashSet::new));
        BitSet kept = new BitSet();
        for (int i = 0; i < names.size(); i++) {
            kept.set(i, !names.get(i).isEmpty() && taken.add(fold(names.get(i))));
        }
        List<StructField> fields = new ArrayList<>();
        added.forEach(name -> fields.add(DataTypes.createStructField(name, DataTypes.StringType, true)));
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            MetadataBuilder origin = new MetadataBuilder();
            if (!kept.get(i)) {
                origin.putString(NAME, name).putLong(EARLIER_USES, Collections.frequency(names.subList(0, i), name));
                name = freeName(name, taken);
                notices.note(PlainColumns.label(names.get(i)) + " is called \"" + name
                        + "\", because Spark needs names that differ by more than case");
            }
            fields.add(DataTypes.createStructField(name, type(frame.column(i), notices), true, origin.build()));
        }
        return DataTypes.createStructType(fields);
    }

    private static String freeName(String name, Set<String> taken) {
        for (int number = name.isEmpty() ? 1 : 2; ; number++) {
            String candidate = (name.isEmpty() ? "unnamed" : name) + "_" + number;
            if (taken.add(fold(candidate))) {
                return candidate;
            }
        }
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static DataType type(Column column, Notices notices) {
        if (column instanceof BiocFrame frame) {
            return of(frame, List.of(), notices);
        } else if (column instanceof CompressedList<?> list) {
            return DataTypes.createArrayType(type(list.unlist(), notices));
        }
        return Stream.of(Scalar.values())
                .filter(scalar -> scalar.list().isInstance(column))
                .findFirst()
                .orElseThrow()
                .type();
    }

    /** The name that a field's column has in the files. */
    static String columnName(StructField field) {
        return field.metadata().contains(NAME) ? field.metadata().getString(NAME) : field.name();
    }

    /** The column that a field stands for, if this frame has it. */
    static Optional<Column> find(BiocFrame frame, StructField field) {
        String name = columnName(field);
        return IntStream.range(Math.max(0, frame.columnNames().indexOf(name)), frame.columnCount())
                .filter(i -> name.equals(frame.columnNames().getOrNull(i)))
                .skip(field.metadata().contains(EARLIER_USES) ? field.metadata().getLong(EARLIER_USES) : 0)
                .mapToObj(frame::column)
                .findFirst();
    }
}
