/** What experiments need to know of a frame, and users do not. */
package org.biocj.frame.internal;
