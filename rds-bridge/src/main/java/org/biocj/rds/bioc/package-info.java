/** The mappings for Bioconductor's classes, from S4Vectors to SingleCellExperiment. */
package org.biocj.rds.bioc;
