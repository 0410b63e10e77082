package org.biocj.utils.format.codec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * Inflates any deflate stream with libdeflate, which is twice as fast as zlib but takes only whole streams. So the stream is
 * cut before a block's header, and each piece is made whole: the output so far goes in front of it as a stored block, and a
 * final empty block goes behind.
 */
final class ChunkedInflater implements FastInflater {
    private static final int LONGEST_PIECE = 1 << 20;
    private static final int SHORTEST_PIECE = 1 << 10;
    private static final int SEARCH = 1 << 18;
    private static final int ROOM = 1 << 10;

    private static final int INPUT = LONGEST_PIECE + SEARCH + ROOM;
    private static final int PIECE = WINDOW + INPUT + ROOM;
    private static final int OUTPUT = 1 << 24;

    private final InputStream in;
    private final byte[] compressed = new byte[INPUT];
    private final ByteBuffer piece;
    private final ByteBuffer output;
    private byte[] history = new byte[0];
    private int filled;
    private int usedBits;
    private int pieceSize = LONGEST_PIECE;

    /** Starts at a stream's first block, of which some bytes have been read already; empty if zlib must do it all. */
    static Optional<ChunkedInflater> start(ByteBuffer start, InputStream in) {
        return Libdeflate.allocate(PIECE + OUTPUT).map(memory -> new ChunkedInflater(start, in, memory));
    }

    private ChunkedInflater(ByteBuffer start, InputStream in, ByteBuffer memory) {
        this.in = in;
        piece = memory.slice(0, PIECE).order(ByteOrder.LITTLE_ENDIAN);
        output = memory.slice(PIECE, OUTPUT).limit(0);
        filled = start.remaining();
        start.get(compressed, 0, filled);
    }

    @Override
    public int read(byte[] target, int offset, int count) throws IOException {
        while (!output.hasRemaining()) {
            if (!inflatePiece()) {
                return -1;
            }
        }
        int step = Math.min(count, output.remaining());
        output.get(target, offset, step);
        return step;
    }

    @Override
    public byte[] history() {
        return history;
    }

    @Override
    public ByteBuffer rest() {
        ByteBuffer rest = ByteBuffer.allocate(compressed.length + ROOM);
        putFromBlockStart(rest, filled);
        return rest.flip();
    }

    private boolean inflatePiece() throws IOException {
        filled += in.readNBytes(compressed, filled, compressed.length - filled);
        for (; filled == compressed.length && pieceSize >= SHORTEST_PIECE; pieceSize /= 2) {
            int cut = DeflateBlocks.findHeader(compressed, pieceSize, pieceSize + SEARCH);
            if (cut < 0) {
                return false;
            }
            int size = Libdeflate.inflate(assemble(cut), output.clear());
            if (size >= 0) {
                output.limit(size).position(history.length);
                history = new byte[Math.min(size, WINDOW)];
                output.get(size - history.length, history);
                filled -= cut / 8;
                System.arraycopy(compressed, cut / 8, compressed, 0, filled);
                usedBits = cut % 8;
                pieceSize = size < output.capacity() / 4 ? Math.min(LONGEST_PIECE, 2 * pieceSize) : pieceSize;
                return true;
            }
            output.limit(0);
        }
        return false;
    }

    private ByteBuffer assemble(int cut) {
        piece.clear()
                .put((byte) 0)
                .putShort((short) history.length)
                .putShort((short) ~history.length)
                .put(history);
        putFromBlockStart(piece, cut / 8);
        // The bits before the cut, then "final, stored", padding, a length of zero and its complement.
        int bit = 1 << (cut % 8);
        piece.put((byte) ((compressed[cut / 8] & (bit - 1)) | bit));
        if (cut % 8 + 3 > 8) {
            piece.put((byte) 0);
        }
        return piece.putInt(0xFFFF_0000).flip();
    }

    /** A block may start within a byte, so empty blocks take the place of the bits before it. */
    private void putFromBlockStart(ByteBuffer target, int end) {
        byte[] filler = DeflateBlocks.filler(usedBits);
        if (end > 0) {
            filler[filler.length - 1] |= (byte) (compressed[0] & (0xFF << usedBits));
            target.put(filler).put(compressed, 1, end - 1);
        }
    }
}
