/** The kernel ({@link org.biocj.utils.Column}), the typed lists, and the generics ({@link org.biocj.utils.Bioc}). */
package org.biocj.utils;
