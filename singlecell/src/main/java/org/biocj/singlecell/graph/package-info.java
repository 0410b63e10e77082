/** Weighted graphs of cells, and their communities. Not exported. */
package org.biocj.singlecell.graph;
