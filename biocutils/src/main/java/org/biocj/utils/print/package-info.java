/** Prints columns as tables. */
package org.biocj.utils.print;
