/** Helpers for text, sizes and files that all of BiocJ's modules share. They know no column type. */
package org.biocj.utils.internal;
