package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.hdf5.file.Datatype;
import org.biocj.io.hdf5.file.Hdf5Output;
import org.biocj.io.hdf5.file.Node;
import org.biocj.io.hdf5.file.Values;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Writes AnnData's encodings of tables and dictionaries, and of any value within them. */
record AnnDataElements(Hdf5Output file, AnnDataArrays arrays, Losses losses) {
    /** The attribute that lists a table's columns takes 16 bytes for each, and HDF5 allows it 64 KiB. */
    private static final int MOST_COLUMNS = 4000;

    /** The same limit holds for the type of a record, where a field takes its name and less than 100 bytes. */
    private static final int MOST_FIELD_BYTES = 60_000;

    private static final int FIELD_BYTES = 100;

    /** Writes one entry of a dictionary, or leaves it out. */
    interface Entry {
        Optional<Node> write(String path, @Nullable Object value) throws IOException;
    }

    Node dictionary(String path, NamedList entries, Entry entry) throws IOException {
        Node group = arrays.encoded(Node.group(), "dict");
        List<String> keys = MemberNames.ofEntries(path, entries.names(), entries.length(), losses);
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            entry.write(path + "/" + key, entries.getOrNull(i)).ifPresent(node -> group.put(key, node));
        }
        return group;
    }

    /** A table. Without row names, its index counts from 0, as anndata's does. */
    Node table(String path, BiocFrame frame) throws IOException {
        Optional<String> indexName = indexName(frame);
        BiocFrame flat = losses.flatten(path, indexName.isPresent() ? frame.withMetadata(NamedList.EMPTY) : frame);
        List<String> keys = MemberNames.ofColumns(path, flat.columnNames(), losses);
        String indexKey = MemberNames.ofIndex(path, indexName.orElse(MemberNames.INDEX), keys, losses);
        if (keys.size() > MOST_COLUMNS) {
            losses.leave("the " + Text.count(keys.size() - MOST_COLUMNS, "column") + " of " + path + " from "
                    + Text.quote(keys.get(MOST_COLUMNS)) + " on");
            keys = keys.subList(0, MOST_COLUMNS);
        }
        List<String> index = frame.rowNames().isPresent()
                ? losses.labels("the index of " + path, frame.rowNames().values())
                : IntStream.range(0, frame.rowCount()).mapToObj(String::valueOf).toList();
        Node table = arrays.encoded(Node.group(), "dataframe")
                .attribute(MemberNames.INDEX, arrays.word(indexKey))
                .attribute("column-order", keys.isEmpty() ? Values.of(Datatype.FLOAT64) : file.text(keys))
                .put(indexKey, arrays.encoded(file.dataset(file.text(index)), "string-array"));
        Map<String, Node> groups = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            int slash = key.indexOf('/');
            Node home =
                    slash < 0 ? table : groups.computeIfAbsent(key.substring(0, slash), name -> newGroup(table, name));
            home.put(key.substring(slash + 1), arrays.vector(path + "/" + key, (AtomicList<?, ?>) flat.column(i)));
        }
        return table;
    }

    /** The name that reading noted, if the frame's metadata holds nothing else. */
    private static Optional<String> indexName(BiocFrame frame) {
        return frame.metadata().names().equals(Names.of(AnnDataNames.INDEX_NAME))
                        && frame.metadata().getOrNull(0) instanceof StringList name
                        && name.length() == 1
                ? Optional.ofNullable(name.getOrNull(0))
                : Optional.empty();
    }

    private static Node newGroup(Node parent, String name) {
        Node group = Node.group();
        parent.put(name, group);
        return group;
    }

    /** An entry of obsm or varm, which has a row for each of these names. */
    Optional<Node> aligned(String path, @Nullable Object value, Names rows) throws IOException {
        if (value instanceof Matrix matrix) {
            return Optional.of(arrays.matrix(path, matrix, rows));
        } else if (value instanceof BiocFrame frame) {
            losses.leaveNames("the row names of " + path, frame.rowNames(), rows);
            return Optional.of(table(path, frame.withRowNames(rows)));
        } else if (value instanceof AtomicList<?, ?> list && AnnDataArrays.isPlain(list)) {
            losses.leaveExtras(path, list);
            return Optional.of(arrays.vector(path, list));
        } else if (value instanceof DenseArray<?>) {
            return anything(path, value);
        } else if (value instanceof Column column && !column.parts().isEmpty()) {
            return aligned(path, losses.flatten(path, column), rows);
        }
        losses.leave(path, value);
        return Optional.empty();
    }

    /** An entry of uns. */
    Optional<Node> anything(String path, @Nullable Object value) throws IOException {
        if (value instanceof NamedList list) {
            losses.leaveExtras(path, list);
            return Optional.of(dictionary(path, list, this::anything));
        } else if (value instanceof CompressedList<?> lists) {
            losses.leaveExtras(path, lists);
            if (lists.metadata().length() > 0 || lists.elementMetadata().columnCount() > 0) {
                losses.leave("the metadata of " + path);
            }
            return anything(path, NamedList.copyOf(lists.stream().toList()).withNames(lists.names()));
        } else if (value instanceof Rle<?> runs) {
            return anything(path, runs.decode());
        } else if (value instanceof AtomicList<?, ?> list) {
            return Optional.of(vector(path, list));
        } else if (value instanceof Matrix matrix) {
            return Optional.of(arrays.matrix(path, matrix, Names.NONE));
        } else if (value instanceof BiocFrame frame) {
            return Optional.of(fitsRecords(frame) ? records(path, frame) : table(path, frame));
        } else if (value instanceof Column column && !column.parts().isEmpty()) {
            return Optional.of(table(path, losses.flatten(path, column)));
        } else if (value instanceof DenseArray<?> array && AnnDataArrays.isPlain(array.values())) {
            return Optional.of(array(path, array));
        }
        Optional<Node> none = value == null ? arrays.none(path) : Optional.empty();
        if (none.isPresent()) {
            return none;
        }
        Optional<AtomicList<?, ?>> scalar = scalar(value);
        if (scalar.isEmpty()) {
            losses.leave(path, value);
            return Optional.empty();
        }
        return Optional.of(vector(path, scalar.get()));
    }

    private static Optional<AtomicList<?, ?>> scalar(@Nullable Object value) {
        if (value instanceof String text) {
            return Optional.of(StringList.of(text));
        } else if (value instanceof Boolean flag) {
            return Optional.of(BooleanList.of(flag));
        } else if (value instanceof Integer || value instanceof Long) {
            return Optional.of(LongList.of(((Number) value).longValue()));
        } else if (value instanceof Double || value instanceof Float) {
            return Optional.of(DoubleList.of(((Number) value).doubleValue()));
        }
        return Optional.empty();
    }

    /** R has no scalars, and Python's settings mostly are. Only a table has room for names. */
    private Node vector(String path, AtomicList<?, ?> given) throws IOException {
        BiocFrame flat = losses.flatten(path, given);
        if (flat.rowNames().isPresent()) {
            return table(path, flat);
        }
        AtomicList<?, ?> list = (AtomicList<?, ?>) flat.column(0);
        return arrays.isScalar(path, list) ? arrays.array(path, list) : arrays.vector(path, list);
    }

    private static boolean fitsRecords(BiocFrame frame) {
        return !frame.rowNames().isPresent()
                && frame.rowCount() > 0
                && frame.columnCount() > 0
                && frame.columns().stream().allMatch(AnnDataArrays::isPlain)
                && frame.columnNames().values().asList().stream()
                                .mapToLong(name ->
                                        FIELD_BYTES + 3L * String.valueOf(name).length())
                                .sum()
                        < MOST_FIELD_BYTES;
    }

    /** A record array, which is what scanpy wants of its marker tables. */
    private Node records(String path, BiocFrame frame) throws IOException {
        BiocFrame flat = losses.flatten(path, frame);
        List<String> keys = MemberNames.ofFields(path, flat.columnNames(), losses);
        Map<String, Values> fields = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            fields.put(keys.get(i), arrays.values(path + "/" + keys.get(i), (AtomicList<?, ?>) flat.column(i)));
        }
        return arrays.encoded(file.dataset(Values.records(fields, frame.rowCount())), "rec-array");
    }

    /** R's first dimension runs fastest, and NumPy's last. */
    private Node array(String path, DenseArray<?> array) throws IOException {
        losses.leaveExtras(path, array);
        int[] sizes = array.dimensions().toArray();
        int count = array.values().length();
        int[] order = new int[count];
        int stride = count;
        for (int dimension = 0, step = 1; dimension < sizes.length && count > 0; step *= sizes[dimension++]) {
            losses.leaveNames("the names of " + path, array.names(dimension), Names.NONE);
            stride /= sizes[dimension];
            for (int i = 0; i < count; i++) {
                order[i] += i / stride % sizes[dimension] * step;
            }
        }
        AtomicList<?, ?> cells = (AtomicList<?, ?>) array.values().take(Positions.adopt(count, order));
        return arrays.array(path, cells, Arrays.stream(sizes).asLongStream().toArray());
    }
}
