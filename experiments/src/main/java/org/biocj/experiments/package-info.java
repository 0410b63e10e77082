/** Assays together with data about their rows and columns. */
package org.biocj.experiments;
