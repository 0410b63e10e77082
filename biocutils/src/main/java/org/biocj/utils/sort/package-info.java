/** The sorting algorithms behind {@code Bioc.order}. They move row numbers by numeric keys, and know no list type. */
package org.biocj.utils.sort;
