/** Cells as points: the search for neighbours, and k-means. Not exported. */
package org.biocj.singlecell.points;
