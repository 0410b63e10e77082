/** Labelling cells by their rank correlation with references. Not exported. */
package org.biocj.singlecell.labels;
