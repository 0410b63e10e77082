package org.biocj.matrix.spi;

import org.biocj.matrix.SparseReader;

/** A reader of columns that lie in stores already. Views that change no cell hand it on, so no copy of them is needed. */
public interface StoredColumns extends SparseReader {
    /** All that this reader reads. */
    CompressedColumns columns();
}
