/**
 * Helpers for whoever writes a format or a column type: quoting and counting in messages, numbers as R reads and prints them,
 * checks of lengths, and scratch files.
 */
package org.biocj.utils.spi;
