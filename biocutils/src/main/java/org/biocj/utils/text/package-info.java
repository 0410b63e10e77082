/** The storage of text as UTF-8, for code that reads or writes many strings without making a {@code String} of each. */
package org.biocj.utils.text;
