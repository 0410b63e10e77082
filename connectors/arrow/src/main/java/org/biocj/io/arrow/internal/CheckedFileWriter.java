package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.nio.channels.Channels;
import java.util.Map;
import java.util.StringJoiner;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.compression.CompressionUtil.CodecType;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowFileWriter;
import org.apache.arrow.vector.ipc.WriteChannel;
import org.apache.arrow.vector.ipc.message.ArrowBlock;
import org.apache.arrow.vector.ipc.message.ArrowDictionaryBatch;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.ipc.message.IpcOption;

/** Writes Arrow's file layout, with {@link Checksums} in the footer. */
final class CheckedFileWriter extends ArrowFileWriter {
    private final Checksum checksum;
    private final Map<String, String> footer;
    private final StringJoiner entries = new StringJoiner(",");

    /** The footer's metadata must be a map that can be added to. */
    CheckedFileWriter(
            VectorSchemaRoot batch,
            DictionaryProvider dictionaries,
            CheckedOutputStream out,
            Map<String, String> footer,
            CodecType codec) {
        super(batch, dictionaries, Channels.newChannel(out), footer, IpcOption.DEFAULT, new Codecs(), codec);
        checksum = out.getChecksum();
        this.footer = footer;
    }

    @Override
    protected ArrowBlock writeDictionaryBatch(ArrowDictionaryBatch batch) throws IOException {
        endSchema();
        ArrowBlock block = super.writeDictionaryBatch(batch);
        endBlock(0);
        return block;
    }

    @Override
    protected ArrowBlock writeRecordBatch(ArrowRecordBatch batch) throws IOException {
        endSchema();
        ArrowBlock block = super.writeRecordBatch(batch);
        endBlock(batch.getLength());
        return block;
    }

    @Override
    protected void endInternal(WriteChannel channel) throws IOException {
        footer.put(Checksums.KEY, entries.toString());
        super.endInternal(channel);
    }

    private void endSchema() {
        if (entries.length() == 0) {
            endBlock(0);
        }
    }

    private void endBlock(int rows) {
        entries.add(Checksums.entry(checksum, rows));
        checksum.reset();
    }
}
