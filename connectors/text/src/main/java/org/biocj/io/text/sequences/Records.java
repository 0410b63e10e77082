package org.biocj.io.text.sequences;

import java.io.IOException;
import java.util.List;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;

/** Reads the records of a file, each a line with a mark and a name, and then a sequence. */
abstract class Records {
    /** A batch ends with the record that passes so many bytes of the file. */
    private static final int BATCH = 1 << 23;

    final Lines lines;
    final FormatOptions options;
    final Field names = new Field();
    final Letters letters;

    Records(Lines lines, List<Alphabet> alphabets, FormatOptions options) {
        this.lines = lines;
        this.options = options;
        letters = new Letters(lines, alphabets, options);
    }

    /** Passes over what may lie between records, and tells whether one follows. */
    abstract boolean hasNext() throws IOException;

    /** Reads a record, and leaves its name and its letters open. */
    abstract void readRecord() throws IOException;

    /** The next records; none after the last. */
    XStringSet nextBatch() throws IOException {
        long end = lines.offset() + BATCH;
        while (lines.offset() < end && hasNext()) {
            readRecord();
            names.closeText();
            letters.close();
        }
        options.progress().update("reading", lines.offset(), -1);
        return letters.take().withNames(Names.from(names.take()));
    }

    final void readName(char mark) throws IOException {
        long line = lines.number();
        if (lines.peek() != mark) {
            lines.read(names);
            throw Lines.error(
                    Problem.of(
                            Problem.Kind.INVALID,
                            "a record must start with \"" + mark + "\" and its name, but here is "
                                    + Text.quote(names.open())),
                    line);
        }
        lines.skipMark();
        lines.read(names);
    }
}
