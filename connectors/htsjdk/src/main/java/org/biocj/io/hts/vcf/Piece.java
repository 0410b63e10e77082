package org.biocj.io.hts.vcf;

import java.util.Map;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;

/**
 * The wanted records of one block of text, by column.
 *
 * @param sequences the sequence of each record. Its levels are those of all records of the block, wanted or not.
 */
record Piece(
        Factor sequences,
        IntegerList starts,
        IntegerList widths,
        StringList ids,
        Part alt,
        DoubleList qual,
        StringList filter,
        Map<String, Part> info,
        Map<String, Part> format,
        Wording wording) {

    int length() {
        return starts.length();
    }
}
