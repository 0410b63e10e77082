package org.biocj.io.text.sequences;

import java.io.IOException;
import java.util.List;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;

/** FASTQ: a name after "@", letters, a line with "+", and qualities. Any character can start those, so only their number ends them. */
final class FastqRecords extends Records {
    private final Qualities qualities;
    private final Field secondName = new Field();
    private boolean hasOtherNames;

    FastqRecords(Lines lines, List<Alphabet> alphabets, FormatOptions options) {
        super(lines, alphabets, options);
        qualities = new Qualities(lines, options);
    }

    @Override
    boolean hasNext() throws IOException {
        lines.skipBlanks();
        return lines.peek() != Lines.END;
    }

    @Override
    void readRecord() throws IOException {
        readName('@');
        int letterLines = 0;
        do {
            if (lines.peek() == Lines.END) {
                throw cut();
            } else if (letterLines > 0 && lines.peek() == '@') {
                throw invalid("has no line with \"+\" after its sequence", lines.number());
            }
            int before = letters.length();
            lines.read(letters);
            letterLines += letters.length() > before ? 1 : 0;
        } while (lines.peek() != '+');
        readSecondName();
        readQualities(letterLines > 1);
    }

    private void readSecondName() throws IOException {
        lines.skipMark();
        lines.read(secondName);
        if (!hasOtherNames
                && !secondName.startsOpenValueOf(names)
                && !secondName.open().isBlank()) {
            hasOtherNames = true;
            options.warn("the text after \"+\" is left out, though on line " + (lines.number() - 1)
                    + " it does not repeat the record's name");
        }
        secondName.dropOpen();
    }

    /** Unless the letters are wrapped, the next line is never taken for qualities that are lacking. */
    private void readQualities(boolean isWrapped) throws IOException {
        while (qualities.length() < letters.length() && (isWrapped || qualities.length() == 0)) {
            if (lines.peek() == Lines.END) {
                throw cut();
            }
            lines.read(qualities);
        }
        if (qualities.length() < letters.length() && lines.peek() == Lines.END) {
            throw cut();
        } else if (qualities.length() != letters.length()) {
            throw invalid(
                    "has " + Text.count(letters.length(), "letter") + ", but qualities for " + qualities.length(),
                    lines.number() - 1);
        }
        qualities.close();
    }

    @Override
    XStringSet nextBatch() throws IOException {
        return super.nextBatch().withQualities(qualities.take());
    }

    private BadFileException invalid(String fault, long line) {
        return Lines.error(
                Problem.of(Problem.Kind.INVALID, "the record " + Text.quote(names.open()) + " " + fault), line);
    }

    private BadFileException cut() {
        return Lines.error(
                Problem.of(
                        Problem.Kind.DAMAGE,
                        "the file is truncated: it ends before the last quality of " + Text.quote(names.open())),
                lines.number() - 1);
    }
}
