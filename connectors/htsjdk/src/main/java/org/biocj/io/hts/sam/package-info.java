/** Aligned reads from SAM, BAM and CRAM files, and their counts for each gene. */
package org.biocj.io.hts.sam;
