/** The mappings for base R's vectors, factors, times, arrays, lists and data frames. */
package org.biocj.rds.base;
