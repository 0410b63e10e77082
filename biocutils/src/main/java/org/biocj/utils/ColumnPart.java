package org.biocj.utils;

import org.jspecify.annotations.Nullable;

/**
 * One of the {@linkplain Column#parts parts} of a record-like column, such as the starts of ranges.
 *
 * @param name what files call the part; null only for a frame's column whose name is missing
 * @param values a column with as many rows as the whole
 */
public record ColumnPart(@Nullable String name, Column values) {}
