package org.biocj.io.hts;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.biocj.utils.format.codec.ZlibInflater;

/** The content of a bgzipped file by position, for one thread. It keeps the last block. */
final class BgzfBytes extends FileBytes {
    private final BgzfBlocks blocks;
    private final byte[] stored = new byte[BgzfBlocks.LARGEST];
    private byte[] content = {};
    private long start;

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
            if (at < start || at >= start + content.length) {
                load(blocks.blockOf(at));
            }
            int step = (int) Math.min(count - done, start + content.length - at);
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
        }
        byte[] inflated = inflate(size - BgzfBlocks.HEADER - BgzfBlocks.FOOTER, length);
        CRC32 checksum = new CRC32();
        checksum.update(inflated);
        if (inflated.length != length || (int) checksum.getValue() != bytes.getInt(size - BgzfBlocks.FOOTER)) {
            throw damage("the bgzip data is corrupt in the block at byte " + place);
        }
        content = inflated;
        start = blocks.contentStart(block);
    }

    /** Corrupt data gives no bytes. */
    private byte[] inflate(int size, int length) {
        return ZlibInflater.inflateRaw(stored, BgzfBlocks.HEADER, size, length).orElseGet(() -> {
            Inflater inflater = new Inflater(true);
            try {
                inflater.setInput(stored, BgzfBlocks.HEADER, size);
                byte[] inflated = new byte[length];
                return inflater.inflate(inflated) == length ? inflated : new byte[0];
            } catch (DataFormatException corrupt) {
                return new byte[0];
            } finally {
                inflater.end();
            }
        });
    }
}
