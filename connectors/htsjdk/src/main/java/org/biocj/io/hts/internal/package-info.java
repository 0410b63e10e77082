/** What the readers of genomes, variants and reads share. It is not exported. */
package org.biocj.io.hts.internal;
