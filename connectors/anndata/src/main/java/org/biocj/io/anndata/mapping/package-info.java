/**
 * Restates an experiment as AnnData's slots, and back, without reading or writing. What AnnData has no type for becomes
 * plain values, and a hint in {@code uns/biocj} says how to put them together again.
 */
package org.biocj.io.anndata.mapping;
