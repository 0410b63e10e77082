/** Tables whose columns are any kind of column, and joins of them. */
package org.biocj.frame;
