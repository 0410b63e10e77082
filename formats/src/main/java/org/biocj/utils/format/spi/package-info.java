/** What the author of a format builds on. */
package org.biocj.utils.format.spi;
