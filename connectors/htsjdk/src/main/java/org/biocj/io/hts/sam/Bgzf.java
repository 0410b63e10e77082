package org.biocj.io.hts.sam;

import htsjdk.samtools.Chunk;
import htsjdk.samtools.util.zip.InflaterFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.zip.Inflater;
import org.biocj.io.hts.internal.BgzfBlock;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.parallel.Parallel;

/** Inflates stretches of a BGZF file on all threads, by htsjdk's inflater, which is libdeflate where that loads. */
final class Bgzf {
    private static final int PIECES_AT_ONCE = 128;
    private static final int PIECES_OF_A_TASK = 8;

    /** A block, and the part of its content that is wanted. */
    record Piece(BgzfBlock block, int from, int to) {
        int length() {
            return to - from;
        }
    }

    private final FileChannel file;
    private final Deque<Chunk> chunks;
    private long address = -1;

    /** The content between virtual offsets, which are a block's address times 65,536 plus a position in its content. */
    Bgzf(FileChannel file, List<Chunk> chunks) {
        this.file = file;
        this.chunks = new ArrayDeque<>(chunks);
    }

    /** The next some megabytes, still compressed; none at the end. */
    List<Piece> next() throws IOException {
        return next(PIECES_AT_ONCE);
    }

    private List<Piece> next(int most) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        while (pieces.size() < most && !chunks.isEmpty()) {
            Chunk chunk = chunks.getFirst();
            int from = address < 0 ? (int) (chunk.getChunkStart() & 0xFFFF) : 0;
            address = address < 0 ? chunk.getChunkStart() >>> 16 : address;
            if (address << 16 >= chunk.getChunkEnd()) {
                chunks.removeFirst();
                address = -1;
                continue;
            }
            BgzfBlock block = BgzfBlock.at(file, address).orElseThrow(() -> BgzfBlock.corrupt(address));
            int to = address == chunk.getChunkEnd() >>> 16 ? (int) (chunk.getChunkEnd() & 0xFFFF) : block.length();
            if (from > to || to > block.length()) {
                throw BgzfBlock.corrupt(address);
            }
            pieces.add(new Piece(block, from, to));
            address = block.end();
        }
        return pieces;
    }

    /** Puts the pieces' content one after another, and checks each block's checksum. */
    static void inflate(List<Piece> pieces, byte[] target, int offset) {
        int[] starts = new int[pieces.size()];
        Arrays.setAll(
                starts, i -> i == 0 ? offset : starts[i - 1] + pieces.get(i - 1).length());
        Parallel.forEach((pieces.size() + PIECES_OF_A_TASK - 1) / PIECES_OF_A_TASK, task -> {
            try (OneInflater inflater = new OneInflater()) {
                for (int i = task * PIECES_OF_A_TASK; i < Math.min(pieces.size(), (task + 1) * PIECES_OF_A_TASK); i++) {
                    inflate(pieces.get(i), inflater.inflater, target, starts[i]);
                }
            }
        });
    }

    private static void inflate(Piece piece, Inflater inflater, byte[] target, int offset) {
        try {
            if (piece.length() == piece.block.length()) {
                piece.block.inflateInto(target, offset, inflater);
            } else {
                byte[] content = new byte[piece.block.length()];
                piece.block.inflateInto(content, 0, inflater);
                System.arraycopy(content, piece.from, target, offset, piece.length());
            }
        } catch (BadFileException damage) {
            throw new UncheckedIOException(damage);
        }
    }

    /** The content from a virtual offset on, for short looks. htsjdk's stream allocates whatever size a false block claims. */
    static final class Cursor {
        private final Bgzf blocks;
        private ByteBuffer content = ByteBuffer.allocate(0);
        private long start;
        private long following;

        Cursor(FileChannel file, long offset) throws IOException {
            blocks = new Bgzf(file, List.of(new Chunk(offset, file.size() << 16)));
            following = offset;
        }

        /** So many bytes, or fewer at the file's end. */
        byte[] read(int count) throws IOException {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            while (all.size() < count && (content.hasRemaining() || advance())) {
                int some = Math.min(content.remaining(), count - all.size());
                all.write(content.array(), content.position(), some);
                content.position(content.position() + some);
            }
            return all.toByteArray();
        }

        private boolean advance() throws IOException {
            List<Piece> one = blocks.next(1);
            for (Piece piece : one) {
                content = ByteBuffer.allocate(piece.length());
                inflate(one, content.array(), 0);
                start = piece.block.address() << 16 | piece.from;
                following = piece.block.end() << 16;
            }
            return !one.isEmpty();
        }

        long offset() {
            return content.hasRemaining() ? start + content.position() : following;
        }
    }

    /** htsjdk never ends its inflaters, which hold native memory. */
    static final class OneInflater extends InflaterFactory implements AutoCloseable {
        private final Inflater inflater = new InflaterFactory().makeInflater(true);

        @Override
        public Inflater makeInflater(boolean gzipCompatible) {
            return inflater;
        }

        @Override
        public void close() {
            inflater.end();
        }
    }
}
