package org.biocj.io.hts;

import htsjdk.samtools.util.BlockGunzipper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The content of a bgzipped file by position, for one thread. It keeps the last block. */
final class BgzfBytes extends FileBytes {
    private final BgzfBlocks blocks;
    private final Inflater inflater = BlockGunzipper.getDefaultInflaterFactory().makeInflater(true);
    private final byte[] stored = new byte[BgzfBlocks.LARGEST];
    private final byte[] content = new byte[BgzfBlocks.LARGEST];
    private long start;
    private long end;

    BgzfBytes(Path file, BgzfBlocks blocks) throws IOException {
        super(file);
        this.blocks = blocks;
    }

    @Override
    long size() {
        return blocks.contentSize();
    }

    @Override
    void read(long position, byte[] target, int count) throws IOException {
        for (int done = 0; done < count; ) {
            long at = position + done;
            if (at < start || at >= end) {
                load(blocks.blockOf(at));
            }
            int step = (int) Math.min(count - done, end - at);
            System.arraycopy(content, (int) (at - start), target, done, step);
            done += step;
        }
    }

    private void load(int block) throws IOException {
        long place = blocks.placeOf(block);
        int room = (int) Math.min(stored.length, blocks.placeOf(block + 1) - place);
        ByteBuffer bytes = readStored(place, ByteBuffer.wrap(stored, 0, room));
        int size = room < BgzfBlocks.HEADER ? -1 : BgzfBlocks.sizeOf(bytes);
        int length = (int) (blocks.contentStart(block + 1) - blocks.contentStart(block));
        if (size < 0 || size > room || bytes.getInt(size - Integer.BYTES) != length) {
            throw blocks.fault(block);
        } else if (!inflates(size, length, bytes.getInt(size - BgzfBlocks.FOOTER))) {
            throw damage("the bgzip data is corrupt in the block at byte " + place);
        }
        start = blocks.contentStart(block);
        end = start + length;
    }

    private boolean inflates(int size, int length, int checksum) {
        inflater.reset();
        inflater.setInput(stored, BgzfBlocks.HEADER, size - BgzfBlocks.HEADER - BgzfBlocks.FOOTER);
        CRC32 found = new CRC32();
        try {
            int inflated = inflater.inflate(content, 0, length);
            found.update(content, 0, inflated);
            return inflated == length && (int) found.getValue() == checksum;
        } catch (DataFormatException | RuntimeException corrupt) {
            // libdeflate, which htsjdk uses where it loads, has an unchecked exception of its own.
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        super.close();
    }
}
