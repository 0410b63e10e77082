/** A page to look at data in a browser. Start at {@link org.biocj.report.Report}. */
package org.biocj.report;
