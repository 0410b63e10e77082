/** Leaves the long vectors that a caller does not want in the file. */
package org.biocj.rds.partial;
