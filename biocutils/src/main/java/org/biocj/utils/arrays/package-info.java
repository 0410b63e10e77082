/** The loops over bare arrays behind the typed lists: copying, summing and parsing. They know no list type. */
package org.biocj.utils.arrays;
