package org.biocj.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/**
 * The columns and the rows that Spark wants.
 *
 * @param isInferred whether the schema comes from the files, and not from the user
 */
record Query(StructType schema, List<Filter> filters, boolean isInferred) implements Serializable {
    /** All filters on one column of text, as one test. */
    Predicate<@Nullable String> filterOn(String column) {
        return filters.stream()
                .flatMap(filter -> TextFilters.of(filter, column).stream())
                .reduce(text -> true, Predicate::and);
    }

    /** Which of so many rows pass the filters on the column of their names. */
    Positions select(String column, Names names, int count) {
        Predicate<@Nullable String> wanted = filterOn(column);
        int[] rows = IntStream.range(0, count)
                .filter(row -> wanted.test(names.getOrNull(row)))
                .toArray();
        return rows.length == count ? Positions.range(count, 0, count) : Positions.adopt(count, rows);
    }
}
