package org.biocj.utils.format.codec;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.biocj.utils.MemoryBudget;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZOutputStream;

/** Writes each block as an xz stream of its own. The format allows streams to follow one another, and R reads them so. */
final class XzOutput extends BlockOutput {
    private static final int BLOCK = 1 << 24;

    private final int level;

    XzOutput(OutputStream out, int level, int threads) {
        // Each thread needs about twelve times its block.
        super(out, BLOCK, MemoryBudget.STEP.count(12L * BLOCK, threads));
        this.level = level;
    }

    @Override
    byte[] compress(byte[] bytes, int count, boolean isFirst, boolean isLast) throws IOException {
        LZMA2Options options = new LZMA2Options(level);
        options.setDictSize(Math.max(LZMA2Options.DICT_SIZE_MIN, Math.min(options.getDictSize(), count)));
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream xz = new XZOutputStream(compressed, options, XZ.CHECK_CRC32)) {
            xz.write(bytes, 0, count);
        }
        return compressed.toByteArray();
    }

    @Override
    byte[] trailer() {
        return new byte[0];
    }
}
