package org.biocj.io.arrow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.biocj.utils.format.FormatOptions;

/** What a schema says beyond the values, and a frame does not keep. A write over the file would destroy it. */
final class Unkept {
    private final Set<String> keys = new TreeSet<>();
    private final List<String> retyped = new ArrayList<>();

    private Unkept() {}

    static void tell(List<Field> fields, Map<String, String> metadata, FormatOptions options) {
        Unkept found = new Unkept();
        found.keys.addAll(SchemaNotes.foreignKeys(metadata));
        fields.forEach(field -> found.add(field, field.getName()));
        if (!found.keys.isEmpty()) {
            options.skip("the schema's metadata is skipped: " + String.join(", ", found.keys));
        }
        if (!found.retyped.isEmpty()) {
            int others = found.retyped.size() - 1;
            options.skip("the Arrow type of column \"" + found.retyped.get(0) + "\""
                    + (others == 0 ? "" : " and of " + others + " more") + " is not kept");
        }
    }

    private void add(Field field, String column) {
        keys.addAll(SchemaNotes.foreignKeys(field));
        if (!keepsType(field) && !retyped.contains(column)) {
            retyped.add(column);
        }
        field.getChildren().forEach(child -> add(child, column));
    }

    /** The layouts of text and lists count as one type, and so do the units of a time. */
    private static boolean keepsType(Field field) {
        ArrowType type = field.getType();
        return switch (type.getTypeID()) {
            case Utf8, LargeUtf8, Utf8View -> true;
            case Decimal, Binary, LargeBinary, BinaryView, FixedSizeBinary, Time, Map -> false;
            default ->
                field.getDictionary() == null && (keepsWidth(type) || SchemaNotes.hasType(field, SchemaNotes.RAW));
        };
    }

    private static boolean keepsWidth(ArrowType type) {
        if (type instanceof ArrowType.Int whole) {
            return whole.getIsSigned() && whole.getBitWidth() >= Integer.SIZE;
        }
        return !(type instanceof ArrowType.FloatingPoint real) || real.getPrecision() == FloatingPointPrecision.DOUBLE;
    }
}
