/**
 * Folders of R, h5ad and 10x files in Apache Spark: the data source "biocj" ({@link org.biocj.spark.BiocJSource}), jobs
 * over many samples ({@link org.biocj.spark.Samples}), and conversions ({@link org.biocj.spark.BiocSpark}).
 */
@NullMarked
package org.biocj.spark;

import org.jspecify.annotations.NullMarked;
