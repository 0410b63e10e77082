package org.biocj.io.hts;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.io.hts.internal.BgzfBlock;

/** The content of a bgzipped file by position, for one thread. It keeps the last block. */
final class BgzfBytes extends FileBytes {
    private final BgzfBlocks blocks;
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
        long length = blocks.contentStart(block + 1) - blocks.contentStart(block);
        content = BgzfBlock.at(channel(), blocks.placeOf(block))
                .filter(found -> found.end() <= blocks.placeOf(block + 1) && found.length() == length)
                .orElseThrow(() -> blocks.fault(block))
                .content();
        start = blocks.contentStart(block);
    }
}
