package org.biocj.frame;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.biocj.frame.spi.RecordStorage;
import org.biocj.utils.Column;
import org.biocj.utils.spi.ListView;
import org.jspecify.annotations.Nullable;

/** A component that is a record with a column type of its own, such as a genomic range. */
record StoredRecordCodec<R, C extends Column>(RecordStorage<R, C> storage, String path) implements FieldCodec {
    private static final List<RecordStorage<?, ?>> STORAGES =
            ServiceLoader.load(RecordStorage.class, StoredRecordCodec.class.getClassLoader()).stream()
                    .<RecordStorage<?, ?>>map(ServiceLoader.Provider::get)
                    .toList();

    static Optional<FieldCodec> of(Class<?> type, String path) {
        return STORAGES.stream()
                .filter(storage -> storage.recordType() == type)
                .findFirst()
                .map(storage -> new StoredRecordCodec<>(storage, path));
    }

    @Override
    public Column encode(List<@Nullable Object> values) {
        return storage.pack(
                new ListView<>(values.size(), row -> storage.recordType().cast(values.get(row))));
    }

    @Override
    public List<? extends @Nullable Object> decode(Column column) {
        return storage.unpack(ColumnPaths.cast(path, column, storage.columnType()));
    }
}
