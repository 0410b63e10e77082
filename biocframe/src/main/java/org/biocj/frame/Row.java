package org.biocj.frame;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.biocj.frame.spi.ListStorage.Flat;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A view of one row of a frame. Columns are named as in {@link BiocFrame#column(String)}. A getter fails with
 * {@link NoSuchElementException} at a missing value, so ask {@link #isMissing} first, or use the getter with a fallback.
 */
public final class Row {
    private final BiocFrame frame;
    private final int position;

    Row(BiocFrame frame, int position) {
        this.frame = frame;
        this.position = Objects.checkIndex(position, frame.rowCount());
    }

    /** The row's position in its frame. */
    public int position() {
        return position;
    }

    /** The row's name, if it has one. */
    public Optional<String> name() {
        return Optional.ofNullable(frame.rowNames().getOrNull(position));
    }

    /** Whether a cell is missing. */
    public boolean isMissing(String path) {
        return frame.column(path).isMissing(position);
    }

    /** A cell as a boolean. */
    public boolean getBoolean(String path) {
        return present(path) instanceof BooleanList list
                ? list.get(position)
                : get(path, BooleanList.class).get(0);
    }

    /** A cell as an integer. */
    public int getInt(String path) {
        return present(path) instanceof IntegerList list
                ? list.get(position)
                : get(path, IntegerList.class).get(0);
    }

    /** A cell as a long. */
    public long getLong(String path) {
        return present(path) instanceof LongList list
                ? list.get(position)
                : get(path, LongList.class).get(0);
    }

    /** A cell as a double. */
    public double getDouble(String path) {
        return present(path) instanceof DoubleList list
                ? list.get(position)
                : get(path, DoubleList.class).get(0);
    }

    /** A cell of text, or the label of a factor. */
    public String getString(String path) {
        Column column = present(path);
        if (column instanceof Factor factor) {
            return factor.get(position);
        }
        return column instanceof StringList list
                ? list.get(position)
                : get(path, StringList.class).get(0);
    }

    /** As {@link #getBoolean}, with a fallback for a missing cell. */
    public boolean getBooleanOrElse(String path, boolean fallback) {
        return isMissing(path) ? fallback : getBoolean(path);
    }

    /** As {@link #getInt}, with a fallback for a missing cell. */
    public int getIntOrElse(String path, int fallback) {
        return isMissing(path) ? fallback : getInt(path);
    }

    /** As {@link #getLong}, with a fallback for a missing cell. */
    public long getLongOrElse(String path, long fallback) {
        return isMissing(path) ? fallback : getLong(path);
    }

    /** As {@link #getDouble}, with a fallback for a missing cell. */
    public double getDoubleOrElse(String path, double fallback) {
        return isMissing(path) ? fallback : getDouble(path);
    }

    /** As {@link #getString}, with a fallback for a missing cell, or for a factor's level that is itself missing. */
    public String getStringOrElse(String path, String fallback) {
        return isMissing(path)
                ? fallback
                : Objects.requireNonNullElse(get(path, StringList.class).getOrNull(0), fallback);
    }

    /**
     * The cells by column name, in order, in an unmodifiable map. A missing cell is null. A single value is boxed, a
     * factor gives its label, a nested frame another map, and a list column its element. Any other cell, such as a range,
     * is a column of one row.
     *
     * @throws IllegalArgumentException if a column name repeats or is missing
     */
    public Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        for (int i = 0; i < frame.columnCount(); i++) {
            String name = frame.columnNames().getOrNull(i);
            if (name == null || cells.containsKey(name)) {
                throw new IllegalArgumentException(
                        "toMap: column " + i + " is named " + Text.quote(name) + ", but a distinct name is expected");
            }
            cells.put(name, boxed(frame.column(i), position));
        }
        return Collections.unmodifiableMap(cells);
    }

    private static @Nullable Object boxed(Column column, int row) {
        if (column.isMissing(row)) {
            return null;
        } else if (column instanceof AtomicList<?, ?> list) {
            return list.getOrNull(row);
        } else if (column instanceof BiocFrame nested) {
            return nested.row(row).toMap();
        } else if (column instanceof Rle<?> runs) {
            return boxed(runs.runValues(), runs.runOf(row));
        } else if (column instanceof NamedList list) {
            return list.getOrNull(row);
        }
        Column cell = column.take(Positions.range(column.length(), row, row + 1));
        return ListCodec.COMPRESSED
                .flatMap(storage -> storage.unpack(cell))
                .map(Flat::values)
                .orElse(cell);
    }

    /** A cell of any type, as a column of one row. */
    public <C extends Column> C get(String path, Class<C> type) {
        return ColumnPaths.cast(
                path, frame.column(path).take(Positions.range(frame.rowCount(), position, position + 1)), type);
    }

    private Column present(String path) {
        Column column = frame.column(path);
        if (column.isMissing(position)) {
            throw new NoSuchElementException("get: column " + Text.quote(path) + " is missing in row " + position);
        }
        return column;
    }

    @Override
    public String toString() {
        return "{"
                + Text.abridge(
                        frame.columnCount(),
                        i -> frame.columnNames().getOrNull(i) + "="
                                + frame.column(i).cell(position),
                        ", ")
                + "}";
    }
}
