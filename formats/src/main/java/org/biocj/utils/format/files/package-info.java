/** Replaces files and folders all at once, or not at all. */
package org.biocj.utils.format.files;
