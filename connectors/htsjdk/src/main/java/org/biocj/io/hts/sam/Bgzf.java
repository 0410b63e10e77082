package org.biocj.io.hts.sam;

import htsjdk.samtools.Chunk;
import htsjdk.samtools.util.BlockCompressedStreamConstants;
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
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.biocj.utils.parallel.Parallel;

/** Inflates stretches of a BGZF file on all threads, by htsjdk's inflater, which is libdeflate where that loads. */
final class Bgzf {
    private static final int HEADER = BlockCompressedStreamConstants.BLOCK_HEADER_LENGTH;
    private static final int FOOTER = BlockCompressedStreamConstants.BLOCK_FOOTER_LENGTH;
    private static final int LARGEST = 1 << 16;
    private static final int PIECES_AT_ONCE = 128;
    private static final int PIECES_OF_A_TASK = 8;

    /** A block, and the part of its content that is wanted. */
    @SuppressWarnings("ArrayRecordComponent")
    record Piece(long address, byte[] block, int size, int from, int to) {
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
            byte[] block = block();
            int size = Records.intAt(block, block.length - Integer.BYTES);
            int to = address == chunk.getChunkEnd() >>> 16 ? (int) (chunk.getChunkEnd() & 0xFFFF) : size;
            if (from > to || to > size || size > LARGEST) {
                throw damage();
            }
            pieces.add(new Piece(address, block, size, from, to));
            address += block.length;
        }
        return pieces;
    }

    private byte[] block() throws IOException {
        byte[] header = Faults.read(file, address, HEADER);
        if (header.length < HEADER || Records.intAt(header, 0) != 0x04088B1F) {
            throw damage();
        }
        ByteBuffer block = ByteBuffer.allocate((Records.intAt(header, HEADER - Integer.BYTES) >>> 16) + 1);
        while (block.hasRemaining()) {
            if (block.capacity() < HEADER + FOOTER || file.read(block, address + block.position()) < 0) {
                throw damage();
            }
        }
        return block.array();
    }

    private UncheckedIOException damage() {
        return Faults.of(Faults.damage("no whole BGZF block starts here").at("byte " + address));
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
        boolean isWhole = piece.length() == piece.size;
        byte[] content = isWhole ? target : new byte[piece.size];
        int start = isWhole ? offset : 0;
        int footer = piece.block.length - FOOTER;
        CRC32 checksum = new CRC32();
        boolean isSound;
        try {
            inflater.reset();
            inflater.setInput(piece.block, HEADER, footer - HEADER);
            isSound = piece.size == 0 || inflater.inflate(content, start, piece.size) == piece.size;
            checksum.update(content, start, piece.size);
        } catch (DataFormatException e) {
            isSound = false;
        }
        if (!isSound || (int) checksum.getValue() != Records.intAt(piece.block, footer)) {
            throw Faults.of(Faults.damage("the compressed data is damaged").at("the block at byte " + piece.address));
        } else if (!isWhole) {
            System.arraycopy(content, piece.from, target, offset, piece.length());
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
                start = piece.address << 16 | piece.from;
                following = (piece.address + piece.block.length) << 16;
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
