/** Finds the counts among the names, annotations and totals of a table, whichever format holds it. */
package org.biocj.utils.format.counts;
