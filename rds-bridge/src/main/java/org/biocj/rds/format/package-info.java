/** Offers R's files to {@code Formats}. */
package org.biocj.rds.format;
