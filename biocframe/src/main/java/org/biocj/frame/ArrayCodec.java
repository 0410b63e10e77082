package org.biocj.frame;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.Column;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** An array component is stored as a List of its elements is. */
record ArrayCodec(Class<?> elementType, ListCodec lists) implements FieldCodec {
    @Override
    public Column encode(List<@Nullable Object> arrays) {
        List<@Nullable Object> values = new ArrayList<>(arrays.size());
        for (Object array : arrays) {
            values.add(array == null ? null : toList(array));
        }
        return lists.encode(values);
    }

    @Override
    public List<? extends @Nullable Object> decode(Column column) {
        List<@Nullable Object> arrays = new ArrayList<>(column.length());
        for (Object value : lists.decode(column)) {
            arrays.add(value instanceof List<?> list ? toArray(list, arrays.size()) : null);
        }
        return arrays;
    }

    private static List<?> toList(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(i -> Array.get(array, i))
                .toList();
    }

    private Object toArray(List<?> list, int row) {
        Object array = Array.newInstance(elementType, list.size());
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i) == null && elementType.isPrimitive()) {
                throw new IllegalArgumentException("toRecords: column " + Text.quote(lists.path())
                        + " has a missing value in row " + row + ", which an array of " + elementType
                        + " cannot hold; use the boxed type");
            }
            Array.set(array, i, list.get(i));
        }
        return array;
    }
}
