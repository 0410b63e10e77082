/** What readers and writers of large matrices share: sweeps over lines, packed columns and transposition. */
package org.biocj.matrix.spi;
