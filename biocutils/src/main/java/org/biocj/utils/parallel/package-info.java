/** Runs all of BiocJ's parallel work, within one allowance of threads. */
package org.biocj.utils.parallel;
