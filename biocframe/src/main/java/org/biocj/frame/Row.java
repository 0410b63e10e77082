package org.biocj.frame;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.internal.Text;

/**
 * A view of one row of a frame. Columns are named as in {@link BiocFrame#column(String)}. A getter fails with
 * {@link NoSuchElementException} at a missing value, so ask {@link #isMissing} first.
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
