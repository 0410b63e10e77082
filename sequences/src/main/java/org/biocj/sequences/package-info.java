/**
 * Columns of DNA, RNA or protein sequences: {@link org.biocj.sequences.XStringSet}.
 *
 * <p>Places within a sequence count from 1 and include both ends, as genomic coordinates do. Rows count from 0, as everywhere
 * in BiocJ.
 */
package org.biocj.sequences;
