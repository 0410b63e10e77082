/**
 * Applies a {@link org.biocj.utils.format.select.Request} to a value: takes a part, converts its class, and chooses rows and
 * columns. Programs reach it through {@code Formats}; a format uses it directly only to serve a request itself.
 */
package org.biocj.utils.format.select;
