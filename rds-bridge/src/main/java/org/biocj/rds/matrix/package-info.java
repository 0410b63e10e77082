/** The mappings for the matrices of the packages Matrix, SparseArray and DelayedArray. */
package org.biocj.rds.matrix;
