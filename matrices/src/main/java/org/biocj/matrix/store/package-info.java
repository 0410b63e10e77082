/** Runs of numbers, packed in the heap or in a temporary file. */
package org.biocj.matrix.store;
