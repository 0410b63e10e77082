/** Merging batches by their mutual nearest neighbours. Not exported. */
package org.biocj.singlecell.correction;
