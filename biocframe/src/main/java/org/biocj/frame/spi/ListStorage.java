package org.biocj.frame.spi;

import java.util.Optional;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;

/** How a column of lists is stored. The compressed lists build on frames, so they plug in here. */
public interface ListStorage {
    /**
     * The elements of a list column, laid end to end.
     *
     * @param values the rows of all elements
     * @param lengths the length of each element; missing for a missing one
     */
    record Flat(Column values, IntegerList lengths) {}

    /** A column with a row for each element. */
    Column pack(Flat flat);

    /** The elements of a column, if it is of this storage's kind. */
    Optional<Flat> unpack(Column column);
}
