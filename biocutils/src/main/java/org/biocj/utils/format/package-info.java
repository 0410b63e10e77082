/** The door through which every file format is read and written. */
package org.biocj.utils.format;
