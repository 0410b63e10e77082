package org.biocj.frame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.biocj.frame.spi.ListStorage;
import org.biocj.frame.spi.ListStorage.Flat;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** A List component is a compressed list where that module is present, and otherwise a plain list of columns. */
record ListCodec(FieldCodec element, String path) implements FieldCodec {
    static final Optional<ListStorage> COMPRESSED = ServiceLoader.load(
                    ListStorage.class, ListCodec.class.getClassLoader())
            .findFirst();

    @Override
    public Column encode(List<@Nullable Object> values) {
        if (COMPRESSED.isEmpty()) {
            return NamedList.copyOf(values.stream()
                    .map(list -> list == null ? null : element.encode(new ArrayList<>((List<?>) list)))
                    .toList());
        }
        List<@Nullable Object> flat = new ArrayList<>();
        IntegerList.Builder lengths = IntegerList.builder();
        for (Object value : values) {
            if (value instanceof List<?> list) {
                flat.addAll(list);
                lengths.add(list.size());
            } else {
                lengths.addMissing();
            }
        }
        return COMPRESSED.get().pack(new Flat(element.encode(flat), lengths.build()));
    }

    @Override
    public List<? extends @Nullable Object> decode(Column column) {
        if (column instanceof NamedList list) {
            return IntStream.range(0, list.length())
                    .mapToObj(i -> list.isMissing(i) ? null : frozen(element.decode(list.get(i, Column.class))))
                    .toList();
        }
        Flat flat = COMPRESSED
                .flatMap(storage -> storage.unpack(column))
                .orElseThrow(() -> new IllegalArgumentException("toRecords: column " + Text.quote(path) + " is "
                        + column.typeName() + ", but a list is expected"));
        List<? extends @Nullable Object> values = element.decode(flat.values());
        List<@Nullable Object> lists = new ArrayList<>();
        for (int i = 0, start = 0; i < column.length(); start += flat.lengths().getOrElse(i++, 0)) {
            lists.add(
                    flat.lengths().isMissing(i)
                            ? null
                            : frozen(
                                    values.subList(start, start + flat.lengths().get(i))));
        }
        return lists;
    }

    private static List<?> frozen(List<?> values) {
        return Collections.unmodifiableList(new ArrayList<>(values));
    }
}
