/** Lists of longs that BiocJ counted, which files hold as integers. For the modules that count or write. */
package org.biocj.utils.counts;
