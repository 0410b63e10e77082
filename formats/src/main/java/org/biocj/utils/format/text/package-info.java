/** Opens and writes text files, whatever their encoding and compression. */
package org.biocj.utils.format.text;
