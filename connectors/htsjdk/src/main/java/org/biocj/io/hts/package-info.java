/** Indexed genomes, and adapters between ranges and htsjdk's types. */
package org.biocj.io.hts;
