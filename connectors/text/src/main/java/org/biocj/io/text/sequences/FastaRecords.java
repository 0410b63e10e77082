package org.biocj.io.text.sequences;

import java.io.IOException;
import java.util.List;
import org.biocj.sequences.Alphabet;
import org.biocj.utils.format.FormatOptions;

/** FASTA: a name after "&gt;", and any number of lines of letters. A line that starts with ";" is a comment. */
final class FastaRecords extends Records {
    private boolean hasComments;

    FastaRecords(Lines lines, List<Alphabet> alphabets, FormatOptions options) {
        super(lines, alphabets, options);
    }

    @Override
    boolean hasNext() throws IOException {
        for (lines.skipBlanks(); lines.peek() == ';'; lines.skipBlanks()) {
            skipComment();
        }
        return lines.peek() != Lines.END;
    }

    @Override
    void readRecord() throws IOException {
        readName('>');
        for (int first = lines.peek(); first != '>' && first != Lines.END; first = lines.peek()) {
            if (first == ';') {
                skipComment();
            } else {
                lines.read(letters);
            }
        }
    }

    private void skipComment() throws IOException {
        if (!hasComments) {
            hasComments = true;
            options.skip("comments are left out; the first is on line " + lines.number());
        }
        lines.read((text, from, to) -> {});
    }
}
