/** Compression: gzip, bzip2, xz and zstd, read ahead and written in parallel. */
package org.biocj.utils.format.codec;
