/** The Variant Call Format, versions 4.0 to 4.5. */
package org.biocj.io.hts.vcf;
