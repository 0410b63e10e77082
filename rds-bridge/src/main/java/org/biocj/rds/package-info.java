/** Reads and writes R's files; start at {@link org.biocj.rds.Rds}. */
package org.biocj.rds;
