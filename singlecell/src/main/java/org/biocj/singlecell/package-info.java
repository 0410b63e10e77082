/** A single-cell analysis; start at {@link org.biocj.singlecell.Analysis}. */
package org.biocj.singlecell;
