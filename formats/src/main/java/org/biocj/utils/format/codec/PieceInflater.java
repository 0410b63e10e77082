package org.biocj.utils.format.codec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.parallel.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * Inflates the pieces between the marks of {@link GzipOutput} on all threads. A mark is only a hint: a piece counts if all
 * before it did, and it inflates on its own, to its last byte. Then it began and ended at the edge of a block, and gave
 * what any inflater would. The first piece that does not is left to zlib, with all that follows.
 */
final class PieceInflater implements FastInflater {
    private static final byte[] MARK = GzipOutput.MARK;
    private static final byte[] FINAL_BLOCK = {1, 0, 0, -1, -1};

    /** Data that cannot be compressed grows a little. */
    private static final int INPUT = GzipOutput.BLOCK + GzipOutput.BLOCK / 16;

    private static final int SLOT = INPUT + FINAL_BLOCK.length + GzipOutput.BLOCK;
    private static final int STEP = 1 << 16;

    private record Piece(ByteBuffer input, int length, ByteBuffer output) {}

    private final InputStream in;
    private final byte[] compressed = new byte[INPUT];
    private final Deque<Piece> pieces = new ArrayDeque<>();
    private final Pipeline<Integer> sizes = new Pipeline<>("biocj-inflate");
    private byte[] history = {};
    private @Nullable Piece current;
    private int filled;
    private boolean hasMarks = true;

    private int slots;

    /** Many, so that the work goes on while the caller waits for a huge array to be zeroed. */
    private int mostSlots = (int) Math.max(4, Math.min(16, MemoryBudget.BUFFER.bytes() / SLOT));

    /** Starts at a stream's first block, of which some bytes have been read already. */
    PieceInflater(ByteBuffer start, InputStream in) {
        this.in = in;
        filled = start.remaining();
        start.get(compressed, 0, filled);
    }

    @Override
    public int read(byte[] target, int offset, int count) throws IOException {
        if (current == null || !current.output().hasRemaining()) {
            Piece spent = current;
            current = null;
            if (spent != null) {
                history = new byte[WINDOW];
                spent.output().get(GzipOutput.BLOCK - WINDOW, history);
                startPiece(spent.input(), spent.output());
            }
            addSlots();
            if (pieces.isEmpty() || sizes.take() != GzipOutput.BLOCK) {
                return -1;
            }
            current = pieces.remove();
            current.output().clear();
        }
        int step = Math.min(count, current.output().remaining());
        current.output().get(target, offset, step);
        return step;
    }

    /** Doubles the pieces under way, from one, so that a look at the first bytes costs little. */
    private void addSlots() throws IOException {
        int more = hasMarks ? Math.min(Math.max(1, slots), mostSlots - slots) : 0;
        Optional<ByteBuffer> memory = more > 0 ? Libdeflate.allocate(more * SLOT) : Optional.empty();
        if (memory.isEmpty()) {
            mostSlots = slots;
            return;
        }
        slots += more;
        for (int at = 0; at < more * SLOT; at += SLOT) {
            startPiece(
                    memory.get().slice(at + GzipOutput.BLOCK, SLOT - GzipOutput.BLOCK),
                    memory.get().slice(at, GzipOutput.BLOCK));
        }
    }

    private void startPiece(ByteBuffer input, ByteBuffer output) throws IOException {
        int length = hasMarks ? readPastMark() : -1;
        hasMarks = length >= 0;
        if (hasMarks) {
            input.clear().put(compressed, 0, length).put(FINAL_BLOCK).flip();
            filled -= length;
            System.arraycopy(compressed, length, compressed, 0, filled);
            pieces.add(new Piece(input, length, output));
            sizes.add(() -> Libdeflate.inflate(input, output.clear()));
        }
    }

    /** Where the next mark ends, or -1. The mark at the stream's start is passed over. */
    private int readPastMark() throws IOException {
        for (int end = 2 * MARK.length; ; ) {
            while (end <= filled) {
                byte last = compressed[end - 1];
                if (last != 0 && last != -1) {
                    // No mark has this byte.
                    end += MARK.length;
                } else if (Arrays.equals(compressed, end - MARK.length, end, MARK, 0, MARK.length)) {
                    return end;
                } else {
                    end++;
                }
            }
            int step = in.readNBytes(compressed, filled, Math.min(STEP, INPUT - filled));
            if (step == 0) {
                return -1;
            }
            filled += step;
        }
    }

    @Override
    public byte[] history() {
        return history;
    }

    @Override
    public ByteBuffer rest() {
        ByteBuffer rest =
                ByteBuffer.allocate(pieces.stream().mapToInt(Piece::length).sum() + filled + STEP);
        pieces.forEach(piece -> rest.put(piece.input().clear().limit(piece.length())));
        return rest.put(compressed, 0, filled).flip();
    }

    @Override
    public void close() {
        sizes.close();
    }
}
