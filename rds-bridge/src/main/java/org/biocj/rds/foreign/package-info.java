/** Converts Seurat objects, eSets and other containers to experiments, on request. */
package org.biocj.rds.foreign;
