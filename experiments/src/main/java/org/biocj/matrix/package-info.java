/** Dense, sparse and lazy matrices. */
package org.biocj.matrix;
