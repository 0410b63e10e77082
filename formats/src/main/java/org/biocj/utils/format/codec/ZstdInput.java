package org.biocj.utils.format.codec;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Reads every frame of zstd data. The library's own stream misses a cut in a frame that starts in its last buffer. */
final class ZstdInput extends BulkInput {
    private static final int BUFFER = 1 << 17;

    private final InputStream in;
    private final ZstdDecompressCtx context = new ZstdDecompressCtx();
    private final byte[] chunk = new byte[BUFFER];
    private final ByteBuffer compressed = ByteBuffer.allocateDirect(BUFFER).limit(0);
    private final ByteBuffer output = ByteBuffer.allocateDirect(BUFFER).limit(0);
    private boolean inFrame;

    ZstdInput(InputStream in) {
        this.in = in;
    }

    @Override
    int readSome(byte[] target, int offset, int count) throws IOException {
        while (!output.hasRemaining()) {
            // After a full output, the library may hold more without needing any input.
            boolean holdsMore = inFrame && output.limit() == BUFFER;
            if (!compressed.hasRemaining() && !holdsMore) {
                int read = in.read(chunk);
                if (read < 0 && inFrame) {
                    throw new EOFException();
                } else if (read < 0) {
                    return -1;
                }
                compressed.clear().put(chunk, 0, read).flip();
            }
            decompress();
        }
        int step = Math.min(count, output.remaining());
        output.get(target, offset, step);
        return step;
    }

    private void decompress() throws IOException {
        try {
            inFrame = !context.decompressDirectByteBufferStream(output.clear(), compressed);
        } catch (ZstdException e) {
            throw e.getErrorCode() == Zstd.errFrameParameterWindowTooLarge()
                    ? BadInputException.overLimit("zstd", e)
                    : new IOException(e.getMessage(), e);
        } finally {
            output.flip();
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
