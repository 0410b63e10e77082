package org.biocj.frame.spi;

import java.util.List;
import org.biocj.utils.Column;
import org.jspecify.annotations.Nullable;

/**
 * A record that has a column type of its own, and so does not become a nested frame. The ranges build on frames, so they plug
 * in here.
 *
 * @param <R> the record
 * @param <C> the column that holds such records
 */
public interface RecordStorage<R, C extends Column> {
    /** The class of the record. */
    Class<R> recordType();

    /** The class of the column. */
    Class<C> columnType();

    /** A column with a row for each record; missing for null. */
    C pack(List<@Nullable R> records);

    /** The record of each row; null for a missing one. */
    List<@Nullable R> unpack(C column);
}
