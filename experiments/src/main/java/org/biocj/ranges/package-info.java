/** Ranges of integers and on genomes. Coordinates are 1-based and closed. */
package org.biocj.ranges;
