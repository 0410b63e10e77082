/**
 * The values that everything else is built from: typed lists with R's missing values, factors, names, and the
 * operations that work on all of them.
 *
 * <pre>{@code
 * DoubleList depth = DoubleList.of(12, DoubleList.MISSING, 30, 7);
 * DoubleList deep = Bioc.subset(depth, Subscript.mask(depth.isAtLeast(10))); // [12.0, 30.0]
 * }</pre>
 *
 * <ul>
 * <li>The lists, such as {@link org.biocj.utils.DoubleList}, {@link org.biocj.utils.StringList} and
 *     {@link org.biocj.utils.Factor}, hold the values.
 * <li>{@link org.biocj.utils.Bioc} subsets, combines, sorts, matches and splits any {@link org.biocj.utils.Column}.
 * <li>A {@link org.biocj.utils.Subscript} chooses rows or columns.
 * </ul>
 *
 * <p>Throughout BiocJ, objects are immutable and safe to share between threads, so a method such as {@code withNames}
 * returns a changed copy. Positions count from 0. A getter given a position out of range throws
 * {@link java.lang.IndexOutOfBoundsException}. An unknown name, a subscript that does not fit, and parts of different
 * lengths give an {@link java.lang.IllegalArgumentException} that names the offending value.
 */
package org.biocj.utils;
