package org.biocj.io.text.sequences;

import java.io.IOException;
import java.util.function.Function;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.format.BatchReader;
import org.biocj.utils.format.text.TextFile;
import org.jspecify.annotations.Nullable;

/** An open FASTA or FASTQ file. */
final class SequenceReader implements BatchReader {
    private final TextFile.Cursor file;
    private final Records records;
    private boolean started;

    SequenceReader(TextFile text, Function<Lines, Records> format) throws IOException {
        file = text.cursor();
        try {
            records = file.readBytes(in -> format.apply(new Lines(in)));
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    @Override
    public @Nullable XStringSet next() throws IOException {
        XStringSet batch = file.readBytes(same -> records.nextBatch());
        boolean ended = started && batch.length() == 0;
        started = true;
        return ended ? null : batch;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
