package org.biocj.io.arrow.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.Checksum;
import org.apache.arrow.flatbuf.Block;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.vector.ipc.message.ArrowBlock;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.BadFileException;

/**
 * The checksums in the footer of a file of ours. Other programs copy a schema's metadata to new data, but not a footer's.
 * There is one for the file's start with the schema, then one for each dictionary, then one for each batch.
 */
final class Checksums {
    static final String KEY = "biocj:crc32c";

    /** "ARROW1" and its padding. */
    private static final int SIGNATURE = 8;

    final TableSchema schema;
    final List<ArrowBlock> dictionaries;
    final List<ArrowBlock> batches;
    private final Region file;
    private final List<String> noted;

    Checksums(Region file, Footer stored) throws BadFileException {
        this.file = file;
        schema = TableSchema.of(stored.schema());
        dictionaries = blocks(stored.dictionariesLength(), stored::dictionaries);
        batches = blocks(stored.recordBatchesLength(), stored::recordBatches);
        String all = TableSchema.metadata(stored.customMetadataLength(), stored::customMetadata)
                .get(KEY);
        // Damage to the footer's structure can hide the checksums along with something else.
        String bytes = new String(stored.getByteBuffer().array(), StandardCharsets.ISO_8859_1);
        require(all != null || !bytes.contains(KEY), "the footer");
        noted = all == null ? List.of() : List.of(all.split(",", -1));
    }

    /** A batch's rows stand beside its checksum, so that they can be trusted where the batch itself is passed over. */
    static String entry(Checksum bytes, long rows) {
        return Long.toHexString(bytes.getValue()) + "/" + rows;
    }

    private static List<ArrowBlock> blocks(int count, IntFunction<Block> stored) {
        List<ArrowBlock> blocks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Block block = stored.apply(i);
            blocks.add(new ArrowBlock(block.offset(), block.metaDataLength(), block.bodyLength()));
        }
        return blocks;
    }

    boolean exist() {
        return !noted.isEmpty();
    }

    /** Checks the schema, the dictionaries, and that the batches have these numbers of rows. */
    void verifyOutline(long[] rows) throws IOException {
        if (!exist()) {
            return;
        }
        List<ArrowBlock> blocks = new ArrayList<>(dictionaries);
        blocks.addAll(batches);
        require(noted.size() == 1 + blocks.size() && !blocks.isEmpty(), "the footer");
        require(
                noted.get(0)
                        .equals(entry(file.part(0, blocks.get(0).getOffset()).checksum(), 0)),
                "the schema");
        require(TableSchema.of(Framing.schema(Framing.message(file, SIGNATURE))).equals(schema), "the schema");
        for (int i = 0; i < dictionaries.size(); i++) {
            require(noted.get(1 + i).equals(entry(of(blocks.get(i)), 0)), "a dictionary");
        }
        for (int batch = 0; batch < rows.length; batch++) {
            require(ofBatch(batch).endsWith("/" + rows[batch]), "batch " + (batch + 1));
        }
    }

    void verifyBatch(int batch, int rows) throws IOException {
        require(!exist() || ofBatch(batch).equals(entry(of(batches.get(batch)), rows)), "batch " + (batch + 1));
    }

    private String ofBatch(int batch) {
        return noted.get(1 + dictionaries.size() + batch);
    }

    private Checksum of(ArrowBlock block) throws IOException {
        return file.part(block.getOffset(), block.getMetadataLength() + block.getBodyLength())
                .checksum();
    }

    private static void require(boolean isSound, String part) throws BadFileException {
        if (!isSound) {
            throw new BadFileException(Problem.of(
                    Problem.Kind.DAMAGE, "the Arrow data is damaged: " + part + " does not match its checksum"));
        }
    }
}
